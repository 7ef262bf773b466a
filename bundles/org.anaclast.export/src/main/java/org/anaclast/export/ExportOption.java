package org.anaclast.export;

import java.util.List;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Optic;

/** A setting of {@link ExportOptions}, with what a front end needs to offer it. */
public enum ExportOption {
  TEXT("text", Kind.SWITCH, "Text file", "", "Write text instead of binary."),
  SLOPE_TOLERANCE(
      "slope-tolerance",
      Kind.NUMBER,
      "Slope tolerance",
      "mrad",
      "The rms angle between the facets and the surface. Default: what moves the light by"
          + " 0.05 pixels."),
  MAX_TRIANGLES(
      "max-triangles",
      Kind.COUNT,
      "Most triangles",
      "",
      "A cap on the mesh, which wins over the slope tolerance. Default: 3 million, or half"
          + " that for a text STL file."),
  FIT_TOLERANCE(
      "fit-tolerance",
      Kind.NUMBER,
      "Fit tolerance",
      "nm",
      "Fit the coarsest control net that stays this close to the surface where the light is bright."
          + " Default: the coarsest that keeps the light."),
  BACKING(
      "backing",
      Kind.NUMBER,
      "Mirror backing",
      "mm",
      "A mirror's thickness at its thinnest. Default: a sixth of its width."),
  RIM(
      "rim",
      Kind.NUMBER,
      "Rim",
      "mm",
      "How far the solid reaches beyond the light. Default: 0 for parallel light, 2 % of the width"
          + " for a beam shaper's second freeform, else 0.5 % of the width."),
  AT_ORIGIN(
      "at-origin",
      Kind.SWITCH,
      "Part at the origin",
      "",
      "Move the freeform's vertex to the origin, instead of keeping the design's coordinates."),
  SOLVER_NODES(
      "solver-nodes",
      Kind.SWITCH,
      "Solver's own nodes",
      "",
      "Write the points that the solver worked on, instead of a regular grid."),
  POINTS(
      "points",
      Kind.COUNT,
      "Grid points",
      "",
      "The number of points along the grid's longer side. Default: as the design is stored."),
  RAY_COUNT(
      "ray-count", Kind.COUNT, "Rays", "", "The number of rays in the file. Default: 1 million."),
  FLANGE(
      "flange",
      Kind.NUMBER,
      "Flange",
      "mm",
      "How far a round flange at a dome's foot reaches beyond it. Default: there is none."),
  FLANGE_HEIGHT(
      "flange-height",
      Kind.NUMBER,
      "Flange height",
      "mm",
      "How high that flange is. Default: a tenth of the dome's height."),
  FACE(
      "face",
      Kind.COUNT,
      "Face",
      "",
      "The one face to write, or in a solid's format the one part that carries it. Default: all"
          + " parts; for points, the last freeform, but all in a csv or ply file of a dome or a pair."),
  OWN_FRAME(
      "own-frame",
      Kind.SWITCH,
      "Plate in its own frame",
      "",
      "Make a tilted mirror as a plate whose back lies across its normal, with z along that.");

  /** What kind of value an option takes. */
  public enum Kind {
    /** On or off, as 1 or 0. */
    SWITCH,
    /** A whole number. */
    COUNT,
    /** Any number. */
    NUMBER
  }

  private final String key;
  private final Kind kind;
  private final String label;
  private final String unit;
  private final String help;

  ExportOption(String key, Kind kind, String label, String unit, String help) {
    this.key = key;
    this.kind = kind;
    this.label = label;
    this.unit = unit;
    this.help = help;
  }

  /** Its name on the command line, without the leading dashes. */
  public String key() {
    return key;
  }

  /** What kind of value it takes. */
  public Kind kind() {
    return kind;
  }

  /** Its name in a form. */
  public String label() {
    return label;
  }

  /** The unit of its value; empty if it has none. */
  public String unit() {
    return unit;
  }

  /** The names that its values 0, 1 and so on stand for; empty if it takes a plain number. */
  public List<String> choices() {
    return this == FACE
        ? List.of(
            Element.ENTRANCE,
            Element.EXIT,
            Element.MIRROR,
            Element.SECOND_MIRROR,
            Element.SECOND_ENTRANCE,
            Element.SECOND_EXIT,
            "all")
        : List.of();
  }

  /** Whether it applies to this kind of part. */
  public boolean suits(DesignProblem problem) {
    boolean dome = problem.beam().aperture().isCone();
    return switch (this) {
      case BACKING, OWN_FRAME -> problem.optic() == Optic.MIRROR;
      case FLANGE, FLANGE_HEIGHT -> dome;
      case RIM -> !dome;
      case SOLVER_NODES -> !dome && problem.layout().freeforms() == 1;
      default -> true;
    };
  }

  /** What it does, and its default. */
  public String help() {
    return help;
  }
}
