package org.anaclast.ui.internal.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.anaclast.project.Comparison;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.preferences.UserState;
import org.anaclast.ui.internal.wording.FieldNames;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Which scores and parameters a comparison's table shows. The user's choices are remembered. */
final class ColumnChoice {
  private static final String KEY = "compare.column.";

  private ColumnChoice() {}

  static List<Metric> metrics(Comparison comparison) {
    return offered(comparison).stream().filter(ColumnChoice::shows).toList();
  }

  static List<Parameter> parameters(Comparison comparison) {
    return comparison.parameters().stream().filter(ColumnChoice::shows).toList();
  }

  /** The figures that these designs have, in reading order. */
  static List<Metric> offered(Comparison comparison) {
    return Metric.inReadingOrder().stream().filter(comparison.metrics()::contains).toList();
  }

  private static boolean shows(Metric metric) {
    return UserState.get(KEY + metric.key())
        .map(Boolean::parseBoolean)
        .orElse(metric.isHeadline() && metric.group() == Metric.Group.SCORES);
  }

  private static boolean shows(Parameter parameter) {
    return UserState.get(key(parameter)).map(Boolean::parseBoolean).orElse(true);
  }

  private static String key(Parameter parameter) {
    return KEY + "--" + parameter.option();
  }

  /** Fills a menu with a tick for each column that these designs could have, group by group. */
  static void fill(Menu menu, Comparison comparison, Runnable changed) {
    Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
    Map<String, Menu> groups = new HashMap<>();
    Function<String, Menu> group = name -> groups.computeIfAbsent(name, any -> submenu(menu, name));
    for (Metric metric : offered(comparison)) {
      tick(
          group.apply(metric.group().label()),
          metric.label(),
          KEY + metric.key(),
          shows(metric),
          changed);
    }
    for (Parameter parameter : comparison.parameters()) {
      tick(
          group.apply("Parameters that differ"),
          FieldNames.of(parameter, comparison),
          key(parameter),
          shows(parameter),
          changed);
    }
  }

  private static Menu submenu(Menu menu, String name) {
    MenuItem item = new MenuItem(menu, SWT.CASCADE);
    item.setText(name);
    item.setMenu(new Menu(item));
    return item.getMenu();
  }

  private static void tick(Menu menu, String label, String key, boolean on, Runnable changed) {
    MenuItem item = new MenuItem(menu, SWT.CHECK);
    item.setText(label);
    item.setSelection(on);
    item.addListener(
        SWT.Selection,
        event -> {
          UserState.put(key, String.valueOf(item.getSelection()));
          changed.run();
        });
  }
}
