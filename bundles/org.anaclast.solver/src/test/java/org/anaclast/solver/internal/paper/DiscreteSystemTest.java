package org.anaclast.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.anaclast.optics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscreteSystemTest {
  private static final DifferenceGrid MESH = new DifferenceGrid(13, 10);

  private static Irradiances irradiances(PaperGeometry geometry) {
    return Irradiances.of(geometry::irradiance, geometry.target().picture());
  }

  private static DiscreteSystem system(String name) {
    PaperGeometry geometry = PaperGeometry.of(Scenes.named(name));
    RayMapping map =
        new OptimalTransport(irradiances(geometry), 1, MESH.ladder(), Scenes.log(MESH)).finest();
    double[] z = new InitialSurface(geometry, map, Progress.NONE).alongRows();
    return new DiscreteSystem(geometry, irradiances(geometry), new Iterate(map, z));
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  private static void assertJacobianMatchesDifferences(TrustRegion.Problem problem, double[] x) {
    SparseRows jacobian = problem.jacobian(x);
    double step = 1e-8;
    for (int column = 0; column < x.length; column += 5) {
      double[] unit = new double[x.length];
      unit[column] = 1;
      double[] ahead = problem.residual(TrustRegion.combine(1, x, step, unit));
      double[] behind = problem.residual(TrustRegion.combine(1, x, -step, unit));
      double[] exact = jacobian.times(unit);

      double[] measured = TrustRegion.combine(0.5 / step, ahead, -0.5 / step, behind);
      assertThat(largest(TrustRegion.combine(1, measured, -1, exact)))
          .as("column %d", column)
          .isLessThan(1e-5 * (1 + largest(exact)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mirror", "point", "astigmatic"})
  void jacobianMatchesDifferences(String name) {
    assertJacobianMatchesDifferences(
        system(name), new Random(1).doubles(3L * MESH.size(), -1e-4, 1e-4).toArray());
  }

  @Test
  void jacobianOfTheTransportFlowMatchesDifferences() {
    JacobianEquation energy =
        new JacobianEquation(
            irradiances(PaperGeometry.of(Scenes.named("mirror"))), RayMapping.identity(MESH));
    assertJacobianMatchesDifferences(
        new SulmanSteadyState(MESH, 1.7, energy),
        new Random(2).doubles(MESH.size(), -1e-3, 1e-3).toArray());
  }

  @Test
  void rootKeepsEdgesOnEdgesAndTheVertexInPlace() {
    DiscreteSystem system = system("point");
    double[] delta =
        new TrustRegion(1e-3, 0.01, 20)
            .minimise(system, system.noCorrections(), rms -> {}, Progress.NONE);
    Iterate root = system.corrected(delta);
    assertThat(system.misfit(delta).miss())
        .isLessThan(system.misfit(system.noCorrections()).miss() / 10);
    for (int k = 0; k < MESH.size(); k++) {
      if (MESH.alongX().onEdge(k)) {
        assertThat(root.map().ux()[k]).isCloseTo(MESH.x(k), within(1e-12));
      }
      if (MESH.alongY().onEdge(k)) {
        assertThat(root.map().uy()[k]).isCloseTo(MESH.y(k), within(1e-12));
      }
    }
    int besideCenter = 5 * MESH.nx() + 6;
    assertThat((root.z()[besideCenter] + root.z()[besideCenter + 1]) / 2)
        .isCloseTo(1, within(1e-3));
  }

  @Test
  void differencesAreExactForParabolasAtTheEdgesToo() {
    double[] values = new double[MESH.size()];
    Arrays.setAll(values, k -> 3 * MESH.x(k) * MESH.x(k) + MESH.y(k) * (1 - MESH.y(k)));
    for (int k = 0; k < values.length; k++) {
      assertThat(MESH.alongX().of(values, k)).isCloseTo(6 * MESH.x(k), within(1e-12));
      assertThat(MESH.alongY().of(values, k)).isCloseTo(1 - 2 * MESH.y(k), within(1e-12));
    }
  }
}
