package org.anaclast.ui.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anaclast.model.Design;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Parameter;
import org.anaclast.project.ProjectDocument;
import org.anaclast.project.Sweep;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.anaclast.ui.internal.figure.Pair;
import org.anaclast.ui.internal.jobs.Worker;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.Editors;
import org.anaclast.ui.internal.theme.Icons;
import org.anaclast.ui.internal.widgets.Choice;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.FieldNames;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for values of one or two parameters, then adds, runs and compares a design for each. */
public final class SweepDialog extends TitleAreaDialog {
  private static final String ADVICE =
      "List values as in 100,150,200, with semicolons if they have commas, or give a range: 100:200:20.";

  /** A parameter, or none, with its list of values. */
  private record Axis(Choice<Optional<Parameter>> parameter, Text values, Label unit) {}

  private final DesignRef base;
  private final List<Axis> axes = new ArrayList<>();
  private Worker checker;
  private Label count;
  private List<DesignSnapshot> variants = List.of();

  private SweepDialog(DesignRef base) {
    super(Dialogs.parent());
    this.base = base;
    setHelpAvailable(false);
  }

  public static void open(Editors editors, DesignRef base) {
    if (!editors.confirmFields(List.of(base))) {
      return;
    }
    SweepDialog dialog = new SweepDialog(base);
    if (dialog.open() == OK) {
      Dialogs.attempt("The sweep was not added", () -> dialog.addAndRun(editors));
    }
  }

  private void addAndRun(Editors editors) {
    ProjectDocument project = base.project();
    List<Design> added = project.edit().addVariants(variants);
    // A variant that an earlier sweep has made is not added again, but belongs in the comparison.
    List<DesignRef> all =
        base.siblings().stream()
            .filter(
                design ->
                    added.contains(design.design())
                        || variants.stream()
                            .anyMatch(
                                variant ->
                                    design.name().startsWith(variant.name())
                                        && variant.settings().equals(design.settings())))
            .toList();
    if (!all.isEmpty()) {
      editors.openComparison(all);
      editors.run(all);
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText("Sweep");
    setTitle(Widgets.literal("Sweep \"" + base.name() + "\""));
    setTitleImage(Icons.image(area, "banner.png"));
    setMessage(ADVICE);
    checker = new Worker(area);
    Composite grid = Widgets.padded(Widgets.panel(area, 4), 12, 12);
    List<Optional<Parameter>> parameters =
        Arrays.stream(Parameter.values())
            .filter(each -> each.appliesTo(base.settings()))
            .map(Optional::of)
            .toList();
    Parameter first =
        Parameter.TARGET_Z.appliesTo(base.settings()) ? Parameter.TARGET_Z : Parameter.VERTEX_Z;
    addAxis(grid, "Vary", parameters).choose(Optional.of(first));
    addAxis(
        grid,
        "and",
        Stream.concat(Stream.of(Optional.<Parameter>empty()), parameters.stream()).toList());
    count = Widgets.hint(grid, "");
    ((GridData) count.getLayoutData()).horizontalSpan = 4;
    axes.get(0).values().setFocus();
    return area;
  }

  private Choice<Optional<Parameter>> addAxis(
      Composite grid, String label, List<Optional<Parameter>> parameters) {
    Widgets.label(grid, label);
    Choice<Optional<Parameter>> choice =
        new Choice<>(
            grid,
            parameters,
            each -> each.map(field -> FieldNames.of(field, base.settings())).orElse("nothing else"),
            this::check);
    Text values = Widgets.wide(new Text(grid, SWT.BORDER));
    values.addListener(SWT.Modify, event -> check());
    Label unit = Widgets.label(grid, "");
    GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(unit);
    axes.add(new Axis(choice, values, unit));
    return choice;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Add and Run", true);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    check();
  }

  @Override
  protected Point getInitialSize() {
    Point usual = super.getInitialSize();
    return new Point(
        Math.max(660, usual.x), getShell().computeSize(Math.max(660, usual.x), SWT.DEFAULT).y);
  }

  private void check() {
    List<Pair<Parameter, String>> lists = new ArrayList<>();
    for (Axis axis : axes) {
      Optional<Parameter> parameter = axis.parameter().value();
      axis.values().setEnabled(parameter.isPresent());
      axis.values().setMessage(parameter.map(this::suggestion).orElse(""));
      axis.unit().setText(parameter.map(Parameter::unit).orElse(""));
      parameter.ifPresent(each -> lists.add(new Pair<>(each, axis.values().getText())));
    }
    checker.cancel();
    checked(List.of());
    if (lists.stream().noneMatch(list -> list.second().isBlank())) {
      DesignSnapshot design = base.snapshot();
      checker.submit(
          200,
          progress -> {
            Sweep sweep = Sweep.EMPTY;
            for (Pair<Parameter, String> list : lists) {
              sweep = sweep.vary(list.first(), list.second());
            }
            return sweep.variantsOf(design);
          },
          this::checked,
          failure -> setErrorMessage(Messages.at(count, failure)));
    }
  }

  private String suggestion(Parameter parameter) {
    if (parameter.control() == Parameter.Control.FLAG) {
      return "false,true";
    }
    return parameter.choices().isEmpty()
        ? base.settings().value(parameter).map(value -> "now " + value).orElse("")
        : String.join(",", parameter.choices());
  }

  private void checked(List<DesignSnapshot> found) {
    variants = found;
    setErrorMessage(null);
    getButton(OK).setEnabled(!found.isEmpty());
    count.setText(
        found.isEmpty()
            ? ""
            : "This adds "
                + found.size()
                + (found.size() == 1 ? " design" : " designs")
                + " to the project, in one step that can be undone.");
  }
}
