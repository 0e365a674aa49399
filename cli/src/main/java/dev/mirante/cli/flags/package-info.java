/** From flags, saved views and camera paths to an engine, a view and render options. */
package dev.mirante.cli.flags;
