/** The threads that serve an engine, and the cancelling of their work. */
package dev.mirante.core.work;
