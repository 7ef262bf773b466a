package org.anaclast.export.internal.photometry;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.Text;
import org.anaclast.export.internal.WriteOnlyFormat;
import org.anaclast.optics.Progress;
import org.anaclast.optics.internal.files.TextOutput;

/** A format that holds a part's traced intensity, and no surface. */
abstract class LuminaireFormat extends WriteOnlyFormat {
  /** The usual table's values. A narrow beam has more, which only a trace would tell. */
  private static final int USUAL_VALUES = 73 * 181;

  private static final int DIGITS = 5;
  private static final int MOST_DECIMALS = 6;

  private final double bytesPerValue;

  LuminaireFormat(String name, String description, double bytesPerValue) {
    super(name, name, description);
    this.bytesPerValue = bytesPerValue;
  }

  /** Writes the whole file. */
  abstract void write(Luminaire luminaire, TextOutput out) throws IOException;

  /** A number without an exponent, which some lighting programs would not read. */
  static String number(double value) {
    return new BigDecimal(Text.number(value, DIGITS))
        .setScale(MOST_DECIMALS, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  @Override
  public final long estimateBytes(Part part, ExportOptions options) {
    return Math.round(bytesPerValue * USUAL_VALUES);
  }

  @Override
  public final List<String> write(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    Luminaire luminaire = Luminaire.of(part, progress.slice(0, 0.95));
    progress.report("Writing", 0.95);
    progress.checkCancelled();
    TextOutput.write(file, out -> write(luminaire, out));
    return luminaire.notes();
  }
}
