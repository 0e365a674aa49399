/**
 * The edges of meshes, found once for all backends. {@link dev.mirante.core.edges.Topology} welds the triangles of a
 * node, {@link dev.mirante.core.edges.Outline} picks the edges that a drawing shows, and {@link
 * dev.mirante.core.edges.SurfaceList} does the walk over a scene. Arrays are handed out uncopied, to be read only.
 */
package dev.mirante.core.edges;
