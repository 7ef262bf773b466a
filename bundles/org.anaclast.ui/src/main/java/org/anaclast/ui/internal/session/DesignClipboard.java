package org.anaclast.ui.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anaclast.project.DesignArguments;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.EmbeddedFile;
import org.anaclast.ui.internal.jobs.ModalJob;
import org.anaclast.ui.internal.preferences.UserState;
import org.anaclast.ui.internal.widgets.Transfers;

/** Copies designs: with their results for another project, or as commands for a shell. */
public final class DesignClipboard {
  private List<DesignSnapshot> copied = List.of();

  public void copy(List<DesignRef> designs) {
    copied = designs.stream().map(DesignRef::snapshot).toList();
  }

  public List<DesignSnapshot> contents() {
    return copied;
  }

  /** Puts a command that makes the design on the desktop's clipboard. */
  public void copyCommandLine(DesignRef design) throws IOException {
    DesignSnapshot snapshot = design.snapshot();
    Optional<Path> saved = design.project().file().filter(any -> !design.project().isDirty());
    String line =
        ModalJob.call(
            "Writing the command",
            progress ->
                DesignArguments.commandLine(
                    snapshot.settings(),
                    input -> saved.map(input::pathIn).orElseGet(() -> extract(input))));
    Transfers.copyText(line);
  }

  /** The original may have gone, and no project file holds this input yet. */
  private static String extract(EmbeddedFile input) {
    try {
      Path folder = Files.createDirectories(UserState.folder("inputs").resolve(input.hash()));
      Path file = folder.resolve(input.name());
      input.saveAs(file);
      return file.toString();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
