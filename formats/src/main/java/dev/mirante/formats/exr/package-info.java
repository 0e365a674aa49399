/** Writes OpenEXR. */
package dev.mirante.formats.exr;
