package org.anaclast.solver.internal.optimiser;

import java.util.Arrays;
import java.util.List;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.fitting.Vectors;
import org.anaclast.optics.internal.parallel.Parallel;
import org.anaclast.optics.internal.refraction.Fresnel;
import org.anaclast.solver.internal.deconvolution.PointSpread;
import org.anaclast.solver.internal.symmetry.Symmetry;

/** The real source's light through one finely detailed freeform, and the blur that it has. */
final class PictureLight {
  /** Some ten thousand for each of the blur's nodes. */
  private static final int RAYS_FOR_BLUR = 1 << 19;

  private static final int NEWTON_STEPS = 2;

  /** The step of the differences, as a share of the aperture. */
  private static final double NUDGE = 1e-4;

  private final DesignProblem problem;
  private final boolean fresnel;
  private final Illumination light;
  private final InputField field;

  PictureLight(Task task) {
    problem = task.problem();
    fresnel = task.fresnel();
    // The task's own rays fill only one sector of its symmetry.
    light =
        task.symmetry() == Symmetry.NONE
            ? task.light()
            : Illumination.of(problem, fresnel, Symmetry.NONE, task.progress());
    field = task.field();
  }

  /** Each pixel's share of the aperture's light, on a picture of this size. */
  double[] flux(Face face, Picture pixels, int count, Progress progress) {
    Receiver receiver = problem.receiver().withPicture(pixels);
    RaySet rays = light.draw(count, 1);
    int size = pixels.width() * pixels.height();
    // The entry after the pixels is the power at the source.
    double[][] sums = new double[RaySet.PIECES][size + 1];
    Parallel.tasks(
        RaySet.PIECES,
        piece -> {
          progress.checkCancelled();
          rays.visit(
              piece,
              (ray, power, transmission) -> {
                sums[piece][size] += power;
                double passed = problem.meet(face, ray) ? transmission * bend(ray) : 0;
                int pixel = passed > 0 ? receiver.bin(ray) : Receiver.NO_BIN;
                if (pixel != Receiver.NO_BIN) {
                  sums[piece][pixel] += power * passed;
                }
              });
        });
    double[] flux = new double[size + 1];
    Arrays.stream(sums).forEach(sum -> Vectors.add(flux, 1, sum));
    Vectors.scale(flux, 1 / flux[size]);
    return Arrays.copyOf(flux, size);
  }

  /** Turns a ray that has met the freeform, and returns the share that goes on. */
  private double bend(Ray ray) {
    if (problem.optic() == Optic.LENS) {
      return Fresnel.refract(ray, 1, fresnel);
    }
    ray.reflect(ray.normal);
    return 1;
  }

  /**
   * Compares each real ray with the ideal one through the same point of the face. Their distance on
   * the target does not depend on the face's curvature, so it holds for the next face too.
   */
  PointSpread spread(Face face, Progress progress) {
    RaySet rays = light.draw(RAYS_FOR_BLUR, 2);
    PointSpread[] spreads = new PointSpread[RaySet.PIECES];
    Parallel.tasks(
        RaySet.PIECES,
        piece -> {
          progress.checkCancelled();
          spreads[piece] = new PointSpread();
          rays.visit(piece, new Pairing(face, spreads[piece]));
        });
    return PointSpread.of(List.of(spreads));
  }

  private final class Pairing implements RaySet.Visitor {
    private final Face face;
    private final PointSpread spread;
    private final Ray ideal = new Ray();
    private final FieldPoint work = new FieldPoint();

    Pairing(Face face, PointSpread spread) {
      this.face = face;
      this.spread = spread;
    }

    @Override
    public void accept(Ray ray, double power, double transmission) {
      Aperture aperture = field.aperture();
      double x = aperture.x(ray);
      double y = aperture.y(ray);
      if (!problem.meet(face, ray)) {
        return;
      }
      aimAt(ray.position(), x, y);
      ideal.normal.set(ray.normal.x, ray.normal.y, ray.normal.z);
      Receiver receiver = problem.receiver();
      if (!(bend(ideal) > 0 && receiver.land(ideal))) {
        return;
      }
      double passed = transmission * bend(ray);
      boolean arrives = passed > 0 && receiver.land(ray);
      Ray landed = arrives ? ray : ideal;
      Bounds extent = receiver.extent();
      spread.add(
          (receiver.u(ideal) - extent.minX()) / extent.width(),
          (extent.maxY() - receiver.v(ideal)) / extent.height(),
          (receiver.u(landed) - extent.minX()) / extent.width(),
          (extent.maxY() - receiver.v(landed)) / extent.height(),
          power,
          arrives ? power * passed : 0);
    }

    /** Brings the ideal ray to this point, by Gauss-Newton steps on the aperture. */
    private void aimAt(Vector3 point, double firstX, double firstY) {
      double nudge = NUDGE * field.aperture().width();
      double x = firstX;
      double y = firstY;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        Vector3 here = nearest(point, x, y);
        Vector3 alongX = nearest(point, x + nudge, y).minus(here);
        Vector3 alongY = nearest(point, x, y + nudge).minus(here);
        Vector3 miss = point.minus(here);
        double xx = alongX.dot(alongX);
        double xy = alongX.dot(alongY);
        double yy = alongY.dot(alongY);
        double scale = nudge / (xx * yy - xy * xy);
        x += scale * (yy * alongX.dot(miss) - xy * alongY.dot(miss));
        y += scale * (xx * alongY.dot(miss) - xy * alongX.dot(miss));
      }
      nearest(point, x, y);
    }

    private Vector3 nearest(Vector3 point, double x, double y) {
      field.start(x, y, work, ideal);
      ideal.advanceTowards(point);
      return ideal.position();
    }
  }
}
