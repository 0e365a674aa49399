/**
 * What every backend needs between a scene and its own drawing: traversal, culling, draw order, lights in eye space,
 * mipmaps. It is shared with Mirante's own backends only, and is no part of the public API.
 */
package dev.mirante.core.pipeline;
