/** A frame's light as terms of a formula: lamps, their shadows, and the surroundings. It is not API. */
package dev.mirante.core.light;
