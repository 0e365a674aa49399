/** Textures in, pictures out. Only the PNG writer does without {@code java.desktop}. */
package dev.mirante.formats.image;
