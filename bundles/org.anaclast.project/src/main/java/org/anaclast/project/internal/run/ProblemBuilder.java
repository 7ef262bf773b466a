package org.anaclast.project.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.anaclast.input.CameraOptions;
import org.anaclast.input.LampFile;
import org.anaclast.input.OutlineFile;
import org.anaclast.input.ProfileFile;
import org.anaclast.input.RayFile;
import org.anaclast.input.Remark;
import org.anaclast.input.WavefrontFile;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.FixedSurface;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.project.internal.parameter.Defaults;
import org.anaclast.project.internal.parameter.Key;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.project.internal.parameter.Values;
import org.anaclast.project.internal.value.ApertureValue;
import org.anaclast.project.internal.value.FixedSurfaces;
import org.anaclast.project.internal.value.InputCopy;
import org.anaclast.project.internal.value.NumberPair;
import org.anaclast.project.internal.value.ProfileValue;
import org.anaclast.project.internal.value.Size;
import org.anaclast.project.internal.value.SourceValue;
import org.anaclast.project.internal.value.TargetValue;

/** Turns parameters into the immutable problem that solver, tracer and exports take. */
final class ProblemBuilder {
  /** A beam shaper takes a cone of up to so many degrees, as a round aperture on a plane. */
  private static final double WIDEST_SHAPED_CONE = 120;

  private final Values values;
  private final boolean point;
  private final List<FileRemark> remarks = new ArrayList<>();

  /** What a reader has said of a parameter's file. */
  record FileRemark(Key<?> key, Remark remark) {}

  /** A problem, with what was said of the files that it was read from. */
  record Built(DesignProblem problem, List<FileRemark> remarks) {}

  private ProblemBuilder(Values values) {
    this.values = values;
    point = values.get(Keys.SOURCE) == SourceValue.Ideal.POINT;
  }

  static Built build(Values values) {
    ProblemBuilder builder = new ProblemBuilder(values);
    DesignProblem problem = builder.outlined(builder.build());
    return new Built(problem, List.copyOf(builder.remarks));
  }

  private Consumer<Remark> remarksOn(Key<?> key) {
    return remark -> remarks.add(new FileRemark(key, remark));
  }

  /** The real source. A ray file takes the place of a die or a disc of angle. */
  static Emitter emitter(Values values) {
    Optional<InputCopy> rays = values.find(Keys.SOURCE_RAYS);
    if (rays.isPresent()) {
      return new Emitter.Measured(RayFile.read(rays.get().content()));
    }
    double angle = values.get(Keys.SOURCE_ANGLE);
    return angle > 0 ? new Emitter.Disc(angle) : values.get(Keys.SOURCE_SIZE).emitter();
  }

  private DesignProblem build() {
    if (values.find(Keys.TARGET).orElse(null) instanceof TargetValue.Photometric lamp) {
      Receiver receiver = lamp(lamp);
      return DesignProblem.of(
          beam(1), ShaperBuilder.complete(layout(), values, receiver), receiver);
    }
    Pictures.TargetPicture picture = Pictures.target(values);
    picture.remarks().forEach(remarksOn(Keys.TARGET));
    Size size = Pictures.extent(values);
    double height = size.height().orElse(size.width() / picture.aspectRatio());
    NumberPair center = values.get(Keys.TARGET_CENTER);
    Target.View view = values.get(Keys.VIEW);
    if (values.find(Keys.TARGET_ANGLES).isPresent()) {
      Receiver far =
          new Receiver.FarField(
              picture.picture(),
              size.width(),
              height,
              center.x(),
              center.y(),
              // Light leaves two mirrors as it leaves a lens.
              isShaper() ? Optic.LENS : values.get(Keys.OPTIC),
              view);
      return DesignProblem.of(
          beam(height / size.width()), ShaperBuilder.complete(layout(), values, far), far);
    }
    NumberPair tilt = values.get(Keys.TARGET_TILT);
    Vector3 place = new Vector3(center.x(), center.y(), values.get(Keys.TARGET_Z));
    Target target =
        new Target(picture.picture(), size.width(), height, place)
            .withTilt(tilt.x(), tilt.y())
            .withView(view);
    return DesignProblem.of(
        beam(height / size.width()), ShaperBuilder.complete(layout(), values, target), target);
  }

  private DesignProblem outlined(DesignProblem problem) {
    Bounds rectangle = problem.beam().aperture().bounds();
    return values
        .find(Keys.OUTLINE)
        .map(file -> OutlineFile.read(file.content(), rectangle, remarksOn(Keys.OUTLINE)))
        .map(problem::withOutline)
        .orElse(problem);
  }

  private Receiver lamp(TargetValue.Photometric lamp) {
    return LampFile.read(lamp.file().content(), values.get(Keys.OPTIC), remarksOn(Keys.TARGET));
  }

  private boolean isShaper() {
    return values.find(Keys.EXIT_WAVE).isPresent();
  }

  private Layout layout() {
    double vertexZ = values.get(Keys.VERTEX_Z);
    Layout layout =
        values.get(Keys.OPTIC) == Optic.MIRROR
            ? Layout.mirror(vertexZ)
            : Layout.lens(values.get(Keys.INDEX), vertexZ);
    return values
        .find(Keys.ENTRANCE_Z)
        .map(layout::withEntranceZ)
        .orElse(layout)
        .withFreeforms(values.get(Keys.FREEFORMS).intValue())
        .withCrossing(values.get(Keys.CROSSING));
  }

  /** An aperture that is not given gets this height over its width, or else its outline's. */
  private Beam beam(double proportion) {
    Aperture aperture = aperture(proportion);
    double sourceIndex = values.get(Keys.SOURCE_INDEX);
    return new Beam(source(aperture, sourceIndex), sourceIndex, surfaces(), aperture);
  }

  private List<FixedSurface> surfaces() {
    List<FixedSurface> surfaces =
        values.find(Keys.SURFACE).map(FixedSurfaces::surfaces).orElse(List.of());
    if (Defaults.hasOwnEntrance(values)
        && !surfaces.isEmpty()
        && values.get(Keys.INDEX).equals(surfaces.get(surfaces.size() - 1).indexAfter())) {
      throw new BadInputException(
          "surface",
          "The last fixed surface leads into the lens material, but the lens has an entrance of its"
              + " own. Remove that surface, or give the index after it, as in \"5;1\".");
    }
    return surfaces;
  }

  private Aperture cone(ApertureValue.Cone cone) {
    if (!point) {
      throw new BadInputException(
          "aperture",
          "Only a point source sends a cone or hemisphere of light. Add --source point, or give the"
              + " beam a plane aperture, such as circle:25.");
    }
    if (values.find(Keys.SURFACE).isPresent()) {
      throw new BadInputException(
          "surface",
          "A dome stands directly over its source, with no fixed surface between them. Remove the"
              + " surface, and set the cavity with --entrance-z.");
    }
    if (isShaper() && cone.degrees() <= WIDEST_SHAPED_CONE) {
      double z = values.find(Keys.ENTRANCE_Z).orElse(values.get(Keys.VERTEX_Z) / 2);
      double diameter = 2 * z * Math.tan(Math.toRadians(cone.degrees() / 2));
      return Aperture.ellipse(diameter, diameter, z);
    }
    return Aperture.cone(cone.degrees());
  }

  private Aperture aperture(double proportion) {
    ApertureValue given = values.find(Keys.APERTURE).orElse(null);
    if (given instanceof ApertureValue.Cone cone) {
      return cone(cone);
    }
    double z = values.get(Keys.APERTURE_Z);
    if (given instanceof ApertureValue.Opening opening) {
      return opening.at(z);
    }
    if (values.get(Keys.SOURCE) instanceof SourceValue.Measured) {
      throw new BadInputException(
          "aperture", "A measured wavefront needs an aperture. Give one that its table covers.");
    }
    double width = Defaults.apertureWidth(values);
    double height =
        width
            * values
                .find(Keys.OUTLINE)
                .map(file -> OutlineFile.proportion(file.content()))
                .orElse(proportion);
    // A point's cone must not open further for an upright picture.
    return point && height > width
        ? Aperture.rectangle(width * width / height, width, z)
        : Aperture.rectangle(width, height, z);
  }

  private Source source(Aperture aperture, double sourceIndex) {
    if (values.get(Keys.SOURCE) instanceof SourceValue.Measured table) {
      return WavefrontFile.read(table.file().content(), aperture, sourceIndex);
    }
    Profile profile = profile(aperture);
    return point ? new Source.Point(profile) : new Source.Collimated(profile);
  }

  private CameraOptions camera() {
    CameraOptions dark = values.get(Keys.DARK_LEVEL).appliedTo(CameraOptions.DEFAULT);
    CameraOptions cropped = values.find(Keys.CROP).map(crop -> crop.appliedTo(dark)).orElse(dark);
    return values.find(Keys.PIXEL_SIZE).map(cropped::withPixelSize).orElse(cropped);
  }

  private Profile profile(Aperture aperture) {
    ProfileValue profile = values.get(Keys.PROFILE);
    if (profile instanceof ProfileValue.Measured measured) {
      return point
          ? ProfileFile.forPoint(
              measured.file().content(), aperture, camera(), remarksOn(Keys.PROFILE))
          : ProfileFile.forBeam(
              measured.file().content(), aperture, camera(), remarksOn(Keys.PROFILE));
    }
    if (profile instanceof ProfileValue.Gaussian gaussian) {
      return Profile.gaussian(gaussian.waistX(), gaussian.waistY());
    }
    if (profile == ProfileValue.Plain.UNIFORM) {
      return Profile.UNIFORM;
    }
    if (!point) {
      throw new BadInputException(
          "profile",
          "Only a point source can be Lambertian. Make the source a point, or give a collimated"
              + " beam a uniform or Gaussian profile.");
    }
    return Profile.LAMBERTIAN;
  }
}
