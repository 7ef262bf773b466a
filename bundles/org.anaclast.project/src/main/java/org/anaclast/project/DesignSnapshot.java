package org.anaclast.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.anaclast.model.Design;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.internal.solid.ThinLensException;
import org.anaclast.project.internal.run.EntranceText;
import org.anaclast.project.internal.run.ForeignSurface;
import org.anaclast.project.internal.run.Pictures;
import org.anaclast.project.internal.run.QuickTraces;
import org.anaclast.project.internal.run.Solving;
import org.anaclast.project.internal.run.Tracing;
import org.anaclast.project.internal.settings.Fingerprint;
import org.anaclast.project.internal.settings.QuickSettings;
import org.anaclast.project.internal.store.Blob;
import org.anaclast.solver.SolveListener;

/**
 * A design at one moment, cut loose from its project. Solving and tracing return new snapshots,
 * which {@link ProjectEdits#apply} takes back. Long work throws {@link
 * java.util.concurrent.CancellationException} when its progress asks to stop.
 */
public final class DesignSnapshot {

  /** One is usual. More are needed where the thicker lens comes nearer to its target. */
  private static final int MOST_THICKENINGS = 3;

  private final String name;
  private final String notes;
  private final Settings settings;

  /** The settings before a solve thickened the lens; else the same. */
  private final Settings asked;

  private final Optional<SolveRecord> solve;
  private final Map<Stage, TraceRecord> traces;
  private volatile DesignState state;

  private DesignSnapshot(
      String name,
      String notes,
      Settings settings,
      Settings asked,
      Optional<SolveRecord> solve,
      Map<Stage, TraceRecord> traces) {
    this.name = name;
    this.notes = notes;
    this.settings = settings;
    this.asked = asked;
    this.solve = solve;
    this.traces = traces;
  }

  /** A design that has not been solved. */
  public static DesignSnapshot of(String name, Settings settings) {
    return new DesignSnapshot(name, "", settings, settings, Optional.empty(), Map.of());
  }

  static DesignSnapshot of(Design design, Map<String, Blob> store) {
    Map<Stage, TraceRecord> traces = new EnumMap<>(Stage.class);
    if (design.getTrace() != null) {
      traces.put(Stage.FINAL, TraceRecord.of(design.getTrace(), store));
    }
    if (design.getInitialTrace() != null) {
      traces.put(Stage.INITIAL, TraceRecord.of(design.getInitialTrace(), store));
    }
    Settings settings = Settings.of(design, store);
    return new DesignSnapshot(
        design.getName(),
        Objects.requireNonNullElse(design.getNotes(), ""),
        settings,
        settings,
        Optional.ofNullable(design.getSolve()).map(stored -> SolveRecord.of(stored, store)),
        traces);
  }

  /** The design's name. */
  public String name() {
    return name;
  }

  /** The user's notes, or "". */
  public String notes() {
    return notes;
  }

  /** The present parameters. Each result has those that made it. */
  public Settings settings() {
    return settings;
  }

  Settings asked() {
    return asked;
  }

  /**
   * What the light enters a lens through, in a few words. It is empty for a mirror, and until a
   * solve has found a surface.
   */
  public Optional<String> entrance() {
    return solve
        .filter(solved -> solved.hasSurface(Stage.FINAL))
        .flatMap(solved -> EntranceText.of(solved.settings().problem()));
  }

  /** The same design under another name. */
  public DesignSnapshot withName(String other) {
    return new DesignSnapshot(other, notes, settings, asked, solve, traces);
  }

  /** The same design with other notes. */
  public DesignSnapshot withNotes(String other) {
    return new DesignSnapshot(name, other, settings, asked, solve, traces);
  }

  /** The same results under other parameters, which may put them out of date. */
  public DesignSnapshot withSettings(Settings other) {
    return new DesignSnapshot(name, notes, other, other, solve, traces);
  }

  /**
   * The present surface under other conditions, also under some that it was not optimised for. The
   * result is for tracing and viewing, not for applying.
   *
   * @throws BadInputException when there is no acceptable surface
   */
  public DesignSnapshot underConditions(Settings other) {
    SolveRecord solved = acceptable(Stage.FINAL);
    DesignSnapshot changed = withSettings(other);
    for (Parameter parameter : Parameter.values()) {
      if (!parameter.isTraceCondition()
          && !other.value(parameter).equals(settings.value(parameter))) {
        return changed;
      }
    }
    return changed.state().hasSurface()
        ? changed
        : changed.withResults(Optional.of(solved.madeBy(other)), Map.of());
  }

  /** A new design with other parameters, which keeps only those results that hold for them. */
  public DesignSnapshot variant(String otherName, Settings other) {
    DesignSnapshot changed = withSettings(other).withName(otherName);
    return switch (changed.state()) {
      case CURRENT -> changed;
      case NEEDS_TRACE -> changed.withResults(solve, Map.of());
      default -> changed.withResults(Optional.empty(), Map.of());
    };
  }

  /** With the surface of another design that has the same set-up, if this one has none. */
  public DesignSnapshot withSurfaceAmong(List<DesignSnapshot> others) {
    String wanted = Fingerprint.ofSolve(settings);
    return others.stream()
        .flatMap(other -> other.solve.stream())
        .filter(solved -> solved.converged() && solved.inputHash().equals(wanted))
        .findFirst()
        .filter(solved -> !state().hasSurface())
        .map(solved -> withResults(Optional.of(solved), Map.of()))
        .orElse(this);
  }

  private DesignSnapshot withResults(Optional<SolveRecord> solved, Map<Stage, TraceRecord> traced) {
    return new DesignSnapshot(name, notes, settings, asked, solved, traced);
  }

  /** How the results stand to the parameters. Cheap. */
  public DesignState state() {
    // Tables ask for each cell. Threads that race here find the same value.
    DesignState known = state;
    if (known == null) {
      known = findState();
      state = known;
    }
    return known;
  }

  private DesignState findState() {
    if (solve.isEmpty()) {
      return DesignState.UNSOLVED;
    }
    if (!solve.get().inputHash().equals(Fingerprint.ofSolve(settings))) {
      return DesignState.OUT_OF_DATE;
    }
    if (!solve.get().converged()) {
      return DesignState.FAILED;
    }
    return isTraced() ? DesignState.CURRENT : DesignState.NEEDS_TRACE;
  }

  private boolean isTraced() {
    return settings.is(Parameter.RAYS, "0")
        || traces.containsKey(Stage.FINAL)
            && traces.get(Stage.FINAL).inputHash().equals(Fingerprint.ofTrace(settings));
  }

  /** The last solve, current or not. */
  public Optional<SolveRecord> solveRecord() {
    return solve;
  }

  /** The last trace of that solve's surface, current or not; empty while the rays are set to 0. */
  public Optional<TraceRecord> traceRecord(Stage stage) {
    return settings.is(Parameter.RAYS, "0") ? Optional.empty() : storedTrace(stage);
  }

  Optional<TraceRecord> storedTrace(Stage stage) {
    return Optional.ofNullable(traces.get(stage));
  }

  private List<ResultRecord> records() {
    List<ResultRecord> records = new ArrayList<>();
    solve.ifPresent(records::add);
    traceRecord(Stage.FINAL).ifPresent(records::add);
    return records;
  }

  /** A figure of the last solve or of the final surface's last trace. */
  public OptionalDouble metric(Metric metric) {
    return records().stream()
        .flatMapToDouble(result -> result.metric(metric).stream())
        .reduce((ofSolve, ofTrace) -> ofTrace);
  }

  /** The notes and warnings of the last solve and trace. */
  public List<String> remarks() {
    return records().stream().flatMap(result -> result.remarks().stream()).distinct().toList();
  }

  /** A picture of at most 96 pixels a side: the traced light if current, else the target. */
  public Optional<Picture> thumbnail() {
    try {
      return traceRecord(Stage.FINAL)
          .filter(trace -> state() == DesignState.CURRENT)
          .map(TraceRecord::thumbnail)
          .or(
              () ->
                  Optional.of(
                      Pictures.thumbnail(Pictures.target(settings.inputs().values()).picture())));
    } catch (BadInputException noPicture) {
      return Optional.empty();
    }
  }

  /**
   * Solves and traces, as far as that is not done.
   *
   * @throws BadInputException when the set-up or a condition is impossible
   */
  public DesignSnapshot run(Progress progress, SolveListener listener) {
    if (state().hasSurface()) {
      return trace(progress);
    }
    double share = settings.is(Parameter.RAYS, "0") ? 1 : 0.6;
    return solve(progress.slice(0, share), listener).trace(progress.slice(share, 1));
  }

  /**
   * Solves anew. When the method finds no acceptable surface, the result is {@link
   * DesignState#FAILED}. Where the default thickness is too small, the result's settings hold a
   * greater one, and its remarks say so.
   *
   * @throws BadInputException when the set-up or a condition is impossible
   */
  public DesignSnapshot solve(Progress progress, SolveListener listener) {
    Optional<Thickening> thicker = Optional.empty();
    for (int tries = 0; ; tries++) {
      Settings used = thicker.map(Thickening::settings).orElse(settings);
      used.requireValid();
      try {
        Solving.Outcome outcome = Solving.solve(used.inputs(), progress, listener);
        progress.checkCancelled();
        SolveRecord solved =
            SolveRecord.of(
                used, thicker.map(Thickening::note).map(outcome::withNote).orElse(outcome));
        return new DesignSnapshot(name, notes, used, asked, Optional.of(solved), Map.of());
      } catch (ThinLensException cut) {
        thicker = Thickening.of(settings, cut);
        if (thicker.isEmpty() || tries == MOST_THICKENINGS) {
          throw cut;
        }
      }
    }
  }

  /** The design marked as failed, for a caller that wants a refusal to stay on record. */
  public DesignSnapshot withFailure(String reason) {
    return withResults(Optional.of(SolveRecord.of(settings, Solving.failed(reason))), Map.of());
  }

  /** Traces each surface of the last solve, unless that is done or the rays are set to 0. */
  public DesignSnapshot trace(Progress progress) {
    if (state() != DesignState.FAILED) {
      acceptable(Stage.FINAL);
      return traceEach(settings, progress);
    }
    try {
      return traceEach(QuickSettings.withoutTolerances(settings), progress);
    } catch (BadInputException tooBrokenToTrace) {
      // The failure's own reason says more than this would.
      return this;
    }
  }

  private DesignSnapshot traceEach(Settings forFinal, Progress progress) {
    SolveRecord solved = solve.orElseThrow();
    if (isTraced() || !solved.hasSurface(Stage.FINAL)) {
      return this;
    }
    Map<Stage, TraceRecord> traced = new EnumMap<>(Stage.class);
    Optional<Element> plain = solved.plainElement();
    double share = solved.hasSurface(Stage.INITIAL) || plain.isPresent() ? 0.5 : 1;
    for (Stage stage : Stage.values()) {
      Progress part = progress.slice(share * stage.ordinal(), share * (stage.ordinal() + 1));
      // A table is wanted only of the surface that would be made.
      Settings used = stage == Stage.FINAL ? forFinal : QuickSettings.withoutTolerances(settings);
      solved
          .element(stage)
          .map(element -> TraceRecord.of(settings, Tracing.trace(used.inputs(), element, part)))
          .ifPresent(trace -> traced.put(stage, trace));
    }
    plain
        .map(element -> lightOfPlain(element, progress.slice(0.5, 1)))
        .ifPresent(map -> traced.put(Stage.FINAL, traced.get(Stage.FINAL).withMaps(List.of(map))));
    return withResults(solve, traced);
  }

  private FurtherMap lightOfPlain(Element plain, Progress progress) {
    Settings used = QuickSettings.forComparing(settings);
    Tracing.Outcome light = Tracing.trace(used.inputs(), plain, progress);
    return FurtherMap.ofLight(
            FurtherMap.Kind.PLAIN, used.problem().receiver().extent(), light.irradiance())
        .withScores(light.metrics());
  }

  /**
   * An acceptable part for the present set-up.
   *
   * @throws BadInputException when there is none, saying what to do
   */
  public Element element(Stage stage) {
    return acceptable(stage).element(stage).orElseThrow();
  }

  /**
   * The freeform of the {@link #element}, as a height z(x, y).
   *
   * @throws BadInputException also for a dome or two freeforms, which are none
   */
  public GridSpline surface(Stage stage) {
    return acceptable(stage)
        .surface(stage)
        .orElseThrow(
            () ->
                BadInputException.of(
                    null,
                    "\"%s\" is a dome or has two freeforms, and this takes one height z(x, y). Choose"
                        + " another design.",
                    name));
  }

  private SolveRecord acceptable(Stage stage) {
    if (state() == DesignState.FAILED) {
      throw BadInputException.of(
          null, "\"%s\" has no acceptable surface. %s", name, solve.get().failure().orElse(""));
    }
    if (!state().hasSurface()) {
      throw BadInputException.of(null, "\"%s\" is %s. Run it first.", name, state().label());
    }
    return solve
        .filter(solved -> solved.hasSurface(stage))
        .orElseThrow(
            () ->
                BadInputException.of(
                    "initial",
                    "\"%s\" has no initial surface. Only the paper's method makes one.",
                    name));
  }

  /** The design as if its initial surface were the result: for viewing, not for applying. */
  public DesignSnapshot asInitial() {
    GridSpline initial = surface(Stage.INITIAL);
    return standIn(initial, List.of("This is the initial surface of the paper's method."))
        .withTrace(
            storedTrace(Stage.INITIAL).filter(trace -> !settings.isOn(Parameter.TOLERANCES)));
  }

  /**
   * The design as if a measured or foreign surface were its result, ready for {@link #trace}.
   *
   * @param sagFile x y z lines, or a Zemax grid
   */
  public DesignSnapshot withSurfaceFrom(Path sagFile) {
    settings.requireValid();
    ForeignSurface foreign = ForeignSurface.read(settings.setup(), sagFile);
    return standIn(foreign.surface(), foreign.notes());
  }

  private DesignSnapshot standIn(GridSpline surface, List<String> notes) {
    return withResults(
        Optional.of(SolveRecord.of(settings, Solving.given(settings.inputs(), surface, notes))),
        Map.of());
  }

  private DesignSnapshot withTrace(Optional<TraceRecord> trace) {
    return withResults(solve, trace.map(each -> Map.of(Stage.FINAL, each)).orElse(Map.of()));
  }

  /** A coarse design of the same set-up, solved and traced in a moment. It is only for show. */
  public DesignSnapshot preview(Progress progress) {
    return of(name, QuickSettings.preview(settings)).run(progress, SolveListener.NONE);
  }

  /** The light of any surface in this set-up from few rays, as for a solver's coarse levels. */
  public Picture glimpse(GridSpline surface, Progress progress) {
    return glimpse(List.of(new Face.Height(surface)), progress);
  }

  /** The same for any freeforms, in the light's order. */
  public Picture glimpse(List<Face> freeforms, Progress progress) {
    return QuickTraces.glimpse(settings.inputs(), freeforms, progress);
  }

  /**
   * A quick trace of the current surface with the target at another distance, for a slider.
   *
   * @param defocus in mm away from the part, in place of the design's own
   */
  public TraceRecord throughFocus(double defocus, long rays, Progress progress) {
    Settings moved = QuickSettings.throughFocus(settings, defocus, rays);
    return TraceRecord.of(moved, Tracing.trace(moved.inputs(), element(Stage.FINAL), progress));
  }
}
