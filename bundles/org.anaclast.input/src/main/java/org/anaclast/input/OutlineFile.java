package org.anaclast.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;
import org.anaclast.input.internal.Refusal;
import org.anaclast.input.internal.picture.BrightEdges;
import org.anaclast.input.internal.picture.PictureFormats;
import org.anaclast.input.internal.picture.StoredPicture;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.outline.LoopFit;
import org.anaclast.optics.internal.outline.Polygons;

/**
 * Reads an aperture's outline: the bright part of a picture, or the filled shapes of an SVG. Like a
 * beam camera's picture it is seen looking along the light with +y up, so that its right is −x.
 */
public final class OutlineFile {
  private static final String PARAMETER = "outline";

  /** An SVG is drawn on this many pixels, which places its edges to 5 µm in 50 mm. */
  private static final int DRAWN_PIXELS = 2048;

  /** A larger picture is averaged to half of this, so that its own steps vanish in the grey. */
  private static final int MOST_PIXELS = 3000;

  /** How far contours stray from the drawn edge, in pixels: with grey edges, and in steps. */
  private static final double GREY_TOLERANCE = 0.2;

  private static final double STEP_TOLERANCE = 0.65;

  /** A speck is smaller than a square of this share of the picture's side, or of 2.5 pixels. */
  private static final double SPECK = 1.0 / 300;

  private static final double SPECK_PIXELS = 2.5;

  /** Far more than a line of lettering has, and far less than a photograph. */
  private static final int MOST_LOOPS = 100;

  private static final int MOST_EDGE_PER_SIDE = 40;

  /** A difference in proportions that shows in a circle. */
  private static final double NOTICEABLE_STRETCH = 1.02;

  private final InputFile file;
  private final Consumer<Remark> remarks;

  private OutlineFile(InputFile file, Consumer<Remark> remarks) {
    this.file = file;
    this.remarks = remarks;
  }

  /** The outline, with the whole picture stretched over this rectangle. */
  public static Outline.Drawn read(InputFile file, Bounds rectangle, Consumer<Remark> remarks) {
    return Refusal.reading(PARAMETER, file, () -> new OutlineFile(file, remarks).over(rectangle));
  }

  /** The picture's height over its width. */
  public static double proportion(InputFile file) {
    PictureSize size =
        Refusal.reading(
            PARAMETER, file, () -> PictureFormats.open(file, PictureOptions.DEFAULT).size());
    return (double) size.height() / size.width();
  }

  private Outline.Drawn over(Bounds rectangle) throws IOException {
    Picture picture = picture();
    List<Outline.Loop> loops = loops(picture);
    double stretch = rectangle.width() * picture.height() / (rectangle.height() * picture.width());
    if (Math.max(stretch, 1 / stretch) > NOTICEABLE_STRETCH) {
      remarks.accept(
          Remark.warn(
              "%s is stretched out of shape over the aperture. To keep its proportions, give"
                  + " --aperture %sx%s.",
              file, plain(rectangle.width()), plain(rectangle.height() * stretch)));
    }
    // A shape that runs into the picture's border may be fitted a fraction of a pixel beyond it.
    Bounds page = new Bounds(0, 0, picture.width(), picture.height());
    for (List<Vector3> polygon : new Polygons(loops).corners()) {
      for (Vector3 corner : polygon) {
        page = page.including(corner.x(), corner.y());
      }
    }
    Bounds whole = page;
    Outline.Drawn outline =
        new Outline.Drawn(
            loops.stream().map(loop -> loop.moved(p -> placed(p, whole, rectangle))).toList());
    int pieces = outline.pieces().size();
    if (pieces > 1) {
      remarks.accept(
          Remark.note(
              "%s has %d separate pieces. They make the picture together, so each must be mounted"
                  + " in its place. Exports hold them all, and a wide enough --rim joins them.",
              file, pieces));
    }
    return outline;
  }

  private static String plain(double length) {
    return new BigDecimal(length, new MathContext(5)).stripTrailingZeros().toPlainString();
  }

  private static Vector3 placed(Vector3 pixel, Bounds page, Bounds rectangle) {
    return new Vector3(
        rectangle.maxX() - rectangle.width() * (pixel.x() - page.minX()) / page.width(),
        rectangle.maxY() - rectangle.height() * (pixel.y() - page.minY()) / page.height(),
        0);
  }

  private Picture picture() throws IOException {
    StoredPicture stored =
        PictureFormats.open(file, PictureOptions.DEFAULT.withPixels(DRAWN_PIXELS));
    boolean large = Math.max(stored.size().width(), stored.size().height()) > MOST_PIXELS;
    Picture picture =
        stored.silhouette(PictureOptions.DEFAULT.withPixels(large ? MOST_PIXELS / 2 : 0), remarks);
    if (!(picture.max() > 0)) {
      throw Refusal.of("%s shows no shape. Draw the part in white on black.", file);
    }
    return picture;
  }

  /** In pixels. */
  private List<Outline.Loop> loops(Picture picture) {
    int side = Math.max(picture.width(), picture.height());
    BrightEdges bright =
        BrightEdges.of(picture, (long) MOST_EDGE_PER_SIDE * side).orElseThrow(this::tooIntricate);
    double speck = Math.pow(Math.max(SPECK_PIXELS, SPECK * side), 2);
    List<List<Vector3>> polygons =
        bright.polygons().stream().filter(each -> Math.abs(Polygons.area(each)) > speck).toList();
    if (polygons.isEmpty()) {
      throw Refusal.of("%s shows only specks. Draw the part larger, in white on black.", file);
    } else if (polygons.size() > MOST_LOOPS) {
      throw tooIntricate();
    }
    int specks = bright.polygons().size() - polygons.size();
    if (specks > 0) {
      remarks.accept(
          Remark.note("Specks and pinholes of a few pixels in %s are left out: %d.", file, specks));
    }
    if (bright.fillsBorder() && polygons.size() > 1) {
      remarks.accept(
          Remark.warn(
              "%s is bright along its whole border, so the part is a rectangle with holes. If the"
                  + " dark shape is meant as the part, invert the picture.",
              file));
    }
    LoopFit fit = new LoopFit(bright.hasGreyEdges() ? GREY_TOLERANCE : STEP_TOLERANCE, side);
    List<Outline.Loop> loops = polygons.stream().map(fit::of).toList();
    return apart(loops);
  }

  /** Edges that nearly touch in the pixels may cross once they are smooth. */
  private List<Outline.Loop> apart(List<Outline.Loop> loops) {
    Polygons fitted = new Polygons(loops);
    if (fitted.isValid()) {
      return loops;
    }
    List<Outline.Loop> mended = fitted.area() > 0 ? fitted.grown(0.5) : List.of();
    if (!new Polygons(mended).isValid()) {
      throw Refusal.of(
          "%s has lines or gaps as thin as a pixel. Widen them, or save it with more pixels.",
          file);
    }
    remarks.accept(
        Remark.note("Edges in %s touch, so the shape was widened by half a pixel.", file));
    return mended;
  }

  private RuntimeException tooIntricate() {
    return Refusal.of(
        "%s is too intricate for an outline, which may have %d pieces and holes, and edges %d times"
            + " as long as the picture. Give a plain shape in white on black.",
        file, MOST_LOOPS, MOST_EDGE_PER_SIDE);
  }
}
