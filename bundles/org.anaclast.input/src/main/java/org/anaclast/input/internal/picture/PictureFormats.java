package org.anaclast.input.internal.picture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.anaclast.input.InputFile;
import org.anaclast.input.PictureOptions;
import org.anaclast.input.internal.Refusal;
import org.anaclast.input.internal.text.NumberTable;
import org.anaclast.optics.BadInputException;

/** Knows which picture formats are read, and by which class. */
public final class PictureFormats {
  private PictureFormats() {}

  /** Tells the format by the first bytes. */
  public static StoredPicture open(InputFile file, PictureOptions options) throws IOException {
    String head;
    try (InputStream in = file.open()) {
      head = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
    }
    if (head.startsWith("\211PNG")) {
      return new PngImage(file);
    } else if (head.startsWith("\377\330\377")) {
      return new JpegImage(file);
    } else if (head.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
      return new TiffImage(file);
    } else if (head.startsWith("GIF87a") || head.startsWith("GIF89a")) {
      return new GifImage(file);
    } else if (head.matches("(?s)BM.{13}\0\0\0.*")) {
      return new EncodedImage(file, "BMP");
    } else if (head.matches("(?s)RIFF....WEBP.*")) {
      return new WebpImage(file);
    } else if (head.matches("(?s)P[2356]\\s+[#\\d].*")) {
      return new NetpbmImage(file);
    } else if (head.matches("(?s)[\\s\0\357\273\277\376\377]*+<\0?[?!s].*")) {
      return new SvgImage(file, options);
    } else if (head.matches("(?s)(....ftyp|%PDF|%!PS|8BPS|P[147]\\s|\0\0\0\fjP).*")) {
      throw unknownFormat(file);
    }
    return new MatrixPicture(NumberTable.read(file));
  }

  static BadInputException unknownFormat(InputFile file) {
    return Refusal.of(
        "%s is in a format that is not read here. Save it as PNG, JPEG, TIFF, WebP, BMP, GIF, PGM or"
            + " SVG.",
        file);
  }
}
