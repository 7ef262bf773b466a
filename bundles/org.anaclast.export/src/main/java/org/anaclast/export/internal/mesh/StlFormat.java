package org.anaclast.export.internal.mesh;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.BinaryInput;
import org.anaclast.export.internal.BinaryOutput;
import org.anaclast.export.internal.SurfaceFormat;
import org.anaclast.export.internal.Text;
import org.anaclast.export.internal.Words;
import org.anaclast.export.internal.Writing;
import org.anaclast.optics.Element;
import org.anaclast.optics.Progress;
import org.anaclast.optics.internal.files.TextOutput;
import org.anaclast.optics.internal.solid.SolidMesh;
import org.anaclast.optics.internal.solid.Vertex;

/** The solid as STL, binary or text. */
public final class StlFormat extends SurfaceFormat {
  private static final int HEADER_BYTES = 80;
  private static final int FACET_BYTES = 50;
  private static final int TEXT_FACET_BYTES = 200;
  private static final int NORMAL_DECIMALS = 6;
  private static final byte[] FACET = Text.ascii("facet normal ");
  private static final byte[] LOOP = Text.ascii("outer loop\n");
  private static final byte[] VERTEX = Text.ascii("vertex ");
  private static final byte[] END = Text.ascii("endloop\nendfacet\n");

  /** Describes the format. */
  public StlFormat() {
    super(
        "stl",
        "stl",
        "A watertight mesh of the solid, for printing and milling.",
        ExportOption.TEXT,
        ExportOption.SLOPE_TOLERANCE,
        ExportOption.MAX_TRIANGLES,
        ExportOption.BACKING,
        ExportOption.RIM,
        ExportOption.FLANGE,
        ExportOption.FLANGE_HEIGHT,
        ExportOption.FACE,
        ExportOption.OWN_FRAME,
        ExportOption.AT_ORIGIN);
  }

  @Override
  public long estimateBytes(Part part, ExportOptions options) {
    long triangles = Meshing.triangles(Meshing.of(part, options, true));
    return HEADER_BYTES
        + Integer.BYTES
        + triangles * (options.isOn(ExportOption.TEXT) ? TEXT_FACET_BYTES : FACET_BYTES);
  }

  @Override
  public List<String> write(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    List<Meshing> bodies = Meshing.of(part, options, true);
    if (options.isOn(ExportOption.TEXT)) {
      TextOutput.write(
          file,
          out -> {
            for (int k = 0; k < bodies.size(); k++) {
              Meshing body = bodies.get(k);
              writeText(body.mesh(), body.name(), out, Writing.share(progress, k, bodies.size()));
            }
          });
    } else {
      BinaryOutput.write(
          file,
          out -> {
            // A header that began with "solid" would pass for a text file.
            out.field("Anaclast, millimetres: " + Text.label(part.name()), HEADER_BYTES, ' ');
            out.room(Integer.BYTES).putInt((int) Meshing.triangles(bodies));
            for (int k = 0; k < bodies.size(); k++) {
              writeBinary(bodies.get(k).mesh(), out, Writing.share(progress, k, bodies.size()));
            }
          });
    }
    return Meshing.notes(bodies);
  }

  private static void writeBinary(SolidMesh mesh, BinaryOutput out, Progress progress)
      throws IOException {
    mesh.<IOException>writeTo(
        (a, b, c) -> {
          out.floats(Vertex.facetNormal(a, b, c));
          out.floats(a.position());
          out.floats(b.position());
          out.floats(c.position());
          out.room(Short.BYTES).putShort((short) 0);
        },
        progress);
  }

  private static void writeText(SolidMesh mesh, String label, TextOutput out, Progress progress)
      throws IOException {
    int decimals = TextOutput.decimalsFor(1e-6 * mesh.spacing());
    out.text("solid " + label + "\n");
    mesh.<IOException>writeTo(
        (a, b, c) -> {
          Writing.triple(out.bytes(FACET), Vertex.facetNormal(a, b, c), NORMAL_DECIMALS, ' ')
              .put('\n')
              .bytes(LOOP);
          Writing.triple(out.bytes(VERTEX), a.position(), decimals, ' ').put('\n');
          Writing.triple(out.bytes(VERTEX), b.position(), decimals, ' ').put('\n');
          Writing.triple(out.bytes(VERTEX), c.position(), decimals, ' ').put('\n').bytes(END);
        },
        progress);
    out.text("endsolid " + label + "\n");
  }

  @Override
  public Element readElement(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    FacetSorter facets = new FacetSorter(part, options);
    if (options.isOn(ExportOption.TEXT)) {
      readText(file, facets, progress);
    } else {
      readBinary(file, facets, progress);
    }
    return facets.element();
  }

  private static void readBinary(Path file, FacetSorter facets, Progress progress)
      throws IOException {
    try (BinaryInput in = new BinaryInput(file, progress)) {
      in.skip(HEADER_BYTES);
      double[] corners = new double[9];
      for (int left = in.next(Integer.BYTES).getInt(); left > 0; left--) {
        in.skip(3 * Float.BYTES);
        ByteBuffer facet = in.next(corners.length * Float.BYTES);
        Arrays.setAll(corners, k -> facet.getFloat());
        in.skip(Short.BYTES);
        facets.add(corners);
      }
    }
  }

  private static void readText(Path file, FacetSorter facets, Progress progress)
      throws IOException {
    try (Words words = new Words(file, progress)) {
      double[] corners = new double[9];
      while (words.advance()) {
        if (!words.is("facet")) {
          // The line opens or ends a solid, and holds its name.
          words.skipLine();
          continue;
        }
        for (int k = 0; k < corners.length; k++) {
          // Programs keep STL's coordinates as floats, however many digits the text has.
          corners[k] = (float) (k % 3 == 0 ? words.expect("vertex") : words).next();
        }
        words.expect("endfacet");
        facets.add(corners);
      }
    }
  }
}
