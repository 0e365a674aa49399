/**
 * The director, which holds rigs as shots, chooses the one that is live, and cuts or blends to it. It gives one view
 * for each frame, to Mirante's renderers or to any other engine.
 */
package dev.mirante.camera.director;
