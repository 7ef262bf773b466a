package org.anaclast.project.internal.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Progress;
import org.anaclast.project.Metric;
import org.anaclast.project.internal.Numbers;
import org.anaclast.project.internal.Services;
import org.anaclast.project.internal.Texts;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.solver.DesignMethod;
import org.anaclast.solver.Iteration;
import org.anaclast.solver.NoSurfaceException;
import org.anaclast.solver.Optimisation;
import org.anaclast.solver.OptimisingMethod;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolveListener;
import org.anaclast.solver.SolverSettings;
import org.anaclast.trace.Tracer;

/** Runs a design method on a design's parameters. */
public final class Solving {
  private static final int NODES_OF_GIVEN_SURFACE = 129;
  private static final int GRID_FOR_LOSSES = 96;

  /** What a solve has come to. Without a solution there is always a failure. */
  public record Outcome(
      Optional<Solution> solution,
      Optional<String> failure,
      List<Iteration> history,
      Map<Metric, Double> metrics,
      List<String> notes) {
    public Outcome withNote(String note) {
      List<String> more = new ArrayList<>(notes);
      more.add(note);
      return new Outcome(solution, failure, history, metrics, more);
    }
  }

  private Solving() {}

  public static List<String> methodNames() {
    return Services.all(DesignMethod.class).stream().map(DesignMethod::name).toList();
  }

  static DesignMethod method(DesignInputs inputs) {
    String name = inputs.get(Keys.METHOD);
    return Services.all(DesignMethod.class).stream()
        .filter(method -> method.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.of(
                    "method",
                    "\"%s\" is not known. Choose from %s.",
                    Texts.brief(name),
                    String.join(", ", methodNames())));
  }

  public static Outcome solve(DesignInputs inputs, Progress progress, SolveListener listener) {
    Recorder recorder = new Recorder(listener);
    SolverSettings how =
        SolverSettings.DEFAULT
            .withGrid(inputs.find(Keys.GRID).orElse(0L).intValue())
            .withBackground(inputs.get(Keys.BACKGROUND))
            .withSmoothness(inputs.get(Keys.SMOOTHNESS))
            .withListener(recorder);
    DesignMethod method = method(inputs);
    List<String> notes = new ArrayList<>();
    inputs.remarks().stream()
        .map(ProblemBuilder.FileRemark::remark)
        .filter(remark -> !remark.warning())
        .forEach(remark -> notes.add(remark.text()));
    Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    Stopwatch watch = new Stopwatch();
    Solution solution;
    try {
      solution =
          inputs.get(Keys.COMPENSATE_FRESNEL)
              ? solveWithLosses(method, inputs.problem(), how, progress)
              : design(method, inputs, how, progress);
    } catch (NoSurfaceException none) {
      metrics.put(Metric.SOLVE_SECONDS, watch.seconds());
      return new Outcome(
          Optional.empty(), Optional.of(none.getMessage()), recorder.history, metrics, notes);
    }
    metrics.put(Metric.SOLVE_SECONDS, watch.seconds());
    solution.pathDisagreement().ifPresent(mm -> metrics.put(Metric.PATH_DISAGREEMENT, mm));
    if (solution.converged()) {
      Element element = inputs.problem().element(solution.faces());
      metrics.putAll(PartMetrics.of(inputs.problem(), element));
      double shaded = QuickTraces.selfShadow(inputs.problem(), element, progress.slice(1, 1));
      solution =
          LossWarnings.refusal(inputs.problem(), shaded)
              .map(solution::withFailure)
              .orElse(solution);
    }
    notes.addAll(solution.notes());
    EntranceText.warning(inputs.problem()).ifPresent(notes::add);
    cutterWarning(inputs, metrics).ifPresent(notes::add);
    return new Outcome(
        Optional.of(solution), solution.failure(), solution.history(), metrics, notes);
  }

  /** Whoever gives a cutter with the order to optimise expects a surface that allows for it. */
  private static Optional<String> cutterWarning(DesignInputs inputs, Map<Metric, Double> metrics) {
    return Optional.ofNullable(metrics.get(Metric.SMALLEST_CONCAVE_RADIUS))
        .filter(hollow -> inputs.get(Keys.OPTIMISE) && inputs.get(Keys.TOOL_RADIUS) > hollow)
        .map(
            hollow ->
                "The cutter does not fit the tightest hollow, whose radius is "
                    + Numbers.rounded(hollow, 3)
                    + " mm. Optimising allows for a cutter only when it sharpens a detailed picture,"
                    + " and not when it shapes smooth faces or corrects for diffraction. If the"
                    + " traced light suffers, use a smaller cutter.");
  }

  private static Solution design(
      DesignMethod method, DesignInputs inputs, SolverSettings how, Progress progress) {
    if (!inputs.get(Keys.OPTIMISE)) {
      return method.design(inputs.problem(), how, progress);
    }
    if (inputs.get(Keys.WAVE)) {
      Solution plain = method.design(inputs.problem(), how, progress.slice(0, 0.4));
      return Correcting.correct(inputs, plain, how.listener(), progress.slice(0.4, 1));
    }
    Optimisation wanted =
        Optimisation.DEFAULT
            .withFresnel(inputs.get(Keys.FRESNEL))
            .withToolRadius(inputs.get(Keys.TOOL_RADIUS))
            .withUndercuts(inputs.get(Keys.ALLOW_UNDERCUTS));
    wanted = inputs.find(Keys.MIN_EFFICIENCY).map(wanted::withMinEfficiency).orElse(wanted);
    wanted = inputs.find(Keys.MIN_WALL).map(wanted::withMinWall).orElse(wanted);
    wanted = inputs.find(Keys.MAX_HEIGHT).map(wanted::withMaxHeight).orElse(wanted);
    return new OptimisingMethod(method, wanted).design(inputs.asShaped(), how, progress);
  }

  /** A coarse design shows where the light is lost, and the real one makes up for it. */
  private static Solution solveWithLosses(
      DesignMethod method, DesignProblem problem, SolverSettings how, Progress progress) {
    int grid = how.grid() == 0 ? GRID_FOR_LOSSES : Math.min(how.grid(), GRID_FOR_LOSSES);
    Solution coarse =
        method.design(
            problem, how.withGrid(grid).withListener(SolveListener.NONE), progress.slice(0, 0.15));
    DesignProblem compensated =
        Tracer.of(problem, problem.element(coarse.faces()))
            .compensatedProblem(progress.slice(0.15, 0.2));
    Solution solution = method.design(compensated, how, progress.slice(0.2, 1));
    return coarse.converged()
        ? solution
        : solution.withNote(
            "The coarse design that shows where the Fresnel losses are has failed, so they may not be"
                + " made up for. Compare the scores with those of a design without compensation, or"
                + " ease the problem with a background or a longer throw.");
  }

  public static Outcome failed(String reason) {
    return new Outcome(Optional.empty(), Optional.of(reason), List.of(), Map.of(), List.of());
  }

  /** The outcome that stands for a surface from elsewhere. */
  public static Outcome given(DesignInputs inputs, GridSpline surface, List<String> notes) {
    int count = NODES_OF_GIVEN_SURFACE;
    Grid nodes = Grid.over(inputs.problem().beam().aperture().bounds(), count, count);
    Solution solution = new Solution(surface, nodes.columns(), nodes.rows(), List.of());
    Map<Metric, Double> metrics =
        PartMetrics.of(inputs.problem(), inputs.problem().element(solution.faces()));
    metrics.put(Metric.SOLVE_SECONDS, 0.0);
    return new Outcome(Optional.of(solution), Optional.empty(), List.of(), metrics, notes);
  }

  /** Keeps the steps, which a method that gives up does not hand back. */
  private static final class Recorder implements SolveListener {
    private final SolveListener next;
    private final List<Iteration> history = new ArrayList<>();

    Recorder(SolveListener next) {
      this.next = next;
    }

    @Override
    public void iterated(Iteration iteration) {
      history.add(iteration);
      next.iterated(iteration);
    }

    @Override
    public void levelSolved(int cells, Supplier<GridSpline> surface) {
      next.levelSolved(cells, surface);
    }

    @Override
    public void facesSolved(int cells, Supplier<List<Face>> faces) {
      next.facesSolved(cells, faces);
    }
  }
}
