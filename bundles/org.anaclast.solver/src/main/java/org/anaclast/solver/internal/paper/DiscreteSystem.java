package org.anaclast.solver.internal.paper;

import org.anaclast.optics.Progress;

/**
 * Step 3, Eq. 10 in finite differences (section 5.1). With n nodes, the 3n unknowns are the
 * corrections of Eq. 16: all Δz_S, all Δu_x, then all Δu_y. The rows come in the same blocks: the
 * Jacobian equation and the two mapping equations. One more row pins the vertex, and the rest are
 * {@link CheckerboardDamping}. Eq. 19 holds Δu at zero across the edges, so there are more
 * equations than free unknowns.
 */
final class DiscreteSystem implements TrustRegion.Problem {
  /** A ray that misses u by one cell counts as much as this error in log irradiance. */
  private static final double MISS_WEIGHT = 3;

  private final PaperGeometry geometry;
  private final Iterate start;
  private final DifferenceGrid mesh;
  private final int nodes;
  private final Difference[] axes;
  private final JacobianEquation energy;
  private final MappingEquations landing;
  private final CheckerboardDamping damping;

  /** The start's mapping must take edges to edges. */
  DiscreteSystem(PaperGeometry geometry, Irradiances irradiances, Iterate start) {
    this.geometry = geometry;
    this.start = start;
    mesh = start.mesh();
    nodes = mesh.size();
    axes = new Difference[] {mesh.alongX(), mesh.alongY()};
    energy = new JacobianEquation(irradiances, start.map());
    landing = new MappingEquations(geometry);
    damping = new CheckerboardDamping(geometry, start);
  }

  @Override
  public int nodes() {
    return nodes;
  }

  /** The start's corrections, which are zero. */
  double[] noCorrections() {
    return new double[3 * nodes];
  }

  /** Eq. 16. */
  Iterate corrected(double[] delta) {
    double[] z = start.z().clone();
    double[] ux = start.map().ux().clone();
    double[] uy = start.map().uy().clone();
    for (int k = 0; k < nodes; k++) {
      z[k] += delta[k];
      ux[k] += isFree(0, k) ? delta[block(0) + k] : 0;
      uy[k] += isFree(1, k) ? delta[block(1) + k] : 0;
    }
    return new Iterate(new RayMapping(mesh, ux, uy), z);
  }

  @Override
  public double[] residual(double[] delta) {
    Iterate now = corrected(delta);
    double[] ripples = damping.residual(now.z());
    double[] residual = new double[3 * nodes + 1 + ripples.length];
    System.arraycopy(ripples, 0, residual, 3 * nodes + 1, ripples.length);
    for (int k = 0; k < nodes; k++) {
      residual[k] = energyAt(now.map(), k);
      landing.at(mesh, now.z(), k);
      residual[block(0) + k] = missWeight(0) * (now.map().ux()[k] - landing.u(0));
      residual[block(1) + k] = missWeight(1) * (now.map().uy()[k] - landing.u(1));
    }
    for (int node : aroundCenter()) {
      residual[3 * nodes] += pinWeight() * (now.z()[node] - geometry.vertexZ());
    }
    return residual;
  }

  @Override
  public SparseRows jacobian(double[] delta) {
    Iterate now = corrected(delta);
    SparseRows rows = new SparseRows(3 * nodes);
    for (int k = 0; k < nodes; k++) {
      addEnergyRow(now.map(), k, rows);
    }
    for (int component = 0; component < 2; component++) {
      for (int k = 0; k < nodes; k++) {
        addMappingRow(now.z(), component, k, rows);
      }
    }
    for (int node : aroundCenter()) {
      rows.add(node, pinWeight());
    }
    rows.endRow();
    damping.appendTo(rows);
    return rows;
  }

  @Override
  public double[] newtonStep(SparseRows jacobian, double[] residual, Progress progress) {
    return new MappingElimination(jacobian, residual, nodes).step(mesh.nx(), progress);
  }

  /** How well Eq. 10 holds. */
  Misfit misfit(double[] delta) {
    Iterate now = corrected(delta);
    double power = 0;
    double folded = 0;
    double miss = 0;
    for (int k = 0; k < nodes; k++) {
      energyAt(now.map(), k);
      double share = mesh.area(k) * energy.source(k);
      power += share * Math.abs(energy.ratio() - 1);
      folded += energy.ratio() > 0 && axes[0].of(now.map().ux(), k) > 0 ? 0 : share;
      landing.at(mesh, now.z(), k);
      double missX = (now.map().ux()[k] - landing.u(0)) * mesh.cellsX();
      double missY = (now.map().uy()[k] - landing.u(1)) * mesh.cellsY();
      miss += mesh.area(k) * (missX * missX + missY * missY);
    }
    return new Misfit(power, folded, Math.sqrt(miss));
  }

  private double energyAt(RayMapping u, int k) {
    double det =
        axes[0].of(u.ux(), k) * axes[1].of(u.uy(), k)
            - axes[0].of(u.uy(), k) * axes[1].of(u.ux(), k);
    return energy.at(k, u.ux()[k], u.uy()[k], det);
  }

  private void addEnergyRow(RayMapping u, int k, SparseRows rows) {
    energyAt(u, k);
    addMapTerm(0, k, energy.perUx(), rows);
    addMapTerm(1, k, energy.perUy(), rows);
    for (int component = 0; component < 2; component++) {
      double[] other = component == 0 ? u.uy() : u.ux();
      for (int axis = 0; axis < 2; axis++) {
        double cofactor = (axis == component ? 1 : -1) * axes[1 - axis].of(other, k);
        for (int term = 0; term < Difference.TERMS; term++) {
          double weight = energy.perDeterminant() * cofactor * axes[axis].weight(k, term);
          addMapTerm(component, axes[axis].node(k, term), weight, rows);
        }
      }
    }
    rows.endRow();
  }

  private void addMappingRow(double[] z, int component, int k, SparseRows rows) {
    landing.at(mesh, z, k);
    double weight = missWeight(component);
    addMapTerm(component, k, weight, rows);
    rows.add(k, -weight * landing.perHeight(component));
    for (int axis = 0; axis < 2; axis++) {
      for (int term = 0; term < Difference.TERMS; term++) {
        rows.add(
            axes[axis].node(k, term),
            -weight * landing.perSlope(component, axis) * axes[axis].weight(k, term));
      }
    }
    rows.endRow();
  }

  private void addMapTerm(int component, int node, double value, SparseRows rows) {
    if (isFree(component, node)) {
      rows.add(block(component) + node, value);
    }
  }

  /** Eq. 19: a ray of an edge may move only along the target's edge. */
  private boolean isFree(int component, int node) {
    return !axes[component].onEdge(node);
  }

  private int block(int component) {
    return (1 + component) * nodes;
  }

  private double missWeight(int component) {
    return MISS_WEIGHT * axes[component].cells();
  }

  private double pinWeight() {
    return mesh.size() / Math.max(geometry.aperture().width(), geometry.aperture().height());
  }

  /** The corners of the cell around the centre; they coincide where a node lies on an axis. */
  private int[] aroundCenter() {
    int left = mesh.cellsX() / 2;
    int right = mesh.nx() / 2;
    int low = mesh.cellsY() / 2 * mesh.nx();
    int high = mesh.ny() / 2 * mesh.nx();
    return new int[] {low + left, low + right, high + left, high + right};
  }
}
