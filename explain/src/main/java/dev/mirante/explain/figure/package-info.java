/** An explanation as line drawings, one panel for each step. */
package dev.mirante.explain.figure;
