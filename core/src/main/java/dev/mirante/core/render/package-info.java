/** Drawing a scene: the options, the frames that come out, and the contracts of backends and their stages. */
package dev.mirante.core.render;
