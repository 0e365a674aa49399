/** What the command says: results, warnings, failures, progress and JSON. */
package dev.mirante.cli.console;
