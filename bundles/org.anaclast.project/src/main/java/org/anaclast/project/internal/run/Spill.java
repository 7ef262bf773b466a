package org.anaclast.project.internal.run;

import java.util.Optional;
import java.util.function.Function;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Target;
import org.anaclast.project.FurtherMap;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Fate;
import org.anaclast.trace.RayAccount;
import org.anaclast.trace.Tracer;

/** The light around a picture, from a small trace onto a wider receiver. */
final class Spill {
  private static final int PIXELS = 64;
  private static final int RAYS_PER_PIXEL = 48;

  /** On each side, as a share of the picture's longer side. Maps show somewhat less. */
  private static final double MARGIN = 0.15;

  /** Less light beside the picture than this share would not show, even on a logarithmic scale. */
  private static final double LEAST_SHARE = 1e-4;

  private Spill() {}

  static Optional<FurtherMap> trace(
      Receiver receiver,
      Tracer tracer,
      Conditions conditions,
      RayAccount account,
      Progress progress) {
    return of(
        receiver,
        account,
        wide -> {
          long rays = (long) RAYS_PER_PIXEL * wide.picture().width() * wide.picture().height();
          // Another receiver drops the defocus, but this one lies where the picture does.
          return tracer
              .withReceiver(wide)
              .withConditions(conditions)
              .withRays(Math.min(rays, account.rays()))
              .trace(progress)
              .irradiance();
        });
  }

  /** Black, without a trace, if next to nothing spills. A lamp has no surroundings. */
  static Optional<FurtherMap> of(
      Receiver receiver, RayAccount account, Function<Receiver, Picture> lightOn) {
    Picture inner = receiver.picture().reduced(PIXELS);
    Bounds extent = receiver.extent();
    int margin = (int) Math.ceil(MARGIN * Math.max(inner.width(), inner.height()));
    Picture bins = Picture.uniform(inner.width() + 2 * margin, inner.height() + 2 * margin);
    Bounds grown =
        extent.grown(
            margin * extent.width() / inner.width(), margin * extent.height() / inner.height());
    boolean spills = 1 - account.power(Fate.ON_TARGET) - account.losses() > LEAST_SHARE;
    return widened(receiver, bins, grown)
        .map(
            wide -> {
              Picture light = spills ? lightOn.apply(wide) : Picture.uniform(1, 1).scaled(0, 0);
              return FurtherMap.ofLight(
                  FurtherMap.Kind.SPILL,
                  wide.extent(),
                  light.scaled(sizePerArea(receiver) / sizePerArea(wide), 0));
            });
  }

  /** In the far field, a square degree of u and v is the less solid angle the further out it is. */
  private static double sizePerArea(Receiver receiver) {
    Picture bins = receiver.picture();
    Bounds extent = receiver.extent();
    return TraceMetrics.meanBinSize(receiver)
        * bins.width()
        * bins.height()
        / extent.width()
        / extent.height();
  }

  private static Optional<Receiver> widened(Receiver receiver, Picture bins, Bounds extent) {
    if (receiver instanceof Receiver.Plane plane) {
      Target own = plane.target();
      Target wide =
          new Target(bins, extent.width(), extent.height(), own.center())
              .withTilt(own.tiltX(), own.tiltY())
              .withView(own.view());
      return Optional.of(new Receiver.Plane(wide, plane.frame()));
    }
    if (receiver instanceof Receiver.FarField far) {
      return Optional.of(
          new Receiver.FarField(
              bins,
              Math.min(extent.width(), within(far.centerX())),
              Math.min(extent.height(), within(far.centerY())),
              far.centerX(),
              far.centerY(),
              far.optic(),
              far.view()));
    }
    return Optional.empty();
  }

  /** The full angle about this centre that stays in the hemisphere, whatever the rounding. */
  private static double within(double center) {
    return 2 * (90 - Math.abs(center)) * (1 - 1e-12);
  }
}
