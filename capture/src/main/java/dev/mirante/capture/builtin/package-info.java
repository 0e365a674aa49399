/** The pose samplers that come with Mirante. */
package dev.mirante.capture.builtin;
