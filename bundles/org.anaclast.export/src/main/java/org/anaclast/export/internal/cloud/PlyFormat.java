package org.anaclast.export.internal.cloud;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.BinaryInput;
import org.anaclast.export.internal.BinaryOutput;
import org.anaclast.export.internal.PointList;
import org.anaclast.export.internal.SurfaceFormat;
import org.anaclast.export.internal.Text;
import org.anaclast.optics.Element;
import org.anaclast.optics.Progress;
import org.anaclast.optics.internal.files.TextOutput;

/** Points and normals as a PLY cloud, binary or text. */
public final class PlyFormat extends SurfaceFormat {
  private static final int POINT_BYTES = 3 * Double.BYTES + 3 * Float.BYTES;
  private static final String HEADER =
      """
      ply
      format %s 1.0
      comment Anaclast, millimetres: %s
      element vertex %d
      property double x
      property double y
      property double z
      property float nx
      property float ny
      property float nz
      end_header
      """;
  private static final int HEADER_LINES = (int) HEADER.lines().count();

  /** Describes the format. */
  public PlyFormat() {
    super(
        "ply",
        "ply",
        "Points of the freeform and their normals, for metrology and mesh tools.",
        ExportOption.TEXT,
        ExportOption.POINTS,
        ExportOption.SOLVER_NODES,
        ExportOption.FACE,
        ExportOption.FLANGE,
        ExportOption.FLANGE_HEIGHT);
  }

  @Override
  public long estimateBytes(Part part, ExportOptions options) {
    Cloud cloud = Cloud.of(part, options, false);
    return HEADER.length()
        + (options.isOn(ExportOption.TEXT)
            ? PointLines.bytesWithNormals(cloud)
            : (long) POINT_BYTES * cloud.size());
  }

  @Override
  public List<String> write(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    Cloud cloud = Cloud.of(part, options, false);
    boolean text = options.isOn(ExportOption.TEXT);
    // Some readers look for the header's last word anywhere in it.
    String label = Text.label(part.name()).replace('_', '-');
    String header =
        Text.format(HEADER, text ? "ascii" : "binary_little_endian", label, cloud.size());
    if (text) {
      TextOutput.write(
          file, out -> PointLines.writeWithNormals(cloud, ' ', out.text(header), progress));
    } else {
      BinaryOutput.write(
          file,
          out -> {
            out.field(header, header.length(), ' ');
            cloud.writeTo(
                (position, normal) -> {
                  out.room(POINT_BYTES)
                      .putDouble(position.x())
                      .putDouble(position.y())
                      .putDouble(position.z());
                  out.floats(normal.get());
                },
                progress);
          });
    }
    return List.of(cloud.note(), "Lengths are in millimetres. Normals point out of the material.");
  }

  @Override
  public Element readElement(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    Cloud cloud = Cloud.of(part, options, false);
    if (options.isOn(ExportOption.TEXT)) {
      return cloud.through(PointLines.read(file, HEADER_LINES, progress), 0, part.element());
    }
    PointList points = new PointList();
    try (BinaryInput in = new BinaryInput(file, progress)) {
      for (int line = 0; line < HEADER_LINES; line++) {
        in.skipLine();
      }
      while (points.size() < cloud.size()) {
        ByteBuffer point = in.next(POINT_BYTES);
        points.add(point.getDouble(), point.getDouble(), point.getDouble());
        in.skip(3 * Float.BYTES);
      }
    }
    return cloud.through(points, 0, part.element());
  }
}
