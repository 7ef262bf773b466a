package org.anaclast.project.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A unit that may follow a number, and its size in the first unit of its quantity. */
public enum Unit {
  MILLIMETRE("mm", "1", "mm"),
  NANOMETRE("mm", "1e-6", "nm"),
  MICROMETRE("mm", "1e-3", "um", "\u00b5m", "\u03bcm"),
  CENTIMETRE("mm", "10", "cm"),
  METRE("mm", "1000", "m"),
  INCH("mm", "25.4", "in", "inch"),
  FOOT("mm", "304.8", "ft"),
  DEGREE("degrees", "1", "degrees", "deg", "\u00b0"),
  LUMEN("lm", "1", "lm"),
  KILOLUMEN("lm", "1000", "klm"),
  WATT("W", "1", "W"),
  MILLIWATT("W", "1e-3", "mW"),
  KILOWATT("W", "1000", "kW");

  private final String base;
  private final BigDecimal size;
  private final List<String> symbols;

  Unit(String base, String size, String... symbols) {
    this.base = base;
    this.size = new BigDecimal(size);
    this.symbols = List.of(symbols);
  }

  static Optional<Unit> named(String symbol) {
    // MW is not taken for mW.
    return Arrays.stream(values())
        .filter(unit -> unit.symbols.stream().anyMatch(symbol::equalsIgnoreCase))
        .filter(unit -> unit != MILLIWATT || symbol.startsWith("m"))
        .findFirst();
  }

  /** How many of the second unit make one of the first, if both measure the same thing. */
  public static Optional<Double> ratio(String symbol, String other) {
    return named(other)
        .flatMap(to -> named(symbol).filter(to::measuresLike).map(from -> from.convert(1, to)));
  }

  /** The units that may stand in for this one, for a message; "" if there are none. */
  public static String alternativesTo(String symbol) {
    return named(symbol).map(Unit::others).orElse("");
  }

  boolean measuresLike(Unit other) {
    return base.equals(other.base);
  }

  /** In decimal arithmetic, so that 0.3 in is 7.62 mm and not a digit less. */
  double convert(double value, Unit to) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .multiply(size)
            .divide(to.size, MathContext.DECIMAL128)
            .doubleValue()
        : value;
  }

  private String others() {
    return Arrays.stream(values())
        .filter(unit -> unit != this && measuresLike(unit))
        .map(unit -> unit.symbols.get(0))
        .collect(Collectors.joining(", "));
  }
}
