package org.anaclast.ui.internal.app;

import org.anaclast.project.ProjectDocument;
import org.anaclast.project.Settings;
import org.anaclast.ui.internal.commands.CommandHandler;
import org.anaclast.ui.internal.preferences.UserState;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.DiskWatch;
import org.anaclast.ui.internal.session.Editors;
import org.anaclast.ui.internal.session.NewDesigns;
import org.anaclast.ui.internal.session.OpenProjects;
import org.anaclast.ui.internal.session.Runs;
import org.anaclast.ui.internal.session.Signal;
import org.anaclast.ui.internal.widgets.Transfers;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The one window: its size, its title and its status line. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final String SIZE = "windowSize";
  private static final String MAXIMISED = "maximised";

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  private <T> T service(Class<T> type) {
    return getWindowConfigurer().getWindow().getService(type);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    WindowServices.install(window.getWindow());
    NewDesigns designs = service(NewDesigns.class);
    window.setTitle("Anaclast");
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowPerspectiveBar(false);
    window.setShowProgressIndicator(false);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(
        Transfers.copyingFiles(files -> designs.receive(files, designs::scratchProject)));
  }

  @Override
  public void postWindowCreate() {
    Shell shell = getWindowConfigurer().getWindow().getShell();
    Rectangle screen = shell.getMonitor().getClientArea();
    String stored = UserState.get(SIZE).orElse("");
    String[] size = (stored.matches("\\d{3,5}x\\d{3,5}") ? stored : "1600x1000").split("x");
    int width = Math.min(screen.width, Integer.parseInt(size[0]));
    int height = Math.min(screen.height, Integer.parseInt(size[1]));
    shell.setMinimumSize(Math.min(screen.width, 1000), Math.min(screen.height, 600));
    shell.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
    shell.setMaximized(
        stored.equals(MAXIMISED) || width == screen.width || height == screen.height);
    shell.addListener(
        SWT.Dispose,
        event ->
            UserState.put(
                SIZE,
                shell.getMaximized() ? MAXIMISED : shell.getSize().x + "x" + shell.getSize().y));
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    Signal changes = service(OpenProjects.class).changes();
    changes.listen(window.getShell(), this::refresh);
    service(Runs.class).progress().listen(window.getShell(), this::showStatus);
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                changes.fire();
              }

              @Override
              public void partVisible(IWorkbenchPartReference part) {
                changes.fire();
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                changes.fire();
              }
            });
    Messages.attach(window.getShell(), this::activeSettings);
    FixedFrame.applyTo(window);
    service(DiskWatch.class).start(window.getShell());
  }

  private Settings activeSettings() {
    return service(Editors.class).activeDesigns().stream()
        .findFirst()
        .map(DesignRef::settings)
        .orElse(Settings.DEFAULT);
  }

  private void refresh() {
    getWindowConfigurer()
        .setTitle(
            service(Editors.class)
                    .activeProject()
                    .map(project -> service(OpenProjects.class).title(project) + " - ")
                    .orElse("")
                + "Anaclast");
    CommandHandler.refreshAll(getWindowConfigurer().getWindow());
    showStatus();
  }

  private void showStatus() {
    Runs runs = service(Runs.class);
    String queue = runs.waitingCount() > 0 ? "; " + runs.waitingCount() + " more waiting" : "";
    String status =
        runs.active()
            .map(
                run ->
                    "Running "
                        + run.design().name()
                        + ": "
                        + run.stage()
                        + ", "
                        + run.percent()
                        + " %"
                        + queue)
            .or(() -> service(Editors.class).activeProject().map(WindowAdvisor::describe))
            .orElse("");
    IStatusLineManager line = getWindowConfigurer().getActionBarConfigurer().getStatusLineManager();
    line.setMessage(Widgets.literal(status));
  }

  private static String describe(ProjectDocument project) {
    return project
        .file()
        .map(file -> file + (project.isDirty() ? " has unsaved changes" : " is saved"))
        .orElse("The project has not been saved yet");
  }
}
