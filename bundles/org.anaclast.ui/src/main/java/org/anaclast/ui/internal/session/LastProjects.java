package org.anaclast.ui.internal.session;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anaclast.project.ProjectDocument;
import org.anaclast.ui.internal.preferences.UserState;

/** Opens the projects and tabs again that were open when the workbench last ended. */
public final class LastProjects {
  private static final String KEY = "lastProjects";

  private final OpenProjects projects;
  private final Editors editors;
  private final ProjectFiles files;

  public LastProjects(OpenProjects projects, Editors editors, ProjectFiles files) {
    this.projects = projects;
    this.editors = editors;
    this.files = files;
  }

  /** Closes all projects and remembers those that have a file, unless the user cancels. */
  public boolean closeAll() {
    List<ProjectDocument> open = List.copyOf(projects.list());
    List<DesignRef> shown = editors.designsInTabs();
    if (!files.close(open)) {
      return false;
    }
    // An untitled project may have got its file only now. Names hold no tabs, and nor do URIs.
    Stream<String> lines =
        Stream.concat(
            open.stream().flatMap(project -> line(project, "")),
            shown.stream().flatMap(design -> line(design.project(), design.name())));
    UserState.put(KEY, lines.collect(Collectors.joining("\n")));
    return true;
  }

  private static Stream<String> line(ProjectDocument project, String design) {
    return project.file().map(file -> file.toUri() + "\t" + design).stream();
  }

  /** Passes over files that have gone. */
  public void reopen() {
    List<String> lines = UserState.get(KEY).orElse("").lines().toList();
    // A project that brings the workbench down must not do so at every start.
    UserState.put(KEY, "");
    for (String line : lines) {
      String[] cells = line.split("\t", 2);
      Path file = Path.of(URI.create(cells[0]));
      if (cells[1].isEmpty() && Files.exists(file)) {
        files.load(file);
      }
      files.openAt(file).stream()
          .flatMap(project -> projects.designsOf(project).stream())
          .filter(design -> design.name().equals(cells[1]))
          .forEach(editors::openDesign);
    }
  }
}
