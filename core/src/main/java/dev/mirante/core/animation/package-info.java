/**
 * Playing a model's clips: a {@link dev.mirante.core.animation.Player} poses nodes as time passes. The clips themselves
 * are part of a scene.
 */
package dev.mirante.core.animation;
