package org.anaclast.project;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anaclast.project.internal.parameter.Key;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.project.internal.run.Solving;
import org.anaclast.project.internal.value.Declaration;
import org.anaclast.project.internal.value.Grammar;
import org.eclipse.emf.ecore.EAttribute;

/**
 * Every parameter of a design, in the order of forms and help texts. All that is known of one is
 * declared in {@code anaclast.ecore}.
 */
public enum Parameter {
  SOURCE,
  PROFILE,
  DARK_LEVEL,
  CROP,
  PIXEL_SIZE,
  SOURCE_INDEX,
  SURFACE,
  APERTURE,
  OUTLINE,
  APERTURE_Z,
  OPTIC,
  MATERIAL,
  WAVELENGTH,
  INDEX,
  ENTRANCE_Z,
  VERTEX_Z,
  FREEFORMS,
  EXIT_WAVE,
  SECOND_VERTEX,
  SECOND_THICKNESS,
  TARGET,
  TONE,
  INVERT,
  PIXELS,
  TARGET_ANGLES,
  TARGET_SIZE,
  TARGET_CENTER,
  TARGET_Z,
  TARGET_TILT,
  VIEW,
  METHOD,
  GRID,
  CROSSING,
  BACKGROUND,
  SMOOTHNESS,
  COMPENSATE_FRESNEL,
  OPTIMISE,
  MIN_EFFICIENCY,
  MIN_WALL,
  MAX_HEIGHT,
  ALLOW_UNDERCUTS,
  RAYS,
  FLUX,
  SOURCE_ANGLE,
  SOURCE_SIZE,
  SOURCE_RAYS,
  SOURCE_SHIFT,
  FRESNEL,
  REFLECTIVITY,
  WHITE_LIGHT,
  WAVE,
  DEFOCUS,
  DECENTRE,
  TILT,
  SECOND_SHIFT,
  SECOND_TILT,
  INDEX_ERROR,
  TOOL_RADIUS,
  FLOOR_HEIGHT,
  TOLERANCES,
  TOLERANCE_DROP;

  private final String option = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The parts of a design. */
  public enum Group {
    SOURCE,
    APERTURE,
    OPTIC,
    TARGET,
    METHOD,
    TRACE;

    /** A heading. */
    public String label() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** The parameters of this part. */
    public List<Parameter> parameters() {
      return Arrays.stream(Parameter.values()).filter(each -> each.group() == this).toList();
    }
  }

  /** The control that suits a parameter. Every value is entered as text. */
  public enum Control {
    /** One line. Any {@link #choices} are only suggestions. */
    TEXT,
    /** One line for each entry. */
    LINES,
    /** One of the {@link #choices}. */
    CHOICE,
    /** "true" or "false". */
    FLAG
  }

  /** The parameter with this option name, without dashes. "Centre" may be spelled either way. */
  public static Optional<Parameter> named(String option) {
    List<String> spellings =
        List.of(option.replace("centre", "center"), option.replace("center", "centre"));
    return Arrays.stream(values()).filter(each -> spellings.contains(each.option)).findFirst();
  }

  /** The option's name without dashes: "target-z". */
  public String option() {
    return option;
  }

  /** The name on a form. */
  public String label() {
    return declaration().label();
  }

  /** The part of the design that it belongs to. */
  public Group group() {
    return Group.valueOf(
        declaration().container().getName().replace("Group", "").toUpperCase(Locale.ROOT));
  }

  /** The control that suits it. */
  public Control control() {
    if (key().grammar() == Grammar.FLAG) {
      return Control.FLAG;
    }
    if (key().grammar().isChoice()) {
      return Control.CHOICE;
    }
    return attribute().isMany() ? Control.LINES : Control.TEXT;
  }

  /** The unit, or "". */
  public String unit() {
    return declaration().unit();
  }

  /** What it means, in a sentence or two. */
  public String help() {
    return declaration().help();
  }

  /** The form of a value: "W[xH]". */
  public String syntax() {
    return declaration().syntax().isEmpty() ? String.join("|", choices()) : declaration().syntax();
  }

  /** The values to choose from, or to suggest. */
  public List<String> choices() {
    return this == METHOD ? Solving.methodNames() : declaration().choices();
  }

  /** The range of its numbers in words, or "". */
  public String range() {
    return declaration().range().toString();
  }

  /** The default, when it is the same for every design. */
  public Optional<String> defaultValue() {
    return declaration().defaultText();
  }

  /** The default in words, also when it follows from other parameters; "" when there is none. */
  public String defaultDescription() {
    return defaultValue().orElse(declaration().automatic());
  }

  /** Whether a value may be the path of a file, which is then copied into the project. */
  public boolean takesFile() {
    return key().grammar().takesFile();
  }

  /**
   * Whether it is a condition: one that can change while the surface stays, unless that is
   * optimised for it.
   */
  public boolean isTraceCondition() {
    return declaration().affects() != Declaration.Effect.SURFACE;
  }

  /** Whether it has any effect beside these other settings. */
  public boolean appliesTo(Settings settings) {
    return settings.givenValues().applies(key());
  }

  /** When it applies, in words: "optic is lens"; "" when it always does. */
  public String condition() {
    return declaration().applicability().toString();
  }

  /** Whether the text is meant as a file's path and not as one of the parameter's own words. */
  public boolean namesFile(String text) {
    return key().grammar().namesFile(text.strip());
  }

  /**
   * A value as it is shown to people: "x = 0, y = 5" for "0,5", which could be taken for a half.
   */
  public String spoken(String value) {
    return key().grammar().spoken(value);
  }

  /** The model's attribute. */
  public EAttribute attribute() {
    return declaration().attribute();
  }

  Key<?> key() {
    return Keys.named(option).orElseThrow();
  }

  private Declaration declaration() {
    return key().declaration();
  }
}
