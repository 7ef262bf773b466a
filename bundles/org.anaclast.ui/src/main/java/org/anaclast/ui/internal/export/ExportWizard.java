package org.anaclast.ui.internal.export;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Element;
import org.anaclast.optics.Progress;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Export;
import org.anaclast.project.Failures;
import org.anaclast.project.OutputKind;
import org.anaclast.project.Stage;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.anaclast.ui.internal.dialogs.FileKind;
import org.anaclast.ui.internal.help.Manual;
import org.anaclast.ui.internal.jobs.ModalJob;
import org.anaclast.ui.internal.jobs.MonitorProgress;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.Editors;
import org.anaclast.ui.internal.session.OutputFiles;
import org.anaclast.ui.internal.theme.Icons;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;

/** Writes a design's surface for other programs, and traces what was written. */
public final class ExportWizard extends Wizard {
  private final DesignSnapshot design;
  private final FormatPage formats;
  private final OptionsPage options;
  private final OutcomePage outcome = new OutcomePage();

  private ExportWizard(DesignSnapshot design, Stage stage, Element element) {
    this.design = design;
    formats = new FormatPage(design, stage);
    options = new OptionsPage(design, element, formats);
    setWindowTitle("Export " + design.name());
    setNeedsProgressMonitor(true);
    setDefaultPageImageDescriptor(Icons.named("banner.png"));
  }

  /** Opens the wizard, or says why the design cannot be exported. */
  public static void open(Editors editors, DesignRef design, Stage stage) {
    if (!editors.confirmFields(List.of(design))) {
      return;
    }
    DesignSnapshot snapshot = design.snapshot();
    Dialogs.attempt(
        "The design cannot be exported",
        () -> {
          Element element =
              ModalJob.call("Loading the surface", progress -> snapshot.element(stage));
          new ExportDialog(new ExportWizard(snapshot, stage, element)).open();
        });
  }

  @Override
  public void addPages() {
    Stream.of(formats, options, outcome).forEach(this::addPage);
  }

  @Override
  public IWizardPage getNextPage(IWizardPage page) {
    return page == formats ? options : null;
  }

  @Override
  public boolean canFinish() {
    IWizardPage page = getContainer().getCurrentPage();
    return page == outcome || page == options && options.isPageComplete();
  }

  /** Exporting leads to the page of its outcome, from which the wizard closes. */
  @Override
  public boolean performFinish() {
    if (getContainer().getCurrentPage() == outcome) {
      return true;
    }
    OptionsPage.Order order = options.order();
    if (OutputFiles.mayWrite(order.file(), OutputKind.DATA)) {
      Dialogs.attempt(
          "Nothing was exported",
          () -> {
            outcome.show(
                MonitorProgress.run(
                    getContainer(), "Exporting", true, progress -> export(order, progress)));
            FileKind.rememberFolderOf(order.file());
            getContainer().showPage(outcome);
          });
    }
    return false;
  }

  private OutcomePage.Outcome export(OptionsPage.Order order, Progress progress)
      throws IOException {
    Export export = new Export(design, order.stage());
    double share = order.verify() ? 0.3 : 1;
    List<String> notes =
        new ArrayList<>(
            export.write(order.format(), order.options(), order.file(), progress.slice(0, share)));
    Optional<Export.Verification> verification = Optional.empty();
    try {
      if (order.verify()) {
        verification =
            Optional.of(
                export.verify(
                    order.format(), order.options(), order.file(), progress.slice(share, 1)));
        if (export.isVerifiedUncut()) {
          notes.add(0, "The ball cutter is left out of both traces, since a file is not cut.");
        }
      }
    } catch (CancellationException stopped) {
      notes.add(0, "The file is written, but its check was stopped.");
    } catch (IOException | BadInputException failure) {
      notes.add(0, "The file is written, but could not be checked. " + Failures.describe(failure));
    }
    return new OutcomePage.Outcome(order.file(), Files.size(order.file()), notes, verification);
  }

  /** Names the last button for what it does. */
  private static final class ExportDialog extends WizardDialog {
    ExportDialog(ExportWizard wizard) {
      super(Dialogs.parent(), wizard);
      setHelpAvailable(false);
      setMinimumPageSize(640, 380);
    }

    @Override
    protected void configureShell(Shell shell) {
      super.configureShell(shell);
      Manual.attach(shell, () -> "hand-over");
    }

    @Override
    public void updateButtons() {
      super.updateButtons();
      boolean done = getCurrentPage() instanceof OutcomePage;
      getButton(IDialogConstants.FINISH_ID).setText(done ? "Close" : "&Export");
      getButton(IDialogConstants.CANCEL_ID).setEnabled(!done);
    }
  }
}
