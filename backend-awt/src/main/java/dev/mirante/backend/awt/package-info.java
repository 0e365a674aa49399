/** Mirante's pictures in AWT and Swing. */
package dev.mirante.backend.awt;
