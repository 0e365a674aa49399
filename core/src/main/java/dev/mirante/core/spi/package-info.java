/**
 * The toolkit for backends and rasterizers: what lies between a scene and their own drawing. Culling, draw order,
 * lights in eye space and mipmaps are written here once, so that every backend draws the same picture.
 */
package dev.mirante.core.spi;
