/**
 * Drawing inside a program's own OpenGL context. To draw off screen or in a window of Mirante's, nothing from here is
 * needed: make the engine with the backend {@code lwjgl}.
 */
package dev.mirante.backend.lwjgl;
