package org.anaclast.project;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.anaclast.export.ExportOption;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.HeightField;
import org.anaclast.project.internal.Numbers;
import org.anaclast.project.internal.Texts;
import org.anaclast.project.internal.value.Unit;

/** Works out a number that is typed into a field with units and arithmetic: "1/2 in + 3 mm". */
public final class Arithmetic {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** A unit or a function. The letter of an exponent is neither. */
  private static final Pattern NAME = Pattern.compile("(?!(?<=[\\d.])[eE][+-]?\\d)[\\p{L}°%]++");

  private Arithmetic() {}

  /**
   * The plain number that the text comes to. A unit multiplies its term, so "1/2 in" is 12.7 mm.
   *
   * @param unit that of the result and of any term without one, or "" for a pure number
   * @throws BadInputException when the text is no such sum
   */
  public static String evaluate(String text, String unit) {
    String typed = text.strip();
    if (PLAIN.matcher(typed).matches()) {
      return typed;
    }
    if (typed.contains(",")) {
      throw refusal(
          typed, "has a comma. Write decimals with a point, and thousands without a mark.");
    }
    if (!typed.matches("(?is).*(\\d|pi).*")) {
      throw unreadable(typed, unit);
    }
    requireOneUnitInEachTerm(typed);
    String formula = NAME.matcher(typed).replaceAll(name -> factor(name.group(), typed, unit));
    try {
      return Numbers.exact(Numbers.round(HeightField.parse(formula).height(0, 0), 12));
    } catch (BadInputException noFormula) {
      throw unreadable(typed, unit);
    }
  }

  /**
   * The value of an export's option, in its unit.
   *
   * @throws BadInputException that names the option, when the text is no such sum
   */
  public static double evaluate(String text, ExportOption option) {
    try {
      return Double.parseDouble(evaluate(text, option.unit()));
    } catch (BadInputException refusal) {
      throw new BadInputException(option.key(), refusal.getMessage(), refusal);
    }
  }

  /** As factors, two units would make "1 in / 2 in" 323. */
  private static void requireOneUnitInEachTerm(String typed) {
    for (String term : typed.split("(?<=[^*/^(\\s])(?<![\\d.][eE])\\s*[+\u2212-]")) {
      if (NAME.matcher(term).results().map(MatchResult::group).filter(Arithmetic::isUnit).count()
          > 1) {
        throw refusal(typed, "has two units in one product. Keep one of them.");
      }
    }
  }

  /** Functions of angles are left out, since nobody could tell degrees from radians. */
  private static boolean isUnit(String name) {
    return !name.toLowerCase(Locale.ROOT).matches("pi|sqrt");
  }

  private static String factor(String name, String typed, String unit) {
    if (!isUnit(name)) {
      return name;
    }
    Optional<Double> size =
        name.equals(unit)
            ? Optional.of(1.0)
            : name.equals("%") && unit.isEmpty() ? Optional.of(0.01) : Unit.ratio(name, unit);
    return "*" + size.orElseThrow(() -> unreadable(typed, unit));
  }

  private static BadInputException unreadable(String typed, String unit) {
    String others = Unit.alternativesTo(unit);
    return refusal(
        typed,
        "is not a number. Give one"
            + (unit.isEmpty() ? "" : " in " + unit)
            + ", or a sum such as 2*12.7 - 1."
            + (others.isEmpty() ? "" : " You may add one of the units " + others + "."));
  }

  private static BadInputException refusal(String typed, String complaint) {
    return BadInputException.of(null, "\"%s\" %s", Texts.brief(typed), complaint);
  }
}
