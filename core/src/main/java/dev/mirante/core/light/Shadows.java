package dev.mirante.core.light;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.graph.Image;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Box;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The shadow maps of a renderer, side by side in one image. A map is kept for as long as it is wanted again, and is drawn
 * anew only where its casters have changed.
 */
public final class Shadows {
    /** Draws the depths of what casts shadows into a view's viewport of an image. */
    @FunctionalInterface
    public interface DepthPass {
        void draw(View view, Image depths);
    }

    /** Maps shrink when the most that all lamps could need would pass this. */
    private static final double MOST_TEXELS = 64e6;

    private static final int LEAST_SIDE = 32;

    /** In the order of their last use, each map that is drawn and its slot in the atlas. */
    private final Map<ShadowMap, Integer> slots = new LinkedHashMap<>(16, 1, true);

    private final List<LampMaps> lamps = new ArrayList<>();
    private Image atlas = Image.of(1, 1, 1);
    private Image table = Image.of(1, 1, 1);
    private int side;
    private int capacity;
    private long revision;

    /** Brings the maps of some lamps in the world up to date for a view. */
    public void update(List<Light> lights, Casters casters, View view, DepthPass pass) {
        fit(lights, casters.bounds(), view);
        Set<ShadowMap> wanted = new LinkedHashSet<>();
        lamps.forEach(lamp -> lamp.maps().forEach(use -> use.map().ifPresent(wanted::add)));
        reserve(wanted.size());
        boolean moved = casters.revision() != revision;
        if (moved) {
            slots.keySet().retainAll(casters.revision() == revision + 1 ? wanted : Set.of());
        }
        // If drawing fails, the next frame must not take half-drawn maps for finished ones.
        revision = Long.MIN_VALUE;
        wanted.forEach(slots::get);
        for (ShadowMap map : wanted) {
            if (!slots.containsKey(map)) {
                slots.put(map, freeSlot());
                draw(map, map.whole(), pass);
            } else if (moved) {
                casters.changes().forEach(change -> map.texelsOf(change).ifPresent(part -> draw(map, part, pass)));
            }
        }
        revision = casters.revision();
        table = ShadowLookup.tableOf(lamps, this::cornerOf, table);
    }

    private void fit(List<Light> lights, Box casters, View view) {
        int pixels = Math.max(view.viewport().width(), view.viewport().height());
        int most = lights.stream().mapToInt(LampMaps::mostFor).sum();
        double wanted = Math.max(512, Math.min(pixels > 2048 ? 4096 : 2048, ShadowMap.powerOfTwoAbove(2.0 * pixels)));
        int newSide = (int) Math.max(LEAST_SIDE, Math.min(wanted, Math.sqrt(MOST_TEXELS / most)));
        if (newSide != side) {
            side = newSide;
            capacity = 0;
        }
        lamps.clear();
        double diagonal = casters.isEmpty() ? 0 : casters.size().length();
        if (diagonal == 0) {
            lights.forEach(light -> lamps.add(new LampMaps(Pose.IDENTITY, false, 0, List.of())));
            return;
        }
        Box steady = ShadowMap.snapped(casters, ShadowMap.powerOfTwoAbove(diagonal) / 32);
        SeenVolume seen = new SeenVolume(view, steady);
        lights.forEach(light -> lamps.add(LampMaps.of(light, steady, seen, side)));
    }

    private void reserve(int maps) {
        if (maps > capacity) {
            int columns = (int) Math.ceil(Math.sqrt(maps));
            int rows = (maps + columns - 1) / columns;
            atlas = Image.of(columns * side, rows * side, 1);
            capacity = columns * rows;
            slots.clear();
        }
    }

    private int freeSlot() {
        if (slots.size() == capacity) {
            return Objects.requireNonNull(slots.remove(slots.keySet().iterator().next()));
        }
        BitSet taken = new BitSet();
        slots.values().forEach(taken::set);
        return taken.nextClearBit(0);
    }

    private Viewport cornerOf(ShadowMap map) {
        int slot = Objects.requireNonNull(slots.get(map));
        int columns = atlas.width() / side;
        return new Viewport(slot % columns * side, slot / columns * side, map.width(), map.height());
    }

    private void draw(ShadowMap map, Viewport part, DepthPass pass) {
        Viewport corner = cornerOf(map);
        pass.draw(map.viewOf(part, corner.x(), corner.y()), atlas);
    }

    Pose frameOf(int lamp) {
        return lamps.get(lamp).frame();
    }

    Image atlas() {
        return atlas;
    }

    Image table() {
        return table;
    }
}
