/** The arrays of meshes, and what is worked out from meshes and textures and dies with them. It is not API. */
package dev.mirante.core.mesh;
