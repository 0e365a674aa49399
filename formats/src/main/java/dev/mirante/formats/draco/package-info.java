/**
 * Decodes version 2.2 of the Draco bitstream, which is the one that glTF uses. Every size is held to the limits, and
 * every loop ends or can be cancelled, whatever the bytes.
 */
package dev.mirante.formats.draco;
