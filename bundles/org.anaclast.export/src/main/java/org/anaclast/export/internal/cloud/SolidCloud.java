package org.anaclast.export.internal.cloud;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.Parts;
import org.anaclast.export.internal.PointList;
import org.anaclast.export.internal.SolidNotes;
import org.anaclast.export.internal.Text;
import org.anaclast.export.internal.Writing;
import org.anaclast.optics.Element;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.solid.Facing;
import org.anaclast.optics.internal.solid.Ring;
import org.anaclast.optics.internal.solid.Solid;
import org.anaclast.optics.internal.solid.Survey;
import org.anaclast.optics.internal.solid.Vertex;

/** Points all over the solids: each one's last freeform and other face, and then the walls. */
final class SolidCloud implements Cloud {
  /** The wall needs no more points along a side, or from ring to ring. */
  private static final int MOST_STEPS = 200;

  private final List<Survey> bodies;
  private final List<GridCloud> faces = new ArrayList<>();
  private final List<String> counts = new ArrayList<>();
  private final List<Vertex> wall = new ArrayList<>();

  SolidCloud(Part part, ExportOptions options) {
    bodies = Parts.surveys(part, options);
    for (Survey body : bodies) {
      for (Facing facing : body.solid().facings()) {
        GridCloud face = GridCloud.of(body.solid(), facing, options);
        faces.add(face);
        counts.add(face.size() + " of the " + body.solid().role().name(facing));
      }
    }
    bodies.forEach(this::addWall);
  }

  private void addWall(Survey survey) {
    Solid solid = survey.solid();
    int before = wall.size();
    List<Ring> rings = new ArrayList<>(solid.rings());
    if (solid.inner().isEmpty()) {
      rings.add(0, Ring.of(solid.outline(), point -> new Vector3(0, 0, 0)));
    }
    for (int k = 1; k < rings.size(); k++) {
      Ring lower = rings.get(k - 1);
      Ring upper = rings.get(k);
      for (int side = 0; side < upper.sides().size(); side++) {
        addBand(lower, upper, side);
      }
    }
    String foot = solid.flange().isPresent() ? "base and the flange" : "base";
    counts.add(wall.size() - before + " of the " + (solid.isDome() ? foot : "rim"));
  }

  /** Puts a point in the middle of each cell of one side between two rings. */
  private void addBand(Ring lower, Ring upper, int side) {
    int steps = steps(upper.sides().get(side).length());
    for (int k = 0; k < steps; k++) {
      double along = (k + 0.5) / steps;
      Vector3 start = lower.at(side, along);
      Vector3 across = upper.at(side, along).minus(start);
      double nudge = 1e-3 / steps;
      Vector3 lowerWay = lower.at(side, along + nudge).minus(lower.at(side, along - nudge));
      Vector3 upperWay = upper.at(side, along + nudge).minus(upper.at(side, along - nudge));
      int rows = steps(across.length());
      for (int row = 0; row < rows; row++) {
        double share = (row + 0.5) / rows;
        Vector3 way = lowerWay.times(1 - share).plus(upperWay.times(share));
        wall.add(
            new Vertex(wall.size(), start.plus(across.times(share)), way.cross(across).unit()));
      }
    }
  }

  private int steps(double length) {
    return (int) Math.max(1, Math.min(MOST_STEPS, Math.round(length / faces.get(0).spacing())));
  }

  @Override
  public int size() {
    return faces.stream().mapToInt(GridCloud::size).sum() + wall.size();
  }

  @Override
  public int decimals() {
    return faces.stream().mapToInt(GridCloud::decimals).max().orElseThrow();
  }

  @Override
  public void writeTo(Sink sink, Progress progress) throws IOException {
    for (int k = 0; k < faces.size(); k++) {
      faces.get(k).writeTo(sink, Writing.share(progress, k, faces.size()));
    }
    for (Vertex point : wall) {
      sink.point(point.position(), point::normal);
    }
  }

  @Override
  public Element through(PointList points, int first, Element element) throws IOException {
    Element written = element;
    int next = first;
    for (GridCloud face : faces) {
      written = face.through(points, next, written);
      next += face.size();
    }
    return written;
  }

  @Override
  public String note() {
    return Text.format(
        "%s The file holds points in the design's coordinates, in this order: %s.",
        String.join(" ", SolidNotes.of(bodies)), String.join(", ", counts));
  }
}
