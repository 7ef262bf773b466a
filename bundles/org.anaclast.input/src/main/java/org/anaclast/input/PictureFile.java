package org.anaclast.input;

import java.util.function.Consumer;
import org.anaclast.input.internal.Refusal;
import org.anaclast.input.internal.picture.PictureFormats;
import org.anaclast.optics.Picture;

/** Reads PNG, JPEG, TIFF, WebP, BMP, GIF, PGM, PPM and SVG images, and matrices of numbers. */
public final class PictureFile {
  private PictureFile() {}

  /** The upright picture, from 0 for black to 1 for white. */
  public static Picture read(InputFile file, PictureOptions options) {
    return read(file, options, Remark.IGNORED);
  }

  /** The same, with what the user should know of how the file was understood. */
  public static Picture read(InputFile file, PictureOptions options, Consumer<Remark> remarks) {
    return Refusal.reading(
        "target", file, () -> PictureFormats.open(file, options).read(options, remarks));
  }

  /** The size of the upright picture. An image's pixels are not decoded for it. */
  public static PictureSize size(InputFile file) {
    return Refusal.reading(
        "target", file, () -> PictureFormats.open(file, PictureOptions.DEFAULT).size());
  }
}
