package org.anaclast.trace;

import static org.anaclast.trace.Fixtures.parallel;
import static org.anaclast.trace.Fixtures.screen;
import static org.anaclast.trace.Fixtures.spline;
import static org.anaclast.trace.Fixtures.trace;
import static org.anaclast.trace.Fixtures.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Setup;
import org.junit.jupiter.api.Test;

class ManufacturingTest {
  private static final Setup LENS = window(10, screen(40, 20, 30));
  private static final Setup MIRROR =
      Setup.mirror(parallel(Profile.UNIFORM, 10), 10, screen(4, 10, -50));

  @Test
  void aParaboloidGivesItsKnownFigures() {
    Manufacturing bowl = new Manufacturing(LENS, spline("10 + r^2/40", 12, 61));
    assertThat(bowl.smallestConcaveRadius().orElseThrow()).isCloseTo(20, within(1e-4));
    assertThat(bowl.sagRange()).isCloseTo(50.0 / 40, within(1e-9));
    assertThat(bowl.steepestSlope())
        .isCloseTo(Math.toDegrees(Math.atan(Math.sqrt(50) / 20)), within(1e-9));
    assertThat(bowl.leastThickness().orElseThrow()).isCloseTo(10, within(1e-9));
  }

  @Test
  void whatIsHollowForALensIsDomedForAMirror() {
    assertThat(new Manufacturing(MIRROR, spline("10 + r^2/40", 12, 61)).smallestConcaveRadius())
        .isEmpty();
    assertThat(new Manufacturing(LENS, spline("10 - r^2/40", 12, 61)).smallestConcaveRadius())
        .isEmpty();
    assertThat(new Manufacturing(LENS, spline("10 + x/7", 12, 61)).smallestConcaveRadius())
        .isEmpty();
    Manufacturing dish = new Manufacturing(MIRROR, spline("10 - r^2/40", 12, 61));
    assertThat(dish.smallestConcaveRadius().orElseThrow()).isCloseTo(20, within(1e-4));
    assertThat(dish.leastThickness()).isEmpty();
  }

  @Test
  void aToolThatFitsChangesNothing() {
    GridSpline bowl = spline("10 + r^2/40", 12, 61);
    ToolFit fit = new Manufacturing(LENS, bowl).toolFit(19.9, Progress.NONE);
    assertThat(fit.unreachedShare()).isZero();
    assertThat(fit.machined().node(30, 30)).isEqualTo(bowl.node(30, 30));
  }

  @Test
  void aLargeBallRestsOnARingInAParaboloid() {
    // A ball of radius R touches z = r²/2ρ at r² = R² − ρ², and clears its bottom by (R − ρ)²/2ρ.
    for (int side : new int[] {1, -1}) {
      GridSpline bowl = spline("10 + " + side + "*r^2/8", 12, 121);
      ToolFit fit = new Manufacturing(side > 0 ? LENS : MIRROR, bowl).toolFit(5, Progress.NONE);
      assertThat(fit.unreachedShare())
          .isCloseTo(Math.PI * 9 / 101 * 100 / 101, withinPercentage(3));
      for (int i = 60; i < 90; i++) {
        double r = bowl.grid().x(i);
        assertThat(side * (fit.machined().node(i, 60) - 10))
            .isCloseTo(5.125 - Math.sqrt(25 - r * r), within(2e-5));
      }
      assertThat(fit.machined().node(95, 60)).isEqualTo(bowl.node(95, 60));
    }
  }

  @Test
  void theMapShowsAPitWhereItIs() {
    GridSpline pit = spline("10 - 0.1*exp(-4*((x - 3)^2 + (y - 2)^2))", 12, 61);
    ToolFit fit = new Manufacturing(LENS, pit).toolFit(10, Progress.NONE);
    assertThat(fit.leftover().at(45, 20)).isEqualTo(fit.leftover().max()).isBetween(0.03, 0.1);
    assertThat(fit.leftover().at(45, 40)).isZero();
  }

  @Test
  void aCutSurfaceLiesOverTheDesignAndTheSameToolThenFitsIt() {
    Random random = new Random(3);
    for (int round = 0; round < 4; round++) {
      GridSpline design =
          spline(
              "10 + "
                  + 0.6 * random.nextDouble()
                  + "*x + 0.05*sin(3*x + y)*cos(2.5*y - "
                  + round
                  + ")",
              12,
              101);
      double radius = 4 + 20 * random.nextDouble();
      ToolFit first = new Manufacturing(LENS, design).toolFit(radius, Progress.NONE);
      ToolFit second = new Manufacturing(LENS, first.machined()).toolFit(radius, Progress.NONE);
      assertThat(first.leftover().max()).isBetween(0.005, 0.1);
      // The grid cannot resolve less than the ball's sag across one cell.
      assertThat(second.leftover().max()).isLessThan(0.12 * 0.12 / (8 * radius));
      Grid grid = design.grid();
      double deepest = 0;
      for (int k = 0; k < grid.size(); k++) {
        deepest =
            Math.min(
                deepest, first.machined().node(k % 101, k / 101) - design.node(k % 101, k / 101));
      }
      assertThat(deepest).isZero();
    }
  }

  @Test
  void aBallTooLargeForARippleSmoothsItsLight() {
    GridSpline ripple = spline("10 + 0.002*cos(2*pi*x)", 12, 121);
    Setup setup = window(10, screen(40, 10, 20));
    Conditions tool = Conditions.IDEAL.withToolRadius(2000);
    assertThat(trace(setup, ripple, 100_000).scores().uniformity().orElseThrow()).isLessThan(0.8);
    assertThat(trace(setup, ripple, tool, 100_000).scores().uniformity().orElseThrow())
        .isGreaterThan(0.98);
  }
}
