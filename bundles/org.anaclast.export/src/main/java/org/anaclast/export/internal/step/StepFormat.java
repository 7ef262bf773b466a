package org.anaclast.export.internal.step;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.FileOrigin;
import org.anaclast.export.internal.Grids;
import org.anaclast.export.internal.Parts;
import org.anaclast.export.internal.SolidNotes;
import org.anaclast.export.internal.SurfaceFormat;
import org.anaclast.export.internal.Text;
import org.anaclast.export.internal.Words;
import org.anaclast.export.internal.Writing;
import org.anaclast.export.internal.spline.Basis;
import org.anaclast.export.internal.spline.RadialNet;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.files.TextOutput;
import org.anaclast.optics.internal.solid.Survey;

/** The solid as a STEP boundary representation (AP214). */
public final class StepFormat extends SurfaceFormat {
  /** Edges and planes must agree to better than CAD programs can tell points apart. */
  private static final int FEWEST_DECIMALS = 8;

  /** How far, in pixels, the rounding of control points may move the light. */
  private static final double ROUNDING_BLUR = 1e-4;

  /** A spline that stands for a net in a trace has this many nodes for each of its cells. */
  private static final int NODES_PER_CELL = 6;

  private static final int MOST_NODES = 3000;

  private static final String HEADER =
      """
      ISO-10303-21;
      HEADER;
      FILE_DESCRIPTION(('Freeform optic'),'2;1');
      FILE_NAME(%s,'%s',(''),(''),'Anaclast','Anaclast','');
      FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
      ENDSEC;
      DATA;
      """;

  /** Describes the format. */
  public StepFormat() {
    super(
        "step",
        "step",
        "The solid with each freeform as one B-spline face, for CAD and machine shops.",
        ExportOption.FIT_TOLERANCE,
        ExportOption.BACKING,
        ExportOption.RIM,
        ExportOption.FLANGE,
        ExportOption.FLANGE_HEIGHT,
        ExportOption.FACE,
        ExportOption.OWN_FRAME,
        ExportOption.AT_ORIGIN);
  }

  private static List<SplineSolid> bodies(Part part, ExportOptions options, Progress progress) {
    List<Survey> exact = Parts.surveys(part, options);
    List<SplineSolid> bodies = new ArrayList<>();
    for (Survey body : exact) {
      double done = (double) bodies.size() / exact.size();
      progress.report("Fitting", done);
      // The search does not know how far it has to go.
      bodies.add(SplineSolid.of(part, body.solid(), options, progress.slice(done, done)));
    }
    return bodies;
  }

  @Override
  public long estimateBytes(Part part, ExportOptions options) {
    return estimateBytes(part, options, Progress.NONE);
  }

  @Override
  public long estimateBytes(Part part, ExportOptions options, Progress progress) {
    return bytes(bodies(part, options, progress));
  }

  private static long bytes(List<SplineSolid> bodies) {
    long bytes = 0;
    for (SplineSolid body : bodies) {
      long points = 0;
      for (FaceFit fit : body.fits().values()) {
        points += (long) fit.net().alongX().size() * fit.net().alongY().size();
      }
      for (Wall wall : body.walls()) {
        points += (1L + 2 * body.fits().size()) * wall.basis().size();
      }
      bytes += 8000 + 72 * points;
    }
    return bytes;
  }

  @Override
  public List<String> write(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    return write(part, options, file, progress, bytes -> {});
  }

  /** Fits the nets only once. */
  @Override
  public List<String> write(
      Part part, ExportOptions options, Path file, Progress progress, LongConsumer expected)
      throws IOException {
    List<SplineSolid> bodies = bodies(part, options, progress.slice(0, 0.6));
    expected.accept(bytes(bodies));
    List<Survey> surveys = bodies.stream().map(SplineSolid::survey).toList();
    FileOrigin placement = FileOrigin.of(surveys, options);
    TextOutput.write(
        file, out -> write(part.name(), bodies, placement, out, progress.slice(0.6, 1)));
    List<String> notes = new ArrayList<>(SolidNotes.of(surveys));
    notes.add(placement.note());
    bodies.forEach(body -> notes.addAll(body.notes()));
    return notes;
  }

  private static void write(
      String design,
      List<SplineSolid> bodies,
      FileOrigin placement,
      TextOutput out,
      Progress progress)
      throws IOException {
    String name = Entities.string(design);
    out.text(Text.format(HEADER, name, Instant.now().truncatedTo(ChronoUnit.SECONDS)));
    Entities entities = new Entities(out, decimals(bodies));
    Geometry geometry = new Geometry(entities, placement);
    List<Shell> shells = bodies.stream().map(body -> new Shell(body, entities, geometry)).toList();
    for (int k = 0; k < shells.size(); k++) {
      shells.get(k).writeNets(Writing.share(progress, k, shells.size()));
    }
    Products products =
        new Products(
            entities,
            geometry.axes(placement.origin(), new Vector3(0, 0, 1), new Vector3(1, 0, 0)),
            shells.stream().mapToDouble(Shell::gap).max().orElseThrow());
    for (int k = 0; k < shells.size(); k++) {
      products.addPart(
          Entities.string(Parts.name(design, bodies.get(k).solid())), shells.get(k).write());
    }
    if (shells.size() > 1) {
      products.assemble(name);
    }
    out.text("ENDSEC;\nEND-ISO-10303-21;\n");
  }

  private static int decimals(List<SplineSolid> bodies) {
    int decimals = FEWEST_DECIMALS;
    for (SplineSolid body : bodies) {
      for (FaceFit fit : body.fits().values()) {
        int cells = Math.max(fit.net().alongX().cells(), fit.net().alongY().cells());
        double cell = body.survey().box().plan().longerSide() / cells;
        decimals =
            Math.max(decimals, TextOutput.decimalsFor(ROUNDING_BLUR * body.tiltPerPixel() * cell));
      }
    }
    return decimals;
  }

  /** A ray needs a search to find a radial net's point, and none on a dense spline through it. */
  private static Face quick(Face face) {
    if (!(face.function() instanceof RadialNet net)) {
      return face;
    }
    Basis s = net.alongX();
    Basis t = net.alongY();
    int nodes =
        Math.min(MOST_NODES, NODES_PER_CELL * (2 * Basis.ORDER + Math.max(s.cells(), t.cells())));
    Grid grid = Grid.over(new Bounds(s.from(), t.from(), s.to(), t.to()), nodes, nodes);
    return face.with(Grids.withGaps(grid, Grids.values(grid, net)));
  }

  @Override
  public Element readElement(Part part, ExportOptions options, Path file, Progress progress)
      throws IOException {
    FileOrigin placement = FileOrigin.of(Parts.surveys(part, options), options);
    try (Words words = new Words(file, progress)) {
      PatchReader reader = new PatchReader(words, placement.origin());
      if (!reader.hasNext()) {
        throw new IOException("The file does not begin with the freeform's B-spline.");
      }
      Element element = part.element();
      while (reader.hasNext()) {
        Element.Surface surface = reader.face(part.element());
        Face written = placement.toDesign(quick(reader.net()), surface.face());
        element = element.withFace(surface.name(), written);
      }
      return element;
    }
  }
}
