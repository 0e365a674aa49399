/**
 * What a machinist sees in a mesh. {@code Facets} finds its flat faces, {@code Rounds} the cylinders and cones that rows
 * of them stand for, {@code Spindle} those on one axis, and {@link dev.mirante.core.features.Features} gathers the holes,
 * bosses, slots and fillets. Lengths are the world's. It is not API.
 */
package dev.mirante.core.features;
