/** STL models, in text and binary. */
package dev.mirante.formats.stl;
