package org.anaclast.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anaclast.project.Metric;
import org.anaclast.project.SolveRecord;
import org.anaclast.ui.internal.widgets.FactTable;
import org.anaclast.ui.internal.widgets.Pages;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Every figure of the result, with the solver's notes and the tracer's warnings. */
final class ScoresPage implements Pages.Page<ResultInput> {
  private final FactTable table;
  private final Text remarks;

  ScoresPage(Composite parent) {
    Composite halves = Widgets.panel(parent, 2);
    ((GridLayout) halves.getLayout()).makeColumnsEqualWidth = true;
    Widgets.heading(halves, "Figures");
    Widgets.heading(halves, "Notes and warnings");
    table = new FactTable(halves, "Figure", "Value").withHelp(ResultInput::explain);
    remarks = Widgets.readOnlyText(halves);
  }

  @Override
  public void show(ResultInput shown) {
    List<List<String>> rows = new ArrayList<>();
    for (Metric.Group group : Metric.Group.values()) {
      List<List<String>> facts = shown.facts(group.metrics());
      if (!facts.isEmpty()) {
        rows.add(List.of(group.label()));
        rows.addAll(facts);
      }
    }
    table.show(rows);
    List<String> lines = new ArrayList<>(shown.snapshot().remarks());
    shown.snapshot().entrance().ifPresent(text -> lines.add("Entrance: " + text + "."));
    Optional<SolveRecord> solve = shown.snapshot().solveRecord();
    solve.flatMap(SolveRecord::failure).ifPresent(reason -> lines.add(0, reason));
    lines.add(solve.map(ScoresPage::origin).orElseGet(shown::whyMissing));
    remarks.setText(Messages.at(remarks, String.join("\n\n", lines)));
  }

  private static String origin(SolveRecord solve) {
    String time = solve.created().replaceFirst("T(\\d\\d:\\d\\d).*Z", " at $1 UTC");
    return "Solved by Anaclast " + solve.productVersion() + " on " + time + ".";
  }
}
