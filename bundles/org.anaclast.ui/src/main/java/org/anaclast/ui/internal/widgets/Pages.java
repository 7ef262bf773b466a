package org.anaclast.ui.internal.widgets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * Tabs that show one subject. A page is made when it is first seen, and updated only while seen.
 */
public final class Pages<T> {
  /** One tab's content. */
  @FunctionalInterface
  public interface Page<T> {
    void show(T subject);
  }

  private final CTabFolder folder;
  private final Map<CTabItem, Function<Composite, Page<T>>> makers = new HashMap<>();
  private final Map<CTabItem, Page<T>> made = new HashMap<>();
  private T subject;

  public Pages(Composite parent) {
    folder = Widgets.filling(new CTabFolder(parent, SWT.TOP | SWT.FLAT));
    folder.addListener(SWT.Selection, event -> update());
  }

  /** Adds a tab, unless there is one of this title. */
  public void add(String title, Function<Composite, Page<T>> maker) {
    insert(folder.getItemCount(), title, maker);
  }

  /** The same behind the tab that has the first title. */
  public void addAfter(String before, String title, Function<Composite, Page<T>> maker) {
    insert(folder.indexOf(find(before).orElseThrow()) + 1, title, maker);
  }

  private void insert(int index, String title, Function<Composite, Page<T>> maker) {
    if (find(title).isEmpty()) {
      CTabItem tab = new CTabItem(folder, SWT.NONE, index);
      tab.setText(" " + title + " ");
      makers.put(tab, maker);
    }
  }

  public void remove(String title) {
    find(title)
        .ifPresent(
            tab -> {
              Control content = tab.getControl();
              makers.remove(tab);
              made.remove(tab);
              tab.dispose();
              if (content != null) {
                content.dispose();
              }
            });
  }

  /** Selects a tab, which the next {@link #show} fills. */
  public void turnTo(String title) {
    find(title).ifPresent(folder::setSelection);
  }

  public boolean isSelected(String title) {
    return find(title).filter(tab -> tab == folder.getSelection()).isPresent();
  }

  /** Whoever brings hidden tabs back into view must call this again. */
  public void show(T other) {
    subject = other;
    update();
  }

  private Optional<CTabItem> find(String title) {
    return Arrays.stream(folder.getItems())
        .filter(tab -> tab.getText().strip().equals(title))
        .findFirst();
  }

  private void update() {
    CTabItem tab = folder.getSelection();
    if (tab == null || subject == null) {
      return;
    }
    boolean isNew = !made.containsKey(tab);
    if (isNew) {
      Composite content = Widgets.padded(Widgets.panel(folder, 1), 10, 8);
      made.put(tab, makers.get(tab).apply(content));
      tab.setControl(content);
    }
    if (isNew || folder.isVisible()) {
      made.get(tab).show(subject);
    }
  }
}
