package org.anaclast.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anaclast.model.Design;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Problem;
import org.anaclast.project.ProjectDocument;
import org.anaclast.project.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    customSynopsis = "anaclast sweep PROJECT [--design NAME] --vary OPTION=A,B,C [--vary ...]",
    description = {
      "Add one design for each value of a parameter.",
      "Several --vary multiply. Then anaclast run solves the new designs."
    })
final class SweepCommand implements Subcommand {
  @Mixin private final ProjectChoice project = new ProjectChoice();

  @Option(names = "--design", paramLabel = "NAME", description = ProjectChoice.ONE)
  private Optional<String> name = Optional.empty();

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "OPTION=A,B,C",
      description =
          "Any option of anaclast design, with its values: target-z=100,150,200 or 100:200:20. Part values that"
              + " have a comma with semicolons: \"target-center=0,0;5,0\".")
  private List<String> assignments = new ArrayList<>();

  private final List<String> results = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    project.update(this::sweep);
    results.forEach(terminal::println);
    notes.forEach(terminal::note);
    return ExitCode.DONE;
  }

  private void sweep(ProjectDocument document) {
    results.clear();
    notes.clear();
    Sweep sweep = Sweep.EMPTY;
    for (String assignment : assignments) {
      sweep = sweep.vary(assignment);
    }
    List<DesignSnapshot> variants =
        sweep.variantsOf(document.snapshot(ProjectChoice.one(document, name)));
    for (Design added : document.edit().addVariants(variants)) {
      results.add("Added \"" + added.getName() + "\"");
      document.settings(added).problems().stream()
          .filter(Problem::isError)
          .findFirst()
          .ifPresent(error -> notes.add("\"" + added.getName() + "\" will fail. " + error));
    }
    if (results.size() < variants.size()) {
      notes.add(variants.size() - results.size() + " of the designs were there already.");
    }
  }
}
