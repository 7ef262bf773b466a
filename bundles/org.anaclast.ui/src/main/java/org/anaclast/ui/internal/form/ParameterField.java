package org.anaclast.ui.internal.form;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.anaclast.optics.BadInputException;
import org.anaclast.project.Failures;
import org.anaclast.project.Parameter;
import org.anaclast.project.Problem;
import org.anaclast.project.Settings;
import org.anaclast.ui.internal.jobs.ModalJob;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.FieldNames;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.ScrolledForm;

/** One parameter's row: its name, its picker, and beneath them what is wrong with its value. */
final class ParameterField implements Picker.Owner {
  private static final int LABEL_WIDTH = 108;
  private static final int TYPING_PAUSE_MILLIS = 450;

  /** What the fields of one form share. */
  record Host(
      DesignRef design,
      ScrolledForm form,
      Consumer<Optional<Settings>> drafted,
      Consumer<String> help,
      Runnable reflow) {}

  private final Parameter parameter;
  private final Host host;
  private final Composite row;
  private final Label label;
  private final Picker picker;
  private final Label message;
  private final Runnable draftCheck = this::checkDraft;
  private Settings shown;

  /** What the picker said when it last agreed with the design. */
  private String accepted = "";

  /** Filling the picker moves the focus, which must not count as a change. */
  private boolean busy;

  private Optional<Problem> problem = Optional.empty();
  private Optional<String> refusal = Optional.empty();

  ParameterField(Composite parent, Parameter parameter, Host host) {
    this.parameter = parameter;
    this.host = host;
    Parameter.Control kind = parameter.control();
    boolean wide = kind == Parameter.Control.FLAG || kind == Parameter.Control.LINES;
    row = Widgets.row(parent, wide ? 1 : 2);
    row.setData(parameter);
    ((GridLayout) row.getLayout()).verticalSpacing = 2;
    label = new Label(row, SWT.WRAP);
    label.setToolTipText("--" + parameter.option() + " on the command line");
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .indent(0, 6)
        .hint(wide ? SWT.DEFAULT : LABEL_WIDTH, SWT.DEFAULT)
        .applyTo(label);
    Widgets.reveal(label, kind != Parameter.Control.FLAG);
    adopt(label);
    picker =
        switch (kind) {
          case FLAG -> new FlagPicker(row, parameter, this);
          case LINES -> new SurfaceTable(row, parameter, this);
          case CHOICE, TEXT -> new VariantPicker(row, parameter, this);
        };
    message = Widgets.footnote(row, "");
    ((GridData) message.getLayoutData()).horizontalSpan = wide ? 1 : 2;
    Widgets.reveal(message, false);
    fill();
  }

  Composite control() {
    return row;
  }

  @Override
  public void adopt(Control control) {
    control.addListener(SWT.MouseEnter, event -> host.help().accept(Wording.help(parameter)));
    control.addListener(
        SWT.FocusIn,
        event -> {
          host.help().accept(Wording.help(parameter));
          host.form().showControl(control);
        });
    if (control instanceof Combo) {
      // The wheel scrolls the form. It must not change a value that passes under the pointer.
      control.addListener(
          SWT.MouseVerticalWheel,
          event -> {
            event.doit = false;
            host.form().setOrigin(0, host.form().getOrigin().y - 20 * event.count);
          });
    }
  }

  @Override
  public void resized() {
    host.reflow().run();
  }

  @Override
  public void typing() {
    if (!busy) {
      row.getDisplay().timerExec(TYPING_PAUSE_MILLIS, draftCheck);
    }
  }

  private boolean isLive() {
    return !busy && !row.isDisposed() && row.getVisible() && host.design().exists();
  }

  @Override
  public void commit() {
    if (!isLive()) {
      return;
    }
    row.getDisplay().timerExec(-1, draftCheck);
    busy = true;
    try {
      String text = picker.read();
      if (!text.equals(accepted)) {
        write(text);
        fill();
      }
      refuse(Optional.empty());
    } catch (BadInputException refused) {
      refuse(Optional.of(refused.getMessage()));
    } finally {
      busy = false;
    }
  }

  private void write(String text) {
    DesignRef design = host.design();
    Settings before = design.settings();
    try {
      Settings after =
          !text.isEmpty() && parameter.namesFile(text)
              ? ModalJob.call("Reading the file", progress -> before.with(parameter, text))
              : before.with(parameter, text);
      design
          .project()
          .edit()
          .setAll(design.design(), after, "Change " + name().toLowerCase(Locale.ROOT));
    } catch (IOException failure) {
      throw new BadInputException(parameter.option(), Failures.describe(failure), failure);
    }
  }

  @Override
  public void revert() {
    row.getDisplay().timerExec(-1, draftCheck);
    fill();
    host.drafted().accept(Optional.empty());
    refuse(Optional.empty());
  }

  private void fill() {
    busy = true;
    shown = host.design().settings();
    Widgets.setText(label, name());
    picker.show(shown);
    try {
      accepted = picker.read();
    } catch (BadInputException laxSpelling) {
      // The command line takes "ring:0,5". The next commit asks for a decimal point.
      accepted = "";
    }
    busy = false;
  }

  /** Follows a change by undo or by another field, and leaves text alone that is being typed. */
  void refresh() {
    Settings settings = host.design().settings();
    if (busy || settings.equals(shown)) {
      return;
    }
    boolean changed =
        !settings.given(parameter).equals(shown.given(parameter))
            || parameter.defaultValue().isPresent()
                && !settings.value(parameter).equals(shown.value(parameter));
    if (changed) {
      fill();
      refuse(Optional.empty());
    } else {
      shown = settings;
      Widgets.setText(label, name());
      picker.showDefaults(settings);
    }
  }

  /** Checks half-typed text, and lets the previews follow it, without touching the design. */
  private void checkDraft() {
    if (!isLive()) {
      return;
    }
    Optional<Settings> draft = Optional.empty();
    try {
      String text = picker.read();
      if (!text.equals(accepted) && !parameter.namesFile(text)) {
        draft = Optional.of(host.design().settings().with(parameter, text));
      }
      refuse(Optional.empty());
    } catch (BadInputException refused) {
      refuse(Optional.of(refused.getMessage()));
    }
    host.drafted().accept(draft);
  }

  private String name() {
    return FieldNames.of(parameter, shown);
  }

  private void refuse(Optional<String> reason) {
    if (!reason.equals(refusal)) {
      refusal = reason;
      showMessage();
      host.design().projects().changes().fire();
    }
  }

  /** Why what the field shows is not the design's value. */
  Optional<String> refusal() {
    return refusal.map(reason -> name() + ": " + reason);
  }

  void showProblem(Optional<Problem> other) {
    problem = other;
    showMessage();
  }

  private void showMessage() {
    if (row.isDisposed()) {
      return;
    }
    String text = Messages.at(row, refusal.or(() -> problem.map(Problem::message)).orElse(""));
    if (!Widgets.literal(text).equals(message.getText())) {
      boolean error = refusal.isPresent() || problem.filter(Problem::isError).isPresent();
      Appearance.styled(message, error ? "error" : "warning");
      Widgets.setText(message, text);
      Widgets.reveal(message, !text.isEmpty());
      resized();
    }
  }
}
