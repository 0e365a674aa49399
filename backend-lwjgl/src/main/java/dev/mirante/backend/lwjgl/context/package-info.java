/** Getting OpenGL contexts, from EGL or from GLFW, and keeping to the rules on which thread may do what. */
package dev.mirante.backend.lwjgl.context;
