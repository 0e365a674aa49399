/** Shading models: how a surface answers light, written once as a formula that every backend runs. */
package dev.mirante.core.shading;
