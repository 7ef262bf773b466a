package org.anaclast.ui.internal.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.anaclast.export.ExportFormat;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.optics.BadInputException;
import org.anaclast.project.Arithmetic;
import org.anaclast.project.DesignArguments;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Export;
import org.anaclast.project.Stage;
import org.anaclast.ui.internal.dialogs.FileKind;
import org.anaclast.ui.internal.figure.Pair;
import org.anaclast.ui.internal.jobs.Worker;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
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
  private final FormatPage formats;
  private final Map<ExportOption, Control> fields = new EnumMap<>(ExportOption.class);
  private Optional<Pair<ExportFormat, Stage>> madeFor = Optional.empty();
  private Worker estimator;
  private Text file;
  private Composite grid;
  private Label size;
  private Button verify;

  OptionsPage(DesignSnapshot design, FormatPage formats) {
    super("options");
    this.design = design;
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
          .sorted()
          .forEach(this::addField);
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

  private void addField(ExportOption option) {
    Control field;
    if (option.kind() == ExportOption.Kind.SWITCH) {
      field = Widgets.button(grid, SWT.CHECK, option.label(), this::check);
      GridDataFactory.swtDefaults().span(2, 1).applyTo(field);
    } else if (!option.choices().isEmpty()) {
      Widgets.label(grid, option.label());
      Combo choices = new Combo(grid, SWT.READ_ONLY);
      choices.add("auto");
      option.choices().forEach(choices::add);
      choices.select(0);
      choices.addListener(SWT.Selection, event -> check());
      field = choices;
    } else {
      Widgets.label(grid, Widgets.withUnit(option.label(), option.unit()));
      Text text = new Text(grid, SWT.BORDER);
      text.setMessage("auto");
      text.addListener(SWT.Modify, event -> check());
      GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(text);
      field = text;
    }
    field.setData(option);
    Widgets.footnote(grid, option.help());
    fields.put(option, field);
  }

  /** Throws {@link BadInputException} while a field is wrong. */
  Order order() {
    ExportOptions options = ExportOptions.DEFAULT;
    for (Map.Entry<ExportOption, Control> field : fields.entrySet()) {
      if (field.getValue() instanceof Button box) {
        options = options.with(field.getKey(), box.getSelection());
      } else if (field.getValue() instanceof Combo choices && choices.getSelectionIndex() > 0) {
        options = options.withChoice(field.getKey(), choices.getText());
      } else if (field.getValue() instanceof Text text && !text.getText().isBlank()) {
        options = options.with(field.getKey(), number(field.getKey(), text.getText().strip()));
      }
    }
    return new Order(formats.format(), formats.stage(), options, path(), verify.getSelection());
  }

  private static double number(ExportOption option, String text) {
    try {
      return Double.parseDouble(Arithmetic.evaluate(text, option.unit()));
    } catch (BadInputException refusal) {
      throw new BadInputException(option.key(), refusal.getMessage(), refusal);
    }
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
        Export.sizeAdvice(format, bytes, option -> "\"" + option.label() + "\"")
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
