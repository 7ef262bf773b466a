package org.anaclast.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.anaclast.ui.internal.theme.Appearance;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A small table of text whose columns share its width. Ctrl+C copies it. */
public final class FactTable {
  private static final int HEADING_PADDING = 20;

  private final Table table;
  private List<List<String>> shown = List.of();

  public FactTable(Composite parent, String... headings) {
    Composite frame = Widgets.filling(new Composite(parent, SWT.NONE));
    TableColumnLayout layout = new TableColumnLayout();
    frame.setLayout(layout);
    table = new Table(frame, SWT.FULL_SELECTION | SWT.BORDER);
    // GTK complains of scroll bars in a table that has no size yet.
    table.setSize(400, 200);
    table.setHeaderVisible(true);
    GC gc = new GC(table);
    gc.setFont(Appearance.bold());
    for (int k = 0; k < headings.length; k++) {
      TableColumn column = new TableColumn(table, k == 0 ? SWT.LEFT : SWT.RIGHT);
      column.setText(headings[k]);
      int width = gc.textExtent(headings[k]).x;
      layout.setColumnData(
          column, new ColumnWeightData(k == 0 ? 2 : 1, Math.max(60, width + HEADING_PADDING)));
    }
    gc.dispose();
    Menu menu = new Menu(table);
    Widgets.item(menu, "&Copy Table", this::copy);
    table.setMenu(menu);
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
          }
        });
  }

  /** Explains a row, by the text of its first cell, when it is pointed at. */
  public FactTable withHelp(Function<String, Optional<String>> help) {
    table.addListener(
        SWT.MouseMove,
        event ->
            table.setToolTipText(
                Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                    .flatMap(row -> help.apply(row.getText()))
                    .orElse(null)));
    return this;
  }

  /** A row of one cell is a heading. */
  public void show(List<List<String>> rows) {
    if (rows.equals(shown)) {
      return;
    }
    shown = List.copyOf(rows);
    table.removeAll();
    for (List<String> row : rows) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(row.toArray(String[]::new));
      if (row.size() == 1) {
        // A change of theme resets a row's font, but not a cell's.
        item.setFont(0, Appearance.bold());
      }
    }
  }

  /** Takes only the height of this many rows. */
  public FactTable withRows(int count) {
    int rowHeight = Math.max(table.getItemHeight(), 23);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, (count + 1) * rowHeight + 12)
        .applyTo(table.getParent());
    return this;
  }

  /** Tells which row the user has selected. */
  public void onSelection(IntConsumer listener) {
    table.addListener(
        SWT.Selection, event -> Arrays.stream(table.getSelectionIndices()).forEach(listener));
  }

  public void reveal(boolean visible) {
    Widgets.reveal(table.getParent(), visible);
  }

  private void copy() {
    String text =
        shown.stream().map(row -> String.join("\t", row) + "\n").collect(Collectors.joining());
    if (!text.isEmpty()) {
      Transfers.copyText(text);
    }
  }
}
