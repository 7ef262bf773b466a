package org.anaclast.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.anaclast.optics.Progress;
import org.anaclast.project.internal.Hashes;
import org.anaclast.project.internal.settings.Fingerprint;
import org.anaclast.solver.SolveListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignSnapshotTest {
  @Test
  void theStateFollowsTheParametersBothWays() {
    assertThat(DesignSnapshot.of("d", Samples.flat()).state()).isEqualTo(DesignState.UNSOLVED);
    assertThat(Samples.solved().state()).isEqualTo(DesignState.CURRENT);
    assertThat(Samples.changed("target-z=170").state()).isEqualTo(DesignState.OUT_OF_DATE);
    assertThat(Samples.changed("target-z=170", "target-z=160.0").state())
        .isEqualTo(DesignState.CURRENT);
    assertThat(Samples.changed("material=pmma").state()).isEqualTo(DesignState.OUT_OF_DATE);
    assertThat(Samples.changed("fresnel=true").state()).isEqualTo(DesignState.NEEDS_TRACE);
    assertThat(Samples.changed("rays=30000").state()).isEqualTo(DesignState.NEEDS_TRACE);
    assertThat(Samples.changed("rays=0").state()).isEqualTo(DesignState.CURRENT);
    assertThat(Samples.changed("smoothness=5", "reflectivity=0.5").state())
        .isEqualTo(DesignState.CURRENT);
  }

  @Test
  void aPicturesContentCountsAndItsNameDoesNot(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("renamed.csv"), Samples.MATRIX);
    assertThat(Samples.changed("target=" + file).state()).isEqualTo(DesignState.CURRENT);
    Files.writeString(file, Samples.MATRIX.replace('9', '8'));
    assertThat(Samples.changed("target=" + file).state()).isEqualTo(DesignState.OUT_OF_DATE);
  }

  @Test
  void aHashHoldsNoParameterAtItsDeclaredDefault() {
    String lines =
        "aperture-z=0\nindex=1.5\nsource-index=1.5\ntarget-center=0,0\ntarget-size=50\n"
            + "target-z=160\ntarget=flat\nvertex-z=10\n";
    assertThat(Fingerprint.ofSolve(Samples.with(Settings.DEFAULT, "target=flat", "view=front")))
        .isEqualTo(Hashes.of(lines.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void newConditionsAreTracedWithoutANewSolve() {
    DesignSnapshot lossy = Samples.run(Samples.changed("fresnel=true"));
    assertThat(lossy.solveRecord().orElseThrow())
        .isSameAs(Samples.solved().solveRecord().orElseThrow());
    assertThat(lossy.metric(Metric.EFFICIENCY).orElseThrow()).isCloseTo(0.96 * 0.96, within(0.002));
    assertThat(lossy.metric(Metric.POWER_LOST).orElseThrow()).isCloseTo(0.0784, within(0.002));
  }

  @Test
  void compensationEvensOutTheLossesOfASteepLens() {
    Settings steep =
        Samples.flat("aperture=10", "target-size=130", "grid=32", "rays=100000", "target-z=130");
    double plain = uniformity(steep.with(Parameter.FRESNEL, "true"));
    double compensated = uniformity(steep.with(Parameter.COMPENSATE_FRESNEL, "true"));
    assertThat(1 - compensated).isLessThan(0.5 * (1 - plain));
  }

  private static double uniformity(Settings settings) {
    DesignSnapshot design = Samples.run(DesignSnapshot.of("d", settings));
    assertThat(design.metric(Metric.CORRELATION)).isEmpty();
    assertThat(design.metric(Metric.EFFICIENCY).orElseThrow()).isLessThan(0.93);
    return design.metric(Metric.UNIFORMITY).orElseThrow();
  }

  @Test
  void aStaleResultKeepsTheSetupThatMadeItAndIsNotExported() {
    DesignSnapshot stale = Samples.changed("target=disc", "target-z=300");
    TraceRecord trace = stale.traceRecord(Stage.FINAL).orElseThrow();
    assertThat(trace.settings().setup().target().center().z()).isEqualTo(160);
    assertThat(trace.wanted().width()).isEqualTo(trace.irradiance().width());
    assertThat(Samples.refusal(() -> new Export(stale, Stage.FINAL))).contains("out of date");
    assertThat(Samples.refusal(() -> new Export(Samples.solved(), Stage.INITIAL)))
        .startsWith("--initial");
  }

  @Test
  void aFailureLastsOnlyAsLongAsItsSetup() {
    DesignSnapshot failed = Samples.solved().withFailure("Too steep.");
    assertThat(failed.state()).isEqualTo(DesignState.FAILED);
    assertThat(failed.metric(Metric.CORRELATION)).isEmpty();
    assertThat(Samples.refusal(() -> new Export(failed, Stage.FINAL))).contains("Too steep.");
    assertThat(failed.withSettings(Samples.flat()).state()).isEqualTo(DesignState.OUT_OF_DATE);
  }

  @Test
  void aSurfaceIsSharedOnlyWithinOneSetup() {
    List<DesignSnapshot> others = List.of(Samples.solved());
    assertThat(
            DesignSnapshot.of("d", Samples.changed("defocus=5").settings())
                .withSurfaceAmong(others)
                .state())
        .isEqualTo(DesignState.NEEDS_TRACE);
    assertThat(
            DesignSnapshot.of("d", Samples.changed("target-z=165").settings())
                .withSurfaceAmong(others)
                .state())
        .isEqualTo(DesignState.UNSOLVED);
  }

  @Test
  void defocusChangesThePicture() {
    double sharp =
        Samples.solved().throughFocus(0, 20000, Progress.NONE).metric(Metric.RMS).orElseThrow();
    double near =
        Samples.solved().throughFocus(-100, 20000, Progress.NONE).metric(Metric.RMS).orElseThrow();
    assertThat(near).isGreaterThan(5 * sharp);
  }

  @Test
  void aPreviewIsCoarseAndResemblesTheTarget() {
    Settings large =
        Samples.with(Settings.DEFAULT, "target=supergauss:2", "background=0.3", "pixels=400");
    DesignSnapshot preview = DesignSnapshot.of("d", large).preview(Progress.NONE);
    assertThat(preview.traceRecord(Stage.FINAL).orElseThrow().irradiance().width()).isEqualTo(96);
    assertThat(preview.metric(Metric.CORRELATION).orElseThrow()).isGreaterThan(0.95);
  }

  @Test
  void aCancelledRunThrows() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String stage, double fraction) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> Samples.changed("target-z=170").run(cancelled, SolveListener.NONE))
        .isInstanceOf(CancellationException.class);
  }
}
