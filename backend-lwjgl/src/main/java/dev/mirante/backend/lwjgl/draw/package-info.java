/**
 * Drawing with OpenGL 3.3 core. Everything here needs its context to be current. Pictures are drawn upside down by
 * OpenGL's custom, with the top row first, so that the fill rule, the pattern of samples and the order of the pixels
 * that are read back are those of the software backend.
 */
package dev.mirante.backend.lwjgl.draw;
