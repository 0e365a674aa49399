/** Writers of GIF and MP4. */
package dev.mirante.formats.movie;
