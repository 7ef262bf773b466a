/**
 * Designs for a real source, with one {@code Optimiser} for each algorithm. {@code Shaping} varies
 * B-splines by damped Gauss-Newton steps from coarse to fine, on rays with derivatives. {@code
 * Sharpening} solves again for a deconvolved picture.
 */
package org.anaclast.solver.internal.optimiser;
