/**
 * From meshes to triangles on a grid of subpixels: transform, clipping, snapping and culling.
 */
package dev.mirante.raster.geometry;
