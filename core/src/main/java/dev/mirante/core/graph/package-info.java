/**
 * Formulas that are written once and run on every backend. Arithmetic on {@link dev.mirante.core.graph.Scalar}s and
 * {@link dev.mirante.core.graph.Triple}s computes nothing: it builds a graph. The software backend compiles the graph
 * to loops over arrays, and the OpenGL backend prints it as GLSL. Constants fold as it is built, and what no result
 * needs is dropped, so a material pays only for what it has.
 *
 * <p>Shading models and effects need only those two types, {@link dev.mirante.core.graph.Rgba}, {@link
 * dev.mirante.core.graph.Image} and {@link dev.mirante.core.graph.Loop}. The others are for backends.
 */
package dev.mirante.core.graph;
