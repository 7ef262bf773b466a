package org.anaclast.export.internal;

import java.util.List;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.sampling.EvenSequence;
import org.anaclast.optics.internal.solid.Flange;
import org.anaclast.optics.internal.solid.Measures;
import org.anaclast.optics.internal.solid.Outlines;
import org.anaclast.optics.internal.solid.Solid;
import org.anaclast.optics.internal.solid.Survey;

/** Tells the user what the solids in a file are. */
public final class SolidNotes {
  /** The rays that find how much light a flange catches. */
  private static final int SAMPLES = 40_000;

  /** A mirror whose normal leans further from z, in degrees, is better made in its own frame. */
  private static final double WEDGE = 15;

  private SolidNotes() {}

  /** Says how large each body is. */
  public static List<String> of(List<Survey> bodies) {
    return bodies.stream().map(body -> note(body) + advice(body.solid())).toList();
  }

  private static String advice(Solid solid) {
    Vector3 normal = solid.meet(solid.front(), 0, 0).normal.unit();
    double tilt = Math.toDegrees(Math.acos(normal.z()));
    return solid.problem().optic() == Optic.MIRROR && tilt > WEDGE
        ? Text.format(
            " Its face leans by %.0f degrees, so it is a wedge. The option --own-frame gives a plate.",
            tilt)
        : "";
  }

  private static String note(Survey survey) {
    Solid solid = survey.solid();
    Vector3 size = survey.box().size();
    String wall =
        Text.format(
            "Its rim is %s and %s.",
            shape(solid.outline()), solid.isPrism() ? "parallel to z" : "tapers along the rays");
    return Text.format(
        "The %s measures %s x %s x %s mm, and %s mm at its thinnest. %s",
        solid.role().title(),
        Text.number(size.x(), 5),
        Text.number(size.y(), 5),
        Text.number(size.z(), 5),
        Text.number(thinnest(survey), 3),
        solid.isDome() ? foot(solid) : wall);
  }

  /** The survey measures along the source's rays, which cross a dome's wall at a slant. */
  private static double thinnest(Survey survey) {
    return survey.solid().isDome()
        ? new Measures(survey.solid()).leastWall().orElse(survey.thinnest())
        : survey.thinnest();
  }

  private static String shape(Outline outline) {
    if (!Outlines.isDrawn(outline)) {
      return Outlines.isRound(outline) ? "round" : "four-sided";
    }
    int pieces = outline.pieces().size();
    return "cut to the outline" + (pieces > 1 ? ", in " + pieces + " separate pieces," : "");
  }

  private static String foot(Solid dome) {
    String base =
        dome.inner().isPresent()
            ? "It is a dome with a cavity, on a flat base."
            : "It is a dome without a cavity, to be cast onto its source.";
    return base + dome.flange().map(flange -> " " + note(dome, flange)).orElse("");
  }

  private static String note(Solid dome, Flange flange) {
    Beam beam = dome.problem().beam();
    double all = 0;
    double caught = 0;
    for (int k = 0; k < SAMPLES; k++) {
      double u = 2 * EvenSequence.u(k) - 1;
      double v = 2 * EvenSequence.v(k) - 1;
      if (beam.aperture().contains(u, v)) {
        all += beam.power(u, v);
        caught += dome.outer().point(u, v).z() < flange.height() ? beam.power(u, v) : 0;
      }
    }
    return Text.format(
        "Its flange is %s mm across and %s mm high. About %.1f %% of the light leaves the source"
            + " towards the flange, which the design does not allow for.",
        Text.length(2 * flange.radius()),
        Text.number(flange.height(), 4),
        all > 0 ? 100 * caught / all : 0);
  }
}
