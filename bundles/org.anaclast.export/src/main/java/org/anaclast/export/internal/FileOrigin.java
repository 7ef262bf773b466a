package org.anaclast.export.internal;

import java.util.List;
import java.util.Optional;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.WrittenSurface;
import org.anaclast.optics.Face;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.SurfacePoint;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.geometry.Pose;
import org.anaclast.optics.internal.solid.Solid;
import org.anaclast.optics.internal.solid.Survey;

/**
 * Where a file's origin lies.
 *
 * @param origin in the coordinates of what is written
 * @param ownFrame where those lie in the design's, if they are not the same
 */
public record FileOrigin(Vector3 origin, Optional<Pose> ownFrame) {
  /** The design's own origin, or the last vertex if the user has asked for that. */
  public static FileOrigin of(Part part, ExportOptions options) {
    return of(part.problem().vertex(), Optional.empty(), options);
  }

  /** The same for a file of these bodies, whose last one counts. */
  public static FileOrigin of(List<Survey> bodies, ExportOptions options) {
    return of(bodies.get(bodies.size() - 1).solid(), options);
  }

  /** The same for one body. */
  public static FileOrigin of(Solid last, ExportOptions options) {
    return of(last.vertex(), last.ownFrame(), options);
  }

  private static FileOrigin of(Vector3 vertex, Optional<Pose> ownFrame, ExportOptions options) {
    return new FileOrigin(
        options.isOn(ExportOption.AT_ORIGIN) ? vertex : new Vector3(0, 0, 0), ownFrame);
  }

  /** To the file's coordinates. */
  public Vector3 toFile(Vector3 point) {
    return point.minus(origin);
  }

  /** A solid's written face in the coordinates of the design, which has this face in its place. */
  public Face toDesign(Face written, Face designed) {
    if (ownFrame.isPresent() && written.function() instanceof WrittenSurface own) {
      HeightField heights = ownFrame.get().inverse().toInner(written, designed.function());
      return new Face.Height(new TurnedBack(own, ownFrame.get(), heights));
    }
    return written;
  }

  private record TurnedBack(WrittenSurface written, Pose frame, HeightField heights)
      implements WrittenSurface {
    @Override
    public void evaluate(double x, double y, SurfacePoint out) {
      heights.evaluate(x, y, out);
    }

    @Override
    public boolean covers(double x, double y) {
      Vector3 point = frame.toInner(new Vector3(x, y, heights.height(x, y)));
      return written.covers(point.x(), point.y());
    }
  }

  /** Says where the part is. */
  public String note() {
    if (ownFrame.isPresent()) {
      Vector3 tilts = ownFrame.get().tilts();
      return Text.format(
          "The file is in millimetres, in the mirror's own frame: its origin is the vertex, and z is"
              + " the normal there. To place it in the design, turn it by %s degrees about x, then by"
              + " %s about the fixed y, and move it to %s.",
          Text.length(tilts.x()), Text.length(tilts.y()), Text.point(ownFrame.get().origin()));
    }
    return origin.length() == 0
        ? "The file is in millimetres, in the design's coordinates."
        : "The file is in millimetres. Its origin is the freeform's vertex, which the design has at "
            + Text.point(origin)
            + ".";
  }
}
