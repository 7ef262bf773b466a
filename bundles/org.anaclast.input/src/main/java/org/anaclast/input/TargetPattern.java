package org.anaclast.input;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anaclast.input.internal.Refusal;
import org.anaclast.input.internal.picture.PatternShape;
import org.anaclast.input.internal.picture.RadialPattern;
import org.anaclast.input.internal.picture.TextPattern;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Picture;

/** A target that needs no picture. Round ones touch the edges of the target's rectangle. */
public final class TargetPattern {

  private static final Pattern SPECIFICATION =
      Pattern.compile("(?is)(flat|dis[ck]|ring|supergauss|text)(?::(.*))?");

  private final PatternShape shape;

  private TargetPattern(PatternShape shape) {
    this.shape = shape;
  }

  /**
   * Reads {@code flat}, {@code disc}, {@code ring:INNER} (over the outer diameter), {@code
   * supergauss:ORDER} or {@code text:WORDS}. Anything else is no pattern, and may name a file.
   *
   * @throws BadInputException when a pattern has a wrong parameter
   */
  public static Optional<TargetPattern> parse(String specification) {
    Matcher parts = SPECIFICATION.matcher(specification);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String kind = parts.group(1).toLowerCase(Locale.ROOT);
    String parameter = parts.group(2);
    PatternShape shape =
        switch (kind) {
          case "text" -> new TextPattern(parameter == null ? "" : parameter);
          case "ring" -> RadialPattern.ring(number(kind, parameter, 0.6, 0, 0.99));
          case "supergauss" -> RadialPattern.superGaussian(number(kind, parameter, 8, 1, 100));
          default -> {
            if (parameter != null) {
              throw BadInputException.of(
                  "target", "%s takes no value. Set its size with --target-size.", kind);
            }
            yield kind.equals("flat") ? Picture::uniform : RadialPattern.ring(0);
          }
        };
    return Optional.of(new TargetPattern(shape));
  }

  private static double number(String kind, String text, double usual, double least, double most) {
    if (text == null) {
      return usual;
    }
    String plain = text.trim().replace(',', '.');
    double value = plain.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(plain) : -1;
    if (value < least || value > most) {
      throw BadInputException.of(
          "target",
          "%s takes a number from %.0f to %s, not %s. Write, for example, %s:%s.",
          kind,
          least,
          BigDecimal.valueOf(most).stripTrailingZeros().toPlainString(),
          Refusal.excerpt(text),
          kind,
          usual);
    }
    return value;
  }

  /** The width over the height that suits the pattern, for a target of which only one is given. */
  public double aspectRatio() {
    return shape.aspectRatio();
  }

  /** Draws the pattern, anti-aliased and from 0 to 1, on a target of this width over height. */
  public Picture render(double aspectRatio, PictureOptions options) {
    if (!(aspectRatio > 0 && Double.isFinite(aspectRatio))) {
      throw new BadInputException("target-size", "The target needs a width and height above 0.");
    }
    int longer = options.longerSide(shape.pixels());
    int shorter = (int) Math.max(1, Math.round(longer * Math.min(aspectRatio, 1 / aspectRatio)));
    Picture drawn = aspectRatio >= 1 ? shape.draw(longer, shorter) : shape.draw(shorter, longer);
    Picture picture = options.invert() ? drawn.scaled(-1, 1) : drawn;
    if (picture.max() == 0) {
      throw new BadInputException(
          "target", "The pattern is dark all over. Leave out --invert, or give it more --pixels.");
    }
    return picture;
  }
}
