package org.anaclast.ui.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anaclast.figures.Figure;
import org.anaclast.figures.Figures;
import org.anaclast.figures.MapFigure;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Progress;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.DesignState;
import org.anaclast.project.Stage;
import org.anaclast.ui.internal.figure.FigureSet;
import org.anaclast.ui.internal.figure.Freeform;
import org.anaclast.ui.internal.figure.Light;
import org.anaclast.ui.internal.figure.Pair;
import org.anaclast.ui.internal.widgets.Choice;
import org.anaclast.ui.internal.widgets.FlowLayout;
import org.anaclast.ui.internal.widgets.Pages;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;

/** The same map of several designs, under one zoom and on one colour scale. */
final class SideBySidePage implements Pages.Page<ComparisonInput> {
  private static final int MAP_PIXELS = 600;
  private static final int MOST_SIZE_RATIO = 3;

  private enum Kind {
    TRACED("Traced light"),
    DIFFERENCE("Traced − target"),
    TARGET("Target"),
    INTENSITY("Far field"),
    SAG("Sag or radius"),
    SLOPE("Slope or draft"),
    CURVATURE("Curvature");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  /** All that a map is made from. */
  private record Source(String name, Optional<Light> light, Optional<Freeform> freeform) {
    static Source of(DesignSnapshot design, String caption) {
      String name =
          caption
              + (design.state() == DesignState.CURRENT ? "" : " (" + design.state().label() + ")");
      return new Source(name, Light.of(design, Stage.FINAL), Freeform.of(design, Stage.FINAL));
    }

    /** One design that has no such map leaves the others theirs. */
    Figure figure(Kind kind) {
      try {
        return map(kind)
            .<Figure>map(map -> map.withTitle(name))
            .orElseGet(() -> Figures.message(name, "There is no result yet."));
      } catch (BadInputException none) {
        return Figures.message(name, none.getMessage());
      }
    }

    private Optional<MapFigure> map(Kind kind) {
      return switch (kind) {
        case TRACED -> light.map(each -> each.figures().traced());
        case DIFFERENCE -> light.map(each -> each.figures().difference());
        case TARGET -> light.map(each -> each.figures().target());
        case INTENSITY -> light.map(each -> each.farField().intensity());
        case SAG -> freeform.map(each -> each.figures().sag().reduced(MAP_PIXELS));
        case SLOPE -> freeform.map(each -> each.figures().slope().reduced(MAP_PIXELS));
        case CURVATURE -> freeform.map(each -> each.figures().curvature().reduced(MAP_PIXELS));
      };
    }
  }

  private final Choice<Kind> kind;
  private final FigureSet figures;
  private List<Source> sources = List.of();

  SideBySidePage(Composite parent) {
    Composite bar = FlowLayout.row(parent);
    kind = new Choice<>(bar, List.of(Kind.values()), each -> each.label, this::draw);
    Widgets.hint(
        bar, "Up to eight. Those that are alike share their scales. Surfaces are seen from +z.");
    figures = new FigureSet(parent);
  }

  @Override
  public void show(ComparisonInput compared) {
    List<DesignSnapshot> designs = compared.pictured();
    int shared = sharedStart(designs.stream().map(DesignSnapshot::name).toList());
    sources =
        designs.stream()
            .map(each -> Source.of(each, (shared > 0 ? "…" : "") + each.name().substring(shared)))
            .toList();
    draw();
  }

  /** The length of the words with which all names begin. A small map has room only for the rest. */
  private static int sharedStart(List<String> names) {
    String first = names.get(0);
    for (int end = first.lastIndexOf(' '); end > 0; end = first.lastIndexOf(' ', end - 1)) {
      String start = first.substring(0, end + 1);
      if (names.size() > 1 && names.stream().allMatch(name -> name.startsWith(start))) {
        return end;
      }
    }
    return 0;
  }

  private void draw() {
    List<Source> wanted = sources;
    Kind chosen = kind.value();
    figures.load(new Pair<>(wanted, chosen), progress -> figures(wanted, chosen, progress));
  }

  private static List<Figure> figures(List<Source> sources, Kind kind, Progress progress) {
    List<Figure> figures = new ArrayList<>();
    for (Source source : sources) {
      progress.checkCancelled();
      figures.add(source.figure(kind));
    }
    List<MapFigure> maps =
        figures.stream().filter(MapFigure.class::isInstance).map(MapFigure.class::cast).toList();
    figures.replaceAll(figure -> figure instanceof MapFigure map ? matched(map, maps) : figure);
    return figures;
  }

  /** On the axes of a much larger map, a small one would be a dot. */
  private static MapFigure matched(MapFigure map, List<MapFigure> all) {
    double width = map.extent().width();
    return map.matching(
        all.stream()
            .filter(other -> other.extent().width() < MOST_SIZE_RATIO * width)
            .filter(other -> width < MOST_SIZE_RATIO * other.extent().width())
            .toList());
  }
}
