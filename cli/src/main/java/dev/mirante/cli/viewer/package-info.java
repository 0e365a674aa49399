/** The program in the window of {@code mirante view}. */
package dev.mirante.cli.viewer;
