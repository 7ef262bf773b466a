package org.anaclast.export.internal.cloud;

import java.io.IOException;
import java.nio.file.Path;
import org.anaclast.export.internal.PointList;
import org.anaclast.export.internal.Words;
import org.anaclast.export.internal.Writing;
import org.anaclast.optics.Progress;
import org.anaclast.optics.internal.files.TextOutput;

/** Points as lines of text, which three formats share. */
final class PointLines {
  private static final int NORMAL_DECIMALS = 9;

  private PointLines() {}

  /** About the bytes that lines of x, y and z take. */
  static long bytes(Cloud cloud) {
    return cloud.size() * (3L * cloud.decimals() + 6);
  }

  /** About the bytes that lines with normals take. */
  static long bytesWithNormals(Cloud cloud) {
    return bytes(cloud) + cloud.size() * (3L * NORMAL_DECIMALS + 10);
  }

  /** Writes x, y, z and the outward normal of each point. */
  static void writeWithNormals(Cloud cloud, char separator, TextOutput out, Progress progress)
      throws IOException {
    int decimals = cloud.decimals();
    cloud.writeTo(
        (position, normal) -> {
          Writing.triple(out, position, decimals, separator).put(separator);
          Writing.triple(out, normal.get(), NORMAL_DECIMALS, separator).put('\n');
        },
        progress);
  }

  /** Reads the first three numbers of each line, after a header of this many lines. */
  static PointList read(Path file, int headerLines, Progress progress) throws IOException {
    PointList points = new PointList();
    try (Words words = new Words(file, progress)) {
      for (int line = 0; line < headerLines; line++) {
        words.skipLine();
      }
      while (words.advance()) {
        points.add(words.number(), words.next(), words.next());
        words.skipLine();
      }
    }
    return points;
  }
}
