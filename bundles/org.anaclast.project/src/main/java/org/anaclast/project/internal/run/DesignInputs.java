package org.anaclast.project.internal.run;

import java.util.List;
import java.util.Optional;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.Setup;
import org.anaclast.project.internal.Lazy;
import org.anaclast.project.internal.parameter.Defaults;
import org.anaclast.project.internal.parameter.Key;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.project.internal.parameter.Values;

/** A design's values with their defaults, and the optics that they describe. Immutable. */
public final class DesignInputs {
  private final Lazy<Values> values;
  private final Lazy<ProblemBuilder.Built> built;

  public DesignInputs(Values given) {
    values = Lazy.kept(() -> Defaults.complete(given));
    built = Lazy.cached(() -> ProblemBuilder.build(values.get()));
  }

  public Values values() {
    return values.get();
  }

  /** The value in effect, which must exist. */
  public <T> T get(Key<T> key) {
    return values().get(key);
  }

  /** The value in effect. */
  public <T> Optional<T> find(Key<T> key) {
    return values().find(key);
  }

  /** The problem, with an ideal emitter. The first call reads the input files. */
  public DesignProblem problem() {
    return built.get().problem();
  }

  /** The problem with the source that its freeforms are designed for. */
  public DesignProblem asShaped() {
    return problem().withEmitter(get(Keys.OPTIMISE) ? emitter() : Emitter.IDEAL);
  }

  /** How the input files were understood, and what may be amiss in them. */
  List<ProblemBuilder.FileRemark> remarks() {
    return built.get().remarks();
  }

  /** The real source, which the conditions describe. It reads any ray file. */
  public Emitter emitter() {
    return ProblemBuilder.emitter(values());
  }

  /** The problem as a set-up, which a dome, two freeforms or a far field are not. */
  public Setup setup() {
    return Setup.of(problem())
        .orElseThrow(
            () ->
                new BadInputException(
                    "This takes a design with one freeform, a plane aperture and a plane target."
                        + " Choose such a design."));
  }
}
