package org.anaclast.solver.internal.paper;

import java.util.Arrays;
import org.anaclast.optics.FieldPoint;
import org.anaclast.solver.internal.Redirection;

/**
 * The last two lines of Eq. 10 between the unit squares: where a ray lands, given the surface's
 * height and slopes. Mutable: {@link #at} leaves the results behind, NaN for a ray that is lost.
 */
final class MappingEquations {
  private final PaperGeometry geometry;
  private final Redirection redirection;
  private final double[] sides;
  private final FieldPoint ray = new FieldPoint();
  private final double[] values = new double[Redirection.VALUES];

  MappingEquations(PaperGeometry geometry) {
    this.geometry = geometry;
    redirection = new Redirection(geometry.setup().problem(), geometry.target(), 1, 1);
    sides = new double[] {geometry.aperture().width(), geometry.aperture().height()};
  }

  void at(DifferenceGrid mesh, double[] z, int node) {
    double x = mesh.x(node);
    double y = mesh.y(node);
    double slopeX = mesh.alongX().of(z, node) / sides[0];
    double slopeY = mesh.alongY().of(z, node) / sides[1];
    geometry.directions(x, y, ray);
    redirection.arriving(ray);
    if (!redirection.map(x * sides[0], y * sides[1], z[node], slopeX, slopeY, values, 0)) {
      Arrays.fill(values, Double.NaN);
    }
  }

  double u(int component) {
    return values[Redirection.U + component] - 0.5;
  }

  double perHeight(int component) {
    return values[Redirection.BY_Z + component];
  }

  double perSlope(int component, int axis) {
    return values[(axis == 0 ? Redirection.BY_P : Redirection.BY_Q) + component] / sides[axis];
  }
}
