package dev.mirante.benchmarks.lwjgl;

import dev.mirante.camera.View;

/** A scene's triangles, in the one vertex array that stays bound. */
interface Geometry {
    void draw(View view);
}
