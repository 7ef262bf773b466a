package org.anaclast.solver.internal;

import java.util.Locale;
import java.util.Optional;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Source;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.solver.internal.pixel.PixelSolver;

/**
 * The part of a point source's lens that is no height z(x, y). The exit's normal lies along n s₁ −
 * s₂, so it points backwards where n cos θ₁ is less than cos θ₂. Finding θ₂ takes a coarse solve.
 *
 * @param share the share of the light that meets it
 * @param angle the least angle from the axis at which it begins, in radians
 */
public record Overhang(double share, double angle) {
  /** The normal's z within 3 degrees of the vertical, where a grid in x and y cannot follow. */
  public static final double LEAST_DRAFT = 0.05;

  /** The same within 15 degrees. By trial, height fields began to fail at about 7. */
  private static final double SAFE_DRAFT = 0.26;

  /** A height field that loses less than this in dim corners still serves. */
  private static final double HARMLESS = 0.005;

  /** Sites a few degrees apart, which takes a fraction of a second. */
  private static final int SURVEY_GRID = 24;

  /** Some dozens of them then meet an overhang that is just harmless. */
  private static final int RAYS = 10_000;

  /** The overhang of the lens behind a plane aperture, if there is one that matters. */
  public static Optional<Overhang> of(DesignProblem problem, InputField field, Progress progress) {
    return of(problem, field, LEAST_DRAFT, progress);
  }

  /** The part that nearly overhangs, if that has made this height field poor. */
  public static Optional<Overhang> spoiling(
      DesignProblem problem, InputField field, Solution heightField, Progress progress) {
    boolean suspect =
        isPossible(problem, SAFE_DRAFT)
            && new ResolutionCheck(problem, field, problem.outline()::contains).isPoor(heightField);
    return suspect ? of(problem, field, SAFE_DRAFT, progress) : Optional.empty();
  }

  /**
   * A smooth job's lens as a dome, if it nearly overhangs. A height would need millions of nodes
   * for its rim, where the radius needs no more than elsewhere.
   */
  public static Optional<Solution> asSmoothDome(
      DesignProblem problem, InputField field, SolverSettings settings, Progress progress) {
    if (!isPossible(problem, SAFE_DRAFT) || problem.outline() instanceof Outline.Drawn) {
      return Optional.empty();
    }
    DomeDesign dome = new DomeDesign(problem);
    return dome.smooth(settings, progress)
        .flatMap(
            result ->
                on(problem, field, result, SAFE_DRAFT)
                    .map(overhang -> dome.checked(result, settings).withNote(overhang.asDome())))
        .filter(Solution::converged);
  }

  private static boolean isPossible(DesignProblem problem, double draft) {
    Beam beam = problem.beam();
    if (problem.optic() != Optic.LENS
        || !(beam.source() instanceof Source.Point)
        || !beam.surfaces().isEmpty()) {
      return false;
    }
    return normalZ(problem, new ApertureAngles(beam.aperture()).widest()) < draft;
  }

  /** The exit's normal for a ray at this angle that is turned towards the axis as far as may be. */
  private static double normalZ(DesignProblem problem, double angle) {
    double index = problem.beam().index();
    double leaving = Math.max(0, angle - Deflection.useful(problem));
    double along = index * Math.cos(angle) - Math.cos(leaving);
    return along / Math.hypot(along, index * Math.sin(angle) - Math.sin(leaving));
  }

  private static Optional<Overhang> of(
      DesignProblem problem, InputField field, double draft, Progress progress) {
    if (!isPossible(problem, draft)) {
      return Optional.empty();
    }
    PixelSolver.Result survey =
        new DomeDesign(problem)
            .solveUnchecked(SolverSettings.DEFAULT.withGrid(SURVEY_GRID), progress.slice(0, 0));
    return on(problem, field, survey, draft);
  }

  private static Optional<Overhang> on(
      DesignProblem problem, InputField field, PixelSolver.Result survey, double draft) {
    if (!survey.solution().converged()) {
      return Optional.empty();
    }
    Sums sums = new Sums(problem, survey, draft);
    new ApertureLattice(field, problem.outline()::contains, RAYS).forEach(sums);
    double share = sums.overhanging / sums.total;
    return share > HARMLESS
        ? Optional.of(new Overhang(share, Math.acos(sums.highestCosine)))
        : Optional.empty();
  }

  /** Throws {@link BadInputException} for a lens that cannot be a height field. */
  public static void refuse(DesignProblem problem, InputField field, Progress progress) {
    Optional<Overhang> overhang = of(problem, field, progress);
    if (overhang.isPresent()) {
      throw new BadInputException("aperture", overhang.get().asHeightField());
    }
  }

  /** For a user who has asked for a height field. */
  public String asHeightField() {
    return describe()
        + ", which a height over x and y cannot follow. Make the aperture smaller, or design a dome"
        + " with the conservative method (in a program, through DesignMethod.design).";
  }

  /** For a user who has asked for an outline, which a dome cannot have. */
  public BadInputException withOutline() {
    return new BadInputException(
        "outline",
        describe() + ". That takes a dome, which has no outline. Make the aperture smaller.");
  }

  /** For a user who gets a dome. */
  public String asDome() {
    return describe() + ". So it is designed as a dome around the source.";
  }

  private String describe() {
    return String.format(
        Locale.ROOT,
        "From about %.0f degrees off the axis on, where %.1f %% of the light passes, the lens is"
            + " nearly vertical or overhangs",
        Math.toDegrees(angle),
        100 * share);
  }

  private static final class Sums implements ApertureLattice.Visitor {
    private final DesignProblem problem;
    private final Face face;
    private final ServedRays served;
    private final double draft;
    private double total;
    private double overhanging;
    private double highestCosine;

    Sums(DesignProblem problem, PixelSolver.Result survey, double draft) {
      this.draft = draft;
      this.problem = problem;
      face = survey.solution().faces().get(0);
      served = survey.served();
    }

    @Override
    public void visit(Ray ray, double power) {
      total += power;
      if (overhangs(ray)) {
        overhanging += power;
        highestCosine = Math.max(highestCosine, ray.dz);
      }
    }

    private boolean overhangs(Ray ray) {
      if (served.contains(ray.x, ray.y)) {
        return problem.meet(face, ray) && ray.normal.unit().z() < draft;
      }
      return normalZ(problem, Math.acos(ray.dz)) < draft;
    }
  }
}
