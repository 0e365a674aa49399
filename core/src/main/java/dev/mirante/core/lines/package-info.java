/**
 * The line styles of the pixel backends, up to the last step. {@link dev.mirante.core.lines.StrokeTracer} turns a
 * scene's edges into {@link dev.mirante.core.lines.Strokes} on the screen, and a backend only inks those.
 */
package dev.mirante.core.lines;
