package org.anaclast.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitialSurfaceTest {
  private static final DifferenceGrid MESH = new DifferenceGrid(48, 41);

  /** The mapping and the heights of a known surface, by ray tracing. */
  private static Iterate traced(PaperGeometry geometry) {
    Setup setup = geometry.setup();
    HeightField surface =
        HeightField.parse(geometry.vertexZ() + " + 0.1*x - 0.2*x^2 + 0.1*x*y + 0.15*y^3");
    Iterate exact = new Iterate(RayMapping.identity(MESH), new double[MESH.size()]);
    Vector3 alongU = geometry.target().alongU();
    Vector3 alongV = geometry.target().alongV();
    Ray ray = new Ray();
    for (int k = 0; k < MESH.size(); k++) {
      double x = MESH.x(k) * geometry.aperture().width();
      double y = MESH.y(k) * geometry.aperture().height();
      geometry.field().start(x, y, new FieldPoint(), ray);
      assertThat(setup.meet(surface, ray)).isTrue();
      exact.z()[k] = ray.z;
      assertThat(setup.bend(ray) && setup.frame().land(ray)).isTrue();
      Vector3 offset = ray.position().minus(setup.frame().center());
      exact.map().ux()[k] = offset.dot(alongU) / alongU.dot(alongU);
      exact.map().uy()[k] = offset.dot(alongV) / alongV.dot(alongV);
    }
    return exact;
  }

  @ParameterizedTest
  @ValueSource(strings = {"mirror", "point", "astigmatic"})
  void recoversTheSurfaceOfAnIntegrableMappingOnAnyPath(String name) {
    PaperGeometry geometry = PaperGeometry.of(Scenes.named(name));
    Iterate exact = traced(geometry);
    InitialSurface paths = new InitialSurface(geometry, exact.map(), Progress.NONE);
    double[] z = paths.alongRows();
    assertThat(z).containsExactly(exact.z(), within(1e-6));
    assertThat(paths.pathDisagreement(z)).isLessThan(1e-6);
  }

  @Test
  void pathsDisagreeByTheCirculationOfASwirl() {
    PaperGeometry geometry = PaperGeometry.of(Scenes.named("mirror")).withDistanceTimes(200);
    RayMapping map = RayMapping.identity(MESH);
    double turn = 0.1;
    for (int k = 0; k < MESH.size(); k++) {
      map.ux()[k] -= turn * MESH.y(k);
      map.uy()[k] += turn * MESH.x(k);
    }
    InitialSurface paths = new InitialSurface(geometry, map, Progress.NONE);
    // The slopes' curl is 2 · turn · 3 mm / (2 · 1000 mm), and the paths enclose up to ¼ mm².
    assertThat(paths.pathDisagreement(paths.alongRows())).isCloseTo(7.5e-5, within(1e-6));
  }
}
