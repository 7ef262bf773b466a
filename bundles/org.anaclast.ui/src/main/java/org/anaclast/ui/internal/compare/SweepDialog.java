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
import org.anaclast.ui.internal.help.Manual;
import org.anaclast.ui.internal.jobs.Worker;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.Editors;
import org.anaclast.ui.internal.theme.Icons;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Asks for values of one or two parameters, then adds, runs and compares a design for each. */
public final class SweepDialog extends TitleAreaDialog {
  private static final int WIDTH = 760;
  private static final String ADVICE =
      "List numbers as in 100, 150, 200, and pairs as in 0, 0; 5, 0.\n"
          + "The range 100:200:20 runs from 100 to 200 in steps of 20.";

  private final DesignRef base;
  private final List<SweepAxis> axes = new ArrayList<>();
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
    Manual.attach(getShell(), () -> "comparing");
    checker = new Worker(area);
    Composite grid = Widgets.padded(Widgets.panel(area, 3), 12, 12);
    List<Optional<Parameter>> parameters =
        Arrays.stream(Parameter.values())
            .filter(each -> each.appliesTo(base.settings()))
            .map(Optional::of)
            .toList();
    List<Optional<Parameter>> orNone =
        Stream.concat(Stream.of(Optional.<Parameter>empty()), parameters.stream()).toList();
    axes.add(new SweepAxis(grid, "Vary", parameters, base.settings(), this::check));
    axes.add(new SweepAxis(grid, "and", orNone, base.settings(), this::check));
    count = Widgets.hint(grid, "");
    ((GridData) count.getLayoutData()).horizontalSpan = 3;
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Add and Run", true);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  public void create() {
    super.create();
    boolean hasDistance = Parameter.TARGET_Z.appliesTo(base.settings());
    axes.get(0).choose(hasDistance ? Parameter.TARGET_Z : Parameter.VERTEX_Z);
  }

  @Override
  protected Point getInitialSize() {
    return new Point(WIDTH, super.getInitialSize().y);
  }

  private void check() {
    List<Pair<Parameter, String>> lists = new ArrayList<>();
    for (SweepAxis axis : axes) {
      axis.parameter().ifPresent(each -> lists.add(new Pair<>(each, axis.list())));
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
