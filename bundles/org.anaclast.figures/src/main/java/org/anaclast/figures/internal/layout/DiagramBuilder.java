package org.anaclast.figures.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.anaclast.figures.Figures;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.ExitWave;
import org.anaclast.optics.Face;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Source;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.solid.Facing;
import org.anaclast.optics.internal.solid.Solid;
import org.anaclast.optics.internal.solid.Solids;
import org.anaclast.trace.RayPath;
import org.anaclast.trace.Tracer;

/** Turns a problem and its part into the outlines of one section. */
public final class DiagramBuilder {
  private static final Vector3 ORIGIN = new Vector3(0, 0, 0);

  /** Rays that land nowhere are drawn this many times as long as the part is wide. */
  private static final double FAR_LENGTH = 0.8;

  private final DesignProblem problem;
  private final Vector3 across;
  private final double opening;
  private final Sketch sketch;

  private DiagramBuilder(DesignProblem problem, Figures.Section section) {
    this.problem = problem;
    across = section == Figures.Section.XZ ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0);
    sketch = new Sketch(across);
    Aperture aperture = problem.beam().aperture();
    opening = across.dot(aperture.width(), aperture.height(), 0);
  }

  /** Without a part, one is estimated. A beam that cannot be traced is left out. */
  public static Diagram build(
      DesignProblem problem, Optional<Element> element, Figures.Section section) {
    DiagramBuilder builder = new DiagramBuilder(problem, section);
    String remark = "";
    try {
      Fan fan = Fan.along(problem, builder.across);
      element.ifPresentOrElse(
          part -> builder.addTraced(fan, part), () -> builder.addEstimated(fan));
    } catch (BadInputException e) {
      remark = "No rays are shown. " + e.getMessage();
      builder.addBareSurfaces();
    }
    builder.addAperture();
    builder.addTarget();
    return builder.sketch.finished(remark);
  }

  private void addShaper(Fan fan, ShaperEstimate estimate) {
    sketch.add(Diagram.Role.ESTIMATE, estimate.first);
    sketch.add(Diagram.Role.ESTIMATE, estimate.second);
    OptionalDouble secondExit = problem.layout().secondExitZ();
    if (problem.optic() == Optic.MIRROR) {
      addBacking(estimate.first, 1);
      addBacking(estimate.second, -1);
    } else if (secondExit.isPresent()) {
      addLens(fan, estimate.first);
      sketch.addBody(
          Diagram.Role.GLASS,
          estimate.second,
          estimate.second.stream()
              .map(p -> new Vector3(p.x(), p.y(), secondExit.getAsDouble()))
              .toList());
    } else {
      sketch.addBody(Diagram.Role.GLASS, estimate.first, estimate.second);
    }
    addBeam(fan, estimate.first, k -> Optional.of(estimate.path(k)));
  }

  private void addBacking(List<Vector3> face, int side) {
    Vector3 thickness = new Vector3(0, 0, 0.12 * side * sketch.span(face));
    sketch.addBody(Diagram.Role.BACKING, face, face.stream().map(thickness::plus).toList());
  }

  /** Adds the glass before this exit, and returns its entrance. */
  private List<Vector3> addLens(Fan fan, List<Vector3> exit) {
    List<Vector3> entrance =
        problem.entrance().map(plain -> entrance(plain, fan, exit)).orElse(List.of(ORIGIN));
    sketch.addBody(Diagram.Role.GLASS, entrance, exit);
    return entrance;
  }

  private void addEstimated(Fan fan) {
    Optional<ExitWave> wave = problem.layout().exitWave();
    if (wave.isPresent()) {
      addShaper(fan, new ShaperEstimate(problem, wave.get(), fan, across));
      return;
    }
    Estimate estimate = new Estimate(problem, fan, across);
    List<Vector3> face = estimate.face();
    sketch.add(Diagram.Role.ESTIMATE, face);
    if (problem.optic() == Optic.MIRROR) {
      addBacking(face, 1);
    } else {
      List<Vector3> entrance = addLens(fan, face);
      if (problem.layout().freeforms() == 2) {
        sketch.add(Diagram.Role.ESTIMATE, entrance);
      }
    }
    addBeam(fan, face, estimate::path);
  }

  private List<Vector3> entrance(Face plain, Fan fan, List<Vector3> face) {
    if (plain instanceof Face.Radial) {
      double radius = plain.level().orElseThrow();
      return fan.arriving.stream().map(line -> line.direction().times(radius)).toList();
    }
    List<Vector3> lit = new ArrayList<>(face);
    fan.arriving.forEach(line -> lit.add(line.point()));
    return sketch.curve(
        plain.function(), lit, sketch.other(fan.emitted.get(Fan.STEPS / 2).point()));
  }

  private void addTraced(Fan fan, Element element) {
    List<Vector3> face = new ArrayList<>();
    for (int k = 0; k <= Fan.STEPS; k++) {
      Ray ray = fan.ray(k);
      if (problem.meet(element, ray)) {
        face.add(ray.position());
      }
    }
    try {
      Solids.of(problem, element).forEach(solid -> addSolid(solid, element));
    } catch (BadInputException noBody) {
      // A failed design's rays still show what has gone wrong.
      sketch.add(Diagram.Role.FREEFORM, face);
    }
    Tracer tracer = Tracer.of(problem, element);
    addBeam(fan, face, k -> Optional.of(tracer.path(fan.ray(k))));
  }

  /** A drawn outline may be cut several times. */
  private void addSolid(Solid solid, Element element) {
    Vector3 axis = solid.axis();
    Vector3 middle = axis.minus(across.times(across.dot(axis)));
    List<Vector3> cut = new ArrayList<>();
    for (int k = 0; k <= Fan.STEPS; k++) {
      Vector3 line = middle.plus(across.times(2.0 * k / Fan.STEPS - 1));
      boolean inside = solid.covers(line.x(), line.y());
      if (inside) {
        cut.add(line);
      }
      if (!cut.isEmpty() && (!inside || k == Fan.STEPS)) {
        addCut(solid, element, cut);
        cut.clear();
      }
    }
  }

  private void addCut(Solid solid, Element element, List<Vector3> cut) {
    sketch.addBody(
        element.optic() == Optic.LENS ? Diagram.Role.GLASS : Diagram.Role.BACKING,
        section(cut, solid, Facing.INNER),
        section(cut, solid, Facing.OUTER));
    for (Facing facing : solid.facings()) {
      if (solid.role().isFreeform(facing)) {
        sketch.add(Diagram.Role.FREEFORM, section(cut, solid, facing));
      }
    }
  }

  private static List<Vector3> section(List<Vector3> cut, Solid solid, Facing facing) {
    return cut.stream()
        .map(at -> solid.meet(facing, at.x(), at.y()).position())
        .filter(point -> Double.isFinite(point.length()))
        .toList();
  }

  /** The source, the fixed surfaces and the rays. */
  private void addBeam(Fan fan, List<Vector3> face, IntFunction<Optional<RayPath>> paths) {
    Beam beam = problem.beam();
    List<Vector3> starts = fan.starts(sketch.optic().minX());
    sketch.add(
        Diagram.Role.SOURCE, beam.source() instanceof Source.Point ? List.of(ORIGIN) : starts);
    List<Vector3> before = starts;
    double index = beam.sourceIndex();
    for (int s = 0; s < beam.surfaces().size(); s++) {
      int surface = s;
      List<Vector3> lit =
          new ArrayList<>(fan.fixedHits.stream().map(met -> met.get(surface)).toList());
      double depth = sketch.other(lit.get(Fan.STEPS / 2));
      if (s == beam.surfaces().size() - 1 && problem.optic() == Optic.LENS && beam.index() > 1) {
        lit.addAll(face);
      }
      List<Vector3> curve = sketch.curve(beam.surfaces().get(s).shape(), lit, depth);
      sketch.add(Diagram.Role.FIXED, curve);
      if (index > 1) {
        sketch.addBody(Diagram.Role.GLASS, before, curve);
      }
      before = curve;
      index = beam.surfaces().get(s).indexAfter();
    }
    if (index > 1 && problem.optic() == Optic.MIRROR) {
      sketch.addBody(Diagram.Role.GLASS, before, face);
    }
    Diagram.Role arrives = problem.receiver().isFar() ? Diagram.Role.FAR_RAY : Diagram.Role.RAY;
    for (int k : fan.drawn().filter(fan::passes).toArray()) {
      paths
          .apply(k)
          .map(onwards -> fan.way(k, starts.get(k), onwards, FAR_LENGTH * sketch.span(face)))
          .ifPresent(
              way -> sketch.add(way.isLost() ? Diagram.Role.LOST_RAY : arrives, way.points()));
    }
  }

  private void addBareSurfaces() {
    List<Vector3> width = List.of(across.times(-opening / 2), across.times(opening / 2));
    problem
        .beam()
        .surfaces()
        .forEach(
            surface -> sketch.add(Diagram.Role.FIXED, sketch.curve(surface.shape(), width, 0)));
    sketch.add(Diagram.Role.ESTIMATE, width.stream().map(problem.vertex()::plus).toList());
    if (problem.beam().source() instanceof Source.Point) {
      sketch.add(Diagram.Role.SOURCE, List.of(ORIGIN));
    }
  }

  /** A cone has no blades. */
  private void addAperture() {
    Aperture aperture = problem.beam().aperture();
    Vector3 center = new Vector3(0, 0, aperture.z());
    double blade = 0.14 * Math.max(opening, sketch.optic().height());
    for (int side = -1; side <= 1 && !aperture.isCone(); side += 2) {
      sketch.add(
          Diagram.Role.APERTURE,
          List.of(
              center.plus(across.times(side * opening / 2)),
              center.plus(across.times(side * (opening / 2 + blade)))));
    }
  }

  /** The far field has no place. */
  private void addTarget() {
    Receiver receiver = problem.receiver();
    double u = receiver.extent().maxX();
    double v = receiver.extent().maxY();
    if (!receiver.isFar()) {
      sketch.add(
          Diagram.Role.TARGET,
          List.of(
              receiver.place(-u, -v),
              receiver.place(u, -v),
              receiver.place(u, v),
              receiver.place(-u, v),
              receiver.place(-u, -v)));
    }
  }
}
