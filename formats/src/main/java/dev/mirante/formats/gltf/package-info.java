/** Reads glTF 2.0 and GLB. JglTF describes the document; the files that it names are found and decoded here. */
package dev.mirante.formats.gltf;
