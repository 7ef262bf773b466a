package org.anaclast.optics.internal.solid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.anaclast.optics.BadInputException;

/** Words why faces enclose no body, and what the user can do about it. */
final class SolidFaults {
  /** The wall, as a share of the width, that a refusal asks for. */
  private static final double ADVISED_WALL = 0.01;

  private SolidFaults() {}

  /** For a solid that is not sound, with advice that fits the user's margins. */
  static BadInputException of(Survey survey, Margins margins) {
    if (survey.solid().isDome()) {
      return ofDome(survey);
    }
    boolean ownRim = margins.rim().orElse(0) > 0;
    return survey.isWhole() ? cut(survey, ownRim) : unjoined(ownRim);
  }

  private static BadInputException ofDome(Survey survey) {
    if (survey.solid().flange().isPresent()) {
      return new BadInputException(
          "flange-height", "The dome does not rise clear of so high a flange. Make it lower.");
    }
    if (!survey.isWhole()) {
      return new BadInputException(
          "aperture", "A face of the dome ends before it reaches the base. Solve it again.");
    }
    return BadInputException.of(
        "entrance-z",
        "The cavity breaks through the dome near x = %s, y = %s, z = %s mm. Make the cavity smaller"
            + " or the dome higher, and solve again.",
        rounded(survey.thinnestAt().x(), 3),
        rounded(survey.thinnestAt().y(), 3),
        rounded(survey.thinnestAt().z(), 3));
  }

  private static BadInputException unjoined(boolean ownRim) {
    return new BadInputException(
        ownRim ? "rim" : "aperture",
        "No rim can join the two faces: one of them ends or turns over before the part's edge. Make"
            + " the "
            + (ownRim ? "rim narrower" : "aperture smaller")
            + ", or export the freeform alone as a grid or as points.");
  }

  private static BadInputException cut(Survey survey, boolean ownRim) {
    Role role = survey.solid().role();
    double missing = ADVISED_WALL * survey.box().plan().longerSide() - survey.thinnest();
    BigDecimal more = new BigDecimal(missing, new MathContext(2, RoundingMode.UP));
    if (!role.isFirst()) {
      return BadInputException.of(
          "second-thickness",
          "The second lens's freeform cuts its flat exit. Make it at least %s mm thicker%s.",
          more.toPlainString(),
          ownRim ? ", or make the rim narrower" : "");
    }
    return BadInputException.of(
        "vertex-z",
        "The freeform cuts the entrance face near x = %s, y = %s mm. The lens must be at least %s mm"
            + " thicker: put its vertex at z = %s or beyond and solve again%s.",
        rounded(survey.thinnestAt().x(), 3),
        rounded(survey.thinnestAt().y(), 3),
        more.toPlainString(),
        rounded(role.vertex().z() + more.doubleValue(), 9),
        ownRim ? ", or make the rim narrower" : "");
  }

  /** The value to this many significant digits, for a message. */
  static String rounded(double value, int digits) {
    return new BigDecimal(Math.rint(value * 1e9) / 1e9, new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }
}
