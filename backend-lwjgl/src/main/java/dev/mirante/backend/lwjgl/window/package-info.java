/** The backend's own window, on GLFW. */
package dev.mirante.backend.lwjgl.window;
