/**
 * Windows that work alike on every backend. A program gives a {@link dev.mirante.core.window.FrameHandler} to {@link
 * dev.mirante.core.Mirante#show}; a backend offers windows by implementing {@link
 * dev.mirante.core.window.WindowBackend}.
 */
package dev.mirante.core.window;
