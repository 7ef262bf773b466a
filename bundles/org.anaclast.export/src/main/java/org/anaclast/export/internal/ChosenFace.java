package org.anaclast.export.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.Footprint;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Vector3;

/** The one freeform that a grid holds. */
public record ChosenFace(Part part, Element.Surface surface) {
  /** The part's last freeform. */
  public static ChosenFace last(Part part) {
    return new ChosenFace(part, part.element().lastDesigned());
  }

  /** The freeforms that the options name: one, or else all. */
  public static List<ChosenFace> all(Part part, ExportOptions options) {
    List<Element.Surface> freeforms = part.element().freeforms();
    List<ChosenFace> chosen =
        freeforms.stream()
            .filter(each -> Parts.faceName(part, options).map(each.name()::equals).orElse(true))
            .map(each -> new ChosenFace(part, each))
            .toList();
    if (chosen.isEmpty()) {
      throw BadInputException.of(
          ExportOption.FACE.key(), "That face is no freeform. Choose %s.", names(freeforms));
    }
    return chosen;
  }

  /**
   * The only freeform, or the one that the options name.
   *
   * @param format the subject of a refusal, such as "A Zemax grid"
   * @throws BadInputException for a dome, or a pair of which none is chosen
   */
  public static ChosenFace height(Part part, ExportOptions options, String format) {
    requireHeights(part, format);
    List<ChosenFace> chosen = all(part, options);
    if (chosen.size() > 1) {
      throw BadInputException.of(
          ExportOption.FACE.key(),
          "%s holds one height z(x, y), and cannot hold two freeforms. Export each by itself, with"
              + " --face %s, or export step.",
          format,
          names(part.element().freeforms()));
    }
    return chosen.get(0);
  }

  /** Refuses a dome for a format that holds heights. */
  public static void requireHeights(Part part, String format) {
    if (part.element().freeforms().stream().anyMatch(each -> each.face() instanceof Face.Radial)) {
      throw BadInputException.of(
          "format",
          "%s holds a height z(x, y), and cannot hold %s. Export step, which CAD and lens design"
              + " programs import, or stl, obj or points.",
          format,
          part.problem().beam().aperture().isCone() ? "a dome" : "a dome-shaped exit face");
    }
  }

  static String names(List<Element.Surface> surfaces) {
    return surfaces.stream().map(Element.Surface::name).collect(Collectors.joining(" or "));
  }

  public DesignProblem problem() {
    return part.problem();
  }

  /** Its function, over its own coordinates. */
  public GridSpline spline() {
    return surface.face().spline().orElseThrow();
  }

  /** Whether it is the last freeform. */
  public boolean isLast() {
    return surface.name().equals(last(part).surface.name());
  }

  /** Whether the design has no other. */
  public boolean isAlone() {
    return part.element().freeforms().size() == 1;
  }

  public Vector3 vertex() {
    return isLast() ? problem().vertex() : problem().firstVertex();
  }

  /** Where it is lit. */
  public Footprint footprint() {
    return new Footprint(problem(), part.element().upTo(surface));
  }

  /** The design's name, and the face's if there are two, for a file's header. */
  public String label() {
    return Text.label(part.name()) + (isAlone() ? "" : " " + surface.name());
  }
}
