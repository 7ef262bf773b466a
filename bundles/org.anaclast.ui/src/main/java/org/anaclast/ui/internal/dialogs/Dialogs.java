package org.anaclast.ui.internal.dialogs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.anaclast.optics.BadInputException;
import org.anaclast.project.Failures;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Questions and errors, in plain words. */
public final class Dialogs {
  /** Something that the user has asked for, and that may be refused. */
  @FunctionalInterface
  public interface Attempt {
    void run() throws IOException;
  }

  private Dialogs() {}

  /** The shell over which a dialog belongs. */
  public static Shell parent() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** Whether the attempt went through. If not, the user has cancelled it or has been told why. */
  public static boolean attempt(String failureTitle, Attempt attempt) {
    try {
      attempt.run();
      return true;
    } catch (CancellationException cancelled) {
      return false;
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      logIfUnexpected(failure);
      error(failureTitle, Messages.at(parent(), failure));
      return false;
    }
  }

  public static void error(String title, String message) {
    MessageDialog.openError(parent(), title, Widgets.literal(Messages.at(parent(), message)));
  }

  /** The index of the answer; -1 when the dialog is dismissed. The first answer is the default. */
  public static int ask(String title, String question, String... answers) {
    return new MessageDialog(
            parent(), title, null, Widgets.literal(question), MessageDialog.QUESTION, 0, answers)
        .open();
  }

  /** The log is for faults of the program, and not for refusals or a full disk. */
  public static void logIfUnexpected(Throwable failure) {
    if (!(failure instanceof BadInputException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof CancellationException)) {
      ILog.of(Dialogs.class).error(Failures.describe(failure), failure);
    }
  }
}
