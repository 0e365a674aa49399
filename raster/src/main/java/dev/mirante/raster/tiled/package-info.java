/**
 * The fast rasterizer, a sort-middle design with a visibility buffer.
 *
 * <ol>
 *   <li>Each mesh is split once into {@link dev.mirante.raster.tiled.Clusters} of neighbouring primitives.
 *   <li>In parallel, a {@link dev.mirante.raster.tiled.Binner} culls clusters and files them under the tiles that they
 *       touch: a small cluster whole, and a large one triangle by triangle.
 *   <li>In parallel, a {@link dev.mirante.raster.tiled.TileRenderer} takes a tile's entries from front to back, skips
 *       those that are hidden, and finds the nearest primitive at each pixel. Then it shades each pixel once.
 * </ol>
 *
 * <p>The work is cut up the same way for any number of threads, and so the picture is the same.
 */
package dev.mirante.raster.tiled;
