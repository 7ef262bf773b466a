package org.anaclast.solver.internal.symmetry;

import static org.anaclast.solver.internal.WantedLight.binAt;
import static org.anaclast.solver.internal.WantedLight.middle;

import java.util.Arrays;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.sampling.EvenSequence;

/** Finds the reflections that leave a problem as it is, by trying them on rays and pixels. */
public final class SymmetrySearch {
  private static final int RAYS = 512;
  private static final int PIXELS = 4096;

  /** What a profile or picture may differ from its image, rms: well below what can be reached. */
  private static final double TOLERANCE = 0.002;

  private static final double ROUNDING = 1e-6;

  private SymmetrySearch() {}

  public static Symmetry of(DesignProblem problem) {
    return Arrays.stream(Symmetry.values())
        .filter(each -> each == Symmetry.NONE || holds(each, problem))
        .findFirst()
        .orElseThrow();
  }

  private static boolean holds(Symmetry symmetry, DesignProblem problem) {
    Emitter emitter = problem.emitter();
    boolean oblong = emitter instanceof Emitter.Die die && die.width() != die.height();
    return emitter.measuredRays().isEmpty()
        && !(oblong && symmetry.swapsAxes())
        && mapsPixels(symmetry, problem.receiver())
        && keepsPicture(symmetry, problem.receiver())
        && keepsBeam(symmetry, problem);
  }

  /** For each pixel of a receiver that has this symmetry, the number of its orbit. */
  public static int[] orbits(Symmetry symmetry, Receiver receiver) {
    Picture picture = receiver.picture();
    Ray ray = new Ray();
    return symmetry.orbits(
        picture.width() * picture.height(),
        (pixel, member) -> binAt(receiver, symmetry.image(middle(receiver, pixel), member), ray));
  }

  /** Whether the image of each pixel is a pixel. */
  private static boolean mapsPixels(Symmetry symmetry, Receiver receiver) {
    int pixels = receiver.picture().width() * receiver.picture().height();
    double size = receiver.isFar() ? 1 : receiver.extent().longerSide();
    Ray ray = new Ray();
    for (int k = 0; k < PIXELS; k++) {
      Vector3 place = middle(receiver, (int) (EvenSequence.u(k) * pixels));
      Vector3 image = symmetry.image(place, k % symmetry.order());
      int bin = binAt(receiver, image, ray);
      if (bin == Receiver.NO_BIN || middle(receiver, bin).minus(image).length() > ROUNDING * size) {
        return false;
      }
    }
    // One pixel has its middle in the same place, however wide it is.
    Bounds extent = receiver.extent();
    return !symmetry.swapsAxes()
        || receiver instanceof Receiver.Lamp
        || extent.width() == extent.height();
  }

  private static boolean keepsPicture(Symmetry symmetry, Receiver receiver) {
    double[] values = receiver.picture().toArray();
    Ray ray = new Ray();
    double difference = 0;
    // Against the contrast, so that a faint picture keeps its own shape.
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double most = Math.max(TOLERANCE * TOLERANCE * variance, ROUNDING * ROUNDING * mean * mean);
    for (int pixel = 0; pixel < values.length && difference <= most; pixel++) {
      Vector3 place = middle(receiver, pixel);
      for (int member = 1; member < symmetry.order(); member *= 2) {
        int bin = binAt(receiver, symmetry.image(place, member), ray);
        if (bin == Receiver.NO_BIN) {
          return false;
        }
        difference += Math.pow(values[bin] - values[pixel], 2);
      }
    }
    return difference <= most;
  }

  private static boolean keepsBeam(Symmetry symmetry, DesignProblem problem) {
    Bounds window = problem.beam().launchWindow();
    double size = problem.outline().bounds().longerSide();
    Ray ray = new Ray();
    Ray other = new Ray();
    double difference = 0;
    double whole = 0;
    for (int k = 0; k < RAYS * symmetry.order(); k++) {
      int member = k % symmetry.order();
      Vector3 launch =
          new Vector3(
              window.minX() + EvenSequence.u(k) * window.width(),
              window.minY() + EvenSequence.v(k) * window.height(),
              0);
      double power = passing(problem, launch, ray);
      double imagePower = passing(problem, symmetry.image(launch, member), other);
      difference += Math.pow(power - imagePower, 2);
      whole += power * power;
      double apart =
          symmetry.image(ray.position(), member).minus(other.position()).length() / size
              + symmetry.image(ray.direction(), member).minus(other.direction()).length();
      if (power > 0 && imagePower > 0 && !(apart <= ROUNDING)) {
        return false;
      }
    }
    return difference <= TOLERANCE * TOLERANCE * whole;
  }

  private static double passing(DesignProblem problem, Vector3 launch, Ray ray) {
    Beam beam = problem.beam();
    boolean passes =
        beam.launch(launch.x(), launch.y(), ray)
            && problem.outline().contains(beam.aperture().x(ray), beam.aperture().y(ray));
    return passes ? beam.power(launch.x(), launch.y()) : 0;
  }
}
