package dev.mirante.raster.shade;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.lanes.Routine;
import dev.mirante.core.surface.SurfaceShader;
import dev.mirante.core.surface.Varying;
import java.util.ArrayList;
import java.util.List;

/** A shader made ready for batches: its routines, and which values they read. */
final class Recipe {
    /** Some channels of a map, or its alpha, which is kept apart. */
    static final class Reading {
        final Varying texel;
        final boolean alpha;
        int firstChannel = 3;
        int endChannel;

        Reading(Varying texel) {
            this.texel = texel;
            alpha = texel.component() == 3;
        }
    }

    final Routine ofPixels;
    final Routine ofCorners;
    final List<Varying> varyings;
    final List<Varying> cornerVaryings;
    final int results;
    final int corners;
    final List<Reading> readings = new ArrayList<>();

    final boolean position;
    final boolean viewer;
    final boolean normal;
    final boolean faceNormal;
    final boolean offset;
    final boolean tangent;
    final boolean scale;
    final boolean color;
    final boolean alpha;

    Recipe(SurfaceShader shader) {
        ofPixels = Routine.of(shader.formula());
        ofCorners = Routine.of(shader.corners());
        varyings = namesOf(shader.formula());
        cornerVaryings = namesOf(shader.corners());
        results = shader.formula().results().size();
        corners = shader.corners().results().size();
        position = shader.reads(Varying.Kind.POSITION);
        viewer = shader.reads(Varying.Kind.TO_VIEWER);
        normal = shader.reads(Varying.Kind.NORMAL);
        faceNormal = shader.reads(Varying.Kind.FACE_NORMAL);
        offset = shader.reads(Varying.Kind.OFFSET);
        tangent = shader.reads(Varying.Kind.TANGENT);
        scale = shader.reads(Varying.Kind.SCALE);
        boolean anyColor = false;
        boolean anyAlpha = false;
        for (Varying varying : varyings) {
            anyColor |= varying.kind() == Varying.Kind.COLOR && varying.component() < 3;
            anyAlpha |= varying.kind() == Varying.Kind.COLOR && varying.component() == 3;
            if (varying.kind() == Varying.Kind.TEXEL) {
                Reading reading = readings.get(readingOf(varying));
                reading.firstChannel = Math.min(reading.firstChannel, varying.component() % 3);
                reading.endChannel = Math.max(reading.endChannel, varying.component() % 3 + 1);
            }
        }
        color = anyColor;
        alpha = anyAlpha;
    }

    private static List<Varying> namesOf(Formula formula) {
        List<Varying> names = new ArrayList<>();
        for (Scalar varying : formula.varyings()) {
            names.add((Varying) varying.source());
        }
        return names;
    }

    /** Returns the index of the reading that gives a texel. */
    int readingOf(Varying texel) {
        for (int i = 0; i < readings.size(); i++) {
            if (readings.get(i).texel.index() == texel.index() && readings.get(i).alpha == (texel.component() == 3)) {
                return i;
            }
        }
        readings.add(new Reading(texel));
        return readings.size() - 1;
    }
}
