/**
 * The rasterizer that says what a picture should be. It shares no code with the tiled one, and uses only what Mirante
 * exports, so it is also the example for a rasterizer of your own.
 */
package dev.mirante.raster.reference;
