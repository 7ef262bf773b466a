package org.anaclast.solver.internal;

import org.anaclast.optics.Aperture;

/** The angles in radians between the axis and a point source's rays through an aperture. */
record ApertureAngles(Aperture aperture) {
  /** Of the ray at this distance from the input plane's centre. */
  double at(double radius) {
    return aperture.isCone() ? 2 * Math.atan(radius) : Math.atan(radius / aperture.z());
  }

  /** Of the ray through the rim in this azimuth. */
  double rim(double azimuth) {
    return at(1 / aperture.relativeRadius(Math.cos(azimuth), Math.sin(azimuth)));
  }

  /** The greatest, for a plane aperture. */
  double widest() {
    double reach =
        aperture.shape() == Aperture.Shape.RECTANGLE
            ? Math.hypot(aperture.width(), aperture.height())
            : aperture.bounds().longerSide();
    return at(reach / 2);
  }
}
