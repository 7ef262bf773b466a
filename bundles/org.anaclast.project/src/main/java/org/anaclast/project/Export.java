package org.anaclast.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.anaclast.export.ExportFormat;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Element;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Progress;
import org.anaclast.project.internal.Numbers;
import org.anaclast.project.internal.Services;
import org.anaclast.project.internal.Texts;
import org.anaclast.project.internal.run.DesignInputs;
import org.anaclast.project.internal.run.DesignSimulation;
import org.anaclast.project.internal.run.Tracing;
import org.anaclast.project.internal.settings.QuickSettings;

/** Writes one surface of a design for other programs, and finds what that costs. Immutable. */
public final class Export {
  /**
   * The design's own light beside that of the written file, under the design's own conditions. A
   * ball cutter is left out of both, as it does not apply to a file.
   */
  public record Verification(TraceRecord design, TraceRecord written) {}

  private static final Map<String, String> OTHER_ENDINGS = Map.of("stp", "step", "grd", "zemax");

  /** Many CAD programs, shops and mail servers balk at a larger file. */
  private static final long LARGE_BYTES = 50_000_000;

  private static final Map<ExportOption, String> SHRINKING =
      Map.of(
          ExportOption.FIT_TOLERANCE, "A larger",
          ExportOption.MAX_TRIANGLES, "A smaller",
          ExportOption.POINTS, "A smaller",
          ExportOption.RAY_COUNT, "A smaller");

  private final DesignSnapshot design;
  private final Stage stage;
  private final Part part;

  /**
   * Loads the surface.
   *
   * @throws BadInputException when the design has none that is acceptable and up to date
   */
  public Export(DesignSnapshot design, Stage stage) {
    this.design = design;
    this.stage = stage;
    Element element = design.element(stage);
    SolveRecord solved = design.solveRecord().orElseThrow();
    DesignInputs inputs = QuickSettings.forVerifying(design.settings()).inputs();
    part =
        Part.of(design.name(), inputs.asShaped(), element)
            .withNodes(solved.nodeColumns(), solved.nodeRows())
            .withSimulation(new DesignSimulation(inputs, element));
  }

  /** The formats, in the order in which to offer them. */
  public static List<ExportFormat> formats() {
    return Services.all(ExportFormat.class);
  }

  /**
   * The format of this name, or else of this file ending.
   *
   * @param option the option to blame in a refusal
   */
  public static ExportFormat format(String name, String option) {
    List<ExportFormat> formats = formats();
    String given = name.strip().toLowerCase(Locale.ROOT);
    String wanted = OTHER_ENDINGS.getOrDefault(given, given);
    return formats.stream()
        .filter(each -> each.name().equalsIgnoreCase(wanted))
        .findFirst()
        .or(() -> formats.stream().filter(f -> f.extension().equalsIgnoreCase(wanted)).findFirst())
        .orElseThrow(
            () ->
                BadInputException.of(
                    option,
                    "\"%s\" is not a format. Choose from %s.",
                    Texts.brief(name),
                    formats.stream().map(ExportFormat::name).collect(Collectors.joining(", "))));
  }

  /** About how large the file would be. */
  public long estimateBytes(ExportFormat format, ExportOptions options) {
    return estimateBytes(format, options, Progress.NONE);
  }

  /** The same, but it can be cancelled: a STEP file's size takes a fit and traces to find. */
  public long estimateBytes(ExportFormat format, ExportOptions options, Progress progress) {
    return format.estimateBytes(part, options, progress);
  }

  /**
   * For a file above 50 MB, how to shrink it.
   *
   * @param naming gives an option the name that the user knows it by
   */
  public static Optional<String> sizeAdvice(
      ExportFormat format, long bytes, Function<ExportOption, String> naming) {
    return format.options().stream()
        .filter(option -> bytes > LARGE_BYTES && SHRINKING.containsKey(option))
        .findFirst()
        .map(
            option -> SHRINKING.get(option) + " value of " + naming.apply(option) + " shrinks it.");
  }

  /** A file's size for people: "12.3 MB". */
  public static String sizeText(long bytes) {
    return Numbers.bytes(bytes);
  }

  /**
   * Replaces the file, making its folder if need be, and returns what the user should be told.
   *
   * @throws BadInputException when the file is one that {@link OutputKind#DATA} must not replace
   */
  public List<String> write(
      ExportFormat format, ExportOptions options, Path file, Progress progress) throws IOException {
    return write(format, options, file, progress, bytes -> {});
  }

  /** The same, but it first hands over about how many bytes it is going to write. */
  public List<String> write(
      ExportFormat format,
      ExportOptions options,
      Path file,
      Progress progress,
      LongConsumer expected)
      throws IOException {
    OutputKind.DATA.requireReplaceable(file, List.of(design));
    ResultFolder.makeFolderOf(file);
    List<String> notes = new ArrayList<>(format.write(part, options, file, progress, expected));
    if (part.problem().optic() == Optic.LENS
        && format.options().contains(ExportOption.BACKING)
        && options.get(ExportOption.BACKING).isPresent()) {
      notes.add("The backing is for mirrors and was not used. A lens's vertex sets its thickness.");
    }
    return notes;
  }

  /** Reads back a file that {@link #write} made with the same options, and traces its geometry. */
  public Verification verify(
      ExportFormat format, ExportOptions options, Path file, Progress progress) throws IOException {
    requireVerifiable(format);
    Settings own = QuickSettings.forVerifying(design.settings());
    Element read = format.readElement(part, options, file, progress.slice(0, 0.2));
    TraceRecord written =
        TraceRecord.of(own, Tracing.traceWritten(own.inputs(), read, progress.slice(0.2, 0.7)));
    TraceRecord designed =
        design
            .traceRecord(stage)
            .filter(stored -> stored.inputHash().equals(written.inputHash()))
            .orElseGet(
                () ->
                    TraceRecord.of(
                        own,
                        Tracing.trace(
                            own.inputs(), design.element(stage), progress.slice(0.7, 1))));
    return new Verification(designed, written);
  }

  /**
   * Whether the design has a ball cutter among its conditions, which {@link #verify} leaves out.
   */
  public boolean isVerifiedUncut() {
    return design.settings().number(Parameter.TOOL_RADIUS) > 0;
  }

  /** Throws {@link BadInputException} for a format that {@link #verify} cannot take. */
  public static void requireVerifiable(ExportFormat format) {
    if (!format.holdsSurface()) {
      throw BadInputException.of(
          "verify", "A %s file holds no surface to trace. Export it unverified.", format.name());
    }
  }
}
