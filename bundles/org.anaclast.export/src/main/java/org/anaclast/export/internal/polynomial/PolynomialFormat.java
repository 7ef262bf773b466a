package org.anaclast.export.internal.polynomial;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.Simulation;
import org.anaclast.export.internal.ChosenFace;
import org.anaclast.export.internal.GridSurface;
import org.anaclast.export.internal.Grids;
import org.anaclast.export.internal.LightCheck;
import org.anaclast.export.internal.SurfaceFormat;
import org.anaclast.export.internal.Text;
import org.anaclast.export.internal.Words;
import org.anaclast.export.internal.Writing;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.internal.files.TextOutput;

/** Each freeform as an XY polynomial or an even asphere. */
public final class PolynomialFormat extends SurfaceFormat {
  /** A polynomial that adds more relative rms error than this does not stand for the design. */
  private static final double MOST_COST = 0.03;

  /** A face of order 10 takes about this many. Only the traces would tell its order. */
  private static final long USUAL_BYTES = 5000;

  private static final double NANOMETRE = 1e-6;

  /** Describes the format. */
  public PolynomialFormat() {
    super(
        "polynomial",
        "poly",
        "A smooth freeform as an XY polynomial or even asphere, for shops and lens design programs.",
        ExportOption.FACE);
  }

  private static List<ChosenFace> faces(Part part, ExportOptions options) {
    ChosenFace.requireHeights(part, "A polynomial");
    return ChosenFace.all(part, options);
  }

  @Override
  public long estimateBytes(Part part, ExportOptions options) {
    return USUAL_BYTES * faces(part, options).size();
  }

  @Override
  public List<String> write(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    List<ChosenFace> faces = faces(part, options);
    LightCheck check = new LightCheck(part.simulation(), part.element());
    Simulation.Match designed = check.designed(progress.slice(0, 0.1));
    StringBuilder text =
        new StringBuilder("! Anaclast, millimetres, in the design's coordinates: ")
            .append(Text.label(part.name()));
    List<String> notes = new ArrayList<>();
    Element element = part.element();
    for (ChosenFace face : faces) {
      OrderSearch search = new OrderSearch(face, element, check);
      OrderSearch.Trial best =
          search.best(Writing.share(progress.slice(0.1, 0.95), faces.indexOf(face), faces.size()));
      String scores = scores(best.light()) + ", where the design has " + scores(designed);
      if (!(best.cost() <= MOST_COST)) {
        throw BadInputException.of(
            "format",
            "No polynomial up to the order %d holds the %s: the best would give %s. Export step or zemax.",
            OrderSearch.HIGHEST_ORDER,
            face.surface().name(),
            scores);
      }
      notes.addAll(notes(face, best, search.keepsLight(best), scores));
      text.append("\n\n")
          .append(PolynomialText.of(face.surface().name(), best.polynomial()).strip());
      element = LightCheck.with(element, face.surface(), new Face.Height(best.polynomial()));
    }
    progress.report("Writing", 0.95);
    progress.checkCancelled();
    TextOutput.write(file, out -> out.text(text + "\n"));
    return notes;
  }

  private static String scores(Simulation.Match light) {
    return Text.format(
        "%s%.2f %% of rms error at %.2f %% of efficiency",
        light.correlation().isPresent()
            ? Text.format("a correlation of %.4f and ", light.correlation().getAsDouble())
            : "",
        100 * light.nrms(),
        100 * light.efficiency());
  }

  private static List<String> notes(
      ChosenFace face, OrderSearch.Trial best, boolean keepsLight, String scores) {
    Polynomial polynomial = best.polynomial();
    List<String> notes = new ArrayList<>();
    notes.add(
        Text.format(
            "The %s is %s of order %d with %d terms, around %s. It is within %s nm rms of the design"
                + " where the light falls, and within %s nm all over the aperture.",
            face.surface().name(),
            polynomial.isRound() ? "an even asphere" : "an XY polynomial",
            polynomial.order(),
            polynomial.coefficients().stream().filter(each -> each != 0).count(),
            Text.point(polynomial.vertex()),
            Text.number(Math.max(0.01, best.distance() / NANOMETRE), 2),
            Text.number(Math.max(0.01, best.farthest() / NANOMETRE), 2)));
    notes.add(
        (keepsLight
                ? "In a quick trace it gives "
                : "Warning: No order keeps all of the light. In a quick trace the best gives ")
            + scores
            + ".");
    if (!PolynomialText.suitsCodeV(polynomial)) {
      notes.add("CODE V's surface has too few terms for it. Use the codev export there.");
    }
    return notes;
  }

  @Override
  public Element readElement(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    Element element = part.element();
    try (Words words = new Words(file, progress)) {
      words.skipLine();
      for (ChosenFace face : faces(part, options)) {
        String name = face.surface().name();
        Polynomial polynomial = PolynomialText.read(words.expect("FACE").expect(name));
        GridSpline dense = LightCheck.sampled(face.surface().face(), new Face.Height(polynomial));
        boolean[] needed = Grids.needed(face, dense.grid());
        element =
            element.withFace(
                name, new Face.Height(new GridSurface(dense, dense.grid(), k -> needed[k])));
      }
    }
    return element;
  }
}
