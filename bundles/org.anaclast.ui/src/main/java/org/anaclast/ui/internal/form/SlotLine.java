package org.anaclast.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anaclast.optics.BadInputException;
import org.anaclast.project.Arithmetic;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.ui.internal.dialogs.FileKind;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Labels;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The boxes of one variant in a line, with their captions and their unit. */
final class SlotLine {
  private final Parameter parameter;
  private final Variant variant;
  private final Composite line;
  private final List<Text> boxes = new ArrayList<>();
  private final Label unitLabel;
  private List<String> defaults = List.of();
  private String unit = "";

  SlotLine(Composite parent, Parameter parameter, Variant variant, Picker.Owner owner) {
    this.parameter = parameter;
    this.variant = variant;
    line = Widgets.row(parent, 1);
    for (Variant.Slot slot : variant.slots()) {
      String caption = caption(slot);
      if (!caption.isEmpty()) {
        Appearance.styled(Widgets.label(line, caption), "muted");
      }
      Text box = Picker.box(line, owner);
      if (variant.slots().size() > 1) {
        box.setToolTipText(Labels.capitalised(Wording.name(parameter, variant, slot)));
      }
      boxes.add(box);
    }
    unitLabel = Appearance.styled(Widgets.label(line, ""), "muted");
    Widgets.reveal(unitLabel, false);
    if (variant.isFile()) {
      Button browse = Widgets.button(line, SWT.PUSH, "Choose…", () -> browse(owner));
      owner.adopt(browse);
    }
    GridLayoutFactory.fillDefaults()
        .numColumns(line.getChildren().length)
        .spacing(4, 0)
        .applyTo(line);
  }

  /** Sizes read as "50 × 40". A lone number needs no more than its field's label. */
  private String caption(Variant.Slot slot) {
    String name = Wording.name(parameter, variant, slot);
    if (variant.separator().equals("x")) {
      return !boxes.isEmpty() ? "×" : name.equals("radius") ? "Radius" : "";
    }
    if (variant.slots().size() > 1) {
      return name.length() == 1 && variant.slots().size() < 4 ? name : "";
    }
    return variant.word().isEmpty() || !slot.isNumber() ? "" : Labels.capitalised(name);
  }

  private void browse(Picker.Owner owner) {
    FileKind kind =
        parameter == Parameter.TARGET || parameter == Parameter.OUTLINE
            ? FileKind.PICTURE
            : FileKind.ANY;
    kind.askToOpen(parameter.label())
        .ifPresent(
            file -> {
              boxes.get(0).setText(file.toString());
              owner.commit();
            });
  }

  Variant variant() {
    return variant;
  }

  void show(List<String> contents) {
    for (int k = 0; k < contents.size(); k++) {
      Picker.fill(boxes.get(k), contents.get(k));
    }
  }

  /** Shows in grey what empty boxes stand for. */
  void showDefaults(List<String> contents, Settings settings, String otherwise) {
    defaults = contents;
    for (int k = 0; k < boxes.size(); k++) {
      Variant.Slot slot = variant.slots().get(k);
      String unset = parameter.group() == Parameter.Group.TARGET ? "auto" : "same";
      String hint =
          slot.optional() && k > 0
              ? unset
              : otherwise.isEmpty() ? Wording.name(parameter, variant, slot) : otherwise;
      String grey = defaultOf(k).replaceAll("(\\.\\d{5})\\d{2,}$", "$1…");
      boxes.get(k).setMessage(grey.isEmpty() ? hint : grey);
    }
    unit = Wording.unit(parameter, variant, settings);
    Widgets.setText(unitLabel, unit.replace("degrees", "°"));
    Widgets.reveal(unitLabel, !unit.isEmpty());
  }

  private String defaultOf(int slot) {
    return slot < defaults.size() ? defaults.get(slot) : "";
  }

  boolean isBlank() {
    return boxes.stream().allMatch(box -> box.getText().isBlank());
  }

  /** The value, with every number worked out in the variant's unit. */
  String read() {
    List<String> contents = new ArrayList<>();
    for (int k = 0; k < boxes.size(); k++) {
      Variant.Slot slot = variant.slots().get(k);
      String typed = boxes.get(k).getText().strip();
      String content = typed.isEmpty() ? defaultOf(k) : typed;
      if (content.isEmpty() && !slot.optional()) {
        throw new BadInputException(
            slot.isFile()
                ? "Choose the file."
                : "Enter the " + Wording.name(parameter, variant, slot) + ".");
      }
      contents.add(
          slot.isNumber() && !content.isEmpty() ? Arithmetic.evaluate(content, unit) : content);
    }
    return variant.spell(contents);
  }

  /** The first number, which a variant in the same unit can start from: a square's for a circle. */
  Optional<String> sizeFor(SlotLine other) {
    return boxes.stream()
        .findFirst()
        .map(Text::getText)
        .filter(size -> !size.isBlank() && !unit.isEmpty() && unit.equals(other.unit));
  }

  void setFocus() {
    line.setFocus();
  }

  void dispose() {
    line.dispose();
  }
}
