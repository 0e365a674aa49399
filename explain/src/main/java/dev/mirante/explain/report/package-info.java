/** An explanation in words and tables, for a terminal or a handout. */
package dev.mirante.explain.report;
