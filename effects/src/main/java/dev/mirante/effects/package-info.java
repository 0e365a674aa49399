/** Effects and looks that come with Mirante. Each is also a plugin, and uses only what Mirante exports. */
package dev.mirante.effects;
