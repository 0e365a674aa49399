/** Mirante's views, rigs and director in libGDX: a camera that they drive, and libGDX's ray tests as obstacles. */
package dev.mirante.libgdx;
