package org.anaclast.ui.internal.session;

import java.util.List;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.ui.internal.wording.FieldNames;

/** What a design is for. It decides which fields the form shows first, and what F1 opens. */
public enum JobKind {
  PICTURE(
      "Picture lens or mirror",
      "Draws a photograph, a logo or words with sunlight or another beam.",
      "picture-lens",
      "target optic material aperture vertex-z target-size target-z source profile source-angle"),
  LED(
      "LED lens",
      "A dome over an LED lights an area evenly, or gives it the beam of a lamp.",
      "led-lens",
      "target target-angles target-size target-z source-size flux aperture material vertex-z"
          + " entrance-z freeforms optimise min-efficiency"),
  SHAPER(
      "Laser beam shaper",
      "Turns a Gaussian beam into a flat top or a ring, which can leave collimated.",
      "beam-shaper",
      "target target-size target-z profile wavelength optic material aperture freeforms"
          + " entrance-z vertex-z second-vertex exit-wave wave"),
  CUSTOM(
      "Custom set-up",
      "Any source, with fixed surfaces before the freeform and all parameters at hand.",
      "workbench",
      "");

  private final String title;
  private final String description;
  private final String manualPage;
  private final List<String> mainOptions;

  JobKind(String title, String description, String manualPage, String mainOptions) {
    this.title = title;
    this.description = description;
    this.manualPage = manualPage;
    this.mainOptions = List.of(mainOptions.split(" "));
  }

  /** Told from the parameters, so that designs from the command line have a kind too. */
  public static JobKind of(Settings settings) {
    if (FieldNames.isDome(settings)) {
      return LED;
    }
    if (settings.given(Parameter.SURFACE).isPresent()
        || !settings.is(Parameter.SOURCE, "collimated")) {
      return CUSTOM;
    }
    boolean drawn = settings.file(Parameter.TARGET).isEmpty();
    boolean laser = drawn && !settings.is(Parameter.PROFILE, "uniform");
    return laser || settings.is(Parameter.FREEFORMS, "2") ? SHAPER : PICTURE;
  }

  public String title() {
    return title;
  }

  public String description() {
    return description;
  }

  public String manualPage() {
    return manualPage;
  }

  /** Whether the form shows the parameter even while it has its default. */
  public boolean needs(Parameter parameter) {
    return this == CUSTOM
        ? !parameter.isTraceCondition()
        : mainOptions.contains(parameter.option());
  }
}
