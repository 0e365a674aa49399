/**
 * Views from text. A {@link dev.mirante.core.viewing.ViewRequest} names a camera and a projection, plugins make them,
 * and whatever the request leaves out is fitted to the scene.
 */
package dev.mirante.core.viewing;
