package org.anaclast.ui.internal.projects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anaclast.project.ProjectDocument;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.DesignSelection;
import org.anaclast.ui.internal.session.DesignStatus;
import org.anaclast.ui.internal.session.Editors;
import org.anaclast.ui.internal.session.NewDesigns;
import org.anaclast.ui.internal.session.OpenProjects;
import org.anaclast.ui.internal.session.Runs;
import org.anaclast.ui.internal.widgets.Transfers;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;

/** The open projects and their designs. */
public final class ProjectsView extends ViewPart implements DesignSelection {
  public static final String ID = "org.anaclast.ui.projects";

  private OpenProjects projects;
  private Runs runs;
  private Text filter;
  private TreeViewer viewer;
  private Label empty;
  private List<ProjectDocument> listed = List.of();
  private Set<Node> known = Set.of();
  private Optional<IEditorPart> followed = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    projects = getSite().getService(OpenProjects.class);
    runs = getSite().getService(Runs.class);
    NewDesigns maker = getSite().getService(NewDesigns.class);
    Composite panel = Widgets.panel(parent, 1);
    empty =
        Widgets.hint(
            panel, "No project is open.\n\nChoose New Design, or drop a picture on the window.");
    GridDataFactory.fillDefaults().grab(true, true).hint(60, 60).indent(10, 12).applyTo(empty);
    DropTarget drops = new DropTarget(empty, DND.DROP_COPY | DND.DROP_DEFAULT);
    drops.setTransfer(FileTransfer.getInstance());
    drops.addDropListener(
        Transfers.copyingFiles(files -> maker.receive(files, maker::activeProject)));
    filter = new Text(panel, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter by name or state");
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(filter);
    filter.addListener(
        SWT.Modify,
        event -> {
          viewer.refresh();
          viewer.expandAll();
        });

    viewer = new TreeViewer(panel, SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
    Tree tree = Widgets.filling(viewer.getTree());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(
        ColumnLabelProvider.createTextProvider(element -> ((Node) element).text()));
    RowPainter.install(tree, projects.changes(), runs);
    viewer.setInput(projects);
    viewer.addSelectionChangedListener(event -> projects.changes().fire());
    viewer.addDoubleClickListener(
        event ->
            designs().stream()
                .findFirst()
                .ifPresent(getSite().getService(Editors.class)::openDesign));
    enableKeysWhileFocused(tree);
    createMenu(tree);
    DesignDragging.install(viewer, this::designs, maker);
    projects.changes().listen(tree, this::refresh);
    runs.progress().listen(tree, tree::redraw);
    refresh();
  }

  /** Copy, paste and delete mean designs in the tree, but text in the filter. */
  private void enableKeysWhileFocused(Tree tree) {
    IContextService contexts = getSite().getService(IContextService.class);
    List<IContextActivation> active = new ArrayList<>();
    tree.addListener(
        SWT.FocusIn, event -> active.add(contexts.activateContext("org.anaclast.ui.tree")));
    tree.addListener(
        SWT.FocusOut,
        event -> {
          contexts.deactivateContexts(active);
          active.clear();
        });
  }

  private void createMenu(Tree tree) {
    Menu ofProject = contextMenu(tree, ".project");
    Menu ofDesign = contextMenu(tree, ".design");
    tree.addListener(
        SWT.MenuDetect, event -> tree.setMenu(designs().isEmpty() ? ofProject : ofDesign));
  }

  /** plugin.xml fills it. */
  private Menu contextMenu(Tree tree, String name) {
    MenuManager manager = new MenuManager();
    Menu menu = manager.createContextMenu(tree);
    getSite().registerContextMenu(ID + name, manager, viewer);
    return menu;
  }

  /** Whether each word of the filter is in the design's name, its state or its project's title. */
  private boolean passes(Node node) {
    String state =
        node.design()
            .map(design -> design.projectTitle() + " " + DesignStatus.of(design, runs).text())
            .orElse("");
    String words = (node.text() + " " + state).toLowerCase(Locale.ROOT);
    return Arrays.stream(filter.getText().toLowerCase(Locale.ROOT).split(" "))
        .allMatch(words::contains);
  }

  private void refresh() {
    List<ProjectDocument> open = projects.list();
    Widgets.reveal(empty, open.isEmpty());
    Widgets.reveal(filter, !open.isEmpty());
    Widgets.reveal(viewer.getTree(), !open.isEmpty());
    viewer.refresh();
    Set<Node> before = known;
    known =
        open.stream()
            .flatMap(project -> projects.designsOf(project).stream())
            .map(Node::of)
            .collect(Collectors.toSet());
    known.stream()
        .filter(node -> !before.contains(node))
        .map(Node::project)
        .distinct()
        .forEach(project -> viewer.setExpandedState(Node.of(projects, project), true));
    if (!known.stream().filter(node -> !before.contains(node)).allMatch(this::passes)) {
      // A design that has just been added must not seem lost.
      filter.setText("");
    }
    followEditor();
    open.stream()
        .filter(project -> !listed.contains(project) && project.designs().isEmpty())
        .forEach(
            project -> viewer.setSelection(new StructuredSelection(Node.of(projects, project))));
    listed = List.copyOf(open);
    viewer.getTree().redraw();
  }

  /** Selects the design of an editor that has just come to the top. */
  private void followEditor() {
    Optional<IEditorPart> editor = Optional.ofNullable(getSite().getPage().getActiveEditor());
    if (!editor.equals(followed)) {
      followed = editor;
      if (editor.orElse(null) instanceof DesignSelection subject) {
        viewer.setSelection(
            new StructuredSelection(subject.designs().stream().map(Node::of).toList()), true);
      }
    }
  }

  private Stream<Node> selection() {
    return viewer.getTree().isDisposed()
        ? Stream.empty()
        : Arrays.stream(viewer.getStructuredSelection().toArray()).map(Node.class::cast);
  }

  @Override
  public List<DesignRef> designs() {
    return selection().flatMap(node -> node.design().stream()).filter(DesignRef::exists).toList();
  }

  @Override
  public Optional<ProjectDocument> project() {
    return selection().map(Node::project).findFirst();
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Node[] getElements(Object input) {
      return projects.list().stream()
          .map(project -> Node.of(projects, project))
          .filter(node -> passes(node) || getChildren(node).length > 0)
          .toArray(Node[]::new);
    }

    @Override
    public Node[] getChildren(Object element) {
      return hasChildren(element)
          ? projects.designsOf(((Node) element).project()).stream()
              .map(Node::of)
              .filter(ProjectsView.this::passes)
              .toArray(Node[]::new)
          : new Node[0];
    }

    @Override
    public Node getParent(Object element) {
      return ((Node) element)
          .design()
          .map(design -> Node.of(projects, design.project()))
          .orElse(null);
    }

    @Override
    public boolean hasChildren(Object element) {
      return element instanceof Node node
          && node.design().isEmpty()
          && !node.project().designs().isEmpty();
    }
  }
}
