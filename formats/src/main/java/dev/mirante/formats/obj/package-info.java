/** Wavefront OBJ models and their MTL materials. */
package dev.mirante.formats.obj;
