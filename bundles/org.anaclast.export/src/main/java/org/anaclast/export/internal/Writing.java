package org.anaclast.export.internal;

import java.io.IOException;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.files.TextOutput;

/** What all writers do alike. */
public final class Writing {
  private Writing() {}

  /** Writes x, y and z with a separator between them. */
  public static TextOutput triple(TextOutput out, Vector3 vector, int decimals, char separator)
      throws IOException {
    out.fixed(vector.x(), decimals).put(separator).fixed(vector.y(), decimals).put(separator);
    return out.fixed(vector.z(), decimals);
  }

  /** Reports this much as done, and stops if the user has asked to. */
  public static void step(Progress progress, int done, int all) {
    progress.checkCancelled();
    progress.report("Writing", (double) done / all);
  }

  /** The progress of piece k, of this many equal ones. */
  public static Progress share(Progress progress, int k, int pieces) {
    return progress.slice((double) k / pieces, (k + 1.0) / pieces);
  }

  /** Decimals that leave the slopes between points this far apart right to 10⁻⁸. */
  public static int decimals(double spacing) {
    return TextOutput.decimalsFor(1e-8 * spacing);
  }
}
