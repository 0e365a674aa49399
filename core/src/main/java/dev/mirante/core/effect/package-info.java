/** Effects: what is done to a picture in linear light, after its surfaces are drawn and before it is tone-mapped. */
package dev.mirante.core.effect;
