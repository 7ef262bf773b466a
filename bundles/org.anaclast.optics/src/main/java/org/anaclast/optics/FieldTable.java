package org.anaclast.optics;

import java.util.Arrays;
import java.util.Optional;
import org.anaclast.optics.internal.fitting.SmoothContinuation;

/** A beam's launch coordinates, slopes and eikonal as functions over the input plane. */
record FieldTable(
    HeightField launchA,
    HeightField launchB,
    HeightField slopeX,
    HeightField slopeY,
    HeightField eikonal) {
  private static final int FEWEST_CELLS = 32;
  private static final int MOST_CELLS = 256;
  private static final int MARGIN = 3;
  private static final double SLOPE_TOLERANCE = 1e-7;

  /** The share of the light that may belong to a second sheet of the wavefront. */
  private static final double MOST_OVERLAP = 0.002;

  /** Refines the table until it reproduces rays between its nodes. */
  static FieldTable of(Beam beam) {
    Bounds window = beam.launchWindow();
    for (int cells = FEWEST_CELLS; ; cells *= 2) {
      FieldTable table = new Builder(beam, cells).build();
      Check check = table.check(beam, window);
      if (check.slopeError <= SLOPE_TOLERANCE || cells == MOST_CELLS) {
        if (check.overlap > MOST_OVERLAP) {
          throw BadInputException.of(
              "aperture-z",
              "Rays cross on the input plane: %.2g %% of the light overlaps the rest. Move the"
                  + " aperture along z, away from the focus, or make it smaller.",
              100 * check.overlap);
        }
        return table;
      }
    }
  }

  private record Check(double slopeError, double overlap) {}

  private Check check(Beam beam, Bounds window) {
    int samples = 61;
    Ray ray = new Ray();
    double slopeError = 0;
    double power = 0;
    double overlap = 0;
    for (int k = 0; k < samples * samples; k++) {
      int row = k / samples;
      double a = window.minX() + window.width() * (k % samples + 0.5) / samples;
      double b = window.minY() + window.height() * (row + 0.5) / samples;
      if (!beam.launch(a, b, ray) || !beam.aperture().contains(ray.x, ray.y)) {
        continue;
      }
      power += beam.source().power(a, b);
      if (Math.abs(launchA.height(ray.x, ray.y) - a) > 0.01 * window.width()
          || Math.abs(launchB.height(ray.x, ray.y) - b) > 0.01 * window.height()) {
        overlap += beam.source().power(a, b);
      } else {
        double errorX = Math.abs(slopeX.height(ray.x, ray.y) - ray.dx / ray.dz);
        double errorY = Math.abs(slopeY.height(ray.x, ray.y) - ray.dy / ray.dz);
        slopeError = Math.max(slopeError, Math.max(errorX, errorY));
      }
    }
    if (!(power > 0)) {
      throw new BadInputException(
          "profile",
          "Hardly any light passes the aperture. Widen the profile, or fit the aperture to the"
              + " beam.");
    }
    return new Check(slopeError, overlap / power);
  }

  /** Follows one sheet of the wavefront outwards from the aperture's centre, node by node. */
  private static final class Builder {
    private final Beam beam;
    private final Grid grid;
    private final LaunchSearch search;
    private final double[][] values;
    private double orientation;

    Builder(Beam beam, int cells) {
      this.beam = beam;
      Bounds bounds = beam.aperture().bounds();
      int nodes = cells + 1 + 2 * MARGIN;
      grid =
          Grid.over(
              bounds.grown(MARGIN * bounds.width() / cells, MARGIN * bounds.height() / cells),
              nodes,
              nodes);
      search = new LaunchSearch(beam);
      values = new double[5][grid.size()];
      for (double[] quantity : values) {
        Arrays.fill(quantity, Double.NaN);
      }
    }

    FieldTable build() {
      int n = grid.nx();
      int middle = n / 2;
      search.findChief();
      orientation = Math.signum(search.jacobian);
      store(middle * n + middle);
      march(middle * n + middle, n, middle);
      march(middle * n + middle, -n, middle);
      for (int j = 0; j < n; j++) {
        march(j * n + middle, 1, middle);
        march(j * n + middle, -1, middle);
      }
      return new FieldTable(fitted(0), fitted(1), fitted(2), fitted(3), fitted(4));
    }

    private void march(int from, int step, int count) {
      double reach = 1 + 2.01 * MARGIN * grid.dx() / beam.aperture().width();
      for (int m = 1; m <= count; m++) {
        int k = from + m * step;
        double x = grid.x(k % grid.nx());
        double y = grid.y(k / grid.nx());
        double radius = beam.aperture().relativeRadius(x, y);
        if (radius <= reach
            && search.find(x, y, values[0][k - step], values[1][k - step])
            && search.jacobian * orientation > 0) {
          store(k);
        } else if (radius <= 1) {
          throw LaunchSearch.unlit(x, y);
        } else {
          return;
        }
      }
    }

    private void store(int k) {
      Ray ray = search.ray;
      values[0][k] = search.a;
      values[1][k] = search.b;
      values[2][k] = ray.dx / ray.dz;
      values[3][k] = ray.dy / ray.dz;
      values[4][k] = ray.path / ray.index;
    }

    /** Most quantities of a bare point or of parallel light are linear, which spares the spline. */
    private HeightField fitted(int quantity) {
      Optional<Ramp> ramp = Ramp.through(grid, values[quantity]);
      if (ramp.isPresent()) {
        return ramp.get();
      }
      SmoothContinuation.fill(values[quantity], grid.nx(), grid.ny());
      return new GridSpline(grid, values[quantity]);
    }
  }
}
