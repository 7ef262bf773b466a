package org.anaclast.export.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.FileOrigin;
import org.anaclast.export.internal.Parts;
import org.anaclast.export.internal.Sensitivity;
import org.anaclast.export.internal.SolidNotes;
import org.anaclast.export.internal.Text;
import org.anaclast.optics.internal.solid.Grading;
import org.anaclast.optics.internal.solid.SolidMesh;
import org.anaclast.optics.internal.solid.Survey;

/** Chooses how fine the mesh of one body is. */
public final class Meshing {
  /** How far, in pixels rms, the default mesh's facets move the light. */
  private static final double DEFAULT_BLUR = 0.05;

  private static final int DEFAULT_CAP = 3_000_000;

  /** A facet takes four times the room in a text STL file. */
  private static final int DEFAULT_TEXT_CAP = 1_500_000;

  private static final int FEWEST_CELLS = 8;

  /** Even under a loose tolerance the outline should look right. */
  private static final int USUAL_FEWEST_CELLS = 32;

  private final Survey survey;
  private final String name;
  private final Grading grading;
  private final FileOrigin placement;
  private final double tiltPerPixel;
  private final double tolerance;
  private final double cap;
  private final int cells;
  private final SolidMesh mesh;

  /** One for each body. Set {@code floats} when the file holds 32-bit coordinates. */
  public static List<Meshing> of(Part part, ExportOptions options, boolean floats) {
    List<Survey> bodies = Parts.surveys(part, options);
    return bodies.stream().map(body -> new Meshing(part, options, floats, bodies, body)).toList();
  }

  private Meshing(Part part, ExportOptions options, boolean floats, List<Survey> all, Survey body) {
    survey = body;
    name = Text.label(Parts.name(part.name(), body.solid()));
    grading = new Grading(survey.solid());
    placement = FileOrigin.of(all, options);
    tiltPerPixel = Sensitivity.tiltPerPixel(part);
    double usual = 1000 * DEFAULT_BLUR * tiltPerPixel;
    tolerance = options.get(ExportOption.SLOPE_TOLERANCE).orElse(usual) / 1000;
    boolean textStl = floats && options.isOn(ExportOption.TEXT);
    cap =
        options.get(ExportOption.MAX_TRIANGLES).orElse(textStl ? DEFAULT_TEXT_CAP : DEFAULT_CAP)
            / all.size();
    cells = chooseCells();
    mesh = new SolidMesh(survey.solid(), grading, placement.origin(), cells, floats);
  }

  public SolidMesh mesh() {
    return mesh;
  }

  /** The body's name, as one word. */
  public String name() {
    return name;
  }

  public static long triangles(List<Meshing> bodies) {
    return bodies.stream().mapToLong(body -> body.mesh.triangles()).sum();
  }

  private SolidMesh exact(int count) {
    return new SolidMesh(survey.solid(), grading, placement.origin(), count, false);
  }

  private int chooseCells() {
    int most = mostCells();
    int count = Math.min(most, USUAL_FEWEST_CELLS);
    while (count < most) {
      // The error falls no faster than the cells shrink, so this approaches from below.
      double excess = exact(count).slopeError() / tolerance;
      if (excess <= 1) {
        break;
      }
      count = (int) Math.min(most, 2 * Math.ceil(0.5 * count * Math.min(4, 1.01 * excess)));
    }
    return count;
  }

  private int mostCells() {
    int count = FEWEST_CELLS;
    for (int step = 1 << 16; step >= 2; step /= 2) {
      count += exact(count + step).roughTriangles() <= cap ? step : 0;
    }
    return count;
  }

  static List<String> notes(List<Meshing> bodies) {
    List<String> notes =
        new ArrayList<>(SolidNotes.of(bodies.stream().map(body -> body.survey).toList()));
    notes.add(bodies.get(0).placement.note());
    bodies.stream().flatMap(body -> body.notes().stream()).distinct().forEach(notes::add);
    return notes;
  }

  private List<String> notes() {
    double unrounded = exact(cells).slopeError();
    double error = mesh.slopeError();
    List<String> notes = new ArrayList<>();
    notes.add(
        Text.format(
            "The %s's mesh has %d triangles. Its facets tilt by %s mrad rms, which moves the light by about %s pixels.",
            survey.solid().role().title(),
            mesh.triangles(),
            Text.number(1000 * error, 2),
            Text.number(error / tiltPerPixel, 2)));
    if (unrounded > 1.1 * tolerance) {
      notes.add(
          Text.format(
              "The cap on triangles keeps the mesh from the tolerance of %s mrad. Raise the cap, or export STEP.",
              Text.number(1000 * tolerance, 2)));
    }
    if (error > 1.2 * Math.max(unrounded, tolerance)) {
      notes.add(
          "STL's 32-bit coordinates add to that tilt. "
              + (placement.origin().length() == 0
                  ? "Put the part at the origin, or export"
                  : "Export")
              + " OBJ or STEP.");
    }
    return notes;
  }
}
