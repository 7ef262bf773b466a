package org.anaclast.solver.internal.optimiser;

import java.util.OptionalDouble;
import org.anaclast.solver.Optimisation;

/**
 * What lost light costs, beside the square of the nrms: −μ log(efficiency). With a least
 * efficiency, μ is the multiplier of an augmented Lagrangian, and settles where that is just kept.
 */
final class TradeOff {
  /** One per cent of the light is worth about as much as an nrms of 0.02. */
  private static final double USUAL_WEIGHT = 0.04;

  /** Light is never given away for nothing. */
  private static final double LEAST_WEIGHT = 0.002;

  private static final double GREATEST_WEIGHT = 30;

  /** Aims above the least efficiency by more than another tracer's noise. */
  private static final double MARGIN = 0.002;

  /** A shortfall of one per cent multiplies μ by this many hundredths, plus one. */
  private static final double STIFFNESS = 30;

  private final OptionalDouble least;
  private double weight = USUAL_WEIGHT;

  private TradeOff(OptionalDouble least) {
    this.least = least;
  }

  /** The trade-off that the user has asked for. */
  static TradeOff of(Optimisation wishes) {
    return new TradeOff(wishes.minEfficiency());
  }

  /** This many times the usual weight, for a model whose efficiency is not the true one. */
  static TradeOff weighing(double times) {
    TradeOff fixed = new TradeOff(OptionalDouble.empty());
    fixed.weight *= times;
    return fixed;
  }

  boolean hasFloor() {
    return least.isPresent();
  }

  /**
   * Whether a round that took the efficiency from one value to another was the last that is needed:
   * it gained little, or the multiplier has found the least efficiency or can go no further.
   */
  boolean isSettled(double before, double after) {
    if (least.isEmpty()) {
      return after < before * (1 + 2 * MARGIN);
    }
    double shortfall = shortfall(after);
    return Math.abs(shortfall) < MARGIN
        || (shortfall > 0 ? weight >= GREATEST_WEIGHT : weight <= LEAST_WEIGHT);
  }

  private double shortfall(double efficiency) {
    return Math.log((least.orElseThrow() + MARGIN) / efficiency);
  }

  double cost(double efficiency) {
    if (least.isEmpty()) {
      return -weight * Math.log(efficiency);
    }
    double shortfall = shortfall(efficiency);
    double slope = slope(efficiency);
    double curved = (slope - weight) / (STIFFNESS * weight);
    return (weight + slope) / 2 * curved + slope * (shortfall - curved);
  }

  /** The cost's fall with the logarithm of the efficiency. */
  double slope(double efficiency) {
    if (least.isEmpty()) {
      return weight;
    }
    double factor = 1 + STIFFNESS * shortfall(efficiency);
    return weight * Math.max(0.5, Math.min(2, factor));
  }

  /** The rate at which that slope changes. */
  double curvature() {
    return least.isEmpty() ? 0 : STIFFNESS * weight;
  }

  /** Moves the multiplier, once the faces have settled for the last one. */
  void update(double efficiency) {
    weight = Math.max(LEAST_WEIGHT, Math.min(GREATEST_WEIGHT, slope(efficiency)));
  }

  boolean isMet(Exposure light) {
    return light.efficiency() >= least.orElse(0);
  }

  /** Whether the first light is the better one. */
  boolean prefers(Exposure first, Exposure second) {
    if (least.isEmpty()) {
      return merit(first) < merit(second);
    }
    if (isMet(first) && isMet(second)) {
      return first.nrms() < second.nrms();
    }
    return first.efficiency() > second.efficiency();
  }

  /** The cost of light at the usual weight. */
  double merit(Exposure light) {
    return light.nrms() * light.nrms() - USUAL_WEIGHT * Math.log(light.efficiency());
  }
}
