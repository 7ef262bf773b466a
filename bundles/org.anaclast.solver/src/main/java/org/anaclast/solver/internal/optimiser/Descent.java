package org.anaclast.solver.internal.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.anaclast.optics.internal.fitting.Vectors;

/**
 * Levenberg-Marquardt steps on one model of the light, with the damping of Nielsen (1999). The cost
 * is the squared nrms, the lost light, the roughness, and the squares of all negative slacks. Each
 * step finds out for itself which slacks it will use up.
 */
final class Descent {
  private static final int MOST_ACTIVE_SETS = 4;
  private static final double VERTEX_STIFFNESS = 1e3;
  private static final double LEAST_DAMPING = 1e-9;

  /** Enough to decide the shape where no light does, and too little to show in the nrms. */
  private static final double ROUGHNESS_WEIGHT = 1e-8;

  private final Task task;
  private final Limits limits;
  private final TradeOff tradeOff;
  private final LightModel model;
  private final Smoothness smoothness;
  private final int latticePoints;
  private final double stiffness;

  /** Half the cost's Hessian and gradient at the current shape, without the slacks. */
  private final double[][] hessian;

  private final double[] gradient;
  private final double[][] factor;
  private State state;
  private boolean assembled;
  private double damping;
  private double growth = 2;

  private record State(Shape shape, LightModel.Linearised light, List<SparseRow> slacks) {}

  Descent(
      Task task,
      Limits limits,
      TradeOff tradeOff,
      LightModel model,
      Shape start,
      double damping,
      int latticePoints,
      double stiffness) {
    this.task = task;
    this.limits = limits;
    this.tradeOff = tradeOff;
    this.model = model;
    this.damping = damping;
    this.latticePoints = latticePoints;
    this.stiffness = stiffness;
    smoothness = new Smoothness(task, start);
    int unknowns = start.unknowns();
    hessian = new double[unknowns][unknowns];
    factor = new double[unknowns][unknowns];
    gradient = new double[unknowns];
    state = stateAt(start);
  }

  Shape shape() {
    return state.shape;
  }

  double damping() {
    return damping;
  }

  double nrms() {
    return Math.sqrt(state.light.squaredError());
  }

  double efficiency() {
    return state.light.share();
  }

  double cost() {
    return cost(state);
  }

  private State stateAt(Shape shape) {
    List<SparseRow> slacks = new ArrayList<>(Smoothness.bulk(task, shape));
    Mouldability.watched(task, limits, shape, latticePoints)
        .forEach(each -> slacks.add(each.row()));
    return new State(shape, model.at(shape), slacks);
  }

  private double cost(State at) {
    double[] values = at.shape.values();
    double roughness = 0;
    for (SparseRow row : smoothness.roughness) {
      roughness += Math.pow(row.after(values), 2);
    }
    return at.light.squaredError()
        + tradeOff.cost(at.light.share())
        + ROUGHNESS_WEIGHT * roughness
        + penalty(at, new double[values.length]);
  }

  private double penalty(State at, double[] step) {
    double sum = 0;
    for (SparseRow slack : at.slacks) {
      sum += Math.pow(Math.min(0, slack.after(step)), 2);
    }
    return stiffness * sum;
  }

  /** Tries one step, and returns by how much it has lowered the cost: 0 if it was not taken. */
  double step() {
    if (!assembled) {
      assemble();
    }
    Optional<double[]> found = dampedStep();
    if (found.isPresent()) {
      double[] step = found.get();
      double promised =
          penalty(state, new double[step.length])
              - penalty(state, step)
              - 2 * Vectors.dot(step, gradient)
              - Dense.square(hessian, step);
      State trial = stateAt(state.shape.moved(step));
      double gain = cost(state) - cost(trial);
      if (gain > 0) {
        double agreement = promised > 0 ? gain / promised : 0;
        damping *= Math.max(1.0 / 3, 1 - Math.pow(2 * agreement - 1, 3));
        damping = Math.max(LEAST_DAMPING, damping);
        growth = 2;
        state = trial;
        assembled = false;
        return gain;
      }
    }
    damping *= 2 * growth;
    growth *= 2;
    return 0;
  }

  private void assemble() {
    int value = gradient.length;
    Arrays.stream(hessian).forEach(row -> Arrays.fill(row, 0));
    Arrays.fill(gradient, 0);
    Dense.addSquares(hessian, state.light.errors());
    for (double[] error : state.light.errors()) {
      Vectors.add(gradient, error[value], error);
    }
    double efficiency = efficiency();
    double[] useful = state.light.efficiency().clone();
    Vectors.add(gradient, -tradeOff.slope(efficiency) / efficiency / 2, useful);
    Vectors.scale(useful, Math.sqrt(tradeOff.curvature() / 2) / efficiency);
    Dense.addSquares(hessian, new double[][] {useful});
    double[] values = state.shape.values();
    for (SparseRow row : smoothness.roughness) {
      row.addSquareTo(hessian, ROUGHNESS_WEIGHT);
      row.addTo(gradient, ROUGHNESS_WEIGHT * row.after(values));
    }
    smoothness.vertices.forEach(row -> row.addSquareTo(hessian, VERTEX_STIFFNESS));
    assembled = true;
  }

  /** Newton's method on the piecewise quadratic model. Empty if rounding has spoilt the matrix. */
  private Optional<double[]> dampedStep() {
    List<SparseRow> slacks = state.slacks;
    boolean[] active = new boolean[slacks.size()];
    for (int k = 0; k < active.length; k++) {
      active[k] = slacks.get(k).value() < 0;
    }
    double[] step = new double[gradient.length];
    for (int round = 0; round < MOST_ACTIVE_SETS; round++) {
      task.progress().checkCancelled();
      for (int i = 0; i < step.length; i++) {
        System.arraycopy(hessian[i], 0, factor[i], 0, step.length);
        step[i] = -gradient[i];
      }
      smoothness.metric.forEach(row -> row.addSquareTo(factor, damping));
      for (int k = 0; k < active.length; k++) {
        if (active[k]) {
          slacks.get(k).addSquareTo(factor, stiffness);
          slacks.get(k).addTo(step, -stiffness * slacks.get(k).value());
        }
      }
      if (!Dense.factorise(factor)) {
        return Optional.empty();
      }
      Dense.solve(factor, step);
      double overlooked = 0;
      for (int k = 0; k < active.length; k++) {
        double after = slacks.get(k).after(step);
        overlooked += !active[k] && after < 0 ? stiffness * after * after : 0;
        active[k] = after < 0 || active[k] && round > 0;
      }
      if (overlooked < 0.1 * Math.abs(Vectors.dot(step, gradient))) {
        break;
      }
    }
    return Optional.of(step);
  }
}
