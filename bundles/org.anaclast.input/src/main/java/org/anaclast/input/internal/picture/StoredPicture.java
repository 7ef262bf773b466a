package org.anaclast.input.internal.picture;

import java.util.List;
import java.util.function.Consumer;
import org.anaclast.input.InputFile;
import org.anaclast.input.PictureOptions;
import org.anaclast.input.PictureSize;
import org.anaclast.input.Remark;
import org.anaclast.input.internal.Refusal;
import org.anaclast.optics.Picture;

/** A picture as its file holds it. */
public abstract class StoredPicture {
  /** Cameras leave noise below zero where they subtract a background. */
  private static final double DEEPEST_NOISE = 0.1;

  private static final long MAX_KEPT_PIXELS = 64_000_000;

  /** Below this share of the brightest pixel, a part of a logo is as good as gone. */
  private static final double BLACK = 0.15;

  /** Shares of the area below this are rounded corners and shadows, and make no logo. */
  private static final double NOTICEABLE = 0.03;

  final InputFile file;

  StoredPicture(InputFile file) {
    this.file = file;
  }

  /** The size before any rotation. */
  abstract PictureSize storedSize();

  /** How the stored rows are to be turned. */
  Orientation orientation() {
    return Orientation.UPRIGHT;
  }

  /** What the user should know of how the file was understood. */
  List<Remark> remarks() {
    return List.of();
  }

  /** The memory that decoding takes. */
  abstract long decodedBytes();

  /** Decodes the pixels. */
  abstract RowSource decode(Tone tone);

  /** The upright size. */
  public final PictureSize size() {
    return orientation().turn(storedSize());
  }

  /** The upright picture. */
  public final Picture read(PictureOptions options, Consumer<Remark> remarks) {
    DecodedPicture decoded = decode(options, remarks);
    PictureSize size = options.resize(size());
    Tone tone = Tone.of(options);
    Picture picture = decoded.average(decoded.frame(), size, tone);
    DecodedPicture.Transparency area = decoded.transparency(tone, BLACK * picture.max());
    if (options.opaqueLit()) {
      if (area.clear() == 0) {
        throw Refusal.of("%s is opaque all over. Leave out --tone opaque.", file);
      }
    } else if (picture.max() == 0 && !options.invert() && area.clear() > 0) {
      // A black logo on nothing can mean only one thing.
      picture = decoded.average(decoded.frame(), size, Tone.of(options.withOpaqueLit(true)));
      remarks.accept(
          Remark.note("%s is black on a transparent ground, so whatever is opaque is lit.", file));
    } else if (isPartlyDarkLogo(area)) {
      remarks.accept(
          Remark.warn(
              "%.0f %% of what is opaque in %s is %s, and stays as dark as the transparent ground."
                  + " To light whatever is opaque, give --tone opaque%s.",
              100 * area.opaqueDark() / (1 - area.clear()),
              file,
              options.invert() ? "white" : "black",
              options.invert() ? " without --invert" : ""));
    }
    if (picture.max() == 0) {
      throw Refusal.of(
          "%s is dark all over%s.",
          file,
          options.invert()
              ? " once it is inverted. Leave out --invert"
              : ". Give a picture with light in it");
    }
    return picture;
  }

  /**
   * The upright picture of a shape. That is what is opaque in a drawing or in a black logo, and
   * else what is bright.
   */
  public final Picture silhouette(PictureOptions options, Consumer<Remark> remarks) {
    DecodedPicture decoded = decode(options, remarks);
    PictureSize size = options.resize(size());
    Tone plain = Tone.of(options);
    DecodedPicture.Transparency area = decoded.transparency(plain, BLACK);
    boolean black = area.clear() > 0 && area.opaqueDark() > (1 - NOTICEABLE) * (1 - area.clear());
    // A drawing's white ground is a filled shape too, and may leave a hairline of its page clear.
    boolean opaque = black || this instanceof SvgImage && area.clear() > NOTICEABLE;
    if (!opaque && isPartlyDarkLogo(area)) {
      remarks.accept(
          Remark.warn(
              "Only the bright part of %s counts, and not all that is opaque. To have all of that,"
                  + " paint it white.",
              file));
    }
    return decoded.average(decoded.frame(), size, Tone.of(options.withOpaqueLit(opaque)));
  }

  private static boolean isPartlyDarkLogo(DecodedPicture.Transparency area) {
    return area.clear() > NOTICEABLE && area.opaqueDark() > NOTICEABLE * (1 - area.clear());
  }

  /** Decodes the pixels, if there is room for them and for those that the options keep. */
  final DecodedPicture decode(PictureOptions options, Consumer<Remark> remarks) {
    PictureSize size = options.resize(size());
    long pixels = (long) size.width() * size.height();
    if (pixels > MAX_KEPT_PIXELS) {
      throw Refusal.of(
          "%s has %d x %d pixels, and at most %d million can be kept. Average it with --pixels.",
          file, size.width(), size.height(), MAX_KEPT_PIXELS / 1_000_000);
    }
    // It is decoded whole before it is averaged, so --pixels helps only with the second part.
    long decoded = decodedBytes();
    Refusal.requireMemory(file, decoded, "Scale it down in an image editor");
    Refusal.requireMemory(file, decoded + Double.BYTES * pixels, "Keep fewer --pixels");
    RowSource rows = decode(Tone.of(options));
    remarks().forEach(remarks);
    return new DecodedPicture(rows, storedSize(), orientation());
  }

  /** The value that counts as white among measured values of this range. */
  final double whiteOf(double least, double most) {
    if (least < -DEEPEST_NOISE * Math.max(most, 0)) {
      throw Refusal.of(
          "%s holds values from %.4g to %.4g, and light cannot be negative. Give irradiances on a"
              + " linear scale, with one number for each pixel.",
          file, least, most);
    }
    return most > 0 ? most : 1;
  }
}
