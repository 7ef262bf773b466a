package org.anaclast.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.Entrance;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.Footprint;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Vector3;

/** The volumes that the solids should have, by quadrature over the design's own surfaces. */
final class Volumes {
  private static final int STEPS = 150;
  private static final double BACKING = 2;
  private static final Map<Sample, Double> KNOWN = new EnumMap<>(Sample.class);

  /** With no rim, a tapered solid is exactly what the light fills. */
  static final ExportOptions OPTIONS =
      ExportOptions.DEFAULT
          .with(ExportOption.RIM, 0)
          .with(ExportOption.BACKING, BACKING)
          .with(ExportOption.MAX_TRIANGLES, 20_000);

  private Volumes() {}

  /** Found once. The part's extent in x and y comes from a mesh, which goes into this folder. */
  static double of(Sample sample, Path folder) throws IOException {
    if (!KNOWN.containsKey(sample)) {
      KNOWN.put(sample, of(sample, Triangle.bounds(Triangle.read(sample.stl(OPTIONS, folder)))));
    }
    return KNOWN.get(sample);
  }

  private static double of(Sample sample, Bounds extent) {
    Part part = sample.part();
    Aperture aperture = part.setup().beam().aperture();
    boolean round = aperture.shape() == Aperture.Shape.ELLIPSE;
    Optional<Entrance> entrance = part.setup().entrance();
    HeightField freeform = part.surface();
    if (entrance.isEmpty()) {
      double highest = new Footprint(part.setup(), freeform).rim(0).z();
      for (int k = 0; k < 720; k++) {
        Vector3 rim = aperture.rim(k / 720.0);
        highest = Math.max(highest, freeform.height(rim.x(), rim.y()));
      }
      double rear = highest + BACKING;
      return integral(aperture.bounds(), round, (x, y) -> rear - freeform.height(x, y));
    }
    if (entrance.get() instanceof Entrance.Sphere || sample == Sample.DOMED_ENTRANCE) {
      return alongRays(part, entrance.get(), round);
    }
    return integral(extent, round, (x, y) -> entrance.get().depth(x, y, freeform.height(x, y)));
  }

  /** Simpson's rule is exact for the cross-section of a thin tube of straight rays. */
  private static double alongRays(Part part, Entrance entrance, boolean round) {
    InputField field = InputField.of(part.setup().beam());
    Footprint footprint = new Footprint(part.setup(), part.surface());
    FieldPoint t = new FieldPoint();
    double inputZ = field.aperture().z();
    return integral(
        field.aperture().bounds(),
        round,
        (x, y) -> {
          field.directions(x, y, t);
          double to = footprint.point(x, y).z() - inputZ;
          double from = -inputZ;
          double step = to - from;
          for (int k = 0; k < 40; k++) {
            step /= 2;
            double d = from + step;
            from = entrance.depth(x + d * t.tx.z, y + d * t.ty.z, inputZ + d) < 0 ? d : from;
          }
          return (to - from)
              / 6
              * (section(t, from) + 4 * section(t, (from + to) / 2) + section(t, to));
        });
  }

  private static double section(FieldPoint t, double depth) {
    return (1 + depth * t.tx.slopeX) * (1 + depth * t.ty.slopeY)
        - depth * depth * t.tx.slopeY * t.ty.slopeX;
  }

  private static double integral(Bounds box, boolean round, DoubleBinaryOperator function) {
    double sum = 0;
    for (int k = 0; k < STEPS * STEPS; k++) {
      double u = (k % STEPS + 0.5) / STEPS;
      double v = (k / STEPS + 0.5) / STEPS;
      double x = round ? 0.5 + Math.sqrt(u) / 2 * Math.cos(2 * Math.PI * v) : u;
      double y = round ? 0.5 + Math.sqrt(u) / 2 * Math.sin(2 * Math.PI * v) : v;
      sum += function.applyAsDouble(box.minX() + x * box.width(), box.minY() + y * box.height());
    }
    return sum / STEPS / STEPS * box.width() * box.height() * (round ? Math.PI / 4 : 1);
  }
}
