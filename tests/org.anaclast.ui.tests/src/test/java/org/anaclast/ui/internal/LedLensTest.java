package org.anaclast.ui.internal;

import static org.anaclast.ui.internal.User.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anaclast.figures.MapFigure;
import org.anaclast.figures.SetupView;
import org.anaclast.figures.SurfaceView;
import org.anaclast.optics.BadInputException;
import org.anaclast.project.DesignState;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.JobKind;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class LedLensTest {
  @TempDir Path folder;

  @Test
  void leadsFromAnLedToTheExportOfItsDome() throws IOException {
    DesignRef design = User.newDesign(JobKind.LED, "Square of light");
    assertThat(User.words(window())).contains("Lens height", "Cavity height");
    assertThat(User.answer("Refused", "OK", LedLensTest::refuse))
        .as("a dialog names the fields as this design's form does")
        .contains("Cavity height: Keep it below “Lens height”.");
    Form.enter(Parameter.PIXELS, "16");
    Form.pick(Parameter.TARGET_ANGLES, "In the far field", "110", "100");
    Form.enter(Parameter.GRID, "40");
    Form.enter(Parameter.SOURCE_SIZE, "0");
    Form.tick(Parameter.FRESNEL);
    User.turnTo("Set-up");
    assertThat(User.maps()).containsExactly("Source within the cone", "Target", "Quick preview");

    User.solve(design);
    // 300 lm, spread evenly over 110 × 100 degrees.
    double candelas = 300 / (Math.toRadians(110) * 2 * Math.sin(Math.toRadians(50)));
    assertThat(User.words(window())).containsSubsequence("Collected", "Overall efficiency");
    assertThat(map(1).unit()).isEqualTo("cd");
    assertThat(map(1).valueAt(20, 10).orElseThrow()).isCloseTo(candelas, withinPercentage(10));

    User.tick(User.canvases().get(1).getMenu(), "Log Scale");
    assertThat(map(0).isLogarithmic()).as("the target follows the trace").isTrue();
    assertThat(map(2).isLogarithmic()).as("a difference has both signs").isFalse();
    assertThat(User.button(window(), "Log Scale").getSelection()).isTrue();

    User.turnTo("3D");
    User.press(window(), "Cut Open");
    User.settle();
    assertThat(User.canvases())
        .hasSize(2)
        .allMatch(
            canvas -> canvas.figure().orElseThrow() instanceof SetupView view && view.isCut());

    User.turnTo("Far field");
    Form.enter(Parameter.FLOOR_HEIGHT, "2000");
    User.settle();
    assertThat(design.snapshot().state()).isEqualTo(DesignState.CURRENT);
    assertThat(User.maps()).containsExactly("Intensity", "Floor, 2 m from the lamp");
    assertThat(map(2).valueAt(0, 0).orElseThrow()).isCloseTo(candelas / 4, withinPercentage(10));

    User.turnTo("Surface");
    assertThat(User.canvases().get(0).figure()).containsInstanceOf(SurfaceView.class);
    assertThat(User.maps()).containsExactly("Radius", "Draft", "Mean curvature, convex positive");
    User.turnTo("Ray map");
    assertThat(User.maps()).containsExactly("Ray map");
    List.of("Solve", "Scores", "Tolerances", "Machining").forEach(User::turnTo);

    User.inDialog("Export ", () -> User.command(Command.EXPORT), this::exportAsObj);
    assertThat(Files.size(folder.resolve("dome.obj"))).isGreaterThan(10_000);
  }

  private static void refuse() {
    Dialogs.attempt(
        "Refused",
        () -> {
          throw new BadInputException("entrance-z", "Keep it below --vertex-z.");
        });
  }

  private static MapFigure map(int index) {
    return User.canvases().get(index).map().orElseThrow();
  }

  private void exportAsObj(Shell wizard) {
    User.press(wizard, "Zemax");
    User.waitUntil("the grid is refused", () -> User.words(wizard).contains("cannot hold"));
    assertThat(User.button(wizard, "Next >").isEnabled()).isFalse();

    User.chooseExport(wizard, "OBJ", folder.resolve("dome.obj"));
    assertThat(User.finishExport(wizard, "Overall efficiency")).isGreaterThan(95);
  }
}
