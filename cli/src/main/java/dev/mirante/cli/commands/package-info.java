/** The subcommands, each a few calls that a Java program can make too. */
package dev.mirante.cli.commands;
