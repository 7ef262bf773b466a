package org.anaclast.project;

import java.util.Optional;
import org.anaclast.optics.internal.solid.ThinLensException;
import org.anaclast.project.internal.Numbers;

/**
 * Settings that make room between a lens's faces, where the user left that to the defaults. A size
 * that was given is never changed.
 */
record Thickening(Settings settings, String note) {
  static Optional<Thickening> of(Settings thin, ThinLensException cut) {
    if (cut.cavity().isPresent() && thin.given(Parameter.ENTRANCE_Z).isEmpty()) {
      String radius = Numbers.rounded(cut.cavity().getAsDouble(), 2);
      return Optional.of(
          new Thickening(
              thin.with(Parameter.ENTRANCE_Z, radius),
              "The usual cavity would cut the dome's outer face, so its radius has been set to "
                  + radius
                  + " mm (--entrance-z)."));
    }
    if (thin.given(Parameter.VERTEX_Z).isPresent()) {
      return Optional.empty();
    }
    double before = thin.number(Parameter.VERTEX_Z);
    double added = Numbers.round(cut.vertexZ() - before, 2);
    String vertexZ = Numbers.rounded(before + added, 12);
    return Optional.of(
        new Thickening(
            thin.with(Parameter.VERTEX_Z, vertexZ).keeping(Parameter.APERTURE_Z, thin),
            "The freeform is deeper than a lens of the usual thickness, so the lens has been"
                + " thickened: its vertex is at z = "
                + vertexZ
                + " mm (--vertex-z)."));
  }
}
