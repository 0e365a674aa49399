/** Decodes Radiance pictures. */
package dev.mirante.core.rgbe;
