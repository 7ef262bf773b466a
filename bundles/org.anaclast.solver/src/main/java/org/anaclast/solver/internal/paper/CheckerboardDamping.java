package org.anaclast.solver.internal.paper;

/**
 * Rows that ask for small fourth differences of z_S. Central differences cannot see a height that
 * alternates from node to node, so without them Eq. 10 lets it grow until it scatters the light.
 * They vanish at second order on a smooth surface, like the error of the differences themselves.
 */
final class CheckerboardDamping {

  /** This and the next are by trial: more blurs the picture, and less leaves ripple. */
  private static final double STRENGTH = 0.12;

  private static final double LEAST_STRETCH = 0.3;
  private static final double[] FOURTH = {1, -4, 6, -4, 1};
  private static final int REACH = FOURTH.length / 2;

  private final SparseRows rows;

  /** The weights turn a curvature into the relative change of a cell's image that it causes. */
  CheckerboardDamping(PaperGeometry geometry, Iterate start) {
    DifferenceGrid mesh = start.mesh();
    MappingEquations landing = new MappingEquations(geometry);
    rows = new SparseRows(mesh.size());
    for (int k = 0; k < mesh.size(); k++) {
      landing.at(mesh, start.z(), k);
      for (int axis = 0; axis < 2; axis++) {
        Difference along = axis == 0 ? mesh.alongX() : mesh.alongY();
        if (along.place(k) < REACH || along.place(k) > along.cells() - REACH) {
          continue;
        }
        double stretch = along.of(axis == 0 ? start.map().ux() : start.map().uy(), k);
        double lever = landing.perSlope(axis, axis) * along.cells() * along.cells();
        double weight = STRENGTH * lever / Math.max(LEAST_STRETCH, stretch);
        for (int term = 0; term < FOURTH.length; term++) {
          rows.add(k + (term - REACH) * along.stride(), weight * FOURTH[term]);
        }
        rows.endRow();
      }
    }
  }

  double[] residual(double[] z) {
    return rows.times(z);
  }

  void appendTo(SparseRows jacobian) {
    for (int row = 0; row < rows.height(); row++) {
      for (int e = rows.start(row); e < rows.end(row); e++) {
        jacobian.add(rows.column(e), rows.value(e));
      }
      jacobian.endRow();
    }
  }
}
