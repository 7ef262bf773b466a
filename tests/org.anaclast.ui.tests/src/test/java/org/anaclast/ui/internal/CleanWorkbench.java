package org.anaclast.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test for anything logged or any resource left behind, and closes what it has opened. */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private static final int STUCK_MILLIS = 180_000;

  private final List<String> faults = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
          faults.add(status.toString());
        }
      };

  /** A dialog that no test expects would otherwise hang the build. */
  private final Runnable rescue =
      new Runnable() {
        @Override
        public void run() {
          for (Shell dialog : User.window().getShells()) {
            if (!dialog.isDisposed() && dialog.isVisible()) {
              faults.add("Stuck in the dialog " + dialog.getText() + ": " + User.words(dialog));
              dialog.close();
            }
          }
          Display.getCurrent().timerExec(2000, this);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) {
    Platform.addLogListener(log);
    Resource.setNonDisposeHandler(
        leak -> faults.add("Collected undisposed: " + Arrays.toString(leak.getStackTrace())));
    Display.getCurrent().timerExec(STUCK_MILLIS, rescue);
    // The smallest screen that the workbench is made for is also the quickest to paint.
    User.window().setSize(1366, 768);
    User.settle();
    Display.getCurrent().setTracking(true);
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    List.copyOf(User.projects().list()).forEach(User.projects()::remove);
    User.editors().page().closeAllEditors(false);
    User.settle();
    List<String> leaks = undisposed();
    System.gc();
    User.settle();
    Display.getCurrent().setTracking(false);
    Display.getCurrent().timerExec(-1, rescue);
    Platform.removeLogListener(log);
    assertThat(leaks).as("undisposed SWT resources").isEmpty();
    assertThat(faults).as("the error log").isEmpty();
    // The file also has the start of the workbench. Severities from 2 are warnings and worse.
    Path file = Platform.getLogFileLocation().toPath();
    assertThat(Files.exists(file) ? Files.readString(file) : "")
        .doesNotContainPattern("!ENTRY \\S+ [248] ");
  }

  /** Where the living resources were made that Anaclast or its forms made, and no cache. */
  static List<String> undisposed() {
    DeviceData data = Display.getCurrent().getDeviceData();
    return IntStream.range(0, data.objects.length)
        .filter(k -> !(data.objects[k] instanceof Color))
        .mapToObj(
            k ->
                Arrays.stream(data.errors[k].getStackTrace())
                    .filter(frame -> !frame.getClassName().startsWith("org.eclipse.swt.graphics."))
                    .findFirst()
                    .orElseThrow())
        .map(StackTraceElement::toString)
        .filter(frame -> frame.contains("org.anaclast.") || frame.contains("org.eclipse.ui.forms."))
        .toList();
  }
}
