package org.anaclast.trace.internal;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Source;
import org.anaclast.optics.internal.parallel.StepCounter;
import org.anaclast.optics.internal.sampling.EvenSequence;

/**
 * Rays of a modelled source. The launch window is cut into columns and rows of about equal power,
 * and each tile holds the same Fibonacci lattice. The tiles join into one lattice without seams, in
 * which no rows of rays run along the pixels, and each tile's rays meet the freeform close
 * together.
 */
final class SampledRays implements RaySupply {
  /** The tiles wanted, so that they follow the source's profile. */
  private static final int LEAST_TILES = 64 * 64;

  /** Covers the survey's error in the share that passes the aperture. */
  private static final double SURPLUS = 1.02;

  private final Approach approach;
  private final Beam beam;
  private final double[] latticeA;
  private final double[] latticeB;
  private final double[] edgesA;
  private final double[] edgesB;
  private final double unitsPerPower;
  private final long tiles;
  private final StepCounter started;

  /** The aspect is the picture's, in pixels, so that the rays lie evenly within a pixel. */
  SampledRays(Approach approach, long rays, double aspect, Progress progress) {
    this.approach = approach;
    beam = approach.beam();
    LaunchSurvey survey = LaunchSurvey.of(approach, progress);
    double passing = survey.passingShare();
    boolean unobstructed = approach.hasExactWindow() && passing > 1 - 1e-9;
    double launched = unobstructed ? rays : SURPLUS * rays / passing;
    int points = 1;
    int generator = 1;
    while (points + generator <= Math.min(RayBatch.CAPACITY, Math.max(1, launched / LEAST_TILES))) {
      points += generator;
      generator = points - generator;
    }
    latticeA = new double[points];
    latticeB = new double[points];
    for (int k = 0; k < points; k++) {
      latticeA[k] = (k + 0.5) / points;
      latticeB[k] = (k * generator % points + 0.5) / points;
    }
    double wanted = launched / points;
    double shape = Math.max(0.25, Math.min(4, aspect));
    int columns = (int) Math.max(1, Math.round(Math.sqrt(wanted * shape)));
    int rows = (int) Math.ceil(wanted / columns);
    edgesA = survey.edgesA(columns);
    edgesB = survey.edgesB(rows);
    tiles = (long) columns * rows;
    started = new StepCounter(progress, "Tracing rays", tiles);
    unitsPerPower = RayBatch.UNITS / survey.power();
  }

  @Override
  public boolean fill(Passage passage) {
    long tile = started.next();
    if (tile >= tiles) {
      return false;
    }
    int column = (int) (tile % (edgesA.length - 1));
    int row = (int) (tile / (edgesA.length - 1));
    double width = edgesA[column + 1] - edgesA[column];
    double height = edgesB[row + 1] - edgesB[row];
    double weight = unitsPerPower * width * height / latticeA.length;
    RayBatch batch = passage.batch();
    batch.clear();
    if (approach.isStraight() && passage instanceof HeightFieldPassage) {
      launchStraight(batch, edgesA[column], width, edgesB[row], height, weight);
    } else {
      launchThrough(passage, tile, edgesA[column], width, edgesB[row], height, weight);
    }
    batch.blocked = latticeA.length - batch.count;
    return true;
  }

  /**
   * One sequence over an extended source would beat with the lattice, and draw fringes. So each
   * tile starts it elsewhere, and turns or mirrors it in its own way.
   */
  private void launchThrough(
      Passage passage,
      long tile,
      double a0,
      double width,
      double b0,
      double height,
      double weight) {
    SplittableRandom scramble = new SplittableRandom(tile);
    long start = scramble.nextLong();
    boolean swapped = scramble.nextBoolean();
    int firstSign = scramble.nextBoolean() ? 1 : -1;
    int secondSign = scramble.nextBoolean() ? 1 : -1;
    for (int k = 0; k < latticeA.length; k++) {
      double a = a0 + width * latticeA[k];
      double b = b0 + height * latticeB[k];
      double s = EvenSequence.u(firstSign * (start + k), 0);
      double t = EvenSequence.v(secondSign * (start + k), 0);
      if (approach.launch(a, b, swapped ? t : s, swapped ? s : t, passage.batch().traced)) {
        passage.add(weight * beam.power(a, b));
      }
    }
  }

  /** With nothing in the way, the launch coordinates are already positions or slopes. */
  private void launchStraight(
      RayBatch batch, double a0, double width, double b0, double height, double weight) {
    Aperture aperture = beam.aperture();
    Source source = beam.source();
    boolean point = source instanceof Source.Point;
    double toAperture = point ? aperture.z() : 1;
    double toVertex = point ? approach.vertexZ() : 1;
    double toSlope = point ? 1 : 0;
    double farA = Math.max(Math.abs(a0), Math.abs(a0 + width));
    double farB = Math.max(Math.abs(b0), Math.abs(b0 + height));
    Outline outline = approach.outline();
    // An opening that is convex and centred holds the tile if it holds its far corner.
    boolean clear =
        !(outline instanceof Outline.Drawn)
            && outline.contains(farA * toAperture, farB * toAperture);
    int count = 0;
    for (int k = 0; k < latticeA.length; k++) {
      double a = a0 + width * latticeA[k];
      double b = b0 + height * latticeB[k];
      if (clear || outline.contains(a * toAperture, b * toAperture)) {
        batch.x[count] = a * toVertex;
        batch.y[count] = b * toVertex;
        batch.tx[count] = a * toSlope;
        batch.ty[count] = b * toSlope;
        batch.power[count] = weight * source.power(a, b);
        batch.kept[count] = 1;
        count++;
      }
    }
    batch.count = count;
  }

  @Override
  public OptionalDouble wholeFlux() {
    return beam.source().flux().stream().map(flux -> flux * unitsPerPower).findFirst();
  }

  @Override
  public BadInputException dark() {
    return noLight();
  }

  static BadInputException noLight() {
    return new BadInputException(
        "No ray carries light through the aperture. Check the source's profile, make any"
            + " decentre or tilt smaller, or trace more rays.");
  }

  @Override
  public void close() {
    // Nothing is held open.
  }
}
