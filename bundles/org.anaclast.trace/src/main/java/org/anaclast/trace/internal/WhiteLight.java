package org.anaclast.trace.internal;

import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.trace.ColorPicture;

/** A flat spectrum, traced band by band with the same rays and seen through three filters. */
public final class WhiteLight {
  private static final double FIRST_BAND = 440;
  private static final double BAND_WIDTH = 20;
  private static final int BANDS = 12;

  /** Bell-shaped filters for red, green and blue, in nm. */
  private static final double[] PEAKS = {610, 545, 455};

  private static final double FILTER_SIGMA = 28;

  private WhiteLight() {}

  /** Refuses a lens whose dispersion is not known in every band. */
  public static void check(Bench bench) {
    if (bench.problem().optic() == Optic.MIRROR) {
      return;
    }
    if (bench.conditions().dispersion().isEmpty()) {
      throw new BadInputException(
          "material",
          "Colour fringes come from the lens's material, and an index alone does not tell it."
              + " Choose a material.");
    }
    for (int band = 0; band < BANDS; band++) {
      try {
        ConditionCheck.check(bench.problem(), bench.conditions().withWavelength(wavelength(band)));
      } catch (BadInputException unknown) {
        throw new BadInputException(
            "white-light",
            "White light spans 440 to 660 nm, and the lens's index is not known over all of that."
                + " Leave the white light out, or choose another material.",
            unknown);
      }
    }
  }

  public static ColorPicture trace(Bench bench, Progress progress) {
    if (bench.problem().optic() == Optic.MIRROR) {
      Picture grey = bench.trace(progress).irradiance();
      return new ColorPicture(grey, grey, grey);
    }
    int width = bench.picture().width();
    int height = bench.picture().height();
    double[][] channels = new double[PEAKS.length][width * height];
    Bench quarter = bench.withRays(Math.max(1, bench.rays() / 4));
    for (int band = 0; band < BANDS; band++) {
      double[] light =
          quarter
              .withConditions(bench.conditions().withWavelength(wavelength(band)))
              .trace(progress.slice((double) band / BANDS, (band + 1.0) / BANDS))
              .irradiance()
              .toArray();
      for (int channel = 0; channel < PEAKS.length; channel++) {
        double weight = weight(channel, band);
        for (int k = 0; k < light.length; k++) {
          channels[channel][k] += weight * light[k];
        }
      }
    }
    return new ColorPicture(
        new Picture(width, height, channels[0]),
        new Picture(width, height, channels[1]),
        new Picture(width, height, channels[2]));
  }

  private static double wavelength(int band) {
    return FIRST_BAND + band * BAND_WIDTH;
  }

  /** A channel's weights add up to 1, so that white stays white. */
  private static double weight(int channel, int band) {
    double sum = 0;
    for (int other = 0; other < BANDS; other++) {
      sum += filter(channel, other);
    }
    return filter(channel, band) / sum;
  }

  private static double filter(int channel, int band) {
    double offset = (wavelength(band) - PEAKS[channel]) / FILTER_SIGMA;
    return Math.exp(-offset * offset / 2);
  }
}
