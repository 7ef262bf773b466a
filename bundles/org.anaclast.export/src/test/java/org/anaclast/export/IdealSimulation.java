package org.anaclast.export;

import java.util.OptionalDouble;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.trace.Scores;
import org.anaclast.trace.TraceResult;
import org.anaclast.trace.Tracer;

/** Traces few rays of the ideal source, all of which pass the aperture. */
record IdealSimulation(DesignProblem problem, Element element) implements Simulation {
  private static final int RAYS = 40_000;

  static Part around(Part part) {
    return part.withSimulation(new IdealSimulation(part.problem(), part.element()));
  }

  @Override
  public Picture intensity(Receiver.Lamp bins, Progress progress) {
    Tracer tracer = Tracer.of(problem, element).withRays(RAYS / 4).withReceiver(bins);
    return tracer
        .trace(progress)
        .irradiance()
        .scaled(bins.relativeBinSizes()[0] / bins.binSize(0), 0);
  }

  @Override
  public OptionalDouble lumens() {
    return OptionalDouble.empty();
  }

  @Override
  public Match match(Element faces, Progress progress) {
    TraceResult result = Tracer.of(problem, faces).withRays(RAYS).trace(progress);
    Scores scores = result.scores();
    return new Match(
        result.irradiance(),
        scores.nrms(),
        scores.efficiency() - scores.stray(),
        scores.correlation());
  }
}
