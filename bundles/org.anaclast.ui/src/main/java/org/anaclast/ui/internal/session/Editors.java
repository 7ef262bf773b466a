package org.anaclast.ui.internal.session;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.anaclast.project.ProjectDocument;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** Opens the editors, and knows which designs the user is working on. */
public final class Editors {
  public static final String START = "org.anaclast.ui.start";
  public static final String DESIGN = "org.anaclast.ui.design";
  public static final String COMPARE = "org.anaclast.ui.compare";

  private final IWorkbenchWindow window;
  private final OpenProjects projects;
  private final Runs runs;

  public Editors(IWorkbenchWindow window, OpenProjects projects, Runs runs) {
    this.window = window;
    this.projects = projects;
    this.runs = runs;
  }

  /** The window's page; null while the window opens or closes. */
  public IWorkbenchPage page() {
    return window.getActivePage();
  }

  public void openStart() {
    open(new DesignsInput(START, List.of()));
  }

  public void openDesign(DesignRef design) {
    open(new DesignsInput(DESIGN, List.of(design)));
  }

  public void openComparison(List<DesignRef> designs) {
    open(new DesignsInput(COMPARE, List.copyOf(designs)));
  }

  public void open(DesignsInput input) {
    try {
      page().openEditor(input, input.editorId());
    } catch (PartInitException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** The editors of designs that have been created. */
  public List<ProjectEditor> all() {
    return Stream.ofNullable(page())
        .flatMap(page -> Arrays.stream(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(ProjectEditor.class::isInstance)
        .map(ProjectEditor.class::cast)
        .toList();
  }

  /** What the active part shows or has selected, or else the editor on top. */
  private DesignSelection selection() {
    return Stream.ofNullable(page())
        .flatMap(page -> Stream.<IWorkbenchPart>of(page.getActivePart(), page.getActiveEditor()))
        .filter(DesignSelection.class::isInstance)
        .map(DesignSelection.class::cast)
        .filter(subject -> subject.project().isPresent())
        .findFirst()
        .orElse(List::of);
  }

  /** The project that the user is working on: the active part's, or else the last one opened. */
  public Optional<ProjectDocument> activeProject() {
    List<ProjectDocument> open = projects.list();
    return selection()
        .project()
        .filter(open::contains)
        .or(() -> open.stream().reduce((earlier, later) -> later));
  }

  public List<DesignRef> activeDesigns() {
    return selection().designs().stream().filter(DesignRef::exists).toList();
  }

  /** The designs that have a tab to themselves. The one on top comes once more at the end. */
  List<DesignRef> designsInTabs() {
    return Stream.concat(all().stream(), front().stream())
        .map(ProjectEditor::designs)
        .filter(designs -> designs.size() == 1)
        .map(designs -> designs.get(0))
        .toList();
  }

  /** The editor on top, if it shows designs. */
  public Optional<ProjectEditor> front() {
    return all().stream().filter(editor -> editor == page().getActiveEditor()).findFirst();
  }

  /** Takes over what is still being typed, as a command from the menu or keyboard must first. */
  public void commitTyping() {
    all().forEach(ProjectEditor::commitTyping);
  }

  /** Runs designs, unless a field of theirs shows a value that the design does not have. */
  public void run(List<DesignRef> designs) {
    if (areFreeOf(designs, ProjectEditor::refusedValue)) {
      runs.start(designs);
    }
  }

  /** Whether no field of these designs has an error. If one has, the user is shown it. */
  public boolean confirmFields(List<DesignRef> designs) {
    return areFreeOf(designs, ProjectEditor::fieldError);
  }

  private boolean areFreeOf(
      List<DesignRef> designs, Function<ProjectEditor, Optional<String>> fault) {
    commitTyping();
    for (ProjectEditor editor : all()) {
      Optional<String> found = fault.apply(editor);
      if (found.isPresent() && editor.designs().stream().anyMatch(designs::contains)) {
        page().activate(editor);
        Dialogs.error("Correct this value first", found.get());
        return false;
      }
    }
    return true;
  }
}
