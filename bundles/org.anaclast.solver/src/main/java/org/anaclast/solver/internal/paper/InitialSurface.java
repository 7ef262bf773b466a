package org.anaclast.solver.internal.paper;

import java.util.Arrays;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.SurfacePoint;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.parallel.Parallel;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;

/**
 * Step 2, the initial surface z_S^∞ of section 4.2: Eq. 15, integrated from the vertex with the
 * Runge-Kutta pair of the paper's ode45. Heights are NaN where no surface sends the rays to u.
 */
final class InitialSurface {
  static final String STAGE = "Initial surface";

  /** Far below the disagreement between paths, which is to be measured. */
  private static final double TOLERANCE = 1e-10;

  private static final int MOST_EVALUATIONS_PER_CELL = 2000;

  private final PaperGeometry geometry;
  private final DifferenceGrid mesh;
  private final GridSpline ux;
  private final GridSpline uy;
  private final Progress progress;

  InitialSurface(PaperGeometry geometry, RayMapping map, Progress progress) {
    this.geometry = geometry;
    this.progress = progress;
    mesh = map.mesh();
    ux = new GridSpline(mesh.grid(), map.ux());
    uy = new GridSpline(mesh.grid(), map.uy());
  }

  /** The heights on paths that go up or down the middle, and then along their row. */
  double[] alongRows() {
    return integrate(true);
  }

  /**
   * The greatest difference in mm between {@link #alongRows} and paths that go round the other way.
   * It is zero for an integrable mapping.
   */
  double pathDisagreement(double[] alongRows) {
    double[] alongColumns = integrate(false);
    double most = 0;
    for (int k = 0; k < alongRows.length; k++) {
      most = Math.max(most, Math.abs(alongRows[k] - alongColumns[k]));
    }
    return most;
  }

  private double[] integrate(boolean ribsAlongX) {
    Difference ribs = ribsAlongX ? mesh.alongX() : mesh.alongY();
    Difference across = ribsAlongX ? mesh.alongY() : mesh.alongX();
    double[] spine = new Path(!ribsAlongX, 0).heights(across.cells(), geometry.vertexZ());
    double[] z = new double[mesh.size()];
    Parallel.tasks(
        spine.length,
        line -> {
          progress.checkCancelled();
          Path rib = new Path(ribsAlongX, (double) line / across.cells() - 0.5);
          double[] heights = rib.heights(ribs.cells(), spine[line]);
          for (int place = 0; place < heights.length; place++) {
            z[line * across.stride() + place * ribs.stride()] = heights[place];
          }
        });
    return z;
  }

  /** Eq. 15 on one line of the aperture. */
  private final class Path implements FirstOrderDifferentialEquations {
    private final boolean alongX;
    private final double offset;
    private final FieldPoint ray = new FieldPoint();
    private final SurfacePoint targetX = new SurfacePoint();
    private final SurfacePoint targetY = new SurfacePoint();

    Path(boolean alongX, double offset) {
      this.alongX = alongX;
      this.offset = offset;
    }

    /** Goes outwards node by node, so that no step spans a knot of the mapping's spline. */
    double[] heights(int cells, double inTheMiddle) {
      double[] heights = new double[cells + 1];
      DormandPrince54Integrator integrator =
          new DormandPrince54Integrator(1e-12, 1, TOLERANCE, TOLERANCE);
      integrator.setInitialStepSize(1.0 / cells);
      integrator.setMaxEvaluations(MOST_EVALUATIONS_PER_CELL);
      try {
        for (int way = -1; way <= 1; way += 2) {
          double[] z = {inTheMiddle};
          double from = 0;
          for (int k = (cells + (way + 1) / 2) / 2; k >= 0 && k <= cells; k += way) {
            double to = (double) k / cells - 0.5;
            if (2 * k != cells) {
              integrator.integrate(this, from, z, to, z);
            }
            heights[k] = z[0];
            from = to;
          }
        }
      } catch (MathIllegalStateException | MathIllegalArgumentException slopeWithoutBound) {
        Arrays.fill(heights, Double.NaN);
      }
      return heights;
    }

    @Override
    public int getDimension() {
      return 1;
    }

    @Override
    public void computeDerivatives(double along, double[] z, double[] slope) {
      double x = alongX ? along : offset;
      double y = alongX ? offset : along;
      geometry.directions(x, y, ray);
      ux.evaluate(x, y, targetX);
      uy.evaluate(x, y, targetY);
      double tx = ray.tx.z;
      double ty = ray.ty.z;
      Vector3 s1 = new Vector3(tx, ty, 1).unit();
      Vector3 s2 =
          geometry.targetPoint(targetX.z, targetY.z).minus(geometry.hit(x, y, z[0], ray)).unit();

      // Eqs. 13 and 14.
      Vector3 normal = s1.times(geometry.indexRatio()).minus(s2);
      double nx = -normal.x() / normal.z();
      double ny = -normal.y() / normal.z();

      // Eq. 15.
      double depth = z[0] - geometry.aperture().z();
      double rise =
          alongX
              ? (nx + (nx * ray.tx.slopeX + ny * ray.ty.slopeX) * depth)
                  * geometry.aperture().width()
              : (ny + (nx * ray.tx.slopeY + ny * ray.ty.slopeY) * depth)
                  * geometry.aperture().height();
      slope[0] = rise / (1 - nx * tx - ny * ty);
    }
  }
}
