/**
 * Finds a problem's symmetry. An optimiser then works in one sector only, and a finished surface is
 * given the symmetry that a solver's lattices do not have.
 */
package org.anaclast.solver.internal.symmetry;
