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
 * anew only where its casters have changed. One that follows the eye wraps round in its slot, so that only the strip that
 * it gains is drawn.
 */
public final class Shadows {
    /** Draws the depths of what casts shadows into a view's viewport of an image. */
    @FunctionalInterface
    public interface DepthPass {
        void draw(View view, Image depths);
    }

    /** Maps shrink when the most that all lamps could need would pass this. */
    private static final double MOST_TEXELS = 96e6;

    private static final int LEAST_SIDE = 32;

    /** A square of the atlas, and the texel of it at which a map begins. */
    private record Slot(int index, int x, int y) {}

    /** In the order of their last use, each map that is drawn and its slot. */
    private final Map<ShadowMap, Slot> slots = new LinkedHashMap<>(16, 1, true);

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
            slots.keySet()
                    .retainAll(
                            casters.revision() == revision + 1
                                    ? slots.keySet().stream()
                                            .filter(map -> wanted.stream().anyMatch(map::sharesGridWith))
                                            .toList()
                                    : Set.of());
        }
        // If drawing fails, the next frame must not take half-drawn maps for finished ones.
        revision = Long.MIN_VALUE;
        wanted.forEach(slots::get);
        for (ShadowMap map : wanted) {
            if (!slots.containsKey(map)) {
                slots.keySet().stream()
                        .filter(earlier -> !wanted.contains(earlier) && map.sharesGridWith(earlier))
                        .findFirst()
                        .ifPresent(earlier -> scroll(earlier, map, pass));
            }
        }
        if (moved) {
            slots.keySet().retainAll(wanted);
        }
        for (ShadowMap map : wanted) {
            if (!slots.containsKey(map)) {
                slots.put(map, new Slot(freeSlot(), 0, 0));
                draw(map, map.whole(), pass);
            } else if (moved) {
                casters.changes().forEach(change -> map.texelsOf(change).ifPresent(part -> draw(map, part, pass)));
            }
        }
        revision = casters.revision();
        table = ShadowLookup.tableOf(lamps, this::cornerOf, side, table);
    }

    private void fit(List<Light> lights, Box casters, View view) {
        int pixels = Math.max(view.viewport().width(), view.viewport().height());
        int most = lights.stream().mapToInt(LampMaps::mostFor).sum();
        double wanted = Math.max(512, Math.min(pixels > 2048 ? 4096 : 2048, ShadowMap.powerOfTwoAbove(2.0 * pixels)));
        int newSide =
                Integer.highestOneBit((int) Math.max(LEAST_SIDE, Math.min(wanted, Math.sqrt(MOST_TEXELS / most))));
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
        SeenVolume seen = new SeenVolume(view, casters);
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
            return Objects.requireNonNull(slots.remove(slots.keySet().iterator().next()))
                    .index();
        }
        BitSet taken = new BitSet();
        slots.values().forEach(slot -> taken.set(slot.index()));
        return taken.nextClearBit(0);
    }

    /** Gives a map the slot of an earlier one on its grid, with the texels that they share left where they are. */
    private void scroll(ShadowMap earlier, ShadowMap map, DepthPass pass) {
        Slot slot = Objects.requireNonNull(slots.remove(earlier));
        int x = Math.floorMod(slot.x() + map.left() - earlier.left(), side);
        int y = Math.floorMod(slot.y() + earlier.top() - map.top(), side);
        slots.put(map, new Slot(slot.index(), x, y));
        map.texelsBeyond(earlier).forEach(strip -> draw(map, strip, pass));
    }

    /** Returns where in the atlas a map begins, and its size. */
    private Viewport cornerOf(ShadowMap map) {
        Slot slot = Objects.requireNonNull(slots.get(map));
        int columns = atlas.width() / side;
        return new Viewport(
                slot.index() % columns * side + slot.x(),
                slot.index() / columns * side + slot.y(),
                map.width(),
                map.height());
    }

    /** Draws some texels, in up to four pieces where they wrap round. */
    private void draw(ShadowMap map, Viewport part, DepthPass pass) {
        Viewport corner = cornerOf(map);
        for (int piece = 0; piece < 4; piece++) {
            int x = corner.x() - piece % 2 * side;
            int y = corner.y() - piece / 2 * side;
            int left = corner.x() / side * side - x;
            int top = corner.y() / side * side - y;
            ShadowMap.between(
                            Math.max(left, part.x()),
                            Math.max(top, part.y()),
                            Math.min(left + side, part.x() + part.width()),
                            Math.min(top + side, part.y() + part.height()))
                    .ifPresent(texels -> pass.draw(map.viewOf(texels, x, y), atlas));
        }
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
