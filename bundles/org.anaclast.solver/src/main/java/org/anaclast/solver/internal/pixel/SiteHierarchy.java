package org.anaclast.solver.internal.pixel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.internal.WantedLight;

/** Merges the finest sites into ever fewer, on oblique lattices over a map that keeps areas. */
final class SiteHierarchy {
  /** So few sites cool from an even mixture in a moment. */
  private static final int FEWEST = 64;

  /** A level with more than this share of the next one's sites would save no work. */
  private static final double MOST_KEPT = 0.6;

  private final Receiver receiver;
  private final Sites finest;
  private final double[] mapX;
  private final double[] mapY;

  /** For each site, how often the lattice's spacing doubles around it. */
  private final int[] doublings;

  /** The function gives the doublings for a bin of the receiver. */
  SiteHierarchy(Receiver receiver, Sites finest, IntUnaryOperator doublingsInBin) {
    this.receiver = receiver;
    this.finest = finest;
    mapX = new double[finest.count()];
    mapY = new double[finest.count()];
    doublings = new int[finest.count()];
    Ray ray = new Ray();
    for (int k = 0; k < finest.count(); k++) {
      Vector3 place = finest.position.get(k);
      int bin = WantedLight.binAt(receiver, place, ray);
      doublings[k] = bin == Receiver.NO_BIN ? 0 : doublingsInBin.applyAsInt(bin);
      // Lambert's azimuthal map has neither the seam nor the pole of a lamp's angles.
      double lambert = Math.sqrt(2 / (1 + Math.abs(place.z())));
      mapX[k] = receiver.isFar() ? lambert * place.x() : receiver.u(ray);
      mapY[k] = receiver.isFar() ? lambert * place.y() : receiver.v(ray);
    }
  }

  /** The levels, coarsest first, given the usual spacing of the finest in mm or radians. */
  List<Sites> levels(double finestSpacing) {
    List<Sites> levels = new ArrayList<>(List.of(finest));
    int[] members = IntStream.range(0, finest.count()).toArray();
    Sites finer = finest;
    for (double spacing = 2 * finestSpacing; levels.get(0).count() > FEWEST; spacing *= 2) {
      Sites.Builder builder = new Sites.Builder();
      IntStream.Builder firsts = IntStream.builder();
      for (int k = 0; k < finer.count(); k++) {
        if (builder.merge(square(members[k], spacing), finer.position.get(k), finer.mass[k])) {
          firsts.add(members[k]);
        }
      }
      members = firsts.build().toArray();
      finer = builder.build(receiver, finest.darkRegion);
      if (finer.count() < FEWEST / 4) {
        break;
      }
      if (finer.count() < MOST_KEPT * levels.get(0).count()) {
        levels.add(0, finer);
      }
    }
    return levels;
  }

  /** The lattice's square around a finest site. Each holds four of the last level's squares. */
  private long square(int site, double usual) {
    double spacing = Math.scalb(usual, doublings[site]);
    double along = Quadrature.COS * mapX[site] + Quadrature.SIN * mapY[site];
    double across = Quadrature.COS * mapY[site] - Quadrature.SIN * mapX[site];
    long i = (long) Math.floor(along / spacing);
    long j = (long) Math.floor(across / spacing);
    return (i * 1_000_000_007L + j) * 61 + doublings[site];
  }
}
