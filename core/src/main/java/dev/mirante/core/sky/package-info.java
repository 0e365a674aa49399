/** Environments made ready for shading: the sun taken out, and the rest blurred for each roughness. It is not API. */
package dev.mirante.core.sky;
