package org.anaclast.export.internal.povray;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.Text;
import org.anaclast.export.internal.WriteOnlyFormat;
import org.anaclast.export.internal.Writing;
import org.anaclast.export.internal.mesh.Meshing;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.internal.files.TextOutput;

/** The source, the parts and the wall as a scene that POV-Ray lights with photons. */
public final class PovrayFormat extends WriteOnlyFormat {
  /** POV-Ray interpolates the true normals, so it needs fewer triangles than a printer does. */
  private static final int TRIANGLES_PER_PIXEL = 12;

  private static final int FEWEST_TRIANGLES = 50_000;
  private static final int MOST_TRIANGLES = 800_000;

  private static final int BYTES_PER_TRIANGLE = 80;
  private static final int BYTES_OF_SOURCE = 500_000;

  /** Describes the format. */
  public PovrayFormat() {
    super(
        "povray",
        "pov",
        "A POV-Ray scene with the source, the parts and the wall, ready to render.",
        ExportOption.SLOPE_TOLERANCE,
        ExportOption.MAX_TRIANGLES,
        ExportOption.BACKING,
        ExportOption.RIM,
        ExportOption.FLANGE,
        ExportOption.FLANGE_HEIGHT);
  }

  /** The parts stay in the design's coordinates, whatever was asked for other formats. */
  private List<Meshing> bodies(Part part, ExportOptions options) {
    Picture picture = part.problem().receiver().picture();
    double triangles = (double) TRIANGLES_PER_PIXEL * picture.width() * picture.height();
    ExportOptions own =
        ExportOptions.DEFAULT.with(
            ExportOption.MAX_TRIANGLES,
            Math.max(FEWEST_TRIANGLES, Math.min(MOST_TRIANGLES, triangles)));
    for (ExportOption option : options()) {
      if (options.get(option).isPresent()) {
        own = own.with(option, options.get(option).getAsDouble());
      }
    }
    return Meshing.of(part, own, false);
  }

  @Override
  public long estimateBytes(Part part, ExportOptions options) {
    Media.of(part.problem());
    return BYTES_OF_SOURCE + BYTES_PER_TRIANGLE * Meshing.triangles(bodies(part, options));
  }

  @Override
  public List<String> write(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    Media media = Media.of(part.problem());
    List<Meshing> bodies = bodies(part, options);
    Backdrop backdrop = new Backdrop(part.problem());
    TextOutput.write(
        file,
        out -> {
          Sdl sdl = new Sdl(out);
          sdl.line("// %s, from Anaclast. Lengths are in mm.", Text.label(part.name()));
          sdl.line("// POV-Ray is left-handed, so its x is the design's -x.");
          backdrop.write(sdl);
          new LightSource(part.problem()).write(sdl);
          media.writeFixedSurfaces(sdl);
          for (int k = 0; k < bodies.size(); k++) {
            sdl.line("// %s", bodies.get(k).name());
            sdl.mesh(
                bodies.get(k).mesh(), media.ofPart(), Writing.share(progress, k, bodies.size()));
          }
        });
    List<String> notes = new ArrayList<>(backdrop.notes());
    notes.add(
        "The scene has the ideal source and no losses, whatever the design's conditions are.");
    return notes;
  }
}
