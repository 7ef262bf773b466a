package org.anaclast.ui.internal;

import static org.anaclast.ui.internal.User.window;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.anaclast.figures.Theme;
import org.anaclast.project.Example;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.design.DesignEditor;
import org.anaclast.ui.internal.projects.ProjectsView;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.NewDesigns;
import org.anaclast.ui.internal.start.StartPage;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.theme.ThemeColor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class WindowTest {
  @Test
  void theStartPageOpensAnExample() throws IOException {
    User.command(Command.START_PAGE);
    User.settle();
    assertThat(User.editors().page().getActiveEditor()).isInstanceOf(StartPage.class);
    assertThat(User.editors().page().findView(ProjectsView.ID)).isInstanceOf(ProjectsView.class);
    assertThat(window().getText()).isEqualTo("Anaclast");
    List<Canvas> cards =
        User.all(window(), Canvas.class).stream()
            .filter(each -> each.getClass().getSimpleName().equals("ExampleCard"))
            .toList();
    assertThat(cards).isNotEmpty().hasSameSizeAs(Example.gallery());
    User.pressEnter(cards.get(0));
    assertThat(User.editors().page().getActiveEditor()).isInstanceOf(DesignEditor.class);
    assertThat(User.activeDesign().name()).isEqualTo(Example.gallery().get(0).title());
  }

  @Test
  void doesNotSaveItsLayoutIntoTheCurrentFolder() {
    assertThat(Job.getJobManager().find("Workbench Auto-Save Job")).isEmpty();
  }

  @Test
  void hasOnlyItsOwnMenusAndKeys() {
    MenuItem[] menus = window().getMenuBar().getItems();
    assertThat(menus)
        .extracting(MenuItem::getText)
        .containsExactly("&File", "&Edit", "&Design", "&View", "&Help");
    for (MenuItem menu : menus) {
      menu.getMenu().notifyListeners(SWT.Show, new Event());
      assertThat(
              Arrays.stream(menu.getMenu().getItems())
                  .filter(item -> (item.getStyle() & (SWT.SEPARATOR | SWT.CASCADE)) == 0)
                  .map(item -> item.getText().split("\t")[0]))
          .isNotEmpty()
          .doesNotContain("");
      menu.getMenu().notifyListeners(SWT.Hide, new Event());
    }
    IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
    // Keys count only in the active window, which an earlier test's dialog may have left inactive.
    window().forceActive();
    User.waitUntil(
        "the window has keys", () -> keys.getActiveBindingsFor(Command.SOLVE.id()).length > 0);
    assertThat(keys.getBestActiveBindingFormattedFor(Command.SOLVE.id())).isEqualTo("F5");
    assertThat(keys.getActiveBindingsFor("org.eclipse.ui.window.quickAccess")).hasSize(1);
    assertThat(
            keys.getActiveBindingsFor(
                IWorkbenchCommandConstants.WINDOW_MAXIMIZE_ACTIVE_VIEW_OR_EDITOR))
        .isEmpty();
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    assertThat(Command.values()).allMatch(command -> commands.getCommand(command.id()).isDefined());
  }

  @Test
  void changesThemeAtOnceAndBack(@TempDir Path folder) throws IOException {
    DesignRef design = User.dropPicture(folder, "theme");
    User.solve(design);
    User.turnTo("Scores");
    TableItem heading = User.all(window(), Table.class).get(0).getItem(0);
    User.service(NewDesigns.class).copyInto(design.project(), List.of(design.snapshot()));
    User.command(Command.COMPARE);
    Table comparison = User.all(window(), Table.class).get(0);
    for (int change = 0; change < 2; change++) {
      User.editors().openDesign(design);
      Theme before = Appearance.theme();
      User.command(Command.DARK_THEME);
      User.settle();
      assertThat(User.button(window(), "Solve").getBackground().getRed() < 128)
          .as("the idle button is dark")
          .isEqualTo(Appearance.theme() == Theme.DARK);
      assertThat(Appearance.theme()).isNotEqualTo(before);
      assertThat(Form.field(Parameter.TARGET).getParent().getBackground())
          .isEqualTo(ThemeColor.PAPER.color());
      assertThat(Form.boxes(Parameter.TARGET_Z).get(0).getForeground())
          .isEqualTo(ThemeColor.TEXT.color());
      assertThat(heading.getFont(0)).isEqualTo(Appearance.bold());
      assertThat(User.all(window(), CTabFolder.class))
          .as("tabs keep their names in a narrow editor")
          .isNotEmpty()
          .allMatch(tabs -> tabs.getMinimumCharacters() > 20);

      User.editors().openComparison(design.siblings());
      User.settle();
      // GTK stretches the last one.
      assertThat(Arrays.copyOf(comparison.getColumns(), comparison.getColumnCount() - 1))
          .as("columns that were refreshed behind another tab")
          .allMatch(column -> column.getWidth() > 40 && column.getWidth() < 400);
    }
  }

  @Test
  void theLeakCheckSeesALeak() {
    Image image = new Image(Display.getCurrent(), 4, 4);
    assertThat(CleanWorkbench.undisposed())
        .anyMatch(place -> place.contains("theLeakCheckSeesALeak"));
    image.dispose();
  }
}
