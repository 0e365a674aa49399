/** Shared by the projection and camera modules. Not part of the API. */
@NullMarked
package dev.mirante.projection.internal;

import org.jspecify.annotations.NullMarked;
