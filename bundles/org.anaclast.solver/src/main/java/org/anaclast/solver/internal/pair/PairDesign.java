package org.anaclast.solver.internal.pair;

import java.util.List;
import java.util.function.Supplier;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.solver.Iteration;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolveListener;
import org.anaclast.solver.SolverSettings;
import org.anaclast.solver.internal.Deflection;
import org.anaclast.solver.internal.Feasibility;
import org.anaclast.solver.internal.HeightFieldDesign;
import org.anaclast.solver.internal.ResolutionCheck;

/**
 * Designs a beam shaper. The first freeform is solved as a single one, with an estimate of the
 * second as its receiver, and equal paths then give a better estimate. An error in that moves the
 * light only by the error times the angle of the turn, so a few coarse rounds settle it.
 */
public final class PairDesign {
  /** Fine enough for the second freeform's depth, and solved in a fraction of a second. */
  private static final int SURVEY_GRID = 32;

  private static final int SURVEY_INTERVALS = 64;

  /** Steep lenses have taken six. */
  private static final int MOST_SURVEYS = 10;

  private static final int MOST_FULL_SOLVES = 3;

  /** How far the estimate's error may move the light, as an rms share of the target's size. */
  private static final double SURVEY_TOLERANCE = 3e-4;

  private static final double TOLERANCE = 5e-4;

  /** A design whose light is still further off than this has failed. */
  private static final double WORST = 5e-3;

  /** The share of the light that may be beyond the second freeform's reach. */
  private static final double MOST_LOST = 0.002;

  /** An early estimate may lose more, and still lead to a sound one. */
  private static final double HOPELESS = 0.5;

  private final DesignProblem problem;
  private final InputField field;
  private final LastLeg leg;

  /** One solve of the first freeform, and what it makes of the second. */
  private record Round(
      DesignProblem stage,
      Solution first,
      EqualPath path,
      GridSpline second,
      double lost,
      double shift) {}

  /** For a problem with an exit wave. */
  public PairDesign(DesignProblem problem) {
    this.problem = problem;
    field = InputField.of(problem.beam());
    leg = new LastLeg(problem);
  }

  /** Both freeforms, in the light's order. */
  public Solution solve(SolverSettings settings, Progress progress) {
    PairClearance.checkFold(problem);
    Round round = survey(settings, progress.slice(0, 0.1));
    for (int count = 0; count < MOST_FULL_SOLVES; count++) {
      DesignProblem stage = problem.upTo(leg.relay(round.second));
      SolverSettings watched = settings.withListener(new Watcher(stage, settings.listener()));
      round =
          round(stage, watched, count == 0 ? progress.slice(0.1, 0.8) : progress.slice(0.8, 0.8));
      if (round.shift <= TOLERANCE || !round.first.converged()) {
        break;
      }
    }
    Face first = round.first.faces().get(0);
    if (!round.first.converged()) {
      return round.first.withFaces(List.of(first, new Face.Height(round.second)));
    }
    requireSound(round);
    GridSpline second =
        SecondFace.of(
            round.path, problem.receiver().picture(), settings.grid(), progress.slice(0.8, 0.9));
    GridSpline fitted = FirstFace.fittedTo(second, round.path, progress.slice(0.9, 1));
    List<Face> faces = List.of(new Face.Height(fitted), new Face.Height(second));
    PairClearance.check(problem, field, faces);
    return new ResolutionCheck(round.stage, field, field.aperture()::contains)
        .annotate(round.first, settings.grid())
        .withFaces(faces);
  }

  /** Coarse rounds, which also refuse a layout that cannot work before much time is spent. */
  private Round survey(SolverSettings settings, Progress progress) {
    SolverSettings coarse = settings.withGrid(SURVEY_GRID).withListener(SolveListener.NONE);
    GridSpline second = leg.plane();
    for (int count = 1; ; count++) {
      DesignProblem stage = problem.upTo(leg.relay(second));
      Feasibility.check(stage, field);
      double done = 1 - Math.pow(0.5, count);
      Round round = round(stage, coarse, progress.slice(2 * done - 1, done));
      second = round.second;
      if (round.shift <= SURVEY_TOLERANCE || count == MOST_SURVEYS) {
        PairClearance.check(
            problem, field, List.of(round.first.faces().get(0), new Face.Height(second)));
        requireSound(round);
        return round;
      }
    }
  }

  private Round round(DesignProblem stage, SolverSettings settings, Progress progress) {
    Solution first = HeightFieldDesign.solve(stage, field, settings, progress);
    EqualPath path = new EqualPath(problem, stage, field, leg, first.faces().get(0));
    RayNet net = new RayNet(path, SURVEY_INTERVALS + 1, progress);
    if (!(net.lost <= HOPELESS)) {
      throw tooSteep(stage);
    }
    GridSpline second = NetFit.of(net, SURVEY_INTERVALS).spline();
    double shift = shift(path, (Receiver.Relay) stage.receiver());
    return new Round(stage, first, path, second, net.lost, shift);
  }

  /** The rms distance between where the estimate takes the light and where it really goes. */
  private double shift(EqualPath path, Receiver.Relay estimate) {
    Grid grid = Grid.over(field.aperture().bounds(), SURVEY_GRID, SURVEY_GRID);
    Bounds extent = estimate.extent();
    FieldPoint work = new FieldPoint();
    Ray ray = new Ray();
    Ray leaving = new Ray();
    double power = 0;
    double squares = 0;
    for (int k = 0; k < grid.size(); k++) {
      double x = grid.x(k % SURVEY_GRID);
      double y = grid.y(k / SURVEY_GRID);
      if (field.aperture().contains(x, y)
          && path.reach(x, y, work, ray, leaving)
          && ray.meet(estimate.face())) {
        double weight = field.irradiance(x, y, work);
        double across = (estimate.u(ray) - estimate.u(leaving)) / extent.width();
        double up = (estimate.v(ray) - estimate.v(leaving)) / extent.height();
        power += weight;
        squares += weight * (across * across + up * up);
      }
    }
    return Math.sqrt(squares / power);
  }

  private void requireSound(Round round) {
    if (!(round.lost <= MOST_LOST && round.shift <= WORST)) {
      throw tooSteep(round.stage);
    }
  }

  private static BadInputException tooSteep(DesignProblem stage) {
    return new BadInputException(
        Deflection.parameter(stage),
        "The pair is too short for the turn: no second freeform can bring all the light into the"
            + " exit wave. "
            + Deflection.remedy(stage));
  }

  /** Shows each coarse first freeform together with its second. */
  private final class Watcher implements SolveListener {
    private final DesignProblem stage;
    private final SolveListener next;

    Watcher(DesignProblem stage, SolveListener next) {
      this.stage = stage;
      this.next = next;
    }

    @Override
    public void iterated(Iteration iteration) {
      next.iterated(iteration);
    }

    @Override
    public void levelSolved(int cells, Supplier<GridSpline> surface) {
      next.facesSolved(cells, () -> withSecond(new Face.Height(surface.get()), cells));
    }

    private List<Face> withSecond(Face first, int cells) {
      int intervals = Math.max(SURVEY_INTERVALS, 2 * cells);
      EqualPath path = new EqualPath(problem, stage, field, leg, first);
      RayNet net = new RayNet(path, intervals + 1, Progress.NONE);
      return List.of(
          first,
          net.lost <= HOPELESS
              ? new Face.Height(NetFit.of(net, intervals).spline())
              : ((Receiver.Relay) stage.receiver()).face());
    }
  }
}
