package org.anaclast.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.anaclast.model.Design;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Progress;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.DesignState;
import org.anaclast.project.Failures;
import org.anaclast.project.ProjectDocument;
import org.anaclast.project.SolveRecord;
import org.anaclast.solver.SolveListener;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = {
      "Solve and trace the designs that are not up to date.",
      "The project is saved after each design, so a run that was stopped goes on where it was. A"
          + " design that fails does not stop the others."
    })
final class RunCommand implements Subcommand {
  @Mixin private final ProjectChoice project = new ProjectChoice();

  @Option(names = "--design", paramLabel = "NAME", description = ProjectChoice.SOME)
  private List<String> names = new ArrayList<>();

  @Option(names = "--force", description = "Also solve the designs that are up to date.")
  private boolean force;

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    ProjectDocument document = project.open();
    List<String> queue = ProjectChoice.some(document, names).stream().map(Design::getName).toList();
    ExitCode worst = ExitCode.DONE;
    for (int k = 0; k < queue.size(); k++) {
      Optional<DesignSnapshot> design = document.find(queue.get(k)).map(document::snapshot);
      if (design.isEmpty()) {
        continue;
      }
      Attempt attempt = new Attempt(design.get());
      if (force || design.get().state() != DesignState.CURRENT) {
        project.requireWritable();
        attempt.start(document, terminal.progress((k + 1) + "/" + queue.size() + " "));
        document = project.update(attempt::store);
        attempt.design.remarks().forEach(terminal::note);
      }
      terminal.println(attempt.design.name() + ": " + Summary.line(attempt.design));
      attempt.problem.ifPresent(why -> terminal.error(attempt.design.name() + ": " + why));
      worst = attempt.code.compareTo(worst) > 0 ? attempt.code : worst;
    }
    return worst;
  }

  /** One design's run, which keeps as much as it has reached. */
  private final class Attempt {
    private DesignSnapshot design;
    private ExitCode code = ExitCode.DONE;
    private Optional<String> problem = Optional.empty();

    Attempt(DesignSnapshot design) {
      this.design = design;
    }

    void start(ProjectDocument document, Progress progress) {
      try {
        if (!force) {
          design = design.withSurfaceAmong(document.snapshots(document.designs()));
        }
        if (force || !design.state().hasSurface()) {
          design = design.solve(progress.slice(0, 0.6), SolveListener.NONE);
        }
        design = design.trace(progress.slice(0.6, 1));
        problem = design.solveRecord().flatMap(SolveRecord::failure);
        code = problem.isPresent() ? ExitCode.NO_SURFACE : ExitCode.DONE;
      } catch (BadInputException refusal) {
        fail(
            design.state().hasSurface() ? ExitCode.BAD_INPUT : ExitCode.NO_SURFACE,
            Terminal.describe(refusal));
      } catch (CancellationException stopped) {
        throw stopped;
      } catch (RuntimeException | OutOfMemoryError fault) {
        fail(ExitCode.FAULT, Failures.describe(fault));
      }
    }

    private void fail(ExitCode why, String reason) {
      code = why;
      problem = Optional.of(reason);
      if (!design.state().hasSurface()) {
        design = design.withFailure(reason);
      }
    }

    /** Another program may have removed the design, or brought it up to date, in the meantime. */
    void store(ProjectDocument document) {
      document
          .find(design.name())
          .filter(
              present ->
                  document.snapshot(present).state() != DesignState.CURRENT
                      || force && document.settings(present).equals(design.settings()))
          .ifPresent(present -> document.edit().apply(present, design));
    }
  }
}
