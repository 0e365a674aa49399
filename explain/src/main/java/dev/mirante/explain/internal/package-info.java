/** What the data, the reports and the figures share. */
package dev.mirante.explain.internal;
