/** The files in which other programs keep cameras: COLMAP's, NeRF's and OpenCV's. */
package dev.mirante.capture.files;
