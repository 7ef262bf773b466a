package org.anaclast.ui.internal.form;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anaclast.optics.BadInputException;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.ui.internal.widgets.Choice;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A list of the ways to give a value, if there are several, above the boxes of the chosen one. */
final class VariantPicker implements Picker {
  private final Parameter parameter;
  private final Owner owner;
  private final List<Variant> variants;
  private final Composite panel;
  private final Optional<Choice<Variant>> choice;
  private Optional<SlotLine> line = Optional.empty();
  private Variant variant = Variant.UNSET;
  private Settings settings = Settings.DEFAULT;

  VariantPicker(Composite parent, Parameter parameter, Owner owner) {
    this.parameter = parameter;
    this.owner = owner;
    List<Variant> declared = Variant.allOf(parameter);
    // Target angles decide what kind of target there is, which an empty box would not tell.
    boolean listed =
        declared.size() > 1
            || declared.get(0).slots().isEmpty()
            || parameter == Parameter.TARGET_ANGLES;
    variants =
        listed && parameter.defaultValue().isEmpty()
            ? Stream.concat(Stream.of(Variant.UNSET), declared.stream()).toList()
            : declared;
    panel = Widgets.row(parent, 1);
    ((GridLayout) panel.getLayout()).verticalSpacing = 3;
    choice = listed ? Optional.of(createChoice()) : Optional.empty();
  }

  private Choice<Variant> createChoice() {
    Choice<Variant> list =
        new Choice<>(panel, variants, each -> Wording.label(parameter, each), this::picked);
    // GTK is slow to measure a list, and would be asked at every reflow of the form.
    int height = list.control().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults().grab(true, false).hint(60, height).applyTo(list.control());
    owner.adopt(list.control());
    return list;
  }

  private void picked() {
    Variant other = choice.flatMap(Choice::chosen).orElse(variant);
    if (other.equals(variant)) {
      return;
    }
    turnTo(other);
    owner.commit();
    line.filter(SlotLine::isBlank).ifPresent(SlotLine::setFocus);
  }

  private void turnTo(Variant other) {
    choice.ifPresent(list -> list.choose(other));
    if (other.equals(variant)) {
      return;
    }
    Optional<SlotLine> before = line;
    variant = other;
    line =
        other.slots().isEmpty()
            ? Optional.empty()
            : Optional.of(new SlotLine(panel, parameter, other, owner));
    showDefaults(settings);
    line.ifPresent(
        fresh ->
            before
                .flatMap(old -> old.sizeFor(fresh))
                .map(List::of)
                .or(this::suggestion)
                .ifPresent(fresh::show));
    before.ifPresent(SlotLine::dispose);
    owner.resized();
  }

  private Optional<List<String>> suggestion() {
    return parameter.choices().stream()
        .filter(any -> !variant.isFile())
        .flatMap(suggested -> variant.split(suggested).stream())
        .findFirst();
  }

  @Override
  public Control control() {
    return panel;
  }

  /** An ellipse with equal axes is stored as a circle, and must not turn into one while in use. */
  @Override
  public void show(Settings other) {
    settings = other;
    String given = other.given(parameter).orElse("");
    String value =
        given.isEmpty() && parameter.defaultValue().isPresent()
            ? other.value(parameter).orElseThrow()
            : given;
    if (variant.word().equals("ellipse") && value.startsWith("circle:") && holds(other)) {
      showDefaults(other);
      return;
    }
    boolean file = other.file(parameter).isPresent();
    Optional<Variant> known =
        variants.stream()
            .filter(each -> each.isFile() == file && each.split(value).isPresent())
            .findFirst();
    if (known.isEmpty() && choice.isPresent()) {
      // Such as a method that is not installed. The list must not pass it off as another.
      known = Optional.of(Variant.ofWord(value));
      choice.get().offer(Stream.concat(variants.stream(), known.stream()).toList());
    }
    turnTo(known.orElse(variants.get(0)));
    line.ifPresent(
        each ->
            each.show(
                variant.split(given).orElse(Collections.nCopies(variant.slots().size(), ""))));
    showDefaults(other);
  }

  private boolean holds(Settings other) {
    try {
      return other.with(parameter, read()).equals(other);
    } catch (BadInputException incomplete) {
      return false;
    }
  }

  @Override
  public void showDefaults(Settings other) {
    settings = other;
    String otherwise =
        choice.isPresent() ? "" : parameter.defaultDescription().isEmpty() ? "none" : "auto";
    line.ifPresent(each -> each.showDefaults(defaults().orElse(List.of()), other, otherwise));
  }

  private Optional<List<String>> defaults() {
    return settings
        .without(parameter)
        .value(parameter)
        .filter(any -> !variant.isFile())
        .flatMap(variant::split);
  }

  @Override
  public String read() {
    boolean cleared =
        line.filter(SlotLine::isBlank).isPresent() && (choice.isEmpty() || defaults().isPresent());
    return cleared ? "" : line.map(SlotLine::read).orElse(variant.word());
  }
}
