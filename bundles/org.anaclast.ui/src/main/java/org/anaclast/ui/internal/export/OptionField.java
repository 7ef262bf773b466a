package org.anaclast.ui.internal.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Element;
import org.anaclast.project.Arithmetic;
import org.anaclast.ui.internal.widgets.Choice;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Labels;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The widgets for one option of an export. */
@FunctionalInterface
interface OptionField {
  /** Adds what the user has entered, or throws {@link BadInputException} if that is wrong. */
  ExportOptions applyTo(ExportOptions options);

  /** Takes a line of a grid with three columns, the last of which has the option's help. */
  static OptionField create(
      Composite grid, ExportOption option, Element element, Runnable changed) {
    OptionField field;
    if (option == ExportOption.FACE) {
      field = face(grid, element, changed);
    } else if (option.kind() == ExportOption.Kind.SWITCH) {
      field = tick(grid, option, changed);
    } else {
      field = number(grid, option, changed);
    }
    Widgets.footnote(grid, option.help());
    return field;
  }

  private static OptionField face(Composite grid, Element element, Runnable changed) {
    Widgets.label(grid, ExportOption.FACE.label());
    Stream<String> names =
        Stream.concat(element.freeforms().stream().map(Element.Surface::name), Stream.of("all"));
    List<Optional<String>> faces =
        Stream.concat(Stream.of(Optional.<String>empty()), names.map(Optional::of)).toList();
    Choice<Optional<String>> list =
        new Choice<>(grid, faces, face -> face.map(Labels::ofKey).orElse("Automatic"), changed);
    return options ->
        list.value().map(face -> options.withChoice(ExportOption.FACE, face)).orElse(options);
  }

  private static OptionField tick(Composite grid, ExportOption option, Runnable changed) {
    Button box = Widgets.button(grid, SWT.CHECK, option.label(), changed);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
    return options -> options.with(option, box.getSelection());
  }

  private static OptionField number(Composite grid, ExportOption option, Runnable changed) {
    Widgets.label(grid, Labels.withUnit(option.label(), option.unit()));
    Text box = new Text(grid, SWT.BORDER);
    box.setMessage("auto");
    box.addListener(SWT.Modify, event -> changed.run());
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(box);
    return options ->
        box.getText().isBlank()
            ? options
            : options.with(option, Arithmetic.evaluate(box.getText(), option));
  }
}
