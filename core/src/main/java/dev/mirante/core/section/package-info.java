/** Cuts scenes by planes and caps the cuts, once for all backends. */
package dev.mirante.core.section;
