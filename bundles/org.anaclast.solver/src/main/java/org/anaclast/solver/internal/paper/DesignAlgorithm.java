package org.anaclast.solver.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.NoSurfaceException;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.solver.internal.Acceptance;
import org.anaclast.solver.internal.Feasibility;
import org.anaclast.solver.internal.Overhang;
import org.anaclast.solver.internal.WantedLight;
import org.anaclast.solver.internal.paper.RootFinding.Root;

/** The steps of section 5.2, in their order. One instance serves one solve. */
public final class DesignAlgorithm {
  private static final String FIT_STAGE = "Regular grid";

  /** The tolerance is the paper's. */
  private static final TrustRegion SOLVER = new TrustRegion(1e-3, 0.05, 30);

  /** A failure on a finer mesh than this comes from the picture's detail, not from the distance. */
  private static final int FINEST_FALLBACK = 64;

  private final SolverSettings settings;
  private final PaperGeometry geometry;
  private final DifferenceGrid mesh;
  private final Irradiances irradiances;
  private final IterationLog log;
  private boolean stepped;

  /** Throws {@link org.anaclast.optics.BadInputException} for a set-up beyond the method. */
  public DesignAlgorithm(Setup setup, SolverSettings settings, Progress progress) {
    this.settings = settings;
    MethodLimits.checkAperture(setup);
    Setup raised =
        Setup.of(WantedLight.withBackground(setup.problem(), settings.background())).orElseThrow();
    MethodLimits.checkNotBlack(raised.target().picture());
    geometry = PaperGeometry.of(raised);
    Picture picture = geometry.target().picture();
    mesh = MethodLimits.mesh(picture, settings.grid());
    Feasibility.check(geometry.setup().problem(), geometry.field());
    Feasibility.checkCorners(raised.problem(), geometry.field());
    Overhang.refuse(raised.problem(), geometry.field(), progress);
    irradiances =
        Irradiances.of(
            geometry::irradiance, picture.resampled(2 * mesh.cellsX(), 2 * mesh.cellsY()));
    log = new IterationLog(settings.listener(), progress, mesh);
  }

  /** Designs the surface. */
  public Solution run() {
    log.begin(OptimalTransport.STAGE, 0.2);
    OptimalTransport transport =
        new OptimalTransport(irradiances, geometry.kappa(), mesh.ladder(), log);

    log.begin(InitialSurface.STAGE, 0.25);
    InitialSurface paths = new InitialSurface(geometry, transport.finest(), log.progress());
    double[] initial = paths.alongRows();
    double disagreement = paths.pathDisagreement(initial);

    log.begin(RootFinding.STAGE, 0.85);
    Root root = findRoot(transport.maps());

    log.begin(FIT_STAGE, 1);
    Grid nodes = Grid.over(geometry.aperture().bounds(), mesh.nx(), mesh.ny());

    Solution solution =
        new Solution(surface(root.iterate()), nodes.columns(), nodes.rows(), log.history());
    solution =
        Double.isFinite(disagreement)
            ? solution.withInitial(fit(mesh, initial), disagreement)
            : solution.withNote("There is no initial surface: Eq. 15 cannot be integrated here.");
    if (!transport.steady()) {
      solution =
          solution.withNote("The initial map did not converge, so the initial surface is rough.");
    }
    if (stepped) {
      solution = solution.withNote("The root was reached by stepping the target distance down.");
    }
    if (!root.misfit().acceptable()) {
      solution = solution.withFailure(failure(root.misfit()));
    }
    log.progress().report(FIT_STAGE, 1);
    return Acceptance.judge(geometry.setup().problem(), geometry.field(), solution);
  }

  /** The coarsest mesh starts from the initial iterate, and each other from the last root. */
  private Root findRoot(List<RayMapping> transports) {
    RootFinding finding = new RootFinding(geometry, irradiances, SOLVER, log);
    RayMapping first = transports.get(0);
    Iterate start =
        new Iterate(first, new InitialSurface(geometry, first, log.progress()).alongRows());
    for (int level = 0; ; level++) {
      Root root = finding.from(start);
      if (!root.misfit().acceptable() && start.mesh().cells() <= FINEST_FALLBACK) {
        root = finding.byDistanceSteps(transports.get(level), root);
        stepped |= root.stepped();
      }
      Iterate found = root.iterate();
      if (Double.isNaN(root.misfit().miss())) {
        throw new NoSurfaceException(
            "The paper's method found no surface that sends every ray to the target. Move the target"
                + " further away, or use the conservative method.");
      }
      if (level == transports.size() - 1) {
        return root;
      }
      if (level == 0 && root.misfit().acceptable()) {
        Acceptance.checkClearance(geometry.setup().problem(), geometry.field(), surface(found));
      }
      settings.listener().levelSolved(found.mesh().cells(), () -> surface(found));
      start = found.on(transports.get(level + 1).mesh());
    }
  }

  private GridSpline surface(Iterate root) {
    return fit(root.mesh(), root.z());
  }

  /** Scatters the heights by Eq. 7, and fits a regular grid to them. */
  private GridSpline fit(DifferenceGrid nodes, double[] z) {
    FieldPoint ray = new FieldPoint();
    List<Vector3> points = new ArrayList<>();
    for (int k = 0; k < z.length; k++) {
      geometry.directions(nodes.x(k), nodes.y(k), ray);
      points.add(geometry.hit(nodes.x(k), nodes.y(k), z[k], ray));
    }
    return RegularisedFit.of(
        points, nodes.cellsX(), nodes.cellsY(), settings.smoothness(), log.progress());
  }

  private static String failure(Misfit misfit) {
    return String.format(
        Locale.ROOT,
        "The paper's method did not converge: the irradiance is wrong by %.1f %% of the power, %.1f %% of the light folds over, and"
            + " rays miss their places by %.2f cells. Raise the background, move the target further"
            + " away, or use the conservative method.",
        100 * misfit.power(),
        100 * misfit.folded(),
        misfit.miss());
  }
}
