/** PLY models, in text and in binary of either byte order. */
package dev.mirante.formats.ply;
