/** A body that walks through a scene, for games and for first-person views. */
package dev.mirante.core.walk;
