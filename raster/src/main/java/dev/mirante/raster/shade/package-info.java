/**
 * Shading in batches. A primitive's values become planes on the screen; runs of pixels are interpolated from those into
 * one array per value; textures are filtered into more arrays; and the shader's formula runs over them all.
 */
package dev.mirante.raster.shade;
