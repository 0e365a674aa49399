/**
 * From meshes to triangles on a grid of subpixels: transform, clipping, snapping and culling. Both rasterizers start
 * from here, which is why they cover the same pixels.
 */
package dev.mirante.raster.geometry;
