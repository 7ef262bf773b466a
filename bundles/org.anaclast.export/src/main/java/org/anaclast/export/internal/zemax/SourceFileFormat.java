package org.anaclast.export.internal.zemax;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.BinaryOutput;
import org.anaclast.export.internal.FileOrigin;
import org.anaclast.export.internal.Text;
import org.anaclast.export.internal.WriteOnlyFormat;
import org.anaclast.export.internal.Writing;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.sampling.EvenSequence;

/** The rays on the input plane as a binary Zemax source file. */
public final class SourceFileFormat extends WriteOnlyFormat {
  private static final int DEFAULT_RAYS = 1_000_000;
  private static final int HEADER_BYTES = 208;
  private static final int RAY_BYTES = 7 * Float.BYTES;
  private static final int IDENTIFIER = 1010;
  private static final int MILLIMETRES = 4;

  /** Describes the format. */
  public SourceFileFormat() {
    super(
        "zemax-rays",
        "sdf",
        "The rays on the input plane, as a Zemax source file.",
        ExportOption.RAY_COUNT,
        ExportOption.AT_ORIGIN);
  }

  private static int count(ExportOptions options) {
    return (int) options.get(ExportOption.RAY_COUNT).orElse(DEFAULT_RAYS);
  }

  @Override
  public long estimateBytes(Part part, ExportOptions options) {
    return HEADER_BYTES + (long) RAY_BYTES * count(options);
  }

  @Override
  public List<String> write(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    int count = count(options);
    InputField field = InputField.of(part.problem().beam());
    FileOrigin placement = FileOrigin.of(part, options);
    double total =
        spread(field, part.problem().outline(), count, (x, y, power) -> {}, progress.slice(0, 0.3));
    Ray ray = new Ray();
    FieldPoint work = new FieldPoint();
    BinaryOutput.write(
        file,
        out -> {
          writeHeader(out, Text.label(part.name()), count);
          spread(
              field,
              part.problem().outline(),
              count,
              (x, y, power) -> {
                field.start(x, y, work, ray);
                out.floats(placement.toFile(ray.position()));
                out.floats(ray.direction());
                out.room(Float.BYTES).putFloat((float) (power / total));
              },
              progress.slice(0.3, 1));
        });
    return ZemaxNotes.source(part, placement, count);
  }

  private static void writeHeader(BinaryOutput out, String label, int count) throws IOException {
    out.room(HEADER_BYTES).putInt(IDENTIFIER).putInt(count);
    out.field("Anaclast: " + label, 100, '\0');
    // The source's and the rays' flux in watts; then no wavelength and no range of angles.
    out.room(2 * Float.BYTES).putFloat(1).putFloat(1);
    out.field("", 5 * Float.BYTES, '\0');
    out.room(Integer.BYTES).putInt(MILLIMETRES);
    // No shift, no rotation and no scaling; then four unused numbers.
    out.field("", 6 * Float.BYTES, '\0');
    out.floats(new Vector3(1, 1, 1));
    out.field("", 4 * Float.BYTES, '\0');
    // Rays without wavelengths, flux in watts, and two reserved numbers.
    out.field("", 4 * Integer.BYTES, '\0');
  }

  @FunctionalInterface
  private interface Starts {
    void ray(double x, double y, double power) throws IOException;
  }

  /**
   * Spreads rays over the lit aperture and returns their power. Zemax traces only the first rays of
   * a file, so any first few must stand for the whole beam.
   */
  private static double spread(
      InputField field, Outline outline, int count, Starts starts, Progress progress)
      throws IOException {
    Aperture aperture = field.aperture();
    FieldPoint work = new FieldPoint();
    double total = 0;
    int done = 0;
    for (long k = 0; done < count; k++) {
      if (k % 8192 == 0) {
        Writing.step(progress, done, count);
      }
      double x = aperture.width() * (EvenSequence.u(k) - 0.5);
      double y = aperture.height() * (EvenSequence.v(k) - 0.5);
      double power = outline.contains(x, y) ? field.irradiance(x, y, work) : 0;
      if (power > 0) {
        starts.ray(x, y, power);
        total += power;
        done++;
      }
    }
    return total;
  }
}
