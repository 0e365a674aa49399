/** Decoders of compressed geometry, Draco and meshopt, and the limit on what compressed data may grow to. */
package dev.mirante.formats.compressed;
