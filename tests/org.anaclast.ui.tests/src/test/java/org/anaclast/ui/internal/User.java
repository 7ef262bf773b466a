package org.anaclast.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.anaclast.figures.Figure;
import org.anaclast.project.DesignState;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.design.DesignEditor;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.jobs.Worker;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.DesignStatus;
import org.anaclast.ui.internal.session.Editors;
import org.anaclast.ui.internal.session.JobKind;
import org.anaclast.ui.internal.session.NewDesigns;
import org.anaclast.ui.internal.session.OpenProjects;
import org.anaclast.ui.internal.session.ProjectFiles;
import org.anaclast.ui.internal.session.Runs;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Works the real widgets as a user would, on the display's thread. */
final class User {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(120);

  private User() {}

  static Shell window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
  }

  static <T> T service(Class<T> type) {
    return PlatformUI.getWorkbench().getService(type);
  }

  static Editors editors() {
    return service(Editors.class);
  }

  static OpenProjects projects() {
    return service(OpenProjects.class);
  }

  static ProjectFiles files() {
    return service(ProjectFiles.class);
  }

  static Runs runs() {
    return service(Runs.class);
  }

  static DesignRef activeDesign() {
    return editors().activeDesigns().get(0);
  }

  static String status(DesignRef design) {
    return DesignStatus.of(design, runs()).text();
  }

  /** Lets the workbench run until something is so. */
  static void waitUntil(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    do {
      assertThat(System.nanoTime() - start).as("waiting until " + what).isLessThan(PATIENCE_NANOS);
      pause();
    } while (!condition.getAsBoolean());
  }

  static void pause() {
    Display display = Display.getCurrent();
    AtomicBoolean over = new AtomicBoolean();
    // The flag queues up behind the workbench's own tasks, so those have run when it is set.
    display.timerExec(15, () -> display.asyncExec(() -> over.set(true)));
    while (!over.get()) {
      if (!display.readAndDispatch() && !over.get()) {
        display.sleep();
      }
    }
  }

  /** Waits until all background work has ended and has been painted. Its delays are cut short. */
  static void settle() {
    AtomicInteger calm = new AtomicInteger();
    waitUntil(
        "the workbench is idle",
        () -> {
          Job.getJobManager().wakeUp(Worker.FAMILY);
          boolean idle =
              Job.getJobManager().find(Worker.FAMILY).length == 0
                  && runs().active().isEmpty()
                  && all(window(), FigureCanvas.class).stream().noneMatch(FigureCanvas::isBusy);
          return calm.updateAndGet(count -> idle ? count + 1 : 0) > 3;
        });
  }

  /** The visible controls of a type. */
  static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (root.getVisible()) {
      if (type.isInstance(root)) {
        found.add(type.cast(root));
      }
      if (root instanceof Composite parent) {
        Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
      }
    }
    return found;
  }

  static Button button(Control root, String text) {
    return all(root, Button.class).stream()
        .filter(each -> each.getText().replace("&", "").equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No button " + text));
  }

  static void press(Control root, String text) {
    Button button = button(root, text);
    assertThat(button.isEnabled()).as(text + " is enabled").isTrue();
    if ((button.getStyle() & SWT.RADIO) != 0) {
      all(button.getParent(), Button.class).forEach(each -> each.setSelection(false));
    }
    if ((button.getStyle() & (SWT.RADIO | SWT.CHECK)) != 0) {
      button.setSelection(!button.getSelection());
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  static void choose(Combo list, String item) {
    assertThat(list.getItems()).contains(item);
    list.select(list.indexOf(item));
    list.notifyListeners(SWT.Selection, new Event());
    pause();
  }

  /** Runs a command through the workbench, as its key does. */
  static void command(Command command) {
    pause();
    try {
      PlatformUI.getWorkbench()
          .getWorkbenchWindows()[0]
          .getService(IHandlerService.class)
          .executeCommand(command.id(), null);
    } catch (CommandException refused) {
      throw new AssertionError(refused);
    }
    pause();
  }

  static void turnTo(String page) {
    select(page);
    settle();
  }

  private static void select(String page) {
    for (CTabFolder folder : all(window(), CTabFolder.class)) {
      for (CTabItem tab : folder.getItems()) {
        if (tab.getText().equals(" " + page + " ")) {
          folder.setSelection(tab);
          folder.notifyListeners(SWT.Selection, new Event());
          return;
        }
      }
    }
    throw new AssertionError("No page " + page);
  }

  /** All the labels' and fields' text. */
  static String words(Control root) {
    return Stream.concat(
            all(root, Label.class).stream().map(Label::getText),
            all(root, Text.class).stream().map(Text::getText))
        .collect(Collectors.joining("\n"));
  }

  static List<FigureCanvas> canvases() {
    return all(window(), FigureCanvas.class);
  }

  /** The titles of the maps on screen. A message in place of a map is none. */
  static List<String> maps() {
    return canvases().stream().flatMap(canvas -> canvas.map().stream()).map(Figure::title).toList();
  }

  static List<List<String>> rows(Control root) {
    Table table = all(root, Table.class).get(0);
    return Arrays.stream(table.getItems())
        .map(item -> IntStream.range(0, table.getColumnCount()).mapToObj(item::getText).toList())
        .toList();
  }

  /** The row of the first table that starts with this label. */
  static List<String> row(Control root, String label) {
    return rows(root).stream()
        .filter(row -> row.get(0).equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No row " + label));
  }

  /** Does something that opens a dialog, and works that dialog. */
  static void inDialog(String title, Runnable opening, Consumer<Shell> working) {
    Display display = Display.getCurrent();
    AtomicBoolean seen = new AtomicBoolean();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable watch =
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog =
                Arrays.stream(display.getShells())
                    .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                    .findFirst();
            if (dialog.isEmpty()) {
              display.timerExec(30, this);
              return;
            }
            seen.set(true);
            try {
              working.accept(dialog.get());
            } catch (RuntimeException | AssertionError wrong) {
              failure.set(wrong);
              dialog.filter(shell -> !shell.isDisposed()).ifPresent(Shell::close);
            }
          }
        };
    display.timerExec(30, watch);
    opening.run();
    display.timerExec(-1, watch);
    if (failure.get() != null) {
      throw new AssertionError("In the dialog " + title, failure.get());
    }
    assertThat(seen).as("the dialog " + title + " has opened").isTrue();
  }

  /** Takes the export wizard to the options of a format, and names the file. */
  static void chooseExport(Shell wizard, String format, Path file) {
    press(wizard, format);
    press(wizard, "Next >");
    boxes(wizard).get(0).setText(file.toString());
  }

  /** The boxes that can be typed into. */
  static List<Text> boxes(Control root) {
    return all(root, Text.class).stream().filter(Text::getEditable).toList();
  }

  /** Presses Export and then Close, and returns a score of the written file. */
  static double finishExport(Shell wizard, String score) {
    press(wizard, "Export");
    String written = row(wizard, score).get(2);
    press(wizard, "Close");
    return Double.parseDouble(written.replace(" %", ""));
  }

  /** Answers a question, and returns its words. */
  static String answer(String title, String button, Runnable opening) {
    AtomicReference<String> words = new AtomicReference<>();
    inDialog(
        title,
        opening,
        dialog -> {
          words.set(words(dialog));
          press(dialog, button);
        });
    return words.get();
  }

  /** Drops a small JPEG with a bright corner on the window, and makes its runs quick. */
  static DesignRef dropPicture(Path folder, String name) throws IOException {
    BufferedImage image = new BufferedImage(40, 32, BufferedImage.TYPE_3BYTE_BGR);
    for (int y = 0; y < 32; y++) {
      for (int x = 0; x < 40; x++) {
        image.setRGB(x, y, 0x010101 * (x < 16 && y < 16 ? 240 : 70 + x));
      }
    }
    Path file = folder.resolve(name + ".jpg");
    ImageIO.write(image, "jpeg", file.toFile());
    drop(file);
    assertThat(editors().page().getActiveEditor()).isInstanceOf(DesignEditor.class);
    DesignRef design = activeDesign();
    design.project().edit().set(design.design(), Parameter.GRID, "80");
    return madeQuick(design);
  }

  static void drop(Path file) {
    NewDesigns designs = service(NewDesigns.class);
    designs.receive(List.of(file), designs::scratchProject);
  }

  /** Goes through New Design, and makes the design's runs quick. */
  static DesignRef newDesign(JobKind job, String... example) {
    inDialog(
        "New Design",
        () -> command(Command.NEW_DESIGN),
        dialog -> {
          press(dialog, job.title());
          Stream.of(example).forEach(title -> choose(all(dialog, Combo.class).get(0), title));
          press(dialog, "Create");
        });
    return madeQuick(activeDesign());
  }

  /** Asks for few rays, and leaves the Set-up page, which solves a preview after each edit. */
  private static DesignRef madeQuick(DesignRef design) {
    select("Ray map");
    design.project().edit().set(design.design(), Parameter.RAYS, "200000");
    pause();
    return design;
  }

  static void pressEnter(Control control) {
    Event enter = new Event();
    enter.character = SWT.CR;
    control.notifyListeners(SWT.KeyDown, enter);
  }

  static void solve(DesignRef design) {
    command(Command.SOLVE);
    settle();
    assertThat(design.snapshot().state()).isEqualTo(DesignState.CURRENT);
  }

  /** Ticks or unticks an item of a context menu, or of one of its submenus. */
  static void tick(Menu menu, String text) {
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item =
        Arrays.stream(menu.getItems())
            .flatMap(
                each ->
                    each.getMenu() == null
                        ? Stream.of(each)
                        : Arrays.stream(each.getMenu().getItems()))
            .filter(each -> each.getText().replace("&", "").equals(text))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No item " + text));
    item.setSelection(!item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
    settle();
  }
}
