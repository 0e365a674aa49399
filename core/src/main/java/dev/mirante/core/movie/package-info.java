/** Moving pictures, and the contract of the formats that write them. */
package dev.mirante.core.movie;
