package org.anaclast.project.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Receiver;
import org.anaclast.project.internal.Numbers;
import org.anaclast.project.internal.parameter.Key;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.project.internal.parameter.Values;
import org.anaclast.project.internal.value.Grammar;
import org.anaclast.project.internal.value.ProfileValue;
import org.anaclast.project.internal.value.TargetValue;

/** The rules that parameters must meet together. Each value alone was checked when it was set. */
public final class Validation {
  private static final double MOST_STRETCH = 1.02;
  private static final double MOST_INDEX_MISMATCH = 5e-4;
  private static final double MOST_WAISTS = 8;
  private static final double ENOUGH_WAISTS = 4;

  private final DesignInputs inputs;
  private final List<Finding> findings = new ArrayList<>();

  private Validation(DesignInputs inputs) {
    this.inputs = inputs;
  }

  public static List<Finding> findings(DesignInputs inputs) {
    Validation validation = new Validation(inputs);
    validation.check(() -> Solving.method(inputs));
    validation.check(validation::checkMaterial);
    validation.check(validation::checkSetup);
    validation.check(validation::checkShaper);
    validation.warnOfIdleParameters();
    validation.warnOfSkippedTrace();
    validation.warnOfDecimalCommas();
    return validation.findings.stream()
        .distinct()
        .sorted(Comparator.comparing(finding -> !finding.isError()))
        .toList();
  }

  private void check(Runnable rule) {
    try {
      rule.run();
    } catch (BadInputException refusal) {
      findings.add(new Finding(refusal.parameter(), refusal.getMessage(), true));
    }
  }

  private void warn(Key<?> key, String format, Object... arguments) {
    findings.add(
        new Finding(
            Optional.of(key.option()), String.format(Locale.ROOT, format, arguments), false));
  }

  private void checkMaterial() {
    OptionalDouble ofMaterial = inputs.get(Keys.MATERIAL).index(inputs.get(Keys.WAVELENGTH));
    if (ofMaterial.isEmpty()) {
      return;
    }
    double designed = inputs.get(Keys.INDEX);
    double actual = ofMaterial.getAsDouble();
    if (Math.abs(actual - designed) > MOST_INDEX_MISMATCH) {
      warn(
          Keys.INDEX,
          "The surface is designed for an index of %s, but the material has %s, and is traced so.",
          Numbers.rounded(designed, 5),
          Numbers.rounded(actual, 5));
    }
  }

  private void checkShaper() {
    if (inputs.get(Keys.OPTIMISE) && inputs.find(Keys.EXIT_WAVE).isPresent()) {
      throw new BadInputException(
          "optimise",
          "Optimising for the light alone would spoil a beam shaper's exit wave. Leave one of the"
              + " two out.");
    }
  }

  private void checkSetup() {
    InputField.of(inputs.problem().beam());
    inputs.remarks().stream()
        .filter(each -> each.remark().warning())
        .forEach(each -> warn(each.key(), "%s", each.remark().text()));
    TraceSettings.check(inputs);
    if (inputs.get(Keys.WAVE) && inputs.get(Keys.OPTIMISE)) {
      Correcting.check(inputs);
    }
    warnOfNarrowBeam();
    // A pattern is drawn to fit, and a lamp has no proportions.
    if (inputs.get(Keys.TARGET) instanceof TargetValue.Image) {
      warnOfStretch(inputs.problem().receiver());
    }
  }

  private void warnOfStretch(Receiver receiver) {
    Picture picture = receiver.picture();
    Bounds extent = receiver.extent();
    double stretch =
        extent.width() / extent.height() / Pictures.target(inputs.values()).aspectRatio();
    if (Math.max(stretch, 1 / stretch) > MOST_STRETCH) {
      warn(
          receiver.isFar() ? Keys.TARGET_ANGLES : Keys.TARGET_SIZE,
          "The picture of %d x %d pixels is stretched to fit. Give only the width to keep its shape.",
          picture.width(),
          picture.height());
    }
  }

  private void warnOfNarrowBeam() {
    Beam beam = inputs.problem().beam();
    if (beam.aperture().isCone()
        || !(inputs.get(Keys.PROFILE) instanceof ProfileValue.Gaussian gaussian)) {
      return;
    }
    Bounds window = beam.launchWindow();
    double waists =
        Math.max(window.width() / gaussian.waistX(), window.height() / gaussian.waistY());
    if (waists > MOST_WAISTS) {
      boolean across = window.width() / gaussian.waistX() >= window.height() / gaussian.waistY();
      double size = across ? beam.aperture().width() : beam.aperture().height();
      warn(
          Keys.APERTURE,
          "It is %s waists wide, so most of the surface is dark and the solve may fail. An aperture"
              + " of %s mm%s still passes 99.9 %% of the beam.",
          Numbers.rounded(waists, 2),
          Numbers.rounded(size * ENOUGH_WAISTS / waists, 2),
          gaussian.waistX() == gaussian.waistY() ? "" : across ? " in x" : " in y");
    }
  }

  private void warnOfSkippedTrace() {
    if (inputs.find(Keys.RAYS).equals(Optional.of(0L))
        && (inputs.get(Keys.TOLERANCES) || inputs.get(Keys.WHITE_LIGHT) || inputs.get(Keys.WAVE))) {
      warn(
          Keys.RAYS,
          "0 skips the trace, and with it the tolerances, the white light and the wave.");
    }
  }

  /** Where one number would do, "0,5" may be meant as a half. Nobody means 0.9 by "0,90". */
  private void warnOfDecimalCommas() {
    Values values = inputs.values();
    for (Key<?> key : Keys.all()) {
      String text = values.givenText(key).orElse("");
      if (key.grammar() == Grammar.PAIR
          && values.applies(key)
          && text.matches("-?\\d+,[1-9](\\d*[1-9])?")) {
        warn(
            key,
            "%s is read as %s %s. For one number, write a decimal point.",
            text,
            key.grammar().spoken(text),
            key.declaration().unit());
      }
    }
  }

  private void warnOfIdleParameters() {
    Values values = inputs.values();
    for (Key<?> key : Keys.all()) {
      // Argument files name an index as a matter of course, also when a mirror is tried.
      if (key != Keys.INDEX
          && !values.applies(key)
          && values.given(key).isPresent()
          && !values.givenText(key).equals(key.declaration().defaultText())) {
        warn(key, "It has no effect here: it applies when %s.", key.declaration().applicability());
      }
    }
  }
}
