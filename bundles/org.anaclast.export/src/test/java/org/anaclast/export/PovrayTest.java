package org.anaclast.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.solver.ConservativeMethod;
import org.anaclast.solver.SolverSettings;
import org.anaclast.trace.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The samples' picture is a letter F, whose mirror images would not pass. */
class PovrayTest {
  private static final int FINER = 3;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"LED", "PAPER_MIRROR", "PAPER_ASTIGMATIC"})
  void povrayRendersThePicture(Sample sample) throws IOException, InterruptedException {
    assertRendered(sample.part());
  }

  @Test
  void povrayRendersADomesFarField() throws IOException, InterruptedException {
    Picture letter = Sample.WINDOW.part().problem().receiver().picture();
    DesignProblem problem =
        DesignProblem.of(
            new Beam(new Source.Point(Profile.LAMBERTIAN), 1, List.of(), Aperture.cone(160)),
            Layout.lens(1.5, 10).withEntranceZ(0),
            new Receiver.FarField(letter, 100, 100, 8, 0, Optic.LENS, Target.View.FRONT));
    var faces =
        new ConservativeMethod()
            .design(problem, SolverSettings.DEFAULT.withGrid(64), Progress.NONE)
            .faces();
    assertRendered(Part.of("dome", problem, problem.element(faces)));
  }

  private void assertRendered(Part part) throws IOException, InterruptedException {
    Sample.export(
        part, "povray", ExportOptions.DEFAULT.with(ExportOption.MAX_TRIANGLES, 12_000), folder);
    Picture wanted = part.problem().receiver().picture();
    var extent = part.problem().receiver().extent();
    int width = FINER * wanted.width();
    int height = (int) Math.round(width * extent.height() / extent.width());
    Programs.run(
        folder,
        "povray",
        "-D",
        "+FN16",
        "File_Gamma=1",
        "+W" + width,
        "+H" + height,
        "Declare=Photons=100000",
        "part.pov");
    Raster raster = ImageIO.read(folder.resolve("part.png").toFile()).getRaster();
    Picture light =
        new Picture(width, height, raster.getSamples(0, 0, width, height, 0, (double[]) null))
            .resampled(wanted.width(), wanted.height());
    assertThat(new Scores(wanted, light.scaled(1 / light.sum(), 0)).correlation().orElseThrow())
        .isGreaterThan(0.98);
    assertThat(light.sum() / 65535 / (wanted.sum() / wanted.max())).isCloseTo(0.8, within(0.05));
  }
}
