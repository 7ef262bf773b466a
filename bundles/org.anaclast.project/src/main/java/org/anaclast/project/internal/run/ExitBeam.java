package org.anaclast.project.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.project.FurtherMap;
import org.anaclast.project.Metric;
import org.anaclast.project.internal.Numbers;
import org.anaclast.trace.PathError;
import org.anaclast.trace.TraceResult;
import org.anaclast.trace.Tracer;

/** What a beam shaper's trace gives beyond its picture: the wavefront, and the light further on. */
final class ExitBeam {
  /** Enough for each pixel of the path's map, whose error is smooth. */
  private static final long PATH_RAYS = 200_000;

  /** The further planes get at most these pixels a side, and so many rays. */
  private static final int FURTHER_PIXELS = 64;

  private static final long FURTHER_RAYS = 1_000_000;

  /** The further planes, in throws beyond the target. */
  private static final List<Double> THROWS = List.of(1.0, 4.0);

  /** A converging beam is shown at these shares of the way to its focus, if that is nearer. */
  private static final List<Double> TOWARDS_FOCUS = List.of(0.25, 0.5);

  private final DesignProblem problem;
  private final Tracer tracer;
  private final long rays;
  private final Optional<Diffracting.Elsewhere> wave;

  /**
   * The tracer has the design's conditions, and was given so many rays. Unless the light is traced
   * by rays, diffraction gives the further planes.
   */
  ExitBeam(DesignProblem problem, Tracer tracer, long rays, Optional<Diffracting.Elsewhere> wave) {
    this.problem = problem;
    this.tracer = tracer;
    this.rays = rays;
    this.wave = wave;
  }

  /** Adds its figures and maps to those of the trace. */
  void measure(Map<Metric, Double> metrics, List<FurtherMap> maps, Progress progress) {
    Optional<PathError> error =
        tracer.withRays(Math.min(rays, PATH_RAYS)).pathError(progress.slice(0, 0.1));
    if (error.isEmpty()) {
      return;
    }
    metrics.put(Metric.OPD, error.get().rms());
    metrics.put(Metric.OPD_AT_EXIT, error.get().rmsAtExit());
    metrics.put(Metric.RAY_ANGLE_ERROR, 1000 * error.get().rmsAngle());
    Receiver receiver = problem.receiver();
    maps.add(FurtherMap.ofPathError(receiver.extent(), error.get().columns(), error.get().map()));
    if (receiver instanceof Receiver.Plane plane) {
      for (int k = 0; k < THROWS.size(); k++) {
        further(plane, k, progress.slice(0.1 + 0.45 * k, 0.55 + 0.45 * k)).ifPresent(maps::add);
      }
    }
  }

  /** The target, carried along the exit wave, which may enlarge or shrink it. */
  private Optional<FurtherMap> further(Receiver.Plane plane, int k, Progress progress) {
    Target target = plane.target();
    Bounds extent = plane.extent();
    Vector3[] sides = {
      plane.place(extent.minX(), 0), plane.place(extent.maxX(), 0),
      plane.place(0, extent.minY()), plane.place(0, extent.maxY())
    };
    double distance = THROWS.get(k) * (target.center().z() - problem.vertex().z());
    for (int side = 0; side < sides.length; side += 2) {
      double shrinking = 1 - scale(sides[side], sides[side + 1], 1);
      distance = shrinking > 0 ? Math.min(distance, TOWARDS_FOCUS.get(k) / shrinking) : distance;
    }
    distance = Numbers.round(distance, 3);
    Target moved =
        new Target(
                target.picture().reduced(FURTHER_PIXELS),
                target.width() * scale(sides[0], sides[1], distance),
                target.height() * scale(sides[2], sides[3], distance),
                carried(target.center(), distance))
            .withTilt(target.tiltX(), target.tiltY())
            .withView(target.view());
    Receiver receiver = new Receiver.Plane(moved, moved.frame(problem.vertex()));
    Optional<TraceResult> light =
        wave.isPresent()
            ? wave.get().lightOn(receiver, progress)
            : Optional.of(
                tracer
                    .withReceiver(receiver)
                    .withRays(Math.min(rays, FURTHER_RAYS))
                    .trace(progress));
    double beyond = distance;
    return light.map(
        result ->
            FurtherMap.ofLight(FurtherMap.Kind.DISTANT, receiver.extent(), result.irradiance())
                .withDistance(beyond)
                .withScores(TraceMetrics.of(result)));
  }

  private double scale(Vector3 from, Vector3 to, double distance) {
    return carried(to, distance).minus(carried(from, distance)).length() / to.minus(from).length();
  }

  private Vector3 carried(Vector3 point, double distance) {
    Ray ray = new Ray();
    ray.startAt(point.x(), point.y(), point.z());
    problem.layout().exitWave().orElseThrow().aim(ray);
    ray.advanceTo(point.z() + distance);
    return ray.position();
  }
}
