package org.anaclast.figures;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anaclast.figures.internal.chart.LineChart;
import org.anaclast.figures.internal.chart.Scale;
import org.anaclast.figures.internal.chart.Series;
import org.anaclast.figures.internal.draw.Inks;
import org.anaclast.figures.internal.draw.Quantity;
import org.anaclast.figures.internal.map.ColorBar;
import org.anaclast.figures.internal.map.Coordinates;
import org.anaclast.figures.internal.map.MapData;
import org.anaclast.optics.Bounds;
import org.anaclast.project.Comparison;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.DesignState;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.solver.Iteration;

/** Line charts. */
public final class Charts {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  /** The way in which a profile crosses a map. */
  public enum Direction {
    /** From left to right. */
    HORIZONTAL,
    /** From bottom to top. */
    VERTICAL
  }

  /**
   * One design of a sweep.
   *
   * @param series names the line that it lies on, when more than one parameter varies
   * @param value the swept parameter's value, as a number or a word
   */
  public record SweepPoint(String series, String value, double score) {}

  private Charts() {}

  /**
   * The values of one or more maps along a line through (x, y), each named by its title. The axes
   * and the part shown are those of the first map.
   */
  public static Figure profile(List<MapFigure> maps, Direction direction, double x, double y) {
    MapData first = maps.get(0).data();
    Coordinates axes = first.coordinates();
    Bounds shown = maps.get(0).viewport().bounds();
    boolean horizontal = direction == Direction.HORIZONTAL;
    List<Series> lines = new ArrayList<>();
    for (MapFigure map : maps) {
      lines.add(map.data().cut(map.title(), horizontal, horizontal ? y : x));
    }
    Scale along =
        Scale.linear(horizontal ? axes.across() : axes.up())
            .between(
                horizontal ? shown.minX() : shown.minY(), horizontal ? shown.maxX() : shown.maxY());
    String place =
        (horizontal ? axes.up() : axes.across()).equation(horizontal ? y : x, shown.width() / 500);
    Scale values = Scale.linear(first.quantity());
    if (maps.get(0).isLogarithmic()) {
      double top = Math.log10(maps.get(0).scale().max());
      values = Scale.logarithmic(first.quantity()).between(top - ColorBar.DECADES - 0.1, top + 0.1);
    }
    return new Chart(
        (horizontal ? "Horizontal" : "Vertical") + " profile at " + place,
        new LineChart(along, values, lines, false));
  }

  /** The residual after each step of a solve, with one line for each stage and resolution. */
  public static Figure convergence(List<Iteration> history) {
    boolean staged = history.stream().map(Iteration::stage).distinct().count() > 1;
    boolean few =
        history.stream().map(step -> level(step, staged)).distinct().count() <= Inks.SERIES;
    Map<String, List<Point2D>> levels = new LinkedHashMap<>();
    for (int k = 0; k < history.size(); k++) {
      Iteration step = history.get(k);
      List<Point2D> line =
          levels.computeIfAbsent(
              few ? level(step, staged) : stage(step), name -> new ArrayList<>());
      if (k > 0 && !line.isEmpty() && !level(step, true).equals(level(history.get(k - 1), true))) {
        line.add(new Point2D.Double(k + 0.5, Double.NaN));
      }
      line.add(new Point2D.Double(k + 1, step.residual()));
    }
    return residuals(levels);
  }

  /** The residuals of several solves, by their names and in the map's order. */
  public static Figure convergence(Map<String, List<Iteration>> histories) {
    Map<String, List<Point2D>> solves = new LinkedHashMap<>();
    histories.forEach(
        (name, history) -> {
          List<Point2D> line = new ArrayList<>();
          history.forEach(step -> line.add(new Point2D.Double(line.size() + 1, step.residual())));
          solves.put(name, line);
        });
    return residuals(solves);
  }

  private static String level(Iteration step, boolean staged) {
    return (staged ? stage(step) + " " : "") + step.cells() + "²";
  }

  /** Methods differ in how they capitalise their stages. */
  private static String stage(Iteration step) {
    return inSentence(step.stage());
  }

  private static Figure residuals(Map<String, List<Point2D>> lines) {
    Scale steps = Scale.counting(new Quantity("Step", ""));
    return new Chart(
        "Convergence",
        new LineChart(
            steps, Scale.logarithmic(new Quantity("Residual, rms", "")), series(lines), true));
  }

  /**
   * A score against a swept value. Values that are not all numbers are spaced evenly.
   *
   * @param parameter the horizontal axis's label, with its unit
   * @param score the vertical axis's label
   */
  public static Figure sweep(String parameter, String score, List<SweepPoint> points) {
    List<String> values = points.stream().map(SweepPoint::value).distinct().toList();
    boolean numeric = values.stream().allMatch(value -> NUMBER.matcher(value).matches());
    Map<String, List<Point2D>> lines = new LinkedHashMap<>();
    for (SweepPoint point : points) {
      double x = numeric ? Double.parseDouble(point.value()) : values.indexOf(point.value());
      lines
          .computeIfAbsent(point.series(), name -> new ArrayList<>())
          .add(new Point2D.Double(x, point.score()));
    }
    lines.values().forEach(line -> line.sort(Comparator.comparingDouble(Point2D::getX)));
    Quantity swept = new Quantity(parameter, "");
    Scale along = numeric ? Scale.linear(swept) : Scale.named(swept, values);
    return new Chart(
        score + " against " + inSentence(parameter),
        new LineChart(along, Scale.linear(new Quantity(score, "")), series(lines), true));
  }

  /**
   * A figure of a comparison's current designs against one parameter. Designs that differ in other
   * given parameters too lie on lines of their own.
   */
  public static Figure sweep(Comparison comparison, Parameter swept, Metric metric) {
    List<DesignSnapshot> designs = comparison.designs();
    List<Parameter> others =
        comparison.parameters().stream()
            .filter(
                each ->
                    each != swept
                        && designs.stream()
                            .anyMatch(design -> design.settings().given(each).isPresent()))
            .toList();
    List<SweepPoint> points = new ArrayList<>();
    for (DesignSnapshot design : designs) {
      if (design.state() == DesignState.CURRENT && design.metric(metric).isPresent()) {
        String series =
            others.stream()
                .map(each -> each.label() + " " + comparison.value(design, each))
                .collect(Collectors.joining(", "));
        OptionalDouble number = comparison.sweptValue(design, swept);
        String value =
            number.isPresent()
                ? Double.toString(number.getAsDouble())
                : comparison.value(design, swept);
        points.add(
            new SweepPoint(series, value, metric.shown(design.metric(metric).getAsDouble())));
      }
    }
    return sweep(new Quantity(swept.label(), swept.unit()).label(), metric.heading(), points);
  }

  /** One figure of a comparison's current designs against another, with a point for each. */
  public static Figure tradeOff(Comparison comparison, Metric across, Metric up) {
    List<Series> points = new ArrayList<>();
    for (DesignSnapshot design : comparison.designs()) {
      OptionalDouble x = design.metric(across);
      OptionalDouble y = design.metric(up);
      if (design.state() == DesignState.CURRENT && x.isPresent() && y.isPresent()) {
        Point2D point =
            new Point2D.Double(across.shown(x.getAsDouble()), up.shown(y.getAsDouble()));
        points.add(new Series(design.name(), List.of(point)));
      }
    }
    return new Chart(
        up.label() + " against " + inSentence(across.label()),
        new LineChart(
            Scale.linear(new Quantity(across.heading(), "")),
            Scale.linear(new Quantity(up.heading(), "")),
            points,
            true));
  }

  private static String inSentence(String label) {
    return label.matches("\\p{Lu}\\p{Ll}.*")
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  private static List<Series> series(Map<String, List<Point2D>> lines) {
    return lines.entrySet().stream()
        .map(line -> new Series(line.getKey(), line.getValue()))
        .toList();
  }
}
