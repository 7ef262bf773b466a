package org.anaclast.wave.internal;

import java.util.ArrayList;
import java.util.List;
import org.anaclast.optics.Grid;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.parallel.Parallel;

/**
 * Carries a field along a route, and sensitivities back along it. The square of a field is the
 * power of each sample at the start, and the power per unit of the outputs' area at the end.
 */
public final class Propagator {
  private final Route route;
  private final List<Grid> grids = new ArrayList<>();
  private final List<ChirpTransform> onwards = new ArrayList<>();
  private final List<ChirpTransform> backwards = new ArrayList<>();
  private final Bins bins;

  public Propagator(Route route) {
    this.route = route;
    grids.add(route.inputs().grid());
    route.spectrum().ifPresent(axes -> grids.add(axes.grid()));
    grids.add(route.outputs().grid());
    double k = -route.wavenumber();
    for (int leg = 0; leg + 1 < grids.size(); leg++) {
      onwards.add(new ChirpTransform(grids.get(leg), grids.get(leg + 1), k));
      backwards.add(new ChirpTransform(grids.get(leg + 1), grids.get(leg), -k));
      k = -k;
    }
    bins = new Bins(route, gain());
  }

  /** By Parseval's theorem, this turns the sums' squares into power per area. */
  private double gain() {
    double gain = 1;
    for (Grid grid : grids.subList(0, grids.size() - 1)) {
      gain *= grid.dx() * grid.dy() / (route.wavelength() * route.wavelength());
    }
    return grids.size() == 2 ? gain : gain * grids.get(1).dx() * grids.get(1).dy();
  }

  /** The wave of these rays at the start, with a power of 1. */
  public float[] field(RayLattice lattice) {
    Wavefront wave = new Wavefront(lattice, route.pupil());
    WaveLimits.checkSingle(wave);
    double brightest = 0;
    for (double power : wave.powers) {
      brightest = Math.max(brightest, power);
    }
    double unit = brightest;
    float[] field = new float[2 * grids.get(0).size()];
    wave.sample(
        grids.get(0),
        (index, irradiance, path, a, b) -> {
          double amplitude = Math.sqrt(irradiance / unit);
          double cycles = path / route.wavelength();
          double phase = 2 * Math.PI * (cycles - Math.rint(cycles));
          field[2 * index] = (float) (amplitude * Math.cos(phase));
          field[2 * index + 1] = (float) (amplitude * Math.sin(phase));
        });
    double total = 0;
    for (float part : field) {
      total += (double) part * part;
    }
    float scale = (float) (1 / Math.sqrt(total));
    for (int part = 0; part < field.length; part++) {
      field[part] *= scale;
    }
    return field;
  }

  /** The power in each of the receiver's bins, or for unequal ones per bin of their mean size. */
  public Picture light(float[] field, Progress progress) {
    return bins.collect(forward(field, progress));
  }

  Bins bins() {
    return bins;
  }

  float[] forward(float[] field, Progress progress) {
    float[] first = onwards.get(0).apply(field, progress);
    return onwards.size() == 1 ? first : onwards.get(1).apply(advance(first, 1), progress);
  }

  /** The adjoint of {@link #forward}. */
  float[] backward(float[] field, Progress progress) {
    float[] first = backwards.get(backwards.size() - 1).apply(field, progress);
    return backwards.size() == 1 ? first : backwards.get(0).apply(advance(first, -1), progress);
  }

  /** Gives each plane wave its phase at the receiver, in place. Evanescent ones do not arrive. */
  private float[] advance(float[] spectrum, int sign) {
    Grid grid = grids.get(1);
    Vector3 toCentre = route.receiver().place(0, 0).minus(route.pupil().origin());
    double turns = sign * toCentre.dot(route.pupil().forward()) / route.wavelength();
    Parallel.rows(
        grid.ny(),
        grid.nx(),
        (from, to) -> {
          for (int j = from; j < to; j++) {
            for (int i = 0; i < grid.nx(); i++) {
              int index = j * grid.nx() + i;
              double square = 1 - grid.x(i) * grid.x(i) - grid.y(j) * grid.y(j);
              if (square > 0) {
                double cycles = turns * Math.sqrt(square);
                turn(spectrum, index, 2 * Math.PI * (cycles - Math.rint(cycles)));
              } else {
                spectrum[2 * index] = 0;
                spectrum[2 * index + 1] = 0;
              }
            }
          }
        });
    return spectrum;
  }

  /** Adds to the phase of one sample. */
  static void turn(float[] field, int index, double phase) {
    double cosine = Math.cos(phase);
    double sine = Math.sin(phase);
    double real = field[2 * index] * cosine - field[2 * index + 1] * sine;
    field[2 * index + 1] = (float) (field[2 * index] * sine + field[2 * index + 1] * cosine);
    field[2 * index] = (float) real;
  }
}
