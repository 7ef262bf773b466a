package org.anaclast.ui.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.anaclast.project.OutputKind;
import org.anaclast.project.ProjectDocument;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.anaclast.ui.internal.dialogs.FileKind;
import org.anaclast.ui.internal.jobs.ModalJob;

/** Opening, saving and closing projects, with the questions that go with them. */
public final class ProjectFiles {
  private final OpenProjects projects;
  private final Editors editors;
  private final Runs runs;

  /** Projects whose change on disk the user has been told of, until they are saved again. */
  private final Set<ProjectDocument> told = Collections.newSetFromMap(new WeakHashMap<>());

  public ProjectFiles(OpenProjects projects, Editors editors, Runs runs) {
    this.projects = projects;
    this.editors = editors;
    this.runs = runs;
  }

  public void askToOpen() {
    FileKind.PROJECT.askToOpen("Open project").ifPresent(this::open);
  }

  /** Opens a project and its first design. One that is open already is only shown. */
  public void open(Path file) {
    load(file).ifPresent(this::show);
  }

  /** Opens a project without a tab. It is empty once the user has been told why not. */
  Optional<ProjectDocument> load(Path given) {
    Path file = given.toAbsolutePath().normalize();
    if (openAt(file).isPresent()
        || Dialogs.attempt("The project could not be opened", () -> projects.add(read(file)))) {
      RecentFiles.add(file);
    } else if (!Files.exists(file)) {
      RecentFiles.remove(file);
    }
    projects.changes().fire();
    return openAt(file);
  }

  private static ProjectDocument read(Path file) throws IOException {
    return ModalJob.call("Opening " + file.getFileName(), progress -> ProjectDocument.open(file));
  }

  Optional<ProjectDocument> openAt(Path file) {
    return projects.list().stream()
        .filter(project -> project.file().filter(file::equals).isPresent())
        .findFirst();
  }

  /** Opens the editor of a project's first design. */
  public void show(ProjectDocument project) {
    projects.designsOf(project).stream().findFirst().ifPresent(editors::openDesign);
  }

  /** Whether the project was saved. */
  public boolean save(ProjectDocument project) {
    if (project.file().isEmpty()) {
      return saveAs(project);
    }
    Path file = project.file().orElseThrow();
    if (!project.isChangedOnDisk()) {
      return write(project, file, project::save);
    }
    if (!Files.exists(file)) {
      return saveAs(project, file);
    }
    int answer =
        Dialogs.ask(
            "Changed on disk",
            "Another program has changed "
                + file
                + " since you opened it. Overwriting it loses those changes.",
            "Save As…",
            "Overwrite",
            "Cancel");
    return answer == 0 && saveAs(project) || answer == 1 && saveAs(project, file);
  }

  public boolean saveAs(ProjectDocument project) {
    String suggestion =
        project.file().isEmpty() && !project.designs().isEmpty()
            ? project.designs().get(0).getName()
            : project.title();
    return OutputFiles.choose(FileKind.PROJECT, OutputKind.PROJECT, "Save project", suggestion)
        .map(file -> saveAs(project, file))
        .orElse(false);
  }

  /** Saves over whatever is there, unless that is another open project. */
  public boolean saveAs(ProjectDocument project, Path file) {
    if (openAt(file).filter(other -> other != project).isPresent()) {
      Dialogs.error(
          "The project was not saved",
          file + " is open as another project. Close that first, or choose another name.");
      return false;
    }
    return write(project, file, () -> project.saveAs(file));
  }

  private boolean write(ProjectDocument project, Path file, Dialogs.Attempt writing) {
    return Dialogs.attempt(
        "The project was not saved",
        () -> {
          ModalJob.run("Saving " + file.getFileName(), writing);
          RecentFiles.add(file);
          told.remove(project);
          projects.changes().fire();
        });
  }

  /** Closes these projects, or none of them if the user cancels. */
  public boolean close(List<ProjectDocument> unwanted) {
    editors.commitTyping();
    List<ProjectDocument> closing = List.copyOf(unwanted);
    if (!closing.stream().allMatch(this::mayClose)) {
      return false;
    }
    closing.forEach(projects::remove);
    return true;
  }

  private boolean mayClose(ProjectDocument project) {
    String title = "\"" + projects.title(project) + "\"";
    if (projects.designsOf(project).stream().anyMatch(runs::isBusy)
        && Dialogs.ask(
                "Still running",
                "A design of " + title + " is still running. Stop it and close?",
                "Stop and Close",
                "Cancel")
            != 0) {
      return false;
    }
    if (!project.isDirty()) {
      return true;
    }
    int answer =
        Dialogs.ask(
            "Unsaved changes",
            "Save the changes to " + title + " before closing it?",
            "Save",
            "Don't Save",
            "Cancel");
    return answer == 0 && save(project) || answer == 1;
  }

  /** Whether another program has changed the file. It says so once for each save. */
  boolean hasNewsOnDisk(ProjectDocument project) {
    return !told.contains(project) && project.isChangedOnDisk() && told.add(project);
  }

  /** Replaces a project by its file, and shows the same designs again. */
  void reload(ProjectDocument stale) {
    Dialogs.attempt(
        "The project could not be reloaded",
        () -> {
          ProjectDocument fresh = read(stale.file().orElseThrow());
          List<String> shown =
              editors.designsInTabs().stream()
                  .filter(design -> design.project() == stale)
                  .map(DesignRef::name)
                  .toList();
          projects.remove(stale);
          projects.add(fresh);
          shown.stream()
              .flatMap(name -> fresh.find(name).stream())
              .forEach(design -> editors.openDesign(new DesignRef(projects, fresh, design)));
        });
  }
}
