package org.anaclast.project.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.anaclast.model.Configuration;
import org.anaclast.model.Project;
import org.anaclast.model.StoredSolve;
import org.anaclast.model.StoredSurface;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Element;
import org.anaclast.project.internal.Numbers;
import org.anaclast.project.internal.parameter.Defaults;
import org.anaclast.project.internal.parameter.Key;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.project.internal.parameter.ModelValues;
import org.anaclast.project.internal.parameter.Values;
import org.anaclast.project.internal.value.SourceValue;
import org.eclipse.emf.ecore.EObject;

/** Brings a project that an earlier release has written up to the present format. */
final class Migrations {
  /** Step k turns format k + 1 into format k + 2. */
  private static final List<Consumer<Project>> STEPS = List.of(Migrations::toFormatTwo);

  private Migrations() {}

  /** The project has not been checked yet. What is damaged in it is left for that check. */
  static void upgrade(Project project, int format) {
    STEPS.subList(format - 1, STEPS.size()).forEach(step -> step.accept(project));
  }

  private static void toFormatTwo(Project project) {
    List<EObject> parts = new ArrayList<>();
    project.eAllContents().forEachRemaining(parts::add);
    for (EObject part : parts) {
      if (part instanceof StoredSolve solve) {
        listTheFace(solve);
      } else if (part instanceof Configuration configuration) {
        keepThickness(configuration);
      }
    }
  }

  private static void listTheFace(StoredSolve solve) {
    Configuration used = solve.getConfiguration();
    boolean mirror =
        used != null
            && used.getOpticGroup() != null
            && "mirror".equals(used.getOpticGroup().getOptic());
    if (solve.getSurface() != null) {
      solve.getFaces().add(solve.getSurface());
    }
    for (StoredSurface face : Arrays.asList(solve.getSurface(), solve.getInitialSurface())) {
      if (face != null) {
        face.setName(mirror ? Element.MIRROR : Element.EXIT);
      }
    }
  }

  /** In format 1, a point's lens was by default as thick as its aperture was distant. */
  private static void keepThickness(Configuration configuration) {
    Optional<Values> read = valuesWithoutFiles(configuration);
    if (read.isEmpty()
        || read.get().get(Keys.SOURCE) != SourceValue.Ideal.POINT
        || read.get().given(Keys.VERTEX_Z).isPresent()) {
      return;
    }
    Values now = Defaults.complete(read.get());
    double apertureZ = now.find(Keys.APERTURE_Z).orElse(0.0);
    double vertexZ = Numbers.round(2 * apertureZ, 12);
    if (vertexZ != now.get(Keys.VERTEX_Z)) {
      configuration.getOpticGroup().setVertexZ(vertexZ);
      // An aperture that is not placed would follow the vertex.
      Values moved = Defaults.complete(read.get().with(Keys.VERTEX_Z, vertexZ));
      if (!moved.find(Keys.APERTURE_Z).equals(now.find(Keys.APERTURE_Z))) {
        configuration.getApertureGroup().setApertureZ(apertureZ);
      }
    }
  }

  /** No default of a point source depends on a file. */
  private static Optional<Values> valuesWithoutFiles(Configuration configuration) {
    if (Keys.all().stream().anyMatch(key -> ModelValues.owner(configuration, key) == null)) {
      return Optional.empty();
    }
    Values values = Values.NONE;
    try {
      for (Key<?> key : Keys.all()) {
        Optional<String> text =
            ModelValues.read(configuration, key).filter(each -> !key.grammar().namesFile(each));
        values = text.isPresent() ? values.withText(key, text.get()) : values;
      }
    } catch (BadInputException impossibleValue) {
      return Optional.empty();
    }
    return Optional.of(values);
  }
}
