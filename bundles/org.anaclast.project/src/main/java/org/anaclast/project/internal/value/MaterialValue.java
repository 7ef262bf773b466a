package org.anaclast.project.internal.value;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.anaclast.optics.Dispersion;
import org.anaclast.optics.Material;
import org.anaclast.project.internal.Numbers;

/** What a lens is made of, by its name or its formula; empty when only its index is known. */
public record MaterialValue(Optional<Dispersion> material) implements Value {
  public static final MaterialValue NONE = new MaterialValue(Optional.empty());

  private static final Pattern COEFFICIENT = Pattern.compile("(?<==)[^,]+");

  static MaterialValue parse(ValueText text) {
    if (text.lower().equals(NONE.text())) {
      return NONE;
    }
    // Reading its label again refuses coefficients so extreme that a project could not hold them.
    return new MaterialValue(Optional.of(Dispersion.parse(Dispersion.parse(text.text()).label())));
  }

  /**
   * The index at a wavelength in nm.
   *
   * @throws BadInputException outside the range of the material's formula
   */
  public OptionalDouble index(double wavelength) {
    return material.stream().mapToDouble(each -> each.index(wavelength)).findFirst();
  }

  @Override
  public String text() {
    return material.map(MaterialValue::spelling).orElse("none");
  }

  /** A formula's label has Java's own digits, which differ between its releases. */
  private static String spelling(Dispersion medium) {
    return medium instanceof Material
        ? medium.label().toLowerCase(Locale.ROOT)
        : COEFFICIENT
            .matcher(medium.label())
            .replaceAll(number -> Numbers.exact(Double.parseDouble(number.group())));
  }
}
