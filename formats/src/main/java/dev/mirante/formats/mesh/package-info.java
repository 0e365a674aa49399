/** From a file's lists of vertices and polygons to meshes: triangles, normals, shared vertices and origins. */
package dev.mirante.formats.mesh;
