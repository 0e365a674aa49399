/** Lines, words and numbers of text files, as people save them. */
package dev.mirante.formats.text;
