package org.anaclast.optics.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import org.anaclast.optics.Progress;
import org.junit.jupiter.api.Test;

class StepCounterTest {
  @Test
  void threadsTakeEachStepOnceAndReportInOrder() {
    List<Double> fractions = new ArrayList<>();
    StepCounter counter = new StepCounter((stage, done) -> fractions.add(done), "Work", 100_000);
    assertThat(LongStream.range(0, 100_010).parallel().map(k -> counter.next()).sorted().toArray())
        .isEqualTo(LongStream.range(0, 100_010).toArray());
    assertThat(fractions).hasSizeBetween(1, 500).isSorted().allMatch(done -> done < 1);
  }

  @Test
  void aSlowListenerHoldsUpNoOtherThread() {
    AtomicReference<StepCounter> counter = new AtomicReference<>();
    List<Long> takenMeanwhile = new ArrayList<>();
    Progress waiting =
        (stage, done) ->
            takenMeanwhile.add(
                CompletableFuture.supplyAsync(counter.get()::next, task -> new Thread(task).start())
                    .orTimeout(1, TimeUnit.MINUTES)
                    .join());
    counter.set(new StepCounter(waiting, "Work", 10));
    assertThat(counter.get().next()).isZero();
    assertThat(takenMeanwhile).containsExactly(1L);
  }
}
