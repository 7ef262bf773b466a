package org.anaclast.ui.internal.results;

import java.util.Optional;
import org.anaclast.figures.Figure;
import org.anaclast.optics.Progress;
import org.anaclast.project.Arithmetic;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.figure.Pair;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A box in which a value of a parameter is tried out on a figure, leaving the design as it is. */
final class TrialBox {
  private static final int TYPING_PAUSE_MILLIS = 300;

  private final Parameter parameter;
  private final Text box;
  private Optional<String> followed = Optional.empty();

  /** Makes a figure for the value that is tried. */
  @FunctionalInterface
  interface Drawing {
    Figure draw(double value, Progress progress);
  }

  TrialBox(Composite bar, String label, Parameter parameter, Runnable changed) {
    this.parameter = parameter;
    Widgets.label(bar, label);
    box = new Text(bar, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(box);
    box.addListener(SWT.Modify, event -> changed.run());
    Widgets.label(bar, parameter.unit());
  }

  /** Shows the design's own value whenever that changes. */
  void follow(Optional<String> value) {
    if (!value.equals(followed)) {
      followed = value;
      value.ifPresent(box::setText);
    }
  }

  /** Fills an empty box, unless the user is at it. */
  void suggest(String value) {
    if (box.getText().isEmpty() && !box.isFocusControl()) {
      box.setText(value);
    }
  }

  /** The number that the box's units and arithmetic come to. It refuses any other text. */
  String value() {
    return evaluate(box.getText());
  }

  private String evaluate(String text) {
    return Arithmetic.evaluate(text, parameter.unit());
  }

  /** Draws anew when the source or the value has changed. A bad value is explained in its place. */
  void load(FigureCanvas canvas, Record source, String title, Drawing drawing) {
    String text = box.getText();
    canvas.load(
        new Pair<>(source, text),
        title,
        TYPING_PAUSE_MILLIS,
        progress ->
            drawing.draw(
                Settings.DEFAULT.with(parameter, evaluate(text)).number(parameter), progress));
  }
}
