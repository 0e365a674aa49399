package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.MiranteException;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.spi.Lighting;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.DepthConvention;
import dev.mirante.projection.Viewport;
import java.util.Comparator;
import java.util.List;

/** The uniform block of {@code frame.glsl}: the view and the lights. It is at binding 0, where programs start out. */
final class FrameBlock {
    private static final int FLOATS_BEFORE_LAMPS = 36;
    private static final int FLOATS_PER_LAMP = 12;

    /** How many lamps there are, and how many of them, which come first, are directional. */
    record Lamps(int count, int directional) {
        static final Lamps NONE = new Lamps(0, 0);
    }

    private final int buffer = glGenBuffers();
    private final int mostLamps =
            (glGetInteger(GL_MAX_UNIFORM_BLOCK_SIZE) / Float.BYTES - FLOATS_BEFORE_LAMPS) / FLOATS_PER_LAMP - 1;
    private final boolean depthFromZero = Baseline.hasClipControl();
    private float[] values = {};
    private int filled;

    /** Fills and binds the block for one tile of a view. */
    Lamps set(PlanarView view, Viewport tile, Lighting lighting, RenderOptions options) {
        List<Lighting.Lamp> lamps = lighting.lamps().stream()
                .sorted(Comparator.comparing(Lighting.Lamp::local))
                .toList();
        if (lamps.size() > mostLamps) {
            throw new MiranteException("this OpenGL driver takes " + mostLamps + " lights, not " + lamps.size()
                    + "; the backend 'awt' takes any number");
        }
        begin(FLOATS_BEFORE_LAMPS + FLOATS_PER_LAMP * (lamps.size() + 1));
        Mat4 clipFromEye = clipFromEye(view, tile);
        for (int column = 0; column < 4; column++) {
            put(clipFromEye.column(column));
        }
        put(view.viewer());
        put(lighting.ambient(), view.mirrored() ? -1 : 1);
        put(lighting.environment(), view.lift() * clipFromEye.row(2).dot(view.viewer()));
        put(lighting.up(), Lighting.LEAST_ROUGHNESS);
        put(new Vec4(tile.width(), tile.height(), Math.max(1, options.lineWidth()), options.pointSize()).times(0.5));
        int directional = 0;
        for (Lighting.Lamp lamp : lamps) {
            put(lamp.color(), lamp.coneScale());
            put(lamp.position(), 1 / (lamp.range() * lamp.range()));
            put(lamp.direction(), lamp.coneOffset());
            directional += lamp.local() ? 0 : 1;
        }
        glBindBuffer(GL_UNIFORM_BUFFER, buffer);
        glBufferData(GL_UNIFORM_BUFFER, values, GL_STREAM_DRAW);
        // In OpenGL 3.3 this binds as many bytes as the buffer has at this moment.
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
        return new Lamps(lamps.size(), directional);
    }

    /** Returns the projection onto a tile, upside down, with the near plane at z = w. */
    private Mat4 clipFromEye(PlanarView view, Viewport tile) {
        Mat4 whole = view.clipFromEye();
        double width = view.viewport().width();
        double height = view.viewport().height();
        Vec4 w = whole.row(3);
        Vec4 x = whole.row(0).times(width).plus(w.times(width - 2.0 * tile.x() - tile.width()));
        Vec4 y = whole.row(1).times(-height).plus(w.times(height - 2.0 * tile.y() - tile.height()));
        Vec4 z = depthFromZero
                ? DepthConvention.REVERSED.convert(whole).row(2)
                : whole.row(2).times(-1);
        return Mat4.ofRows(x.times(1.0 / tile.width()), y.times(1.0 / tile.height()), z, w);
    }

    private void begin(int floats) {
        if (values.length != floats) {
            values = new float[floats];
        }
        filled = 0;
    }

    private void put(Vec4 v) {
        put(v.xyz(), v.w());
    }

    private void put(Vec3 v, double fourth) {
        values[filled++] = (float) v.x();
        values[filled++] = (float) v.y();
        values[filled++] = (float) v.z();
        values[filled++] = (float) fourth;
    }

    void delete() {
        glDeleteBuffers(buffer);
    }
}
