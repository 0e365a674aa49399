package dev.mirante.core.light;

import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Lookup;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The share of a lamp that a point sees. It branches too much to be a graph, so it stands here and in {@code
 * shadow.glsl}, step for step alike.
 *
 * <p>The table has a row for each lamp: its first map's row, the number of its maps, 1 if it is local, its size, and the side of a slot, which is a power of two. Then
 * comes a row for each map: its reach, the column and row of the lamp's axis, texels per unit, and its place in the atlas.
 */
enum ShadowLookup implements Lookup {
    INSTANCE;

    /** The texels around a map's area, which the filter of a point at its edge reads. */
    static final int BORDER = 2;

    static final int ROW = 8;

    /** Cascades fade into the next over the last share of their reach. */
    private static final float FADE = 0.12f;

    /**
     * Returns the lit share of a point.
     *
     * @param point in the lamp's frame
     * @param normal the unit normal of the point's plane, in that frame
     * @param distance from the eye
     * @param wanted not positive where the lamp adds nothing anyway
     */
    static Scalar litShare(
            Supplier<Shadows> shadows, Scalar lamp, Triple point, Triple normal, Scalar distance, Scalar wanted) {
        return INSTANCE.of(
                        List.of(() -> shadows.get().table(), () -> shadows.get().atlas()),
                        lamp,
                        point.x(),
                        point.y(),
                        point.z(),
                        normal.x(),
                        normal.y(),
                        normal.z(),
                        distance,
                        wanted)
                .get(0);
    }

    /** Returns the table for some lamps, in an earlier one's memory if that fits. */
    static Image tableOf(List<LampMaps> lamps, Function<ShadowMap, Viewport> places, int side, Image earlier) {
        int rows = Math.max(
                1, lamps.stream().mapToInt(lamp -> 1 + lamp.maps().size()).sum());
        Image table = earlier.height() >= rows && earlier.channels() == 4 ? earlier : Image.of(ROW / 4, rows, 4);
        int next = lamps.size();
        for (int i = 0; i < lamps.size(); i++) {
            LampMaps lamp = lamps.get(i);
            put(table, i, next, lamp.maps().size(), lamp.local() ? 1 : 0, lamp.size(), side);
            for (LampMaps.Use use : lamp.maps()) {
                int row = next++;
                put(table, row, new double[ROW]);
                use.map().ifPresent(map -> {
                    Viewport at = places.apply(map);
                    put(
                            table,
                            row,
                            use.reach(),
                            (double) -map.left(),
                            (double) map.top(),
                            1 / map.texel(),
                            at.x(),
                            at.y(),
                            at.width(),
                            at.height());
                });
            }
        }
        table.changed();
        return table;
    }

    private static void put(Image table, int row, double... values) {
        for (int i = 0; i < values.length; i++) {
            table.values()[ROW * row + i] = (float) values[i];
        }
    }

    @Override
    public int results() {
        return 1;
    }

    @Override
    public void run(Image[] images, float[][] arguments, float[][] results, int count) {
        float[] table = images[0].values();
        int lamp = ROW * (int) arguments[0][0];
        boolean local = table[lamp + 2] > 0;
        ShadowProbe probe = new ShadowProbe(table, images[1], table[lamp + 3], local, (int) table[lamp + 4]);
        int first = ROW * (int) table[lamp];
        int end = first + ROW * (int) table[lamp + 1];
        for (int i = 0; i < count; i++) {
            if (!(arguments[8][i] > 0)) {
                results[0][i] = 0;
            } else if (local) {
                results[0][i] = onCube(probe, first, arguments, i);
            } else {
                probe.set(
                        arguments[1][i],
                        arguments[2][i],
                        arguments[3][i],
                        arguments[4][i],
                        arguments[5][i],
                        arguments[6][i]);
                results[0][i] = inCascades(probe, table, first, end, arguments[7][i]);
            }
        }
    }

    private static float inCascades(ShadowProbe probe, float[] table, int first, int end, float distance) {
        float lit = 0;
        float rest = 1;
        for (int map = first; map < end; map += ROW) {
            float reach = table[map];
            if (distance < reach && probe.aim(map)) {
                if (distance < (1 - FADE) * reach) {
                    return lit + rest * probe.litShare();
                }
                float share = (reach - distance) / (FADE * reach);
                lit += rest * share * probe.litShare();
                rest *= 1 - share;
            }
        }
        return lit + rest;
    }

    private static float onCube(ShadowProbe probe, int first, float[][] arguments, int i) {
        float x = Math.abs(arguments[1][i]);
        float y = Math.abs(arguments[2][i]);
        float z = Math.abs(arguments[3][i]);
        int axis = x > y && x > z ? 0 : y > z ? 1 : 2;
        int right = (axis + 1) % 3;
        int up = (axis + 2) % 3;
        boolean along = arguments[1 + axis][i] > 0;
        float flip = along ? -1 : 1;
        probe.set(
                flip * arguments[1 + right][i],
                arguments[1 + up][i],
                flip * arguments[1 + axis][i],
                flip * arguments[4 + right][i],
                arguments[4 + up][i],
                flip * arguments[4 + axis][i]);
        int finer = first + 2 * ROW * (2 * axis + (along ? 1 : 0));
        return probe.aim(finer) || probe.aim(finer + ROW) ? probe.litShare() : 1;
    }

    @Override
    public String glsl() {
        try (InputStream in = Objects.requireNonNull(ShadowLookup.class.getResourceAsStream("shadow.glsl"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
