package org.anaclast.ui.internal.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The manual's pages in the installation, and which of them belongs to what is in front. */
public final class Manual {
  private static final String KEY = "org.anaclast.ui.manual";
  private static final String GENERAL = "workbench";

  /** Names a page, without its ending. */
  @FunctionalInterface
  public interface Topic {
    String page();
  }

  private Manual() {}

  /** Makes this the page for a control and all that is inside it. */
  public static void attach(Control control, Topic topic) {
    control.setData(KEY, topic);
  }

  /** Opens the page of the control that has the focus. */
  public static void openForFocus() {
    openFor(Objects.requireNonNullElseGet(Display.getCurrent().getFocusControl(), Dialogs::parent));
  }

  /** Opens the page of a control, or of the nearest parent that has one. */
  public static void openFor(Control subject) {
    Shell front = subject.getShell();
    Path page =
        Stream.<Control>iterate(subject, Objects::nonNull, Control::getParent)
            .map(control -> control.getData(KEY))
            .filter(Topic.class::isInstance)
            .map(topic -> file(((Topic) topic).page()))
            .filter(Files::exists)
            .findFirst()
            .orElse(file(GENERAL));
    if (!(front.getData() instanceof ManualWindow)) {
      ManualWindow.over(front).turnTo(page, "");
    }
  }

  private static Path file(String page) {
    return folder().resolve(page + ".md");
  }

  static Path folder() {
    return home().resolve("docs");
  }

  static Path home() {
    return Path.of(System.getProperty("anaclast.home", "")).toAbsolutePath();
  }
}
