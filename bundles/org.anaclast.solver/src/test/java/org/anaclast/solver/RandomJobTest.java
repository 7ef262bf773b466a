package org.anaclast.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomJobTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void reachesThePicture(long seed) {
    assertReached(new RandomJob(seed, 48));
  }

  @Test
  void aSmoothDomeKeepsTheRaysThatItGivesUpOutOfThePicture() {
    assertReached(new RandomJob(951, 48));
  }

  private static void assertReached(RandomJob job) {
    Solution solution = job.solve();
    assertThat(solution.failure()).as(job.toString()).isEmpty();
    assertThat(job.trace(solution, 200_000).correlation().orElseThrow())
        .isGreaterThan(RandomJob.GOOD);
  }
}
