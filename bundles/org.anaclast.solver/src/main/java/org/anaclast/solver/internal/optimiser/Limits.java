package org.anaclast.solver.internal.optimiser;

import java.util.List;
import java.util.OptionalDouble;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.refraction.Fresnel;
import org.anaclast.solver.Optimisation;

/**
 * What a part must keep to, with the defaults filled in.
 *
 * @param wall the least distance between a lens's faces; 0 for a mirror
 * @param height the greatest z of the last freeform, which may be infinite
 * @param body points of the source that a dome's first face must enclose
 * @param clearance how far it stays from them
 */
record Limits(double wall, double height, boolean undercuts, List<Vector3> body, double clearance) {
  /** What injection moulding fills without trouble, in mm. */
  private static final double USUAL_WALL = 0.4;

  /** Left alone, a dome would grow around its vertex, since a larger lens is always better. */
  private static final double USUAL_HEIGHT = 1.2;

  /** The room around the source, as a share of its reach from the axis. */
  private static final double CLEARANCE = 0.05;

  /**
   * The limits of a problem.
   *
   * @throws BadInputException when the vertices or the Fresnel losses alone already break one
   */
  static Limits of(DesignProblem problem, Optimisation wishes, List<Vector3> source) {
    boolean dome = problem.beam().aperture().isCone();
    Vector3 vertex = problem.vertex();
    double thickness = problem.entrance().map(face -> over(face, vertex)).orElse(vertex.z());
    double wall =
        problem.optic() == Optic.MIRROR
            ? 0
            : wishes.minWall().orElse(Math.min(USUAL_WALL, thickness / 2));
    if (wall > 0 && wall * (1 + 2 * Mouldability.WALL_MARGIN) > thickness) {
      throw BadInputException.of(
          "min-wall",
          "The lens is %.4g mm thick at its vertex, too thin for a wall of %.4g mm. Ask for less"
              + " than %.4g mm, or move the vertex further from the entrance.",
          thickness,
          wall,
          thickness / (1 + 2 * Mouldability.WALL_MARGIN));
    }
    OptionalDouble given = wishes.maxHeight();
    double height = given.orElse(dome ? USUAL_HEIGHT * vertex.z() : Double.POSITIVE_INFINITY);
    if (height < problem.layout().vertexZ()) {
      throw BadInputException.of(
          "max-height",
          "The vertex at z = %.4g mm lies beyond the greatest height of %.4g mm. Lower the vertex,"
              + " or allow more height.",
          vertex.z(),
          height);
    }
    List<Vector3> body = dome ? source : List.of();
    double reach = reach(body);
    boolean cast = problem.entrance().isEmpty();
    Limits limits =
        new Limits(wall, height, wishes.allowsUndercuts(), body, cast ? wall : CLEARANCE * reach);
    if (dome && !cast) {
      limits.checkCavity(vertex.z() - thickness, problem.layout().freeforms() == 2, reach);
    }
    if (wishes.fresnel() && problem.optic() == Optic.LENS) {
      checkEfficiency(problem, wishes.minEfficiency().orElse(0));
    }
    return limits;
  }

  private static void checkEfficiency(DesignProblem problem, double least) {
    double face = Fresnel.transmission(problem.layout().index(), 1, 1);
    boolean immersed = problem.entrance().isEmpty() || problem.beam().sourceIndex() > 1;
    double most = immersed ? face : face * face;
    if (least > most) {
      throw BadInputException.of(
          "min-efficiency",
          "An uncoated lens of this index passes at most %.3f of the light. Ask for less, or leave"
              + " out the Fresnel losses if it is to be coated.",
          most);
    }
  }

  /** How far the source's body reaches from the origin; 0 behind a plate. */
  double reach() {
    return reach(body);
  }

  private static double reach(List<Vector3> body) {
    return body.stream().mapToDouble(Vector3::length).max().orElse(0);
  }

  /** How far a point lies outside a face, along z or the radius. */
  private static double over(Face face, Vector3 p) {
    Vector3 under = face.point(face.u(p.x(), p.y(), p.z()), face.v(p.x(), p.y(), p.z()));
    return p.minus(under).length();
  }

  private void checkCavity(double cavity, boolean isFreeform, double reach) {
    double top = body.stream().mapToDouble(Vector3::z).max().orElse(0);
    double needed = isFreeform ? top + 2 * clearance : reach + clearance;
    if (cavity < needed) {
      throw BadInputException.of(
          "entrance-z",
          "A cavity %.4g mm high has no room for the source, which reaches %.4g mm from its middle."
              + " Make it at least %.4g mm high%s.",
          cavity,
          reach,
          needed * 1.001,
          isFreeform ? "" : ", or use two freeforms, so that it need not be a sphere");
    }
  }

  /** The usual height only keeps a dome from growing, and is no reason to refuse a plain one. */
  Limits forPlainDesign(Optimisation wishes) {
    double most = wishes.maxHeight().orElse(Double.POSITIVE_INFINITY);
    return new Limits(wall, most, undercuts, body, clearance);
  }
}
