package org.anaclast.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.JobKind;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of job from New Design to a verified file. The LED lens has a class of its own. */
@ExtendWith(CleanWorkbench.class)
class JobsTest {
  @TempDir Path folder;

  @Test
  void aPictureLens() throws IOException {
    DesignRef design = User.newDesign(JobKind.PICTURE);
    Form.pick(Parameter.TARGET, "Words", "Hi");
    Form.pick(Parameter.APERTURE, "Circle", "2 in");
    Form.enter(Parameter.PIXELS, "32");
    Form.enter(Parameter.GRID, "64");
    User.solve(design);
    assertThat(exported("CSV", "lens.csv", "Correlation")).isGreaterThan(0.95);
  }

  @Test
  void aBeamShaper() throws IOException {
    DesignRef design = User.newDesign(JobKind.SHAPER);
    assertThat(Form.shown())
        .contains(Parameter.PROFILE, Parameter.WAVELENGTH)
        .doesNotContain(Parameter.SURFACE);
    Form.enter(Parameter.WAVELENGTH, "0.532 um");
    Form.enter(Parameter.PIXELS, "12");
    User.solve(design);
    assertThat(exported("XYZ", "shaper.xyz", "Relative rms error")).isLessThan(5);
    User.inDialog(
        "Export",
        () -> User.command(Command.EXPORT),
        wizard -> {
          User.chooseExport(wizard, "Zemax", folder.resolve("entrance.dat"));
          Combo faces = User.all(wizard, Combo.class).get(0);
          assertThat(faces.getItems()).containsExactly("Automatic", "Entrance", "Exit", "All");
          User.choose(faces, "Entrance");
          assertThat(User.finishExport(wizard, "Relative rms error")).isLessThan(5);
        });
  }

  @Test
  void aCustomSetUp() throws IOException {
    DesignRef design = User.newDesign(JobKind.CUSTOM);
    Form.enter(Parameter.SURFACE, "12", "-100");
    Form.enter(Parameter.PIXELS, "24");
    Form.enter(Parameter.GRID, "48");
    User.solve(design);
    assertThat(exported("Zemax", "custom.dat", "Correlation")).isGreaterThan(0.95);
  }

  /** Exports the design in front, and returns a score of the written file. */
  private double exported(String format, String name, String score) throws IOException {
    AtomicReference<Double> written = new AtomicReference<>();
    User.inDialog(
        "Export",
        () -> User.command(Command.EXPORT),
        wizard -> {
          User.chooseExport(wizard, format, folder.resolve(name));
          written.set(User.finishExport(wizard, score));
        });
    assertThat(Files.size(folder.resolve(name))).isGreaterThan(10_000);
    return written.get();
  }
}
