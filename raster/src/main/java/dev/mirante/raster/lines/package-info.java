/** The line styles in software: core's strokes, inked over a frame whose surfaces have been drawn. */
package dev.mirante.raster.lines;
