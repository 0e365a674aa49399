/** Analytic hidden-line removal. {@code SvgBackend} names the steps, and {@code PictureSpace} the space that they work in. */
package dev.mirante.backend.svg;
