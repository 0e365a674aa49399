/**
 * For backends and rasterizers that draw in linear light: the job of drawing surfaces, the formula for each of its items,
 * and the buffers to draw into. One that knows only {@link dev.mirante.core.render.Frame}s needs none of this.
 */
package dev.mirante.core.surface;
