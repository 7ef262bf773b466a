package org.anaclast.export.internal;

import java.util.List;
import java.util.Optional;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.internal.solid.Margins;
import org.anaclast.optics.internal.solid.Role;
import org.anaclast.optics.internal.solid.Solid;
import org.anaclast.optics.internal.solid.Solids;
import org.anaclast.optics.internal.solid.Survey;

/** Leads from a part and the user's options to its solids. */
public final class Parts {
  /** The choice of a face that stands for all of them. */
  private static final String ALL = "all";

  private Parts() {}

  /**
   * The face that the user has singled out, if any.
   *
   * @throws BadInputException when the part has none of that name
   */
  public static Optional<String> faceName(Part part, ExportOptions options) {
    Optional<String> name = options.choice(ExportOption.FACE).filter(each -> !each.equals(ALL));
    if (name.isPresent() && part.element().face(name.get()).isEmpty()) {
      throw BadInputException.of(
          ExportOption.FACE.key(),
          "This part has no %s. Choose %s.",
          name.get(),
          ChosenFace.names(part.element().surfaces()));
    }
    return name;
  }

  /**
   * The measured solids: the one that carries the chosen face, or else all.
   *
   * @throws BadInputException when faces cut each other, or an option does not suit the part
   */
  public static List<Survey> surveys(Part part, ExportOptions options) {
    Margins margins = margins(part, options);
    Optional<String> name = faceName(part, options);
    List<Role> roles =
        Role.of(part.problem(), part.element()).stream()
            .filter(role -> name.isEmpty() || role.part().face(name.get()).isPresent())
            .toList();
    if (margins.ownFrame() && roles.size() > 1) {
      throw BadInputException.of(
          ExportOption.OWN_FRAME.key(),
          "Two mirrors have two frames. Export each by itself, with --face %s.",
          ChosenFace.names(part.element().surfaces()));
    }
    return roles.stream().map(role -> Solids.survey(role, margins)).toList();
  }

  /** The design's name, after that of the body if the design has two. */
  public static String name(String design, Solid body) {
    Role role = body.role();
    return role.isFirst() && role.isLast() ? design : role.title() + " of " + design;
  }

  /** The material that the options add, if they suit this kind of part. */
  public static Margins margins(Part part, ExportOptions options) {
    Margins margins =
        new Margins(
            options.get(ExportOption.RIM),
            options.get(ExportOption.BACKING),
            options.get(ExportOption.FLANGE),
            options.get(ExportOption.FLANGE_HEIGHT),
            options.isOn(ExportOption.OWN_FRAME));
    if (margins.ownFrame() && !ExportOption.OWN_FRAME.suits(part.problem())) {
      throw new BadInputException(
          ExportOption.OWN_FRAME.key(), "Only a mirror has a frame of its own. Leave it out.");
    }
    boolean dome = part.problem().beam().aperture().isCone();
    if (dome && margins.rim().orElse(0) > 0) {
      throw new BadInputException(
          ExportOption.RIM.key(), "A dome has no rim. Give it a flange to hold it by.");
    }
    if (!dome && margins.flange().orElse(0) > 0) {
      throw new BadInputException(
          ExportOption.FLANGE.key(), "Only a dome has a flange. Give this part a rim instead.");
    }
    if (margins.flangeHeight().isPresent() && margins.flange().orElse(0) == 0) {
      throw new BadInputException(
          ExportOption.FLANGE_HEIGHT.key(), "There is no flange. Give its width too.");
    }
    return margins;
  }
}
