package org.anaclast.optics;

import java.util.List;
import java.util.Optional;

/**
 * The commonest {@link DesignProblem}, in its own terms: a beam through a plane aperture, one
 * freeform, and a plane target.
 */
public final class Setup {
  private final DesignProblem problem;
  private final Receiver.Plane plane;

  private Setup(DesignProblem problem) {
    this.problem = problem;
    plane = (Receiver.Plane) problem.receiver();
  }

  /** The problem as a set-up; empty for a dome, two freeforms or any receiver but a plane. */
  public static Optional<Setup> of(DesignProblem problem) {
    boolean plain =
        problem.receiver() instanceof Receiver.Plane
            && !problem.beam().aperture().isCone()
            && problem.layout().freeforms() == 1;
    return plain ? Optional.of(new Setup(problem)) : Optional.empty();
  }

  private static Setup of(Beam beam, Layout layout, Target target) {
    return of(DesignProblem.of(beam, layout, target))
        .orElseThrow(() -> new IllegalArgumentException("A dome takes a DesignProblem"));
  }

  /**
   * A lens of this index, whose exit face is the freeform. Without a fixed surface, light from
   * another medium enters through the face that {@link #entrance} names.
   *
   * @param vertexZ where the ray through the aperture's centre meets the freeform
   * @throws BadInputException when the parts do not fit together
   */
  public static Setup lens(Beam beam, double index, double vertexZ, Target target) {
    return of(beam, Layout.lens(index, vertexZ), target);
  }

  /**
   * A freeform mirror.
   *
   * @param vertexZ where the ray through the aperture's centre meets the freeform
   * @throws BadInputException when the parts do not fit together
   */
  public static Setup mirror(Beam beam, double vertexZ, Target target) {
    return of(beam, Layout.mirror(vertexZ), target);
  }

  /** The same problem in general terms. */
  public DesignProblem problem() {
    return problem;
  }

  /** The part that has this freeform. */
  public Element element(HeightField freeform) {
    return problem.element(List.of(new Face.Height(freeform)));
  }

  /** The same problem, asking for the solution whose rays cross before the target or not. */
  public Setup withCrossing(boolean raysCross) {
    return new Setup(problem.withCrossing(raysCross));
  }

  /** The same optics with another target. */
  public Setup withTarget(Target other) {
    return new Setup(problem.withTarget(other));
  }

  /** The light before the freeform. For a lens, its last medium is the lens material. */
  public Beam beam() {
    return problem.beam();
  }

  /** Lens or mirror. */
  public Optic optic() {
    return problem.optic();
  }

  /** The wanted light. */
  public Target target() {
    return plane.target();
  }

  /** Whether the rays are to cross between the freeform and the target. */
  public boolean crossing() {
    return problem.layout().crossing();
  }

  /** Where the ray through the aperture's centre meets the freeform. */
  public Vector3 vertex() {
    return problem.vertex();
  }

  /** The direction in which that ray arrives. */
  public Vector3 chiefDirection() {
    return problem.chiefDirection();
  }

  /** The picture's axes in space. */
  public TargetFrame frame() {
    return plane.frame();
  }

  /** A lens's entrance face; empty for a mirror. */
  public Optional<Entrance> entrance() {
    return problem.entrance().map(this::named);
  }

  private Entrance named(Face face) {
    if (!beam().surfaces().isEmpty()) {
      return new Entrance.Shaped(face.function());
    }
    double level = face.level().orElseThrow();
    return face instanceof Face.Radial ? new Entrance.Sphere(level) : new Entrance.Flat(level);
  }

  /** Moves a ray from the input plane onto the freeform, and returns whether it meets it. */
  public boolean meet(HeightField freeform, Ray ray) {
    return problem.meet(new Face.Height(freeform), ray);
  }

  /** Bends a ray that has met the freeform; returns false on total internal reflection. */
  public boolean bend(Ray ray) {
    if (optic() == Optic.LENS) {
      return ray.refract(1);
    }
    ray.reflect();
    return true;
  }
}
