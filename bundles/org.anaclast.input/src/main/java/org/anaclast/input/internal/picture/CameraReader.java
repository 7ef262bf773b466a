package org.anaclast.input.internal.picture;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.anaclast.input.CameraOptions;
import org.anaclast.input.CameraOptions.Crop;
import org.anaclast.input.InputFile;
import org.anaclast.input.PictureOptions;
import org.anaclast.input.PictureSize;
import org.anaclast.input.Remark;
import org.anaclast.input.internal.Refusal;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.Picture;

/** Crops a beam camera's frame, takes its dark level off, and places it on the aperture's plane. */
public final class CameraReader {
  /** Larger pictures are averaged: finer detail in a beam is noise and diffraction. */
  private static final PictureOptions AVERAGED = PictureOptions.DEFAULT.withPixelLimit(512);

  private static final Tone LINEAR = Tone.of(AVERAGED);

  /** A floor that holds more than this share of the light shows in a flat top. */
  private static final double HARMFUL_FLOOR = 0.005;

  /** Twice the D4σ diameter holds all of a Gaussian but 0.01 %. */
  private static final double CROP_SIGMAS = 8;

  private static final double MOST_MISMATCH = 1.02;

  private final InputFile file;
  private final CameraOptions options;
  private final Bounds aperture;
  private final Consumer<Remark> remarks;

  /** Reads for an aperture of these bounds. */
  public CameraReader(
      InputFile file, CameraOptions options, Bounds aperture, Consumer<Remark> remarks) {
    this.file = file;
    this.options = options;
    this.aperture = aperture;
    this.remarks = remarks;
  }

  /** The irradiance. */
  public CameraProfile read() throws IOException {
    DecodedPicture decoded = PictureFormats.open(file, AVERAGED).decode(AVERAGED, remarks);
    Crop frame = decoded.frame();
    Picture whole = average(decoded, frame);
    if (whole.max() == 0) {
      throw Refusal.of("%s is dark all over. Give a picture with light in it.", file);
    }
    BeamFrame beam = new BeamFrame(whole);
    Crop crop =
        options.automaticCrop() ? around(beam.moments(), frame) : options.crop().orElse(frame);
    if (crop.width() > frame.width() - crop.left() || crop.height() > frame.height() - crop.top()) {
      throw BadInputException.of(
          "crop",
          "The crop reaches past the %d x %d pixels of %s. Give its left and top edges, its width"
              + " and its height.",
          frame.width(),
          frame.height(),
          file);
    }
    Picture kept = crop.equals(frame) ? whole : average(decoded, crop);
    if (kept.max() == 0) {
      throw BadInputException.of("crop", "The crop of %s is dark. Move it onto the beam.", file);
    }
    Picture light = lessDarkLevel(kept, beam.floor(), decoded.rows().white());
    return new CameraProfile(light, place(crop), aperture);
  }

  private static Picture average(DecodedPicture decoded, Crop part) {
    return decoded.average(
        part, AVERAGED.resize(new PictureSize(part.width(), part.height())), LINEAR);
  }

  /** About the centroid, in the aperture's proportions, and no larger than the frame allows. */
  private Crop around(BeamFrame.Moments beam, Crop frame) {
    double x = beam.x() * frame.width();
    double y = beam.y() * frame.height();
    double aspect = aperture.width() / aperture.height();
    double sigma = Math.max(beam.sigmaX() * frame.width(), aspect * beam.sigmaY() * frame.height());
    double width =
        Math.max(
            CROP_SIGMAS * sigma, aperture.width() / options.pixelSize().orElse(aperture.width()));
    double roomX = 2 * Math.min(x, frame.width() - x);
    double roomY = 2 * Math.min(y, frame.height() - y);
    boolean stretched = options.pixelSize().isEmpty();
    int columns =
        (int)
            Math.max(
                1, Math.min(Math.ceil(width), stretched ? Math.min(roomX, aspect * roomY) : roomX));
    int rows =
        (int) Math.max(1, Math.min(Math.ceil((stretched ? columns : width) / aspect), roomY));
    int twiceX = (int) Math.round(2 * x);
    int twiceY = (int) Math.round(2 * y);
    int left = firstPixel(twiceX, columns, frame.width());
    int top = firstPixel(twiceY, rows, frame.height());
    Crop crop = new Crop(left, top, twiceX - 2 * left, twiceY - 2 * top);
    remarks.accept(
        Remark.note(
            "%s was cropped about its beam to %d,%d,%d,%d. The beam's D4σ widths are %.0f x %.0f"
                + " pixels.",
            file,
            crop.left(),
            crop.top(),
            crop.width(),
            crop.height(),
            4 * beam.sigmaX() * frame.width(),
            4 * beam.sigmaY() * frame.height()));
    return crop;
  }

  /** Of a span that takes one more pixel where that brings its middle nearer to the centroid. */
  private static int firstPixel(int twiceMiddle, int length, int framePixels) {
    return Math.max(Math.floorDiv(twiceMiddle - length, 2), Math.max(0, twiceMiddle - framePixels));
  }

  /** Subtracts after averaging, where less of the noise is cut off at zero and left as light. */
  private Picture lessDarkLevel(Picture picture, OptionalDouble floor, double white) {
    double level = options.darkLevel().orElse(white * floor.orElse(0)) / white;
    if (options.darkLevel().isEmpty()) {
      remarks.accept(
          floor.isPresent()
              ? Remark.note("A dark level of %.3g counts was taken off %s.", white * level, file)
              : Remark.warn(
                  "%s shows no even floor around the beam, so nothing was taken off it. Give"
                      + " --dark-level the counts of a frame without light.",
                  file));
    }
    if (level >= picture.max()) {
      throw BadInputException.of(
          "dark-level",
          "Nothing of %s is above the dark level: its peak is %.4g counts. Give a lower level, or"
              + " crop it to the beam.",
          file,
          white * picture.max());
    }
    double[] values = picture.toArray();
    Arrays.setAll(values, k -> Math.max(0, values[k] - level));
    Picture light = new Picture(picture.width(), picture.height(), values);
    double share = (floor.orElse(0) - level) * values.length / light.sum();
    if (share > HARMFUL_FLOOR) {
      remarks.accept(
          Remark.warn(
              "%s stands on a floor of %.3g counts, which makes %.2g %% of its light. If that is the"
                  + " camera's dark level, subtract it with --dark-level find.",
              file, white * floor.orElse(0), 100 * Math.min(0.99, share)));
    }
    return light;
  }

  private Bounds place(Crop crop) {
    if (options.pixelSize().isEmpty()) {
      double stretch = aperture.width() / aperture.height() * crop.height() / crop.width();
      if (!options.automaticCrop() && Math.max(stretch, 1 / stretch) > MOST_MISMATCH) {
        remarks.accept(
            Remark.warn(
                "The %d x %d pixels of %s are stretched out of shape to fill the aperture. Give"
                    + " --pixel-size, or --crop.",
                crop.width(), crop.height(), file));
      }
      return aperture;
    }
    double width = crop.width() * options.pixelSize().getAsDouble();
    double height = crop.height() * options.pixelSize().getAsDouble();
    if (Math.max(aperture.width() / width, aperture.height() / height) > MOST_MISMATCH) {
      remarks.accept(
          Remark.warn(
              "The picture in %s covers only %.4g x %.4g mm, and the rest of the aperture is dark."
                  + " Give a smaller aperture, or check --pixel-size.",
              file, width, height));
    }
    return Bounds.centered(width, height);
  }
}
