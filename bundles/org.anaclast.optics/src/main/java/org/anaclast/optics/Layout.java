package org.anaclast.optics;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * What kind of part is wanted, and where. Immutable: start from {@link #lens} or {@link #mirror}.
 */
public final class Layout {
  private final Optic optic;
  private final double index;
  private final double vertexZ;
  private final Choices choices;

  /** Changed only between being copied and being wrapped. */
  private static final class Choices implements Cloneable {
    OptionalDouble entranceZ = OptionalDouble.empty();
    int freeforms = 1;
    boolean crossing;
    ExitWave exitWave;
    Vector3 secondVertex;
    OptionalDouble secondExitZ = OptionalDouble.empty();

    /** Set for the first face of a lens with two freeforms, once it stands alone. */
    boolean intoGlass;

    @Override
    public Choices clone() {
      try {
        return (Choices) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private Layout(Optic optic, double index, double vertexZ, Choices choices) {
    Require.finite("vertex-z", vertexZ);
    this.optic = optic;
    this.index = index;
    this.vertexZ = vertexZ;
    this.choices = choices;
  }

  private Layout with(Consumer<Choices> change) {
    Choices copy = choices.clone();
    change.accept(copy);
    return new Layout(optic, index, vertexZ, copy);
  }

  /** A lens of this index, whose exit face is a freeform that the chief ray meets at this z. */
  public static Layout lens(double index, double vertexZ) {
    Require.index("index", index);
    if (index == 1) {
      throw new BadInputException("index", "A lens of index 1 bends no light. Give one above 1.");
    }
    return new Layout(Optic.LENS, index, vertexZ, new Choices());
  }

  /** A freeform mirror that the chief ray meets at this z. */
  public static Layout mirror(double vertexZ) {
    return new Layout(Optic.MIRROR, 1, vertexZ, new Choices());
  }

  /**
   * A lens whose entrance crosses the axis here. Unless it is a freeform, that is a plane, or for a
   * dome a sphere of this radius. A dome with 0 is cast onto its source.
   */
  public Layout withEntranceZ(double z) {
    if (optic == Optic.MIRROR) {
      throw new BadInputException("entrance-z", "A mirror has no entrance. Leave its z out.");
    }
    if (!(z < vertexZ && Double.isFinite(z))) {
      throw BadInputException.of(
          "entrance-z",
          "The entrance at z = %s must lie before the exit at z = %s. Move one of them.",
          z,
          vertexZ);
    }
    return with(copy -> copy.entranceZ = OptionalDouble.of(z));
  }

  /** With one freeform or two. */
  public Layout withFreeforms(int count) {
    if (count != 1 && count != 2) {
      throw BadInputException.of("freeforms", "A part has 1 or 2 freeforms, not %d.", count);
    }
    return with(copy -> copy.freeforms = count);
  }

  /** Asking for the solution whose rays cross before the target, or not. */
  public Layout withCrossing(boolean raysCross) {
    return with(copy -> copy.crossing = raysCross);
  }

  /** A beam shaper: two freeforms, from which the light leaves in this wave. */
  public Layout withExitWave(ExitWave wave) {
    return with(copy -> copy.exitWave = wave).withFreeforms(2);
  }

  /** With a second mirror, whose face passes through this point and looks towards +z. */
  public Layout withSecondMirror(Vector3 vertex) {
    if (optic != Optic.MIRROR) {
      throw new IllegalStateException("A second mirror follows a mirror");
    }
    return withSecondVertex(vertex);
  }

  /**
   * With a second lens of the same material, after a gap of air. Its entrance is the freeform,
   * which passes through this point, and its exit is a plane this many mm further on.
   */
  public Layout withSecondLens(Vector3 vertex, double thickness) {
    if (optic != Optic.LENS) {
      throw new IllegalStateException("A second lens follows a lens");
    }
    if (!(thickness > 0 && Double.isFinite(thickness))) {
      throw new BadInputException("second-thickness", "Give the second lens a thickness above 0.");
    }
    return withSecondVertex(vertex)
        .with(copy -> copy.secondExitZ = OptionalDouble.of(vertex.z() + thickness));
  }

  private Layout withSecondVertex(Vector3 vertex) {
    Require.finite("second-vertex", vertex.length());
    return with(copy -> copy.secondVertex = vertex).withFreeforms(2);
  }

  /** A pair's first freeform by itself, with its vertex at this z. */
  Layout firstAlone(double z) {
    Choices alone = new Choices();
    alone.crossing = choices.crossing;
    alone.intoGlass = hasFreeformEntrance();
    alone.entranceZ = alone.intoGlass ? OptionalDouble.empty() : choices.entranceZ;
    return new Layout(optic, index, z, alone);
  }

  /** Whether the first freeform leads from the beam's medium into the lens. */
  public boolean hasFreeformEntrance() {
    return choices.intoGlass
        || optic == Optic.LENS && choices.freeforms == 2 && choices.secondVertex == null;
  }

  /** Lens or mirror. */
  public Optic optic() {
    return optic;
  }

  /** The lens's refractive index; 1 for a mirror. */
  public double index() {
    return index;
  }

  /** Where the chief ray meets a lens's exit, or the mirror; of two parts, the first's. */
  public double vertexZ() {
    return vertexZ;
  }

  /** See {@link #withEntranceZ}. */
  public OptionalDouble entranceZ() {
    return choices.entranceZ;
  }

  /** The number of freeforms. */
  public int freeforms() {
    return choices.freeforms;
  }

  /** See {@link #withCrossing}. */
  public boolean crossing() {
    return choices.crossing;
  }

  /** See {@link #withExitWave}. */
  public Optional<ExitWave> exitWave() {
    return Optional.ofNullable(choices.exitWave);
  }

  /** The vertex of a second lens or mirror. */
  public Optional<Vector3> secondVertex() {
    return Optional.ofNullable(choices.secondVertex);
  }

  /** The z of a second lens's flat exit. */
  public OptionalDouble secondExitZ() {
    return choices.secondExitZ;
  }
}
