package org.anaclast.ui.internal;

import static org.anaclast.ui.internal.User.window;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.anaclast.figures.MapFigure;
import org.anaclast.project.DesignState;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.compare.CompareEditor;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.RecentFiles;
import org.anaclast.ui.internal.session.Reports;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class WorkflowTest {
  @TempDir Path folder;

  @Test
  void leadsFromAPictureToAVerifiedExport() throws IOException {
    User.command(Command.NEW_PROJECT);
    DesignRef design = User.dropPicture(folder, "corner");
    assertThat(window().getText()).isEqualTo("Untitled - Anaclast");
    Form.enter(Parameter.TARGET_Z, "250");
    User.command(Command.UNDO);
    assertThat(Form.textOf(Parameter.TARGET_Z)).isEmpty();
    User.command(Command.REDO);
    assertThat(Form.textOf(Parameter.TARGET_Z)).isEqualTo("250");

    User.press(window(), "Solve");
    User.settle();
    assertThat(User.maps()).containsExactly("Target", "Traced", "Traced − target");
    double correlation = design.snapshot().metric(Metric.CORRELATION).orElseThrow();
    assertThat(correlation).isGreaterThan(0.98);
    MapFigure traced = User.canvases().get(1).map().orElseThrow();
    assertThat(traced.valueAt(-15, 10).orElseThrow())
        .as("the bright corner is at the top left")
        .isGreaterThan(2 * traced.valueAt(15, 10).orElseThrow());

    Path file = folder.resolve("lenses & more.anaclast");
    assertThat(User.editors().page().getActiveEditor().isDirty()).isTrue();
    assertThat(User.files().saveAs(design.project(), file)).isTrue();
    assertThat(User.editors().page().getActiveEditor().isDirty()).isFalse();
    User.command(Command.CLOSE_PROJECT);
    assertThat(User.editors().all()).isEmpty();
    User.files().open(RecentFiles.list().get(0));
    User.settle();
    assertThat(window().getText()).isEqualTo("lenses & more - Anaclast");
    assertThat(User.activeDesign().snapshot().metric(Metric.CORRELATION)).hasValue(correlation);
    assertThat(User.maps()).contains("Traced");

    User.inDialog("Export corner", () -> User.command(Command.EXPORT), this::exportAsStl);
    assertThat(Files.size(folder.resolve("part.stl"))).isGreaterThan(10_000);
  }

  private void exportAsStl(Shell wizard) {
    User.chooseExport(wizard, "STL", folder.resolve("part.stl"));
    Text tolerance = User.boxes(wizard).get(1);
    tolerance.setText("0,5");
    assertThat(User.words(wizard)).contains("Slope tolerance: \"0,5\" has a comma");
    assertThat(User.button(wizard, "Export").isEnabled()).isFalse();
    tolerance.setText("1/2 mrad");
    User.waitUntil(
        "the size is known", () -> User.words(wizard).matches("(?s).*Expected size: \\d.*"));
    assertThat(User.finishExport(wizard, "Correlation")).isGreaterThan(0.97);
  }

  @Test
  void cancellingChangesNothingAndStopsTheJob() throws IOException {
    DesignRef design = User.dropPicture(folder, "slow");
    Form.enter(Parameter.GRID, "1200");
    CommandStack stack = design.project().editingDomain().getCommandStack();
    Object lastEdit = stack.getUndoCommand();
    User.press(window(), "Solve");
    User.waitUntil(
        "a coarse level is on screen",
        () -> User.maps().stream().anyMatch(title -> title.startsWith("Light at")));
    assertThat(User.status(design)).startsWith("running");
    assertThat(User.runs().of(design).orElseThrow().history()).isNotEmpty();
    User.press(window(), "Cancel");
    assertThat(User.status(design)).isEqualTo("unsolved");
    User.settle();
    assertThat(design.snapshot().solveRecord()).isEmpty();
    assertThat(stack.getUndoCommand()).isSameAs(lastEdit);
  }

  @Test
  void anEditDuringARunLeavesItsResultOutOfDate() throws IOException {
    DesignRef design = User.dropPicture(folder, "moving");
    User.press(window(), "Solve");
    design.project().edit().set(design.design(), Parameter.TARGET_Z, "300");
    User.settle();
    assertThat(design.snapshot().state()).isEqualTo(DesignState.OUT_OF_DATE);
    assertThat(User.words(window())).contains("earlier parameters");
    assertThat(Command.EXPORT.isPossible()).isFalse();
  }

  private static List<String> headings(Table table) {
    return Arrays.stream(table.getColumns()).map(TableColumn::getText).toList();
  }

  @Test
  void aSmallMapKeepsItsOwnAxesBesideALargeOne() throws IOException {
    DesignRef large = User.dropPicture(folder, "large");
    User.solve(large);
    DesignRef small = User.dropPicture(folder, "small");
    Form.enter(Parameter.TARGET_SIZE, "5");
    User.solve(small);
    User.command(Command.COMPARE);
    User.settle();
    assertThat(User.canvases())
        .extracting(canvas -> canvas.map().orElseThrow().viewport().width() < 10)
        .containsExactly(false, true);
  }

  @Test
  void sweepsWordsAndShapesWithoutSyntax() throws IOException {
    User.dropPicture(folder, "lens");
    Form.pick(Parameter.APERTURE, "Circle", "40");
    Form.pick(Parameter.MATERIAL, "PMMA");
    User.inDialog(
        "Sweep",
        () -> User.command(Command.SWEEP),
        dialog -> {
          User.choose(User.all(dialog, Combo.class).get(0), "Aperture");
          User.boxes(dialog).get(0).setText("30, 35");
          User.choose(User.all(dialog, Combo.class).get(1), "Material");
          User.press(dialog, "Fused silica");
          User.waitUntil("four are counted", () -> User.words(dialog).contains("adds 4 designs"));
          User.press(dialog, "Add and Run");
        });
    User.runs().cancelIf(design -> true);
    User.settle();
    assertThat(User.rows(window()))
        .extracting(row -> String.join(", ", row.subList(row.size() - 2, row.size())))
        .containsExactly(
            "Circle 30, PMMA",
            "Circle 30, Fused silica",
            "Circle 35, PMMA",
            "Circle 35, Fused silica");
  }

  @Test
  void sweepsComparesSortsAndSaves() throws IOException {
    User.dropPicture(folder, "lens");
    User.inDialog(
        "Sweep",
        () -> User.command(Command.SWEEP),
        dialog -> {
          User.boxes(dialog).get(0).setText("400,90,200");
          User.waitUntil(
              "the values are taken", () -> User.button(dialog, "Add and Run").isEnabled());
          User.press(dialog, "Add and Run");
        });
    User.settle();
    assertThat(User.editors().page().getActiveEditor()).isInstanceOf(CompareEditor.class);
    Table table = User.all(window(), Table.class).get(0);
    assertThat(headings(table))
        .startsWith("Design", Metric.NRMS.label())
        .endsWith("≠ Target z (mm)")
        .doesNotContain(Metric.STEEPEST_SLOPE.label());
    int distance = table.getColumnCount() - 1;
    table.getColumn(distance).notifyListeners(SWT.Selection, new Event());
    assertThat(User.rows(window()))
        .extracting(row -> row.get(distance))
        .containsExactly("90", "200", "400");
    User.tick(table.getMenu(), Metric.STEEPEST_SLOPE.label());
    int slope = headings(table).indexOf(Metric.STEEPEST_SLOPE.label());
    assertThat(User.rows(window()))
        .as("the longest throw needs the least slope")
        .extracting(row -> row.get(slope).startsWith("★"))
        .containsExactly(false, false, true);

    User.tick(table.getMenu(), Metric.STEEPEST_SLOPE.label());

    assertThat(User.canvases())
        .hasSize(3)
        .extracting(canvas -> canvas.map().orElseThrow().scale())
        .containsOnly(User.canvases().get(0).map().orElseThrow().scale());
    assertThat(User.maps()).containsExactly("… target-z=400", "… target-z=90", "… target-z=200");
    User.turnTo("Surface difference");
    assertThat(User.canvases().get(0).map().orElseThrow().scale().max()).isGreaterThan(10);
    User.turnTo("Sweep");
    assertThat(User.canvases().get(0).figure().orElseThrow().title())
        .startsWith("Relative rms error (%) against target z");
    User.turnTo("Trade-off");
    assertThat(User.canvases().get(0).figure().orElseThrow().csv().lines())
        .hasSize(4)
        .startsWith("Line,Efficiency (%),Relative rms error (%)");
    User.turnTo("Convergence");

    Reports.writeCsv(User.editors().activeDesigns(), folder.resolve("table.csv"));
    Reports.writeHtml(User.editors().activeDesigns(), folder.resolve("report.html"));
    assertThat(Files.readAllLines(folder.resolve("table.csv")))
        .hasSize(4)
        .first()
        .asString()
        .contains("Efficiency (%)");
    assertThat(Files.readString(folder.resolve("report.html"))).contains("lens target-z=90");
  }
}
