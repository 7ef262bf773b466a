package org.anaclast.export.internal;

import java.nio.file.Path;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.WrittenSurface;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Progress;

/** A format that holds light or a scene, and no surface that could be read back. */
public abstract class WriteOnlyFormat extends DescribedFormat {
  protected WriteOnlyFormat(
      String name, String extension, String description, ExportOption... options) {
    super(name, extension, description, options);
  }

  @Override
  public final boolean holdsSurface() {
    return false;
  }

  @Override
  public final WrittenSurface readBack(
      Part part, ExportOptions options, Path file, Progress progress) {
    throw BadInputException.of(
        "format",
        "The format %s holds no surface to verify. Verify a solid or a grid instead.",
        name());
  }
}
