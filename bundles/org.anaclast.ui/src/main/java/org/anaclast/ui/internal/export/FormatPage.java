package org.anaclast.ui.internal.export;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anaclast.export.ExportFormat;
import org.anaclast.export.ExportOptions;
import org.anaclast.optics.BadInputException;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Export;
import org.anaclast.project.Stage;
import org.anaclast.ui.internal.figure.Freeform;
import org.anaclast.ui.internal.jobs.Worker;
import org.anaclast.ui.internal.preferences.UserState;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Labels;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The choice of a format, and of a surface where there are two. */
final class FormatPage extends WizardPage {
  private static final String LAST_FORMAT = "exportFormat";

  private final List<ExportFormat> formats = Export.formats();
  private final boolean hasInitial;
  private final DesignSnapshot design;
  private Worker checker;
  private ExportFormat format;
  private Stage stage;

  FormatPage(DesignSnapshot design, Stage stage) {
    super("format");
    this.design = design;
    this.stage = stage;
    hasInitial = Freeform.of(design, Stage.INITIAL).isPresent();
    String last = UserState.get(LAST_FORMAT).orElse("");
    format =
        formats.stream()
            .filter(each -> each.name().equals(last))
            .findFirst()
            .orElse(formats.get(0));
    setTitle("Format");
    setDescription("Choose the kind of file. Lengths are in millimetres.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 10).spacing(16, 6).applyTo(page);
    for (ExportFormat each : formats) {
      Button radio = new Button(page, SWT.RADIO);
      radio.setText(title(each));
      radio.setFont(Appearance.bold());
      radio.setSelection(each == format);
      radio.addListener(
          SWT.Selection,
          event -> {
            if (radio.getSelection()) {
              format = each;
              UserState.put(LAST_FORMAT, each.name());
              check();
            }
          });
      ((GridData) Widgets.hint(page, each.description()).getLayoutData()).widthHint = 520;
    }
    if (hasInitial) {
      Button initial = new Button(page, SWT.CHECK);
      initial.setText("Export the initial surface instead of the final one");
      initial.setSelection(stage == Stage.INITIAL);
      initial.addListener(
          SWT.Selection, event -> stage = initial.getSelection() ? Stage.INITIAL : Stage.FINAL);
      GridDataFactory.swtDefaults().span(2, 1).indent(0, 8).applyTo(initial);
    }
    setControl(page);
    checker = new Worker(page);
    check();
  }

  /** The next page makes the same check with its options. */
  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (!visible) {
      checker.cancel();
    }
  }

  /** Says at once when the format cannot hold this part, whatever its options are. */
  private void check() {
    ExportFormat asked = format;
    Stage surface = stage;
    showRefusal(Optional.empty());
    checker.submit(
        0,
        progress ->
            new Export(design, surface).estimateBytes(asked, ExportOptions.DEFAULT, progress),
        bytes -> showRefusal(Optional.empty()),
        failure ->
            showRefusal(Optional.of(failure).filter(any -> !blamesOptionOf(asked, failure))));
  }

  private static boolean blamesOptionOf(ExportFormat format, Throwable failure) {
    return failure instanceof BadInputException refusal
        && format.options().stream()
            .anyMatch(option -> refusal.parameter().equals(Optional.of(option.key())));
  }

  private void showRefusal(Optional<Throwable> failure) {
    setErrorMessage(failure.map(each -> Messages.at(getControl(), each)).orElse(null));
    setPageComplete(failure.isEmpty());
  }

  /** The name as its makers spell it. */
  static String title(ExportFormat format) {
    String name =
        format.name().replace('-', ' ').replace("codev", "CODE V").replace("povray", "POV-Ray");
    return name.length() <= 4 ? name.toUpperCase(Locale.ROOT) : Labels.capitalised(name);
  }

  ExportFormat format() {
    return format;
  }

  Stage stage() {
    return stage;
  }
}
