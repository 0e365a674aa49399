/**
 * Immutable geometry in double precision.
 *
 * <p>Spaces are right-handed and vectors are columns, so {@code a.times(b)} applies {@code b} first. Name a matrix
 * destination-from-source and a wrong product shows: {@code eyeFromWorld.times(worldFromObject)}. What has no answer,
 * such as the inverse of a singular matrix, throws a named exception and never returns NaN.
 */
@NullMarked
package dev.mirante.math;

import org.jspecify.annotations.NullMarked;
