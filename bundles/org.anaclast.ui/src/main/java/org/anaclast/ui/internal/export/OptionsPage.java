package org.anaclast.ui.internal.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.anaclast.export.ExportFormat;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Element;
import org.anaclast.project.DesignArguments;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Export;
import org.anaclast.project.Stage;
import org.anaclast.ui.internal.dialogs.FileKind;
import org.anaclast.ui.internal.figure.Pair;
import org.anaclast.ui.internal.jobs.Worker;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Labels;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The file, the format's tolerances and other options, and the size that they lead to. */
final class OptionsPage extends WizardPage {
  /** All that the user has asked for. */
  record Order(
      ExportFormat format, Stage stage, ExportOptions options, Path file, boolean verify) {}

  private final DesignSnapshot design;
  private final Element element;
  private final FormatPage formats;
  private final List<OptionField> fields = new ArrayList<>();
  private Optional<Pair<ExportFormat, Stage>> madeFor = Optional.empty();
  private Worker estimator;
  private Text file;
  private Composite grid;
  private Label size;
  private Button verify;

  OptionsPage(DesignSnapshot design, Element element, FormatPage formats) {
    super("options");
    this.design = design;
    this.element = element;
    this.formats = formats;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.padded(Widgets.panel(parent, 1), 10, 8);
    estimator = new Worker(page);
    Composite place = Widgets.row(page, 3);
    Widgets.label(place, "File");
    file = Widgets.wide(new Text(place, SWT.BORDER));
    file.addListener(SWT.Modify, event -> check());
    Widgets.button(
        place,
        SWT.PUSH,
        "Browse…",
        () ->
            kind()
                .askForName("Export to", design.name())
                .ifPresent(chosen -> file.setText(chosen.toString())));
    grid = Widgets.padded(Widgets.panel(page, 3), 0, 6);
    ((GridLayout) grid.getLayout()).verticalSpacing = 12;
    verify = new Button(page, SWT.CHECK);
    verify.setText("Read the file back and trace it, to verify its scores");
    size = Widgets.wide(Widgets.heading(page, ""));
    setControl(page);
  }

  private FileKind kind() {
    return FileKind.of(formats.format().name(), formats.format().extension());
  }

  @Override
  public void setVisible(boolean visible) {
    Optional<Pair<ExportFormat, Stage>> wanted =
        Optional.of(new Pair<>(formats.format(), formats.stage()));
    if (visible && !wanted.equals(madeFor)) {
      madeFor = wanted;
      ExportFormat format = formats.format();
      setTitle("Options for " + FormatPage.title(format));
      fields.clear();
      Arrays.stream(grid.getChildren()).forEach(Control::dispose);
      format.options().stream()
          .filter(option -> option.suits(design.settings().problem()))
          .filter(option -> option != ExportOption.FACE || element.freeforms().size() > 1)
          .sorted()
          .forEach(option -> fields.add(OptionField.create(grid, option, element, this::check)));
      setDescription(
          fields.isEmpty()
              ? "Say where the file goes."
              : "Empty fields are chosen so that the file throws the same light as the design.");
      verify.setEnabled(format.holdsSurface());
      verify.setSelection(format.holdsSurface());
      String name = design.name() + (formats.stage() == Stage.INITIAL ? " initial" : "");
      file.setText(FileKind.folder() + File.separator + kind().fileName(name));
      grid.layout();
    }
    super.setVisible(visible);
    if (visible) {
      file.setFocus();
    }
  }

  /** Throws {@link BadInputException} while a field is wrong. */
  Order order() {
    ExportOptions options = ExportOptions.DEFAULT;
    for (OptionField field : fields) {
      options = field.applyTo(options);
    }
    return new Order(formats.format(), formats.stage(), options, path(), verify.getSelection());
  }

  private Path path() {
    try {
      Path path = FileKind.folder().resolve(DesignArguments.path(file.getText().strip()));
      if (Files.isDirectory(path)) {
        throw new BadInputException("Give the name of a file, and not only a folder.");
      }
      return path;
    } catch (InvalidPathException invalid) {
      throw new BadInputException(null, "No file can have that name. Choose another.", invalid);
    }
  }

  private void check() {
    estimator.cancel();
    try {
      Order order = order();
      setErrorMessage(null);
      setPageComplete(true);
      size.setText("Expected size: …");
      estimator.submit(
          150,
          progress ->
              new Export(design, order.stage())
                  .estimateBytes(order.format(), order.options(), progress),
          bytes -> showSize(order.format(), bytes),
          this::refuse);
    } catch (BadInputException refusal) {
      refuse(refusal);
    }
  }

  private void showSize(ExportFormat format, long bytes) {
    String advice =
        Export.sizeAdvice(format, bytes, option -> Labels.quoted(option.label()))
            .map(text -> ". " + text)
            .orElse("");
    size.setText("Expected size: " + Export.sizeText(bytes) + advice);
  }

  private void refuse(Throwable failure) {
    setErrorMessage(Messages.at(grid, failure));
    setPageComplete(false);
    size.setText("");
  }
}
