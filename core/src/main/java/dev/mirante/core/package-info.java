/** The engine's front door, {@link dev.mirante.core.Mirante}, with its options, limits and Guice module. */
package dev.mirante.core;
