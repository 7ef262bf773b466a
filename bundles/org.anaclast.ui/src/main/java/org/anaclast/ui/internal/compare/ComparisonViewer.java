package org.anaclast.ui.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.anaclast.project.Comparison;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.DesignState;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.DesignStatus;
import org.anaclast.ui.internal.session.Editors;
import org.anaclast.ui.internal.session.Run;
import org.anaclast.ui.internal.session.Runs;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.theme.ThemeColor;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.FieldNames;
import org.anaclast.ui.internal.wording.Labels;
import org.anaclast.ui.internal.wording.ValueNames;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A row for each design, and sortable columns: its name, the chosen scores, then what differs. */
final class ComparisonViewer {
  private static final int WIDEST_COLUMN = 240;
  private static final String STATE = "State";
  private static final int PADDING = 20;

  /** Room for the progress of a run. */
  private static final int STATE_COLUMN = 110;

  /**
   * What stands in a cell. A cell without a number sorts by its text, after those that have one.
   */
  private record Cell(String text, OptionalDouble number, ThemeColor ink, boolean best) {
    static Cell of(String text, ThemeColor ink) {
      return new Cell(text, OptionalDouble.empty(), ink, false);
    }
  }

  private record Column(
      String heading, String help, int alignment, Function<DesignRef, Cell> cells) {}

  private final Runs runs;
  private final Table table;
  private List<Column> columns = List.of();
  private List<DesignRef> rows = List.of();
  private List<DesignRef> designs = List.of();
  private ComparisonInput compared;
  private String sortedBy = "";
  private boolean descending;

  ComparisonViewer(Composite parent, Runs runs, Editors editors, Runnable selected) {
    this.runs = runs;
    table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(table);
    table.setSize(400, 200);
    table.setHeaderVisible(true);
    Menu menu = new Menu(table);
    menu.addListener(
        SWT.Show, event -> ColumnChoice.fill(menu, compared.comparison(), () -> show(compared)));
    table.setMenu(menu);
    table.addListener(SWT.Selection, event -> selected.run());
    table.addListener(
        SWT.DefaultSelection,
        event -> selection().stream().findFirst().ifPresent(editors::openDesign));
    runs.progress()
        .listen(
            table,
            () ->
                runs.active()
                    .map(Run::design)
                    .filter(design -> rows.contains(design) && headings().contains(STATE))
                    .ifPresent(
                        design ->
                            table
                                .getItem(rows.indexOf(design))
                                .setText(1, DesignStatus.of(design, runs).text())));
  }

  List<DesignRef> selection() {
    return Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  /** Opens the menu of columns at the pointer. */
  void chooseColumns() {
    table.getMenu().setVisible(true);
  }

  void setFocus() {
    table.setFocus();
  }

  void show(ComparisonInput other) {
    compared = other;
    List<String> before = headings();
    columns = chosenColumns();
    designs = compared.designs();
    if (!before.equals(headings())) {
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      columns.forEach(this::addColumn);
    }
    fill();
    widenColumns();
  }

  /** Measures the text itself: behind another tab, GTK packs a column to nothing. */
  private void widenColumns() {
    GC gc = new GC(table);
    gc.setFont(Appearance.bold());
    for (int k = 0; k < columns.size(); k++) {
      int text = gc.textExtent(columns.get(k).heading()).x;
      for (TableItem item : table.getItems()) {
        text = Math.max(text, gc.textExtent(item.getText(k)).x);
      }
      int wanted =
          Math.max(
              columns.get(k).heading().equals(STATE) ? STATE_COLUMN : 0,
              Math.min(WIDEST_COLUMN, text + PADDING));
      if (table.getColumn(k).getWidth() < wanted) {
        table.getColumn(k).setWidth(wanted);
      }
    }
    gc.dispose();
  }

  private List<String> headings() {
    return columns.stream().map(Column::heading).toList();
  }

  private List<Column> chosenColumns() {
    Comparison comparison = compared.comparison();
    List<Column> all = new ArrayList<>();
    all.add(
        new Column(
            "Design",
            "Double-click a row to open it.",
            SWT.LEFT,
            design -> Cell.of(compared.snapshot(design).name(), ThemeColor.TEXT)));
    // While all is well, the state would only push the scores out of sight.
    if (compared.designs().stream()
        .anyMatch(
            design ->
                runs.isBusy(design) || compared.snapshot(design).state() != DesignState.CURRENT)) {
      all.add(
          new Column(
              STATE,
              "Only current designs are ranked and plotted.",
              SWT.LEFT,
              design ->
                  Cell.of(
                      DesignStatus.of(design, runs).text(), DesignStatus.of(design, runs).ink())));
    }
    for (Metric metric : ColumnChoice.metrics(comparison)) {
      all.add(
          new Column(
              metric.label(),
              metric.description(),
              SWT.RIGHT,
              design -> score(comparison, compared.snapshot(design), metric)));
    }
    for (Parameter parameter : ColumnChoice.parameters(comparison)) {
      all.add(
          new Column(
              "≠ " + Labels.withUnit(FieldNames.of(parameter, comparison), parameter.unit()),
              parameter.help(),
              SWT.RIGHT,
              design -> value(comparison, compared.snapshot(design), parameter)));
    }
    return all;
  }

  private static Cell value(Comparison comparison, DesignSnapshot design, Parameter parameter) {
    String value = comparison.value(design, parameter);
    return new Cell(
        design.settings().file(parameter).isPresent() ? value : ValueNames.of(parameter, value),
        comparison.sweptValue(design, parameter),
        ThemeColor.ACCENT,
        false);
  }

  private static Cell score(Comparison comparison, DesignSnapshot design, Metric metric) {
    boolean best = comparison.isBest(design, metric);
    ThemeColor usual = design.state() == DesignState.CURRENT ? ThemeColor.TEXT : ThemeColor.MUTED;
    return new Cell(
        (best ? "★ " : "") + metric.format(design.metric(metric)),
        design.metric(metric),
        best ? ThemeColor.GOOD : usual,
        best);
  }

  private void addColumn(Column column) {
    TableColumn widget = new TableColumn(table, column.alignment());
    widget.setText(column.heading());
    widget.setToolTipText(Widgets.literal(column.help()));
    widget.addListener(
        SWT.Selection,
        event -> {
          descending = sortedBy.equals(column.heading()) && !descending;
          sortedBy = column.heading();
          fill();
        });
  }

  private void fill() {
    List<DesignRef> selected = selection();
    int sorted = headings().indexOf(sortedBy);
    rows = sorted < 0 ? designs : sortedBy(columns.get(sorted));
    table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    table.setItemCount(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      TableItem item = table.getItem(row);
      for (int k = 0; k < columns.size(); k++) {
        Cell cell = columns.get(k).cells().apply(rows.get(row));
        item.setText(k, cell.text());
        item.setForeground(k, cell.ink() == ThemeColor.TEXT ? null : cell.ink().color());
        item.setFont(k, cell.best() ? Appearance.bold() : null);
      }
    }
    table.deselectAll();
    table.select(selected.stream().mapToInt(rows::indexOf).filter(index -> index >= 0).toArray());
  }

  private List<DesignRef> sortedBy(Column column) {
    Map<DesignRef, Cell> cells =
        designs.stream().collect(Collectors.toMap(design -> design, column.cells()));
    Comparator<Cell> rising =
        Comparator.<Cell>comparingDouble(cell -> cell.number().orElse(0))
            .thenComparing(Cell::text, String.CASE_INSENSITIVE_ORDER);
    Comparator<Cell> order =
        Comparator.<Cell, Boolean>comparing(cell -> cell.number().isEmpty())
            .thenComparing(descending ? rising.reversed() : rising);
    return designs.stream().sorted(Comparator.comparing(cells::get, order)).toList();
  }
}
