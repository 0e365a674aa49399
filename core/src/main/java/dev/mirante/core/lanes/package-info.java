/**
 * Runs a formula on the processor, over arrays of pixels. The formula is cut into expressions small enough for the JIT
 * to vectorize, and each shape of expression becomes a loop in a hidden class, which all formulas share. It is not API.
 */
package dev.mirante.core.lanes;
