package org.anaclast.ui.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.DesignState;
import org.anaclast.project.Failures;
import org.anaclast.project.Problem;
import org.anaclast.project.Settings;
import org.anaclast.project.SolveRecord;
import org.anaclast.project.Stage;
import org.anaclast.ui.internal.form.ParameterForm;
import org.anaclast.ui.internal.help.Manual;
import org.anaclast.ui.internal.jobs.Worker;
import org.anaclast.ui.internal.results.ResultInput;
import org.anaclast.ui.internal.results.ResultPages;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.DesignsInput;
import org.anaclast.ui.internal.session.Editors;
import org.anaclast.ui.internal.session.ProjectEditor;
import org.anaclast.ui.internal.session.Runs;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.widgets.Banner;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.FieldNames;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Sash;

/** One design: its parameters on the left, and what follows from them on the right. */
public final class DesignEditor extends ProjectEditor {
  private static final int FORM_WIDTH = 380;

  /** The pages need about as much room as the form. With less, the two take turns. */
  private static final int NARROW = 2 * FORM_WIDTH;

  private static final int CHECK_DELAY_MILLIS = 100;

  private DesignRef design;
  private Runs runs;
  private DesignHeader header;
  private ParameterForm form;
  private Sash sash;
  private Composite right;
  private boolean narrow;
  private Banner banner;
  private ResultPages pages;
  private Worker checker;
  private Settings checked = Settings.DEFAULT;
  private List<Problem> problems = List.of();
  private Optional<Settings> draft = Optional.empty();

  @Override
  protected void create(Composite body) {
    design = ((DesignsInput) getEditorInput()).designs().get(0);
    runs = service(Runs.class);
    Manual.attach(body, () -> form.job().manualPage());
    Messages.attach(body, () -> checked);
    checker = new Worker(body);
    header =
        new DesignHeader(
            body, design, runs, service(Editors.class), this::showResults, this::showForm);
    Widgets.rule(body);
    Composite split = Widgets.panel(body, 3);
    ((GridLayout) split.getLayout()).horizontalSpacing = 0;
    form = new ParameterForm(split, design, this::drafted);
    GridDataFactory.fillDefaults().grab(false, true).hint(FORM_WIDTH, 100).applyTo(form.control());
    sash = Appearance.styled(new Sash(split, SWT.VERTICAL), "sash");
    GridDataFactory.fillDefaults().hint(3, 1).applyTo(sash);
    sash.addListener(
        SWT.Selection,
        event -> {
          ((GridData) form.control().getLayoutData()).widthHint =
              Math.max(280, Math.min(event.x, split.getSize().x - 200));
          split.layout();
        });
    right = Widgets.panel(split, 1);
    ((GridLayout) right.getLayout()).verticalSpacing = 0;
    pages = new ResultPages(right, runs);
    // Beneath the pages, so that their tabs stay where they are.
    banner = new Banner(right);
    body.addListener(SWT.Resize, event -> fit(body.getSize().x));
  }

  @Override
  protected void refresh() {
    setPartName(design.name());
    setTitleToolTip(design.name() + " in " + design.projectTitle());
    Settings settings = design.settings();
    if (!settings.equals(checked)) {
      checked = settings;
      draft = Optional.empty();
      checker.submit(
          CHECK_DELAY_MILLIS,
          progress -> settings.problems(),
          this::found,
          failure ->
              found(List.of(new Problem(Optional.empty(), Failures.describe(failure), true))));
    }
    form.refresh();
    showHeader();
    showBanner();
    showResults();
  }

  private void showHeader() {
    header.refresh(draft.isPresent(), fieldError().isPresent());
  }

  private void showForm(boolean visible) {
    ((GridData) form.control().getLayoutData()).grabExcessHorizontalSpace = narrow;
    Widgets.reveal(form.control(), visible);
    Widgets.reveal(sash, visible && !narrow);
    Widgets.reveal(right, !visible || !narrow);
    showResults();
  }

  private void fit(int width) {
    if (width > 0 && narrow != width < NARROW) {
      narrow = width < NARROW;
      header.setNarrow(narrow);
      showForm(!narrow);
    }
  }

  private void drafted(Optional<Settings> other) {
    draft = other;
    showHeader();
    showResults();
  }

  private void showResults() {
    if (design.exists()) {
      DesignSnapshot snapshot = runs.outcome(design);
      pages.show(
          new ResultInput(
              design,
              snapshot,
              draft.orElse(snapshot.settings()),
              header.stage(),
              runs,
              service(Editors.class)));
    }
  }

  private void found(List<Problem> others) {
    if (design.exists()) {
      problems = others;
      form.showProblems(problems);
      design.projects().changes().fire();
    }
  }

  /** Shows the most pressing thing that there is to say. */
  private void showBanner() {
    DesignSnapshot snapshot = design.snapshot();
    DesignState state = snapshot.state();
    Optional<String> error =
        refusedValue()
            .or(() -> firstError(problem -> true))
            .or(() -> runs.refusal(design))
            .or(
                () ->
                    snapshot
                        .solveRecord()
                        .filter(any -> state == DesignState.FAILED)
                        .flatMap(SolveRecord::failure));
    if (runs.isBusy(design)) {
      banner.show(Banner.Level.NOTE, "");
    } else if (error.isPresent()) {
      banner.show(Banner.Level.ERROR, error.get());
    } else if (state == DesignState.OUT_OF_DATE) {
      banner.show(
          Banner.Level.WARNING,
          "The results belong to earlier parameters. Solve again to bring them up to date.");
    } else if (state == DesignState.NEEDS_TRACE) {
      banner.show(
          Banner.Level.NOTE,
          "The surface is current. Trace it to see its light under these conditions.");
    } else {
      Stream<String> general =
          problems.stream().filter(problem -> problem.parameter().isEmpty()).map(Problem::message);
      Stream<String> traced =
          snapshot.traceRecord(Stage.FINAL).stream().flatMap(trace -> trace.remarks().stream());
      List<String> warnings = Stream.concat(general, traced).distinct().toList();
      String more =
          warnings.size() > 1 ? " See Scores for " + (warnings.size() - 1) + " more." : "";
      banner.show(Banner.Level.WARNING, warnings.isEmpty() ? "" : warnings.get(0) + more);
    }
  }

  private Optional<String> firstError(Predicate<Problem> wanted) {
    return problems.stream()
        .filter(Problem::isError)
        .filter(wanted)
        .findFirst()
        .map(
            problem ->
                problem.parameter().map(field -> FieldNames.of(field, checked) + ": ").orElse("")
                    + problem.message());
  }

  /** Problems count only once they have been found for the present parameters. */
  @Override
  public Optional<String> fieldError() {
    boolean known = !checker.isBusy() && checked.equals(design.settings());
    return refusedValue().or(() -> firstError(problem -> known && problem.parameter().isPresent()));
  }

  @Override
  public void commitTyping() {
    form.commit();
  }

  @Override
  public Optional<String> refusedValue() {
    return form.refusedValue();
  }

  @Override
  public void dropRefusedValues() {
    form.dropRefusedValues();
  }

  @Override
  public void setFocus() {
    header.setFocus();
  }
}
