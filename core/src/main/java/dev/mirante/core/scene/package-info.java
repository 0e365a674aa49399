/**
 * What is drawn: a {@link dev.mirante.core.scene.Scene} is a tree of nodes, which place meshes and their materials.
 *
 * <p>Scenes, nodes, meshes and textures may be changed between frames; everything else here is immutable. Any number of threads
 * and renderers may draw one scene at once, as long as none changes it meanwhile.
 */
package dev.mirante.core.scene;
