package org.anaclast.ui.internal;

import static org.anaclast.ui.internal.User.window;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anaclast.project.DesignArguments;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.ui.internal.help.Manual;
import org.anaclast.ui.internal.projects.ProjectsView;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.LastProjects;
import org.anaclast.ui.internal.session.ProjectEditor;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ApplicationTest {
  @TempDir Path folder;

  @Test
  void filtersProjectsResetsTheLayoutAndReopensWhatWasOpen() throws IOException {
    DesignRef lake = User.dropPicture(folder, "lake");
    User.dropPicture(folder, "boat");
    Tree tree = User.all(window(), Tree.class).get(0);
    Text filter = User.all(tree.getParent(), Text.class).get(0);
    filter.setText("LAK unsolved");
    assertThat(tree.getItem(0).getItems()).extracting(TreeItem::getText).containsExactly("lake");
    filter.setText("current");
    assertThat(tree.getItems()).isEmpty();
    filter.setText("");

    User.editors().openDesign(lake);
    MUIElement view =
        User.editors()
            .page()
            .findView(ProjectsView.ID)
            .getSite()
            .getService(MPart.class)
            .getCurSharedRef();
    int width = tree.getSize().x;
    while (view.getContainerData() == null) {
      view = view.getParent();
    }
    view.setContainerData("9000");
    User.waitUntil("the view is wider", () -> tree.getSize().x > 2 * width);
    User.command(Command.RESET_LAYOUT);
    User.settle();
    assertThat(User.all(window(), Tree.class).get(0).getSize().x).isEqualTo(width);
    assertThat(User.activeDesign()).isEqualTo(lake);

    User.files().saveAs(lake.project(), folder.resolve("last ü.anaclast"));
    assertThat(User.service(LastProjects.class).closeAll()).isTrue();
    User.pause();
    User.service(LastProjects.class).reopen();
    assertThat(User.editors().all())
        .extracting(ProjectEditor::getTitle)
        .containsExactly("lake", "boat");
    assertThat(User.activeDesign().name()).isEqualTo("lake");
  }

  @Test
  void copiesACommandThatGivesTheSameDesign() throws IOException {
    DesignRef design = User.dropPicture(folder, "my lens");
    Form.pick(Parameter.APERTURE, "Circle", "40");
    Files.delete(folder.resolve("my lens.jpg"));
    User.command(Command.COPY_COMMAND_LINE);
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    String line = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();

    assertThat(line).startsWith("anaclast design --").contains("--aperture circle:40");
    Settings pasted =
        DesignArguments.read(
            Files.writeString(
                folder.resolve("pasted.args"), line.substring("anaclast design".length())));
    assertThat(Parameter.values())
        .allMatch(each -> pasted.value(each).equals(design.settings().value(each)));
    assertThat(pasted.file(Parameter.TARGET)).isEqualTo(design.settings().file(Parameter.TARGET));
  }

  @Test
  void opensTheManualAtThePageOfWhatIsInFront() throws IOException {
    User.dropPicture(folder, "help");
    User.turnTo("Machining");
    Manual.openFor(User.canvases().get(0));
    Shell manual = window().getShells()[0];
    assertThat(manual.getText()).isEqualToIgnoringCase("Manual: Real parts");
    assertThat(User.all(manual, StyledText.class)).hasSizeGreaterThan(10);

    PlatformUI.getWorkbench().getHelpSystem().search("Flange");
    assertThat(User.all(manual, StyledText.class))
        .anyMatch(paragraph -> paragraph.getText().contains("flange"));
    assertThat(manual.getText()).isNotEqualToIgnoringCase("Manual: Real parts");
    manual.close();
  }

  @Test
  void aboutShowsTheLicenceOfEveryLibrary() {
    User.inDialog(
        "About",
        () -> User.command(Command.ABOUT),
        dialog -> {
          assertThat(User.rows(dialog)).contains(List.of("Gson", "Apache-2.0"));
          Table table = User.all(dialog, Table.class).get(0);
          for (int row = 0; row < table.getItemCount(); row++) {
            table.setSelection(row);
            table.notifyListeners(SWT.Selection, new Event());
            assertThat(User.words(dialog))
                .as(table.getItem(row).getText())
                .containsIgnoringCase("warrant");
          }
          User.press(dialog, "Close");
        });
  }
}
