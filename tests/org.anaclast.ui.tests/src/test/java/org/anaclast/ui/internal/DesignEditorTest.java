package org.anaclast.ui.internal;

import static org.anaclast.ui.internal.User.window;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.anaclast.figures.MapFigure;
import org.anaclast.figures.SurfaceView;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.project.SolveRecord;
import org.anaclast.project.Stage;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class DesignEditorTest {
  @TempDir Path folder;

  @Test
  void hasAFieldForEveryParameterThatAppliesWhichFollowsTheDesign() throws IOException {
    DesignRef design = User.dropPicture(folder, "form");
    assertThat(Form.shown()).contains(Parameter.TARGET_Z).doesNotContain(Parameter.DEFOCUS);
    Form.unfold();
    assertThat(Form.shown())
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Parameter.values())
                .filter(each -> each.appliesTo(design.settings()))
                .toList());

    Form.pick(Parameter.OPTIC, "Mirror");
    assertThat(Form.shown()).contains(Parameter.REFLECTIVITY).doesNotContain(Parameter.MATERIAL);
    User.command(Command.UNDO);
    assertThat(Form.list(Parameter.OPTIC).getText()).isEqualTo("Lens");
    Form.tick(Parameter.INVERT);
    assertThat(design.settings().isOn(Parameter.INVERT)).isTrue();
    User.command(Command.UNDO);
    assertThat(User.button(window(), Parameter.INVERT.label()).getSelection()).isFalse();
    User.turnTo("Set-up");
    Form.enter(Parameter.TARGET_SIZE, "80");
    User.settle();
    assertThat(User.maps()).containsExactly("Source at the aperture", "Target", "Quick preview");
    assertThat(User.canvases().get(3).map().orElseThrow().extent().width())
        .as("with a margin")
        .isBetween(90.0, 100.0);
  }

  @Test
  void refusesBadValuesAtTheirFieldAndDoesNotSolveWithThem() throws IOException {
    DesignRef design = User.dropPicture(folder, "typo");
    Settings before = design.settings();
    Form.enter(Parameter.TARGET_Z, "far");
    assertThat(User.words(Form.field(Parameter.TARGET_Z))).contains("\"far\"", "number");
    assertThat(User.answer("Correct this value", "OK", () -> User.press(window(), "Solve")))
        .contains("Target z");
    User.command(Command.UNDO);
    assertThat(Form.textOf(Parameter.TARGET_Z)).isEmpty();
    Form.enter(Parameter.TARGET, folder.resolve("absent.png").toString());
    assertThat(User.words(Form.field(Parameter.TARGET))).containsPattern("absent.png.+");
    assertThat(design.settings()).isEqualTo(before);
    assertThat(User.status(design)).isEqualTo("unsolved");
  }

  @Test
  void aCommandTakesOverWhatIsStillBeingTyped() throws IOException {
    DesignRef design = User.dropPicture(folder, "typing");
    Form.boxes(Parameter.TARGET_Z).get(0).setText("333");
    User.solve(design);
    assertThat(design.snapshot().solveRecord().orElseThrow().settings().number(Parameter.TARGET_Z))
        .isEqualTo(333);
  }

  @Test
  void anImpossibleSetUpFailsWithItsReason() throws IOException {
    DesignRef design = User.dropPicture(folder, "steep");
    Form.enter(Parameter.TARGET_Z, "30");
    Form.enter(Parameter.TARGET_SIZE, "2000");
    User.press(window(), "Solve");
    User.settle();
    assertThat(User.status(design)).isEqualTo("failed");
    assertThat(User.words(window()))
        .contains(
            Messages.at(
                window(), design.snapshot().solveRecord().orElseThrow().failure().orElseThrow()));
    for (String page :
        List.of("Set-up", "Light", "Scores", "Surface", "Ray map", "Tolerances", "Machining")) {
      User.turnTo(page);
    }
  }

  @Test
  void namesFieldsAndNotOptionsInItsNotes() throws IOException {
    DesignRef design = User.dropPicture(folder, "lamp");
    Form.pick(Parameter.SOURCE, "Point or LED");
    User.solve(design);
    assertThat(design.snapshot().remarks()).anyMatch(remark -> remark.contains("--entrance-z"));

    User.turnTo("Scores");
    assertThat(User.words(window()))
        .contains("“" + Parameter.ENTRANCE_Z.label() + "”")
        .doesNotContain("--entrance-z");
    assertThat(Messages.at(window(), "Add --source point, or give --pixels more and --verify it."))
        .isEqualTo("Add “Source: Point or LED”, or give “Pixels” more and --verify it.");
  }

  @Test
  void linksZoomAndReadsValues() throws IOException {
    User.solve(User.dropPicture(folder, "zoom"));
    FigureCanvas target = User.canvases().get(0);
    Event mouse = new Event();
    mouse.x = target.getSize().x / 2;
    mouse.y = target.getSize().y / 2;
    mouse.count = 3;
    target.notifyListeners(SWT.MouseVerticalWheel, mouse);
    MapFigure difference = User.canvases().get(2).map().orElseThrow();
    assertThat(difference.viewport()).isEqualTo(target.map().orElseThrow().viewport());
    assertThat(difference.viewport().width()).isLessThan(difference.extent().width());
    target.notifyListeners(SWT.MouseMove, mouse);
    assertThat(target.reading()).contains("mm", "mean");
    target.notifyListeners(SWT.MouseDoubleClick, mouse);
    assertThat(User.canvases()).containsExactly(target);
  }

  @Test
  void keepsAMaterialThatIsGivenByItsFormula() throws IOException {
    DesignRef design = User.dropPicture(folder, "glass");
    design.project().edit().set(design.design(), Parameter.MATERIAL, "sellmeier:B1=1.2,C1=1e-5");
    User.pause();
    Form.enter(Parameter.TARGET_SIZE, "80");
    assertThat(Form.list(Parameter.MATERIAL).getText()).isEqualTo("Sellmeier formula");
    assertThat(design.settings().value(Parameter.MATERIAL).orElseThrow()).contains("B1=1.2");
  }

  @Test
  void showsTheSurfaceAndPredictsTheRealPart() throws IOException {
    DesignRef design = User.dropPicture(folder, "part");
    Form.pick(Parameter.MATERIAL, "PMMA");
    User.solve(design);
    SolveRecord solved = design.snapshot().solveRecord().orElseThrow();
    User.turnTo("Surface");
    assertThat(User.canvases().get(0).figure()).containsInstanceOf(SurfaceView.class);
    assertThat(User.maps()).hasSize(3).contains("Sag", "Slope");
    User.turnTo("Ray map");
    assertThat(User.maps()).containsExactly("Ray map");
    User.turnTo("Machining");
    assertThat(User.words(window()))
        .contains(
            "Smallest concave radius",
            Metric.SAG_RANGE.format(design.snapshot().metric(Metric.SAG_RANGE)));
    assertThat(User.maps().get(0)).contains("not reached");
    User.boxes(User.button(window(), "Trace as Machined").getParent()).get(0).setText("2*1 cm");
    User.settle();
    assertThat(User.maps().get(0)).contains("radius 20 mm");

    User.turnTo("Tolerances");
    double sharp = scoreInTitle();
    Scale slider = User.all(window(), Scale.class).get(0);
    slider.setSelection(slider.getMaximum());
    slider.notifyListeners(SWT.Selection, new Event());
    User.settle();
    assertThat(scoreInTitle()).isLessThan(sharp - 0.02);
    User.press(window(), "Trace in White Light");
    User.settle();
    User.press(window(), "Find Tolerances");
    User.settle();
    assertThat(User.maps()).contains("White light");
    assertThat(User.rows(window())).extracting(row -> row.get(0)).contains("Defocus");

    Form.enter(Parameter.SOURCE_ANGLE, "3");
    Form.tick(Parameter.TOLERANCES);
    User.solve(design);
    assertThat(User.words(window()))
        .contains(
            Messages.at(
                window(),
                design.snapshot().traceRecord(Stage.FINAL).orElseThrow().remarks().get(0)));
    assertThat(design.snapshot().solveRecord()).as("conditions need no new solve").contains(solved);
  }

  private static double scoreInTitle() {
    return Double.parseDouble(User.maps().get(0).replaceFirst(".* ", ""));
  }

  @Test
  void setsThePapersInitialSurfaceBesideItsFinalOne() throws IOException {
    DesignRef design = User.dropPicture(folder, "paper");
    Form.pick(Parameter.METHOD, "Bösel and Gross");
    Form.enter(Parameter.GRID, "40");
    User.solve(design);
    User.turnTo("Initial");
    assertThat(User.maps())
        .containsExactly("Initial surface", "Final surface", "Final − initial sag");
    assertThat(User.row(window(), Metric.CORRELATION.label()).get(1))
        .isEqualTo(
            Metric.CORRELATION.format(
                design
                    .snapshot()
                    .traceRecord(Stage.INITIAL)
                    .orElseThrow()
                    .metric(Metric.CORRELATION)));
  }
}
