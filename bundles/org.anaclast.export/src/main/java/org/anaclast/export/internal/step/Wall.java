package org.anaclast.export.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anaclast.export.internal.spline.Basis;
import org.anaclast.export.internal.spline.LeastSquares;
import org.anaclast.export.internal.spline.Patch;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.solid.Facing;
import org.anaclast.optics.internal.solid.Ring;
import org.anaclast.optics.internal.solid.Solid;

/** One of a solid's sides: a B-spline along each of its rings, over the same breakpoints. */
final class Wall {
  /** In millimetres: the distance below which CAD programs take two points to be one. */
  static final double COINCIDENT = 1e-7;

  /** An edge may stray this far from its face: half the uncertainty that the file declares. */
  private static final double EDGE_GAP = 5e-7;

  /** An edge with more cells may stray up to four times as far, and the file says how far. */
  private static final double USUAL_CELLS = 64;

  private static final int MOST_CELLS = 2000;
  private static final double LEAST_CELL = 1e-5;
  private static final int SAMPLES_PER_CELL = 4;

  private final Basis basis;
  private final double[] sites;
  private final LeastSquares fitter;
  private final List<List<Vector3>> samples = new ArrayList<>();
  private final List<List<Vector3>> controls = new ArrayList<>();
  private double gap;

  private Wall(Solid solid, int side, Basis basis) {
    this.basis = basis;
    sites = basis.cut(SAMPLES_PER_CELL).breaks();
    fitter = new LeastSquares(basis, sites);
    for (Ring ring : solid.rings()) {
      List<Vector3> points = Arrays.stream(sites).mapToObj(along -> ring.at(side, along)).toList();
      double[][] fitted = fit(points);
      for (int k = 0; k < sites.length; k++) {
        gap = Math.max(gap, vector(fitter.evaluate(fitted, k)).minus(points.get(k)).length());
      }
      samples.add(points);
      controls.add(Arrays.stream(fitted).map(Wall::vector).toList());
    }
  }

  private double[][] fit(List<Vector3> points) {
    double[][] values =
        points.stream()
            .map(point -> new double[] {point.x(), point.y(), point.z()})
            .toArray(double[][]::new);
    double[][] fitted = fitter.fit(values);
    // Neighbouring walls must share their corners.
    fitted[0] = values[0];
    fitted[fitted.length - 1] = values[values.length - 1];
    return fitted;
  }

  /** One for each side of the outline's loops, in their order. */
  static List<Wall> around(Solid solid, Collection<FaceFit> fits) {
    int sides = solid.edge(Facing.OUTER).sides().size();
    return IntStream.range(0, sides).parallel().mapToObj(side -> of(solid, fits, side)).toList();
  }

  /** Refines the edges until they lie on the faces. */
  private static Wall of(Solid solid, Collection<FaceFit> fits, int side) {
    Basis start = SplineSolid.isUntrimmed(solid) ? border(fits, side) : Basis.even(0, 1, 16);
    Wall wall = new Wall(solid, side, start);
    while (wall.gap > EDGE_GAP * Math.max(1, Math.min(4, wall.basis.cells() / USUAL_CELLS))
        && wall.basis.cells() < MOST_CELLS) {
      wall = new Wall(solid, side, wall.basis.cut(2));
    }
    return wall;
  }

  /** The breakpoints of all nets along one of their borders, which reproduce those edges. */
  private static Basis border(Collection<FaceFit> fits, int side) {
    DoubleStream.Builder kept = DoubleStream.builder();
    double last = -1;
    for (double next :
        fits.stream()
            .map(fit -> side % 2 == 0 ? fit.net().alongY() : fit.net().alongX())
            .flatMapToDouble(each -> Arrays.stream(each.overUnit(side == 1 || side == 2).breaks()))
            .sorted()
            .toArray()) {
      if (next - last > LEAST_CELL) {
        kept.add(next);
        last = next;
      }
    }
    return new Basis(kept.build().toArray());
  }

  private static Vector3 vector(double[] xyz) {
    return new Vector3(xyz[0], xyz[1], xyz[2]);
  }

  Basis basis() {
    return basis;
  }

  /** The control points of its edge on a ring, with the solid on their left seen from +z. */
  List<Vector3> edge(int ring) {
    return controls.get(ring);
  }

  /** The control points of that edge in the parameters of the net on which it lies. */
  List<Vector3> image(int ring, Patch net) {
    return Arrays.stream(fit(samples.get(ring).stream().map(net::parameters).toList()))
        .map(Wall::vector)
        .toList();
  }

  Vector3 start(int ring) {
    return edge(ring).get(0);
  }

  Vector3 end(int ring) {
    return edge(ring).get(basis.size() - 1);
  }

  /** The greatest distance between an edge and its face. */
  double gap() {
    return gap;
  }

  /** Whether all along its edge on a ring this distance is nothing. */
  boolean keeps(int ring, ToDoubleFunction<Vector3> distance) {
    return samples.get(ring).stream()
        .allMatch(point -> Math.abs(distance.applyAsDouble(point)) < COINCIDENT);
  }

  /** Whether its edge on a ring is a straight line. */
  boolean isStraight(int ring) {
    Vector3 along = end(ring).minus(start(ring)).unit();
    return keeps(ring, point -> point.minus(start(ring)).cross(along).length());
  }
}
