package org.anaclast.ui.internal.help;

import java.io.IOException;
import java.util.List;
import org.anaclast.project.Failures;
import org.anaclast.project.Version;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.widgets.FactTable;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The version, and the libraries with their licences. */
public final class AboutDialog extends Dialog {
  public AboutDialog() {
    super(Dialogs.parent());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("About Anaclast");
    Composite area = Widgets.padded(Widgets.panel(parent, 1), 16, 12);
    GridDataFactory.fillDefaults().grab(true, true).hint(720, 540).applyTo(area);
    Widgets.label(area, "Anaclast " + Version.current()).setFont(Appearance.font(1.6, SWT.BOLD));
    Widgets.hint(
        area,
        "Designs freeform lenses and mirrors, and proves them by ray tracing. It is running on Java "
            + Runtime.version().feature()
            + ", and logs faults in "
            + Platform.getLogFileLocation().toOSString());
    Widgets.heading(area, "Libraries");
    FactTable table = new FactTable(area, "Library", "Licence").withRows(7);
    Text text = Widgets.readOnlyText(area);
    text.setText("Select a library to read its licence.");
    try {
      List<Library> libraries = Library.all();
      table.show(libraries.stream().map(each -> List.of(each.name(), each.licence())).toList());
      table.onSelection(row -> text.setText(describe(libraries.get(row))));
    } catch (IOException failure) {
      text.setText(Failures.describe(failure));
    }
    return area;
  }

  private static String describe(Library library) {
    try {
      return "Source code: " + library.source() + "\n\n" + library.licenceText();
    } catch (IOException failure) {
      return Failures.describe(failure);
    }
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, IDialogConstants.CLOSE_LABEL, true);
  }
}
