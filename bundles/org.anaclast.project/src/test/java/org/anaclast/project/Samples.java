package org.anaclast.project;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Progress;
import org.anaclast.solver.SolveListener;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Designs that are solved in a moment. */
final class Samples {
  /** A picture that is brightest at its top left. */
  static final String MATRIX = "9,7,5,4\n7,6,4,3\n5,4,3,3\n4,3,3,2\n";

  private static final List<DesignSnapshot> RUN_BEFORE = new ArrayList<>();
  private static DesignSnapshot solved;

  private Samples() {}

  /** Settings from pairs such as "target-z=100". */
  static Settings with(Settings base, String... assignments) {
    Settings settings = base;
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      settings = settings.with(Parameter.named(sides[0]).orElseThrow(), sides[1]);
    }
    return settings;
  }

  static Settings flat(String... assignments) {
    return with(with(Settings.DEFAULT, "target=flat", "pixels=8"), assignments);
  }

  /** A window whose picture's own file no longer exists. */
  static synchronized DesignSnapshot solved() {
    if (solved == null) {
      try {
        Path picture = Files.writeString(Files.createTempFile("picture", ".csv"), MATRIX);
        Settings settings = with(Settings.DEFAULT, "target=" + picture, "grid=16", "rays=20000");
        Files.delete(picture);
        solved = run(DesignSnapshot.of("lens", settings));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    return solved;
  }

  static DesignSnapshot run(DesignSnapshot design) {
    return design.run(Progress.NONE, SolveListener.NONE);
  }

  /** Runs settings with assignments between spaces. Each set-up is solved once for all tests. */
  static synchronized DesignSnapshot run(Settings base, String assignments) {
    Settings settings = assignments.isEmpty() ? base : with(base, assignments.split(" "));
    DesignSnapshot design = run(DesignSnapshot.of("d", settings).withSurfaceAmong(RUN_BEFORE));
    RUN_BEFORE.add(design);
    return design;
  }

  static double figure(DesignSnapshot design, Metric metric) {
    return design.metric(metric).orElseThrow();
  }

  static DesignSnapshot changed(String... assignments) {
    return solved().withSettings(with(solved().settings(), assignments));
  }

  static Path saved(Path folder) throws IOException {
    Path file = folder.resolve("job.anaclast");
    ProjectDocument.update(file, document -> document.edit().add(solved()));
    return file;
  }

  /** The refusal as the command line would print it. */
  static String refusal(ThrowingCallable action) {
    BadInputException refusal = catchThrowableOfType(BadInputException.class, action);
    return refusal == null
        ? "not refused"
        : refusal.parameter().map(name -> "--" + name + ": ").orElse("") + refusal.getMessage();
  }
}
