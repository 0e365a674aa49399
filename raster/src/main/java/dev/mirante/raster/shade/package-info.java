/**
 * Shading in batches. A primitive's values become planes on the screen; runs of pixels are interpolated from those into
 * one array per value; and each step of a formula is a short loop over whole arrays, which the JIT vectorizes. The
 * formulas are those of the reference shader.
 */
package dev.mirante.raster.shade;
