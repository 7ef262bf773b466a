package org.anaclast.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Vector3;

/** The receiver's picture in the forms that the methods need. */
public final class WantedLight {
  /** Parts of the beam or the picture this much dimmer than the brightest need not be served. */
  static final double NEGLIGIBLE = 1e-3;

  /** The blocks along each side in a survey: a few degrees each, even for a wide target. */
  private static final int BLOCKS = 24;

  private WantedLight() {}

  /** The problem with its picture running from {@code level} for black to 1 for its brightest. */
  public static DesignProblem withBackground(DesignProblem problem, double level) {
    Picture picture = problem.receiver().picture();
    return problem.withPicture(picture.scaled((1 - level) / picture.max(), level));
  }

  /** The power that is due to each bin, in any unit: the picture times the bins' sizes. */
  public static Picture power(Receiver receiver) {
    Picture picture = receiver.picture();
    double[] sizes = receiver.relativeBinSizes();
    double[] values = picture.toArray();
    Arrays.setAll(values, k -> values[k] * sizes[k / picture.width()]);
    return new Picture(picture.width(), picture.height(), values);
  }

  /** The receiver's place at these shares of the picture's width and height, from its top left. */
  public static Vector3 place(Receiver receiver, double across, double down) {
    Bounds extent = receiver.extent();
    return receiver.place(
        extent.minX() + across * extent.width(), extent.maxY() - down * extent.height());
  }

  /** The receiver's place in the middle of a pixel, counted row by row. */
  public static Vector3 middle(Receiver receiver, int pixel) {
    Picture picture = receiver.picture();
    int row = pixel / picture.width();
    return place(
        receiver,
        (pixel % picture.width() + 0.5) / picture.width(),
        (row + 0.5) / picture.height());
  }

  /** The bin that holds a place of the receiver, or none. The ray is left where it has landed. */
  public static int binAt(Receiver receiver, Vector3 place, Ray ray) {
    Vector3 direction = receiver.isFar() ? place : new Vector3(0, 0, 1);
    if (receiver instanceof Receiver.Plane plane) {
      direction = plane.frame().normal().times(-1);
    }
    ray.dx = direction.x();
    ray.dy = direction.y();
    ray.dz = direction.z();
    ray.startAt(place.x() - ray.dx, place.y() - ray.dy, place.z() - ray.dz);
    return receiver.bin(ray);
  }

  /** Some hundred places that stand for the lit parts: points, or in the far field directions. */
  public static List<Vector3> brightPlaces(Receiver receiver) {
    Picture blocks = receiver.picture().resampled(BLOCKS, BLOCKS);
    double least = NEGLIGIBLE * blocks.max();
    List<Vector3> places = new ArrayList<>();
    for (int row = 0; row < BLOCKS; row++) {
      for (int column = 0; column < BLOCKS; column++) {
        if (blocks.at(column, row) > least) {
          places.add(place(receiver, (column + 0.5) / BLOCKS, (row + 0.5) / BLOCKS));
        }
      }
    }
    return places;
  }

  /** The unit direction from a point to a place of the receiver, or to a mean of places. */
  public static Vector3 direction(Receiver receiver, Vector3 from, Vector3 place) {
    return (receiver.isFar() ? place : place.minus(from)).unit();
  }
}
