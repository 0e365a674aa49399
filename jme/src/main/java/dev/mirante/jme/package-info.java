/** Mirante's views, rigs and director in jMonkeyEngine: they drive its camera, and its scene is their obstacles. */
package dev.mirante.jme;
