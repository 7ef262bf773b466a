package org.anaclast.ui.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.OutputKind;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.anaclast.ui.internal.dialogs.FileKind;
import org.anaclast.ui.internal.jobs.ModalJob;
import org.eclipse.ui.PlatformUI;

/** Stands between the workbench and every file that it would replace. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Asks for a file to write. It is empty if the user cancels, or the file must stay. */
  public static Optional<Path> choose(
      FileKind files, OutputKind kind, String title, String suggestion) {
    return files.askForName(title, suggestion).filter(file -> mayWrite(file, kind));
  }

  /** Whether the file is new, or may be replaced by this kind and the user lets it be. */
  public static boolean mayWrite(Path file, OutputKind kind) {
    if (!Files.exists(file)) {
      return true;
    }
    OpenProjects projects = PlatformUI.getWorkbench().getService(OpenProjects.class);
    List<DesignSnapshot> open =
        projects.list().stream()
            .flatMap(project -> projects.designsOf(project).stream())
            .map(DesignRef::snapshot)
            .toList();
    return Dialogs.attempt(
            "The file cannot be replaced",
            () ->
                ModalJob.run(
                    "Looking at " + file.getFileName(), () -> kind.requireReplaceable(file, open)))
        && Dialogs.ask("Replace file", file + " exists. Replace it?", "Replace", "Cancel") == 0;
  }
}
