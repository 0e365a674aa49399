/**
 * What all plugins share: a name, declared parameters, and discovery by {@link java.util.ServiceLoader}. The contract
 * of each kind of plugin stands beside the thing that it creates.
 */
package dev.mirante.core.plugin;
