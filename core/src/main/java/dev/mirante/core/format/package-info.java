/**
 * Files in and out: the contracts for model readers and picture writers, the choice among them, and output that
 * replaces a file only with a complete new one.
 */
package dev.mirante.core.format;
