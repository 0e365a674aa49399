/** The innermost loops that the JIT cannot vectorize by itself, in plain Java and on the Vector API. */
package dev.mirante.raster.kernel;
