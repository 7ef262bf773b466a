package org.anaclast.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import org.anaclast.figures.HtmlReport;
import org.anaclast.project.Comparison;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.OutputKind;
import org.anaclast.project.ResultFolder;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.anaclast.ui.internal.dialogs.FileKind;
import org.anaclast.ui.internal.jobs.ModalJob;

/** Saves what designs have come to, for people and spreadsheets. */
public final class Reports {
  private Reports() {}

  public static void askForHtml(List<DesignRef> designs) {
    OutputFiles.choose(FileKind.HTML, OutputKind.DATA, "Save report", title(designs))
        .ifPresent(file -> writeHtml(designs, file));
  }

  public static void askForCsv(List<DesignRef> designs) {
    OutputFiles.choose(FileKind.CSV, OutputKind.DATA, "Save table", title(designs))
        .ifPresent(file -> writeCsv(designs, file));
  }

  public static void writeHtml(List<DesignRef> designs, Path file) {
    String title = title(designs);
    List<DesignSnapshot> snapshots = designs.stream().map(DesignRef::snapshot).toList();
    write(file, () -> HtmlReport.write(title, snapshots, file));
  }

  public static void writeCsv(List<DesignRef> designs, Path file) {
    List<DesignSnapshot> snapshots = designs.stream().map(DesignRef::snapshot).toList();
    write(file, () -> ResultFolder.writeText(file, new Comparison(snapshots).toLabelledCsv()));
  }

  public static void write(Path file, Dialogs.Attempt writing) {
    Dialogs.attempt(
        "The file was not saved", () -> ModalJob.run("Writing " + file.getFileName(), writing));
  }

  private static String title(List<DesignRef> designs) {
    return designs.size() == 1 ? designs.get(0).name() : designs.get(0).projectTitle();
  }
}
