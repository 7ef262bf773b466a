package org.anaclast.export.internal.mesh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.FileOrigin;
import org.anaclast.export.internal.Parts;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.solid.Facing;
import org.anaclast.optics.internal.solid.Solid;
import org.anaclast.optics.internal.solid.Survey;

/** Picks the facets that light crosses from a whole mesh, in whatever order they come. */
final class FacetSorter {
  /** A facet that a face's lines meet at a smaller cosine belongs to a base or an upright wall. */
  private static final double EDGE_ON = 1e-4;

  /** One side of a body, and the facets that have been found on it. */
  private record Side(Solid solid, Facing facing, Face face, Facets.Builder facets) {}

  private final Element design;
  private final FileOrigin placement;
  private final List<Side> sides = new ArrayList<>();
  private final Ray work = new Ray();

  FacetSorter(Part part, ExportOptions options) {
    design = part.element();
    List<Survey> bodies = Parts.surveys(part, options);
    placement = FileOrigin.of(bodies, options);
    for (Survey body : bodies) {
      Solid solid = body.solid();
      for (Facing facing : solid.facings()) {
        Face face = solid.face(facing).orElseThrow();
        sides.add(new Side(solid, facing, face, new Facets.Builder(placement.origin())));
      }
    }
  }

  /** Takes x, y and z of three corners, in the file's coordinates. */
  void add(double[] p) {
    Vector3 a = new Vector3(p[0], p[1], p[2]).plus(placement.origin());
    Vector3 b = new Vector3(p[3], p[4], p[5]).plus(placement.origin());
    Vector3 c = new Vector3(p[6], p[7], p[8]).plus(placement.origin());
    Vector3 normal = b.minus(a).cross(c.minus(a)).unit();
    Side side = nearest(a);
    double lean = side.face instanceof Face.Radial ? normal.dot(b.unit()) : normal.z();
    // A tapered wall faces along the lines too, but its facets have corners on both faces.
    if (side.facing.sign() * lean > EDGE_ON && nearest(b) == side && nearest(c) == side) {
      side.facets.add(p);
    }
  }

  private Side nearest(Vector3 corner) {
    work.startAt(corner.x(), corner.y(), corner.z());
    Side nearest = sides.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Side side : sides) {
      double gap = Math.abs(side.face.gap(work));
      if (gap < least) {
        least = gap;
        nearest = side;
      }
    }
    return nearest;
  }

  /** The element with facets for faces. A plane is the same with them as without. */
  Element element() throws IOException {
    Element faceted = design;
    for (Side side : sides) {
      Optional<Element.Surface> surface = side.solid.role().surface(side.facing);
      if (surface.isEmpty() || side.solid.isFlat(side.facing)) {
        continue;
      }
      if (side.facets.isEmpty()) {
        throw new IOException("The file holds no facet of the " + surface.get().name() + ".");
      }
      Face written =
          placement.toDesign(side.face.with(side.facets.build(side.face)), surface.get().face());
      faceted = faceted.withFace(surface.get().name(), written);
    }
    return faceted;
  }
}
