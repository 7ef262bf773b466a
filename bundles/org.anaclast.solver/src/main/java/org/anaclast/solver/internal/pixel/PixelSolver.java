package org.anaclast.solver.internal.pixel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Progress;
import org.anaclast.solver.Iteration;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.solver.internal.ServedRays;

/**
 * Designs the freeform with cells on the target, from few sites to many and from hot to cold, as in
 * Schmitzer, "Stabilized sparse scaling algorithms for entropy regularized transport problems",
 * arXiv:1610.06519. The factors that pace the cooling are by trial.
 */
public final class PixelSolver {
  /** The most nodes along a side that the stored grid gets only to resolve the cells. */
  public static final int MOST_NODES_BY_DEFAULT = SagGrid.MOST_BY_DEFAULT;

  /**
   * With this many sites sharing each ray, the light between neighbouring sites is even. By trial.
   */
  private static final double PERPLEXITY = 8;

  /** Sites too far apart to blend are cooled until no more light than this falls between them. */
  private static final double MOST_BLENDED_STRAY = 0.02;

  /** With eight sites to a node, each site then averages over about twelve. */
  private static final double NODES_PER_SITE = 1.5;

  /** This and the next keep the beam's outline smooth when sites are few; by trial. */
  private static final int FEWEST_NODES = 1000;

  private static final int FEWEST_FINAL_NODES = 10_000;

  /** A rough design has no use for more. */
  private static final int MOST_NODES_PER_SITE = 10;

  /** This and the next are guards: halvings of the temperature, and steps at each. */
  private static final int MOST_COOLINGS = 24;

  private static final int MOST_STEPS = 20;

  /** As with cells on the aperture: 1 % on the last level, and 3 % on the others. */
  private static final double TOLERANCE = 0.01;

  static final double ROUGH_TOLERANCE = 0.03;

  /** After Newton's step the error varies from site to site, and Sinkhorn's divides it by this. */
  private static final double SINKHORN_GAIN = 2.5;

  /** Nodes within this share of their spacing from the envelope share their light as on it. */
  private static final double MOST_DRIFT = 0.1;

  /** Coarser levels than this may fail, and finer ones still recover. */
  private static final int SITES_TO_GIVE_UP = 1500;

  /** Up to this many sites a level is quick, and is solved again when a dome's rim has moved. */
  private static final int SITES_TO_REPEAT = 1500;

  private static final int MOST_REPEATS = 3;

  /**
   * Up to this many, a level may still move the rim for the next. They are 1 or 2 degrees apart.
   */
  private static final int SITES_TO_FIX_RIM = 10_000;

  /** Of the progress that is shown. Sampling the surface takes the rest. */
  private static final double TRANSPORT_SHARE = 0.7;

  private final DesignProblem problem;
  private final SolverSettings settings;
  private final Progress progress;
  private final InputField field;
  private final List<Sites> levels;
  private final Sites finest;
  private final List<Iteration> history = new ArrayList<>();
  private Domain domain;
  private BeamChart chart;
  private SurfaceEstimate estimate;
  private TransportCheck check;
  private double residual;
  private double fraction;

  /** A solution, and the rays that it sends to the target. */
  public record Result(Solution solution, ServedRays served) {}

  private PixelSolver(
      DesignProblem problem,
      InputField field,
      Domain domain,
      SolverSettings settings,
      Progress progress) {
    this.problem = problem;
    this.field = field;
    this.settings = settings;
    this.progress = progress;
    serve(domain);
    levels = SiteLayout.levels(problem.receiver(), settings.grid());
    finest = levels.get(levels.size() - 1);
    estimate = SurfaceEstimate.first(problem, field, finest.centroid());
  }

  /** A height field for the problem's picture as it is, whatever the settings' background. */
  public static Solution solve(
      DesignProblem problem, InputField field, SolverSettings settings, Progress progress) {
    Domain plate = new Domain.Plate(problem.outline());
    return new PixelSolver(problem, field, plate, settings, progress).run().solution();
  }

  /**
   * The same for a dome, whose problem has a cone.
   *
   * @param aperture for each azimuth, the angle in radians up to which the cone holds light
   */
  public static Result solveDome(
      DesignProblem problem,
      DoubleUnaryOperator aperture,
      SolverSettings settings,
      Progress progress) {
    InputField field = InputField.of(problem.beam());
    return new PixelSolver(problem, field, DomeRim.first(problem, aperture), settings, progress)
        .run();
  }

  private Result run() {
    Face face =
        stored(solveLevels()).finished(finest, settings, progress.slice(TRANSPORT_SHARE, 1));
    return new Result(solution(face), domain);
  }

  private StoredEnvelope stored(Envelope envelope) {
    return new StoredEnvelope(problem, domain, chart, envelope, estimate);
  }

  private void serve(Domain rays) {
    domain = rays;
    chart = new BeamChart(field, rays);
  }

  private Envelope solveLevels() {
    Transport transport = first();
    for (Sites sites : levels.subList(1, levels.size())) {
      transport = solveWithRim(transport);
      Envelope coarse = transport.envelope();
      if (check.isHopeless() && transport.sites.count() > SITES_TO_GIVE_UP) {
        return coarse;
      }
      show(coarse, transport.sites.cells());
      transport = next(transport, sites);
    }
    solveLevel(transport);
    return transport.envelope();
  }

  /** Solves a coarse level, and fits the served rays to it. */
  private Transport solveWithRim(Transport start) {
    int count = start.sites.count();
    Transport transport = start;
    for (int repeat = 0; ; repeat++) {
      solveLevel(transport);
      Optional<Domain> corrected =
          count <= SITES_TO_FIX_RIM
              ? domain.correctedFor(transport.envelope(), estimate, progress)
              : Optional.empty();
      corrected.ifPresent(this::serve);
      if (corrected.isEmpty() || count > SITES_TO_REPEAT || repeat == MOST_REPEATS) {
        return transport;
      }
      transport = next(transport, transport.sites);
    }
  }

  private void show(Envelope coarse, int cells) {
    Progress silent = progress.slice(fraction, fraction);
    Supplier<Face> face = () -> stored(coarse).preview(cells, silent);
    if (field.aperture().isCone()) {
      settings.listener().facesSolved(cells, () -> List.of(face.get()));
    } else {
      settings.listener().levelSolved(cells, () -> face.get().spline().orElseThrow());
    }
  }

  private Transport transport(Sites sites) {
    int fewest =
        sites.count() == finest.count()
            ? Math.min(FEWEST_FINAL_NODES, MOST_NODES_PER_SITE * sites.count())
            : FEWEST_NODES;
    int nodes = Math.max(fewest, (int) (NODES_PER_SITE * sites.count()));
    return new Transport(problem, sites, new Quadrature(chart, nodes), estimate, progress);
  }

  /** Cools the coarsest level from an even mixture, while the surface stays as it is. */
  private Transport first() {
    Transport transport = transport(levels.get(0));
    transport.startHot();
    for (int cooling = 0; cooling < MOST_COOLINGS; cooling++) {
      converge(transport, ROUGH_TOLERANCE, false);
      if (transport.tally().perplexity() < PERPLEXITY) {
        break;
      }
      transport.setTemperature(transport.temperature() / 2);
    }
    return transport;
  }

  private Transport next(Transport coarse, Sites sites) {
    Transport transport = transport(sites);
    transport.startFrom(coarse);
    double perplexity = coarse.tally().perplexity() * sites.count() / coarse.sites.count();
    double cooling = Math.max(0.15, Math.min(1, PERPLEXITY / perplexity));
    transport.setTemperature(coarse.temperature() * cooling);
    return transport;
  }

  private void solveLevel(Transport transport) {
    boolean last = transport.sites.count() == finest.count();
    double strayBefore = Double.POSITIVE_INFINITY;
    double perplexityBefore = Double.POSITIVE_INFINITY;
    for (int cooling = 0; ; cooling++) {
      converge(transport, last ? TOLERANCE : ROUGH_TOLERANCE, true);
      double stray = transport.tally().stray();
      boolean leaking =
          last && stray > MOST_BLENDED_STRAY && (stray < 0.9 * strayBefore || stray > 0.2);
      double perplexity = transport.tally().perplexity();
      // Sites that line up as a ray sees them share it at any temperature.
      boolean blurred = perplexity < 0.9 * perplexityBefore;
      double factor = Math.min(leaking ? 0.5 : 1, blurred ? PERPLEXITY / perplexity : 1);
      if (factor > 0.75 || cooling == MOST_COOLINGS || TransportCheck.isLost(residual)) {
        break;
      }
      strayBefore = stray;
      perplexityBefore = perplexity;
      transport.setTemperature(transport.temperature() * Math.max(factor, 0.4));
    }
    check = TransportCheck.of(problem, transport, residual);
    estimate = estimate.settledOn(transport.envelope(), transport.sites.cells(), progress);
  }

  /** Alternates Sinkhorn's step, a move of the surface, and Newton's step. */
  private void converge(Transport transport, double tolerance, boolean moving) {
    NewtonAscent newton = new NewtonAscent(transport, progress);
    double end = TRANSPORT_SHARE * transport.sites.count() / finest.count();
    double damping = 1;
    transport.evaluate(false);
    for (int step = 0; ; step++) {
      Envelope envelope = transport.envelope();
      transport.rescale();
      if (moving) {
        transport.moveSurface(envelope, damping);
      }
      double objective = transport.evaluate(true);
      double before = residual;
      record(transport);
      fraction += (end - fraction) / 2;
      progress.report("Sharing out the light", fraction);
      boolean stagnant = residual < 3 * tolerance && residual > 0.9 * before;
      if (step > 0 && (residual < tolerance || stagnant) || step == MOST_STEPS) {
        return;
      }
      // With the target very near, the moves of the surface can overshoot and grow.
      damping *= step > 0 && residual > before ? 0.5 : 1;
      newton.step(objective);
      if (moving && isDone(transport, tolerance)) {
        return;
      }
    }
  }

  private void record(Transport transport) {
    residual = transport.tally().residual();
    Iteration iteration = new Iteration("Transport", transport.sites.cells(), residual);
    history.add(iteration);
    settings.listener().iterated(iteration);
  }

  /** Ends a level on the evaluation of Newton's step, if that leaves nothing to check again. */
  private boolean isDone(Transport transport, double tolerance) {
    if (!(transport.tally().residual() < Math.min(ROUGH_TOLERANCE, SINKHORN_GAIN * tolerance)
        && transport.drift() < MOST_DRIFT)) {
      return false;
    }
    record(transport);
    transport.rescale();
    return true;
  }

  private Solution solution(Face face) {
    Aperture aperture = field.aperture();
    Solution solution =
        new Solution(List.of(face), lattice(aperture.width()), lattice(aperture.height()), history);
    return check.failure(problem).map(solution::withFailure).orElse(solution);
  }

  private double[] lattice(double width) {
    int cells = finest.cells();
    double[] positions = new double[cells + 1];
    Arrays.setAll(positions, k -> ((double) k / cells - 0.5) * width);
    return positions;
  }
}
