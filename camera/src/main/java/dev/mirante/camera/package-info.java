/**
 * Cameras, and the {@link dev.mirante.camera.View} that joins one to a projection and a viewport. Spaces are
 * right-handed, and the eye looks down its own -Z with +Y up and +X right.
 *
 * <pre>{@code
 * View view = View.of(
 *         LookAt.of(new Vec3(4, 1, 2), Vec3.ZERO), Perspective.of(Angle.degrees(60), 0.1, 100), Viewport.of(1280, 720));
 * Ray underCursor = view.rayThrough(new Vec2(200.5, 310.5));
 * }</pre>
 */
@NullMarked
package dev.mirante.camera;

import org.jspecify.annotations.NullMarked;
