/** Engineering sheets: several views of a part at a standard scale, with dimensions and a title block. */
package dev.mirante.core.sheet;
