/**
 * Curved lenses on any pixel backend. The picture is cut into patches, each so narrow that one planar view nearly
 * matches the lens there. That view is drawn somewhat finer than the picture, and resampled.
 */
package dev.mirante.core.lens;
