/**
 * Mirante's own shading models, which use the same contract as anyone's. Their terms are those of the literature times
 * π, so that a light of intensity 1 makes a white matte surface white. It is not API.
 */
package dev.mirante.core.models;
