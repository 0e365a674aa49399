/** Analytic hidden-line removal. {@code SvgBackend} names the steps, and {@code Screen} the space that they work in. */
package dev.mirante.backend.svg;
