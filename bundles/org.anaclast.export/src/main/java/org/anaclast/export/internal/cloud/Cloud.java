package org.anaclast.export.internal.cloud;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.ChosenFace;
import org.anaclast.export.internal.Parts;
import org.anaclast.export.internal.PointList;
import org.anaclast.optics.Element;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.solid.Facing;
import org.anaclast.optics.internal.solid.Solid;

/** The points that a point file holds, and the way back from them to the faces. */
sealed interface Cloud permits GridCloud, NodeCloud, SolidCloud {
  /** Takes one point. */
  @FunctionalInterface
  interface Sink {
    /** The normal has length 1 and points out of the material. It is found only if asked for. */
    void point(Vector3 position, Supplier<Vector3> normal) throws IOException;
  }

  /**
   * The solver's nodes, one face or the whole solid, as the options say.
   *
   * @param bare whether the file is meant for interpolation: it then holds one face unless more are
   *     asked for, and a height's grid is full where others follow a round rim
   */
  static Cloud of(Part part, ExportOptions options, boolean bare) {
    boolean flanged = Parts.margins(part, options).flange().orElse(0) > 0;
    if (options.isOn(ExportOption.SOLVER_NODES)) {
      return NodeCloud.of(part, options);
    }
    boolean manyFaced =
        part.problem().beam().aperture().isCone() || part.element().freeforms().size() > 1;
    Optional<String> name = Parts.faceName(part, options);
    boolean whole = options.choice(ExportOption.FACE).isPresent() || flanged || manyFaced && !bare;
    if (name.isEmpty() && whole) {
      return new SolidCloud(part, options);
    }
    ChosenFace last = ChosenFace.last(part);
    if (name.map(last.surface().name()::equals).orElse(true) && !flanged) {
      return GridCloud.ofStored(last, options, bare);
    }
    Solid solid = Parts.surveys(part, options).get(0).solid();
    boolean outer = solid.role().name(Facing.OUTER).equals(name.orElseThrow());
    return GridCloud.of(solid, outer ? Facing.OUTER : Facing.INNER, options);
  }

  /** The number of points. */
  int size();

  /** The decimals that its coordinates need. */
  int decimals();

  /** Hands over the points, row by row from the lowest y. */
  void writeTo(Sink sink, Progress progress) throws IOException;

  /** The element with smooth faces through the points as they were read back, from this one on. */
  Element through(PointList points, int first, Element element) throws IOException;

  /** Says which points these are. */
  String note();
}
