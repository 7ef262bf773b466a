package org.anaclast.solver.internal.optimiser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.Progress;
import org.anaclast.solver.Iteration;
import org.anaclast.solver.NoSurfaceException;
import org.anaclast.solver.Solution;

/**
 * A multi-start search. Each start goes through the coarse levels, the best goes on to the fine
 * ones, and the result must then beat the plain design under the same conditions.
 */
final class Contest {
  private static final int RAYS_FOR_STARTS = 1 << 18;
  private static final int RAYS_FOR_RESULTS = 1 << 19;
  private static final int MANY_PIXELS = 100 * 100;

  /**
   * A source that reaches this share of a dome's height blurs the light by some six degrees, which
   * hides all that a finer grid than this would add to the plain design.
   */
  private static final double LARGE_SOURCE = 0.05;

  private static final int GRID_FOR_LARGE_SOURCE = 48;

  /** All that are compared get the same rays, and ones that none was shaped for. */
  private static final int SEED = -1;

  /** A greater fall in efficiency should not come as a surprise. */
  private static final double NOTED_LOSS = 0.05;

  private static final int NODES = 129;

  /** Light that is further off than this is no design. */
  private static final double WORST_NRMS = 1;

  private final OptimisationRequest request;
  private final Progress progress;
  private final Task task;
  private final Limits limits;
  private final TradeOff judge;
  private Optional<Solution> plain = Optional.empty();

  /** A shape with what is known of it. */
  private record Result(
      Shape shape, List<Iteration> history, Exposure light, Optional<Mouldability.Kind> broken) {}

  private record Entry(Refinement refinement, double merit) {}

  Contest(OptimisationRequest request, Task task) {
    this.request = request;
    this.task = task;
    progress = task.progress();
    limits = request.limits(task);
    judge = TradeOff.of(request.wishes());
  }

  /** Takes the request's plain design, if that has been made already. */
  Solution decide(Optional<Solution> known) {
    plain = known.filter(any -> !hasLargeSource()).or(() -> plainDesign(progress.slice(0, 0.15)));
    Optional<Face> exit = plain.map(solution -> solution.faces().get(0));
    Entry smooth = best(smoothStarts(exit), progress.slice(0.15, 0.4));
    int cells = Level.coarse(task).get(1).cells();
    Optional<Shape> detailed =
        exit.filter(any -> plain.orElseThrow().converged())
            .map(face -> Starts.onTopOf(task, face, cells));
    Progress rest = progress.slice(0.4, 0.97);
    Optional<Result> corrected =
        detailed
            .filter(shape -> merit(shape) < smooth.merit)
            .map(shape -> finished(best(List.of(shape), rest.slice(0, 0.2)), rest.slice(0.2, 1)));
    Result result =
        corrected
            .filter(each -> each.broken.isEmpty())
            .orElseGet(() -> finished(smooth, corrected.isEmpty() ? rest : rest.slice(1, 1)));
    Solution solution =
        detailed.map(shape -> againstPlain(result, shape)).orElseGet(() -> solution(result));
    progress.report("Comparing with the plain design", 1);
    return solution;
  }

  /** A dome can start from spheres, so it does not need a plain design. */
  private Optional<Solution> plainDesign(Progress part) {
    try {
      return Optional.of(
          (hasLargeSource() ? request.withGridByDefault(GRID_FOR_LARGE_SOURCE) : request)
              .plainDesign(part));
    } catch (BadInputException | NoSurfaceException none) {
      boolean unsuited =
          none instanceof BadInputException bad && bad.parameter().equals(Optional.of("method"));
      if (unsuited || !startsFromSpheres()) {
        throw none;
      }
      return Optional.empty();
    }
  }

  private boolean hasLargeSource() {
    return task.isDome() && limits.reach() > LARGE_SOURCE * task.problem().vertex().z();
  }

  private boolean startsFromSpheres() {
    return task.isDome() && !task.problem().layout().crossing();
  }

  private List<Shape> smoothStarts(Optional<Face> exit) {
    List<Level> levels = Level.coarse(task);
    List<Shape> starts = new ArrayList<>();
    boolean pair = task.problem().layout().freeforms() == 2;
    if (startsFromSpheres() && pair) {
      starts.add(Starts.shell(task, limits, levels.get(0).cells()));
    }
    if (startsFromSpheres() && (!pair || exit.isEmpty())) {
      starts.add(Starts.spheres(task, limits, levels.get(0).cells()));
    }
    exit.ifPresent(face -> starts.add(Starts.fitted(task, face, levels.get(1).cells())));
    return starts;
  }

  /** The start that is best after the coarse levels, taken through the middle one. */
  private Entry best(List<Shape> starts, Progress part) {
    double share = 1.0 / (starts.size() + 1);
    List<Entry> entries = new ArrayList<>();
    for (Shape start : starts) {
      TradeOff own = TradeOff.of(request.wishes());
      Refinement each = new Refinement(task, limits, own, start, request.settings().listener());
      each.explore(part.slice(entries.size() * share, (entries.size() + 1) * share));
      entries.add(new Entry(each, starts.size() > 1 ? merit(each.shape()) : 0));
    }
    Refinement best = Collections.min(entries, Comparator.comparingDouble(Entry::merit)).refinement;
    best.develop(part.slice(starts.size() * share, 1));
    return new Entry(best, merit(best.shape()));
  }

  private double merit(Shape shape) {
    return judge.merit(Exposure.of(task, shape, RAYS_FOR_STARTS, SEED));
  }

  private Result finished(Entry entry, Progress part) {
    entry.refinement.finish(part);
    return measured(entry.refinement.shape(), entry.refinement.history(), limits);
  }

  private Result measured(Shape shape, List<Iteration> history, Limits within) {
    int more = task.bins().pixelOrbits.length > MANY_PIXELS ? 4 : 1;
    return new Result(
        shape,
        history,
        Exposure.of(task, shape, more * RAYS_FOR_RESULTS, SEED),
        Mouldability.broken(task, within, shape, Refinement.FINEST_LATTICE));
  }

  private Solution againstPlain(Result result, Shape plainShape) {
    Result unshaped = measured(plainShape, List.of(), limits.forPlainDesign(request.wishes()));
    boolean better = judge.prefers(unshaped.light, result.light);
    if (unshaped.broken.isEmpty() && (better || result.broken.isPresent())) {
      Solution kept =
          request.problem().layout().freeforms() == 1 ? plain.orElseThrow() : solution(unshaped);
      return checked(kept, unshaped).withNote(Optimiser.NOTHING_BETTER);
    }
    Solution shaped = solution(result).withPlain(plainShape.finished());
    if (better) {
      return shaped.withNote(
          "The design without --optimise throws better light, but it "
              + unshaped.broken.orElseThrow().fault());
    }
    boolean costly = result.light.efficiency() < unshaped.light.efficiency() - NOTED_LOSS;
    return costly && !judge.hasFloor() ? shaped.withNote(cost(result, unshaped)) : shaped;
  }

  private String cost(Result result, Result unshaped) {
    boolean single = task.isDome() && task.problem().layout().freeforms() == 1;
    return String.format(
        Locale.ROOT,
        "Optimising takes the nrms from %.3f to %.3f, but the efficiency from %.2f to %.2f. To keep"
            + " more light, give --min-efficiency%s.",
        unshaped.light.nrms(),
        result.light.nrms(),
        unshaped.light.efficiency(),
        result.light.efficiency(),
        single ? ", or shape the cavity too with --freeforms 2" : "");
  }

  private Solution solution(Result result) {
    Grid nodes = Grid.over(task.problem().beam().aperture().bounds(), NODES, NODES);
    List<Iteration> history = new ArrayList<>(plain.map(Solution::history).orElse(List.of()));
    history.addAll(result.history);
    return checked(
        new Solution(
            result.shape.finished(),
            plain.map(Solution::columns).orElseGet(nodes::columns),
            plain.map(Solution::rows).orElseGet(nodes::rows),
            history),
        result);
  }

  private Solution checked(Solution solution, Result result) {
    Exposure light = result.light;
    if (result.broken.isPresent()) {
      return solution.withFailure("The best part that was found " + result.broken.get().fault());
    }
    if (!(light.nrms() < WORST_NRMS && light.efficiency() > 0)) {
      return solution.withFailure(
          String.format(
              Locale.ROOT,
              "No faces were found that throw this light: the best have an nrms of %.2f at an"
                  + " efficiency of %.2f. Make the part larger against the source, or the target"
                  + " more like the beam in its angles.",
              light.nrms(),
              light.efficiency()));
    }
    if (!judge.isMet(light)) {
      return solution.withFailure(
          String.format(
              Locale.ROOT,
              "The efficiency reaches only %.3f, at an nrms of %.3f. Lower --min-efficiency, make"
                  + " the part larger against the source, or widen the target.",
              light.efficiency(),
              light.nrms()));
    }
    return solution;
  }
}
