package org.anaclast.ui.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anaclast.project.Export;
import org.anaclast.project.Metric;
import org.anaclast.ui.internal.widgets.FactTable;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** What was written, how to place it, and how its light compares with the design's. */
final class OutcomePage extends WizardPage {
  record Outcome(
      Path file, long bytes, List<String> notes, Optional<Export.Verification> verification) {}

  private Composite verified;
  private FactTable scores;
  private Text notes;

  OutcomePage() {
    super("outcome");
    setTitle("Exported");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.padded(Widgets.panel(parent, 1), 10, 8);
    verified = Widgets.row(page, 1);
    scores = new FactTable(verified, "Verified score", "Design", "Written file").withRows(6);
    Widgets.footnote(
        verified,
        "Both are traced under the design's own conditions: its source, losses and errors.");
    notes = Widgets.readOnlyText(page);
    setControl(page);
  }

  void show(Outcome outcome) {
    setDescription(
        outcome.file().getFileName()
            + " is written, and takes "
            + Export.sizeText(outcome.bytes())
            + ".");
    Widgets.reveal(verified, outcome.verification().isPresent());
    outcome
        .verification()
        .ifPresent(
            both ->
                scores.show(
                    Metric.Group.SCORES.metrics().stream()
                        .filter(metric -> both.written().metric(metric).isPresent())
                        .map(
                            metric ->
                                List.of(
                                    metric.label(),
                                    metric.format(both.design().metric(metric)),
                                    metric.format(both.written().metric(metric))))
                        .toList()));
    notes.setText(outcome.file() + "\n\n" + Messages.at(notes, String.join("\n", outcome.notes())));
  }
}
