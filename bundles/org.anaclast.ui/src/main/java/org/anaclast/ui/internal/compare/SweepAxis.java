package org.anaclast.ui.internal.compare;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.ui.internal.widgets.Choice;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.FieldNames;
import org.anaclast.ui.internal.wording.ValueNames;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** One parameter of a sweep, or none, and its values: ticks for words, or a box for numbers. */
final class SweepAxis {
  private final Settings base;
  private final Runnable changed;
  private final Choice<Optional<Parameter>> parameter;
  private final Composite values;
  private Supplier<String> list = () -> "";

  /** Takes a line of a grid with three columns. */
  SweepAxis(
      Composite grid,
      String label,
      List<Optional<Parameter>> parameters,
      Settings base,
      Runnable changed) {
    this.base = base;
    this.changed = changed;
    GridDataFactory atTop = GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING);
    atTop.copy().indent(0, 8).applyTo(Widgets.label(grid, label));
    parameter =
        new Choice<>(
            grid,
            parameters,
            each -> each.map(field -> FieldNames.of(field, base)).orElse("nothing else"),
            this::offerValues);
    atTop.applyTo(parameter.control());
    values = Widgets.padded(Widgets.row(grid, 3), 4, 1);
  }

  void choose(Parameter other) {
    parameter.choose(Optional.of(other));
    offerValues();
  }

  Optional<Parameter> parameter() {
    return parameter.value();
  }

  /** The values as a sweep reads them. */
  String list() {
    return list.get();
  }

  private void offerValues() {
    Arrays.stream(values.getChildren()).forEach(Control::dispose);
    list = parameter().map(this::createInput).orElse(() -> "");
    Control shell = values.getShell();
    int width = shell.getSize().x;
    shell.setSize(width, shell.computeSize(width, SWT.DEFAULT).y);
    values.getShell().layout(true, true);
    values.setFocus();
    changed.run();
  }

  private Supplier<String> createInput(Parameter varied) {
    return switch (varied.control()) {
      case FLAG -> createTicks(varied, List.of("false", "true"));
      case CHOICE -> createTicks(varied, varied.choices());
      case TEXT, LINES ->
          hasWord(varied) ? createTicks(varied, varied.choices()) : createBox(varied);
    };
  }

  private boolean hasWord(Parameter varied) {
    return varied.choices().stream()
        .anyMatch(word -> word.matches("\\p{Lower}+") && base.is(varied, word));
  }

  private Supplier<String> createTicks(Parameter varied, List<String> words) {
    Map<String, Button> ticks = new LinkedHashMap<>();
    for (String word : words) {
      Button tick = Widgets.button(values, SWT.CHECK, ValueNames.of(varied, word), changed);
      tick.setSelection(words.size() == 2 || base.is(varied, word));
      ticks.put(word, tick);
    }
    return () ->
        words.stream()
            .filter(word -> ticks.get(word).getSelection())
            .collect(Collectors.joining(","));
  }

  /** Plain numbers keep the kind of the design's value, so that a circle stays a circle. */
  private Supplier<String> createBox(Parameter varied) {
    Optional<String> now = base.value(varied).filter(any -> base.file(varied).isEmpty());
    Optional<String> kind =
        now.filter(value -> value.matches("\\p{Lower}+:.*")).map(value -> value.split(":")[0]);
    kind.ifPresent(word -> Widgets.label(values, ValueNames.ofWord(varied, word)));
    Text box = Widgets.wide(new Text(values, SWT.BORDER));
    box.setMessage(now.map(value -> "now " + ValueNames.of(varied, value)).orElse(""));
    box.addListener(SWT.Modify, event -> changed.run());
    Widgets.label(values, kind.equals(Optional.of("cone")) ? "degrees" : varied.unit());
    return () ->
        kind.map(word -> box.getText().replaceAll("(^|[,;])\\s*(?=[-+.\\d])", "$1" + word + ":"))
            .orElse(box.getText());
  }
}
