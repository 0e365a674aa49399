/** The plugins that offer the effects and the toon model by name. */
package dev.mirante.effects.plugins;
