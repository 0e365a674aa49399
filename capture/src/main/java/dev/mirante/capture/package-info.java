/** Calibrated data sets. {@link dev.mirante.capture.Poses} says where pictures are taken from, and a {@link dev.mirante.capture.Capture} takes them. */
package dev.mirante.capture;
