/** Sharing a stage's jobs between threads. */
package dev.mirante.raster.parallel;
