package org.anaclast.project.internal.parameter;

import java.util.Optional;
import java.util.OptionalDouble;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Vector3;
import org.anaclast.project.internal.Numbers;
import org.anaclast.project.internal.value.ApertureValue;
import org.anaclast.project.internal.value.FixedSurfaces;
import org.anaclast.project.internal.value.NumberPair;
import org.anaclast.project.internal.value.ProfileValue;
import org.anaclast.project.internal.value.Shift;
import org.anaclast.project.internal.value.Size;
import org.anaclast.project.internal.value.SourceValue;

/**
 * The defaults that follow from other parameters. They never look into an input file, so the state
 * of a design is known without reading any. With nothing given they describe a 50 mm window.
 */
public final class Defaults {
  private static final double WINDOW = 50;
  private static final double THICKNESS = 10;
  private static final double THROW = 150;
  private static final double GLASS = 1.5;

  private static final double POINT_DISTANCE = 10;
  private static final double POINT_THROW = 200;
  private static final double POINT_THROW_PER_APERTURE = 10;

  /** The aperture's width over its distance from a point: 30 degrees to the corners. */
  private static final double POINT_OPENING = 0.8;

  private static final double DOME_HEIGHT = 10;
  private static final double DOME_THROW = 1000;
  private static final double DOME_THROW_PER_HEIGHT = 100;

  /** A dome that collimates is a third as wide as it is high, and must still hold its cavity. */
  private static final double CAVITY_PER_HEIGHT = 0.2;

  /**
   * A hemisphere's target is this many throws wide, which is 113 degrees. One face of index 1.5
   * turns a ray by 48 degrees at most, so the outermost ones cannot reach a much smaller one.
   */
  private static final double HEMISPHERE_SPREAD = 3;

  /** A shaper's freeforms lie so many beam widths apart, which turns no ray by more than 16°. */
  private static final double SHAPER_LENGTH = 5;

  /** The second mirror lies so many beam widths to the side. */
  private static final double FOLD_OFFSET = 2;

  private final boolean point;
  private final boolean mirror;
  private Values values;

  private Defaults(Values given) {
    values = given;
    point = given.get(Keys.SOURCE) == SourceValue.Ideal.POINT;
    mirror = given.get(Keys.OPTIC) == Optic.MIRROR;
  }

  /** The given values, and all that follow from them. */
  public static Values complete(Values given) {
    Defaults defaults = new Defaults(given);
    OptionalDouble lastSurface = defaults.fillMedia();
    if (given.find(Keys.EXIT_WAVE).isPresent()) {
      defaults.placeShaper(lastSurface);
    } else if (given.given(Keys.APERTURE).orElse(null) instanceof ApertureValue.Cone cone) {
      defaults.placeDome(cone);
    } else {
      defaults.placeParts(lastSurface);
    }
    if (given.get(Keys.COMPENSATE_FRESNEL)) {
      defaults.fill(Keys.FRESNEL, true);
    }
    return defaults.values;
  }

  /** The width of an aperture that is not given. Its height follows the target. */
  public static double apertureWidth(Values complete) {
    return new Defaults(complete).widthAt(complete.get(Keys.APERTURE_Z));
  }

  private double widthAt(double apertureZ) {
    return point && apertureZ > 0 ? POINT_OPENING * apertureZ : WINDOW;
  }

  /** Returns where the last fixed surface crosses the axis. */
  private OptionalDouble fillMedia() {
    double index = fillNumber(Keys.INDEX, materialIndex().orElse(GLASS));
    Optional<FixedSurfaces> surfaces = values.given(Keys.SURFACE);
    fillNumber(Keys.SOURCE_INDEX, surfaces.isEmpty() && !mirror && !entersFromAir() ? index : 1);
    if (surfaces.isEmpty()) {
      return OptionalDouble.empty();
    }
    values = values.withDerived(Keys.SURFACE, surfaces.get().orInto(index));
    double z = surfaces.get().last().shape().height(0, 0);
    return Double.isFinite(z) ? OptionalDouble.of(z) : OptionalDouble.empty();
  }

  /** Whether the source stands before an entrance that is designed or placed. */
  private boolean entersFromAir() {
    return values.given(Keys.APERTURE).orElse(null) instanceof ApertureValue.Cone
        ? !values.find(Keys.ENTRANCE_Z).equals(Optional.of(0.0))
        : hasOwnEntrance(values);
  }

  /** Whether the part is a lens whose entrance the user has placed, or has asked to be designed. */
  public static boolean hasOwnEntrance(Values values) {
    return values.applies(Keys.ENTRANCE_Z)
        && (values.given(Keys.ENTRANCE_Z).isPresent()
            || values.get(Keys.FREEFORMS) == 2 && values.find(Keys.SECOND_VERTEX).isEmpty());
  }

  /** Empty also where validation will object. */
  private OptionalDouble materialIndex() {
    try {
      return values.get(Keys.MATERIAL).index(values.get(Keys.WAVELENGTH));
    } catch (BadInputException outsideItsFormula) {
      return OptionalDouble.empty();
    }
  }

  private void placeDome(ApertureValue.Cone cone) {
    fill(Keys.PROFILE, ProfileValue.Plain.LAMBERTIAN);
    // Only an optimised surface may depend on the die.
    double die =
        values.get(Keys.OPTIMISE) ? values.get(Keys.SOURCE_SIZE).outline().longerSide() : 0;
    double cavity = values.given(Keys.ENTRANCE_Z).orElse(die);
    double height = fillNumber(Keys.VERTEX_Z, Math.max(DOME_HEIGHT, cavity / CAVITY_PER_HEIGHT));
    fillNumber(Keys.ENTRANCE_Z, Math.max(CAVITY_PER_HEIGHT * height, Math.min(die, height / 3)));

    double spread = 2 * Math.tan(cone.opening() * Math.atan(HEMISPHERE_SPREAD / 2));
    double distance =
        fillNumber(
            Keys.TARGET_Z,
            values
                .given(Keys.TARGET_SIZE)
                .map(size -> Math.max(size.longerSide() / spread, 2 * height))
                .orElse(Math.max(DOME_THROW, DOME_THROW_PER_HEIGHT * height)));
    fill(Keys.TARGET_SIZE, Size.of(rounded(distance > 0 ? spread * distance : WINDOW)));
    fill(Keys.TARGET_CENTER, new NumberPair(0, 0));
  }

  private void placeParts(OptionalDouble lastSurface) {
    Optional<Double> entranceZ = values.find(Keys.ENTRANCE_Z);
    double apertureZ =
        fillNumber(
            Keys.APERTURE_Z, entranceZ.orElse(lastSurface.orElse(point ? pointDistance() : 0)));
    double aperture = givenAperture().orElse(widthAt(apertureZ));
    double start = Math.max(apertureZ, entranceZ.orElse(apertureZ));
    double vertexZ = fillNumber(Keys.VERTEX_Z, start + depth(aperture, apertureZ));

    Optional<Double> givenZ = values.given(Keys.TARGET_Z);
    double reach =
        givenZ
            .map(z -> Math.abs(z - vertexZ))
            .orElse(Math.max(POINT_THROW, POINT_THROW_PER_APERTURE * aperture));
    double usual = point && reach > 0 ? reach / 2 : Math.max(WINDOW, aperture);
    double size = fill(Keys.TARGET_SIZE, Size.of(rounded(usual))).longerSide();
    double distance = point ? Math.max(POINT_THROW, 2 * size) : parallelThrow(size);
    fillNumber(Keys.TARGET_Z, mirror ? vertexZ - distance : vertexZ + distance);
    // A target on the axis would stand in the way of the light that goes to a mirror.
    double aside =
        mirror && givenZ.isEmpty() && values.applies(Keys.TARGET_Z) ? 0.75 * (size + aperture) : 0;
    fill(Keys.TARGET_CENTER, new NumberPair(rounded(aside), 0));
  }

  /** A shaper is laid out in units of its wider beam. By default it keeps the beam's width. */
  private void placeShaper(OptionalDouble lastSurface) {
    double apertureZ;
    double aperture;
    if (values.given(Keys.APERTURE).orElse(null) instanceof ApertureValue.Cone cone) {
      fill(Keys.PROFILE, ProfileValue.Plain.LAMBERTIAN);
      apertureZ = mirror ? POINT_DISTANCE : fillNumber(Keys.ENTRANCE_Z, POINT_DISTANCE);
      aperture = 2 * apertureZ * Math.tan(Math.min(1, Math.toRadians(cone.degrees() / 2)));
    } else {
      double usual = lastSurface.orElse(point ? POINT_DISTANCE : 0);
      apertureZ = fillNumber(Keys.APERTURE_Z, values.find(Keys.ENTRANCE_Z).orElse(usual));
      aperture = givenAperture().orElse(widthAt(apertureZ));
    }
    // A point's light has spread on its way to the first freeform.
    double beam = point ? 2 * aperture : aperture;
    double width = Math.max(beam, fill(Keys.TARGET_SIZE, Size.of(rounded(beam))).longerSide());
    double start = Math.max(apertureZ, values.find(Keys.ENTRANCE_Z).orElse(apertureZ));
    double length = SHAPER_LENGTH * width;
    boolean twoLenses = !mirror && values.given(Keys.SECOND_VERTEX).isPresent();
    boolean near = twoLenses || mirror && point;
    double vertexZ =
        fillNumber(Keys.VERTEX_Z, start + (near ? depth(aperture, apertureZ) : length));
    Vector3 last = new Vector3(0, 0, vertexZ);
    if (mirror) {
      NumberPair aside =
          values
              .given(Keys.TARGET_CENTER)
              .filter(any -> values.applies(Keys.TARGET_Z))
              .orElse(new NumberPair(rounded(FOLD_OFFSET * width), 0));
      Vector3 fold = new Vector3(aside.x(), aside.y(), rounded(vertexZ - 0.8 * length));
      last = fill(Keys.SECOND_VERTEX, new Shift(fold)).vector();
    } else if (twoLenses) {
      last = values.get(Keys.SECOND_VERTEX).vector();
      last = last.plus(new Vector3(0, 0, fillNumber(Keys.SECOND_THICKNESS, width / 2)));
    }
    fillNumber(Keys.TARGET_Z, Math.max(vertexZ, last.z()) + THROW);
    boolean far = !values.applies(Keys.TARGET_Z);
    fill(Keys.TARGET_CENTER, far ? new NumberPair(0, 0) : new NumberPair(last.x(), last.y()));
  }

  private static double parallelThrow(double targetSize) {
    return Math.max(THROW, 1.5 * targetSize);
  }

  /** How far beyond the aperture the vertex lies. */
  private double depth(double aperture, double apertureZ) {
    if (mirror || point && apertureZ <= 0) {
      return point ? apertureZ : aperture;
    }
    // A point's lens also needs glass for the bulge that would collimate it, out to the corners.
    return point
        ? Math.min(apertureZ, thickness(aperture) + bulge(aperture, apertureZ))
        : thickness(aperture);
  }

  private static double bulge(double aperture, double focalLength) {
    return aperture * aperture / (4 * (GLASS - 1) * focalLength);
  }

  /** A lens whose rays cross has a focus before the target, and needs glass for that bulge. */
  private double thickness(double aperture) {
    double plate = Math.max(THICKNESS, aperture / 10);
    if (!values.get(Keys.CROSSING)) {
      return plate;
    }
    double size =
        values.given(Keys.TARGET_SIZE).map(Size::longerSide).orElse(Math.max(WINDOW, aperture));
    double focalLength = parallelThrow(size) * aperture / (aperture + size);
    return plate + bulge(aperture, focalLength);
  }

  /** How far from a point source the aperture lies when no surface says so. */
  private double pointDistance() {
    double vertexZ = values.given(Keys.VERTEX_Z).orElse(0.0);
    double targetZ = mirror ? 0 : values.given(Keys.TARGET_Z).orElse(0.0);
    if (vertexZ > 0) {
      return vertexZ / 2;
    }
    double usual = targetZ > 0 ? Math.min(POINT_DISTANCE, targetZ / 20) : POINT_DISTANCE;
    return givenAperture().orElse(POINT_OPENING * usual) / POINT_OPENING;
  }

  private OptionalDouble givenAperture() {
    return values.given(Keys.APERTURE).orElse(null) instanceof ApertureValue.Opening opening
        ? OptionalDouble.of(opening.longerSide())
        : OptionalDouble.empty();
  }

  private double fillNumber(Key<Double> key, double otherwise) {
    return fill(key, rounded(otherwise));
  }

  /** Returns the given value, or else notes the default and returns that. */
  private <T> T fill(Key<T> key, T otherwise) {
    if (values.given(key).isEmpty()) {
      values = values.withDerived(key, otherwise);
    }
    return values.given(key).orElse(otherwise);
  }

  /** Without the last digits, which differ between ways to compute one number. */
  private static double rounded(double value) {
    return Numbers.round(value, 12);
  }
}
