/**
 * The viewing pipeline as data: its named steps and quantities, points on their way through it, and clippers at work.
 * An {@link dev.mirante.explain.Explanation} gathers them for a report or for figures.
 */
package dev.mirante.explain;
