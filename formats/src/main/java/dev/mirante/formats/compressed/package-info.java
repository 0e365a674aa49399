/** What decoders of compressed data share, with the limit on what it may grow to, and the decoder of meshopt. */
package dev.mirante.formats.compressed;
