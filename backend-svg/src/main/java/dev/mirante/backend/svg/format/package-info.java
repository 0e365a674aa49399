/** Writers of line drawings. */
package dev.mirante.backend.svg.format;
