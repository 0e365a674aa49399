/** Line drawings as data, and the contract of the backends that make them. */
package dev.mirante.core.drawing;
