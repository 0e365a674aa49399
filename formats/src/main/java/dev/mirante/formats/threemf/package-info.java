/** Reads 3MF: the core, the materials and production extensions, and what slicers add. */
package dev.mirante.formats.threemf;
