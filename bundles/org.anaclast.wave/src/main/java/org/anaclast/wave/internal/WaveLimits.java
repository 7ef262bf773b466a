package org.anaclast.wave.internal;

import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Receiver;

/** The waves that cannot be computed, and what to do about them. */
public final class WaveLimits {
  /** A field of this many samples along each side takes 130 MB, and a transform some seconds. */
  public static final int MOST_SAMPLES = 4096;

  /** The share of the light that may be no part of the one wave. */
  private static final double MOST_FOLDED = 0.01;

  private WaveLimits() {}

  /** Refuses a route of more than this many samples along a side. */
  public static void checkSize(Route route, double most) {
    if (!(route.samples() <= most)) {
      throw BadInputException.of(
          "wave",
          "Diffraction would need about %.0f samples across the beam, and the limit is %d. Use a"
              + " narrower beam, or a smaller or more distant target. Or trace by rays alone, which"
              + " describe so large a wave well, away from any focus.",
          route.samples(),
          MOST_SAMPLES);
    }
  }

  public static void checkReceiver(Receiver receiver) {
    if (receiver instanceof Receiver.Lamp) {
      throw new BadInputException(
          "wave",
          "Diffraction is not computed over a lamp's whole hemisphere. Give a picture as the target,"
              + " or trace by rays alone.");
    }
  }

  static void checkSingle(Wavefront wave) {
    if (!(wave.foldedShare() <= MOST_FOLDED)) {
      throw new BadInputException(
          "wave",
          "The rays cross or spread too steeply right behind the part, so they make no single wave"
              + " there. Move the target further away, tilt it less, or trace by rays alone.");
    }
  }
}
