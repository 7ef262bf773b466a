package org.anaclast.export.internal.step;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.Sensitivity;
import org.anaclast.export.internal.Text;
import org.anaclast.export.internal.spline.Patch;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Face;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.internal.solid.Facing;
import org.anaclast.optics.internal.solid.Solid;
import org.anaclast.optics.internal.solid.Survey;

/** A solid whose faces have become B-splines, but for planes and spheres. */
record SplineSolid(
    Survey survey, Map<Facing, FaceFit> fits, List<Wall> walls, double tiltPerPixel) {
  private static final double NANOMETRE = 1e-6;

  static SplineSolid of(Part part, Solid exact, ExportOptions options, Progress progress) {
    Map<Facing, FaceFit> fits = new EnumMap<>(Facing.class);
    Solid fitted = exact;
    for (Facing facing : exact.facings()) {
      Face face = exact.face(facing).orElseThrow();
      if (face.level().isEmpty()) {
        FaceFit fit = fit(part, exact, facing, options.get(ExportOption.FIT_TOLERANCE), progress);
        fits.put(facing, fit);
        fitted = fitted.withFace(facing, fit.face());
      }
    }
    Survey survey = new Survey(fitted);
    if (!survey.isSound()) {
      throw new BadInputException(
          ExportOption.FIT_TOLERANCE.key(),
          "A fit this coarse cuts the part's other face. Give a smaller tolerance.");
    }
    return new SplineSolid(
        survey, fits, Wall.around(fitted, fits.values()), Sensitivity.tiltPerPixel(part));
  }

  /** The user's tolerance, in nm, is for freeforms only. One of 0 asks for the stored spline. */
  private static FaceFit fit(
      Part part, Solid exact, Facing facing, OptionalDouble tolerance, Progress progress) {
    NetSearch search = new NetSearch(exact, facing, tolerance.orElse(1) == 0);
    if (tolerance.isEmpty() || !exact.role().isFreeform(facing)) {
      FitRule usual = new FitRule(part, exact, facing, progress);
      return search.coarsest(usual, usual::isHarmless, progress);
    }
    double limit = tolerance.getAsDouble() * NANOMETRE;
    return limit == 0
        ? search.finest()
        : search.coarsest(fit -> fit.farthest() < limit, fit -> false, progress);
  }

  /** Whether the faces' edges are the borders of their nets. */
  static boolean isUntrimmed(Solid solid) {
    return solid.isPrism() && solid.outline() instanceof Outline.Rectangle;
  }

  Solid solid() {
    return survey.solid();
  }

  /** The net of a face, if it has one. */
  Optional<Patch> net(Facing facing) {
    return Optional.ofNullable(fits.get(facing)).map(FaceFit::net);
  }

  List<String> notes() {
    return solid().facings().stream()
        .filter(fits::containsKey)
        .map(facing -> note(solid().role().name(facing), fits.get(facing)))
        .toList();
  }

  private String note(String face, FaceFit fit) {
    return Text.format(
        "The %s is one B-spline face of %d x %d control points. Where the light falls it is within"
            + " %s nm of the design, or %s nm and %s mrad rms.",
        face,
        fit.net().alongX().size(),
        fit.net().alongY().size(),
        Text.number(Math.max(0.01, fit.farthest() / NANOMETRE), 2),
        Text.number(Math.max(0.01, fit.distance() / NANOMETRE), 2),
        Text.number(Math.max(1e-6, 1000 * fit.tilt()), 2));
  }
}
