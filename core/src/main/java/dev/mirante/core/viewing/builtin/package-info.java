/** The plugins for Mirante's own cameras and projections. */
package dev.mirante.core.viewing.builtin;
