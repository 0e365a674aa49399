package dev.mirante.core.light;

import dev.mirante.camera.Pose;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Fits a directional lamp's maps: one over all casters, and where that is too coarse, finer ones over what is near. */
final class Cascades {
    static final int MOST = 5;
    static final int MOST_HALVINGS = 20;

    /** A lamp whose half angle has a greater tangent blurs its shadows so much that half the texels will do. */
    private static final double WIDE = 0.05;

    /** A finer map moves in steps of this share of its side, and is drawn again only then. */
    static final double STEP = 1.0 / 8;

    private final SeenVolume seen;
    private final Pose eye;
    private final double depth;
    private final double size;
    private final Box whole;
    private final int side;
    private final double tolerance;

    Cascades(Light lamp, Box casters, SeenVolume seen, int largest) {
        this.seen = seen;
        size = lamp.apparentSize().times(0.5).tan();
        side = (size > WIDE && largest > 1024 ? largest / 2 : largest) - 2 * ShadowLookup.BORDER - 2;
        tolerance = (size > WIDE ? 2 : 1) * LampMaps.PIXELS_PER_TEXEL;
        Pose centered = Pose.of(casters.center(), lamp.direction().negated(), Vec3.Y);
        depth = casters.transformedBy(centered.eyeFromWorld()).size().z()
                + casters.size().length() / 64;
        eye = centered.withPosition(centered.toWorld(Vec3.Z.times(depth / 2)));
        whole = ShadowMap.outline(casters, eye, true);
    }

    LampMaps maps() {
        double texel = Math.max(longestSide(whole), depth / 64) / side;
        List<LampMaps.Use> maps = new ArrayList<>(List.of(use(whole, texel, LampMaps.EVERYWHERE)));
        double wanted = tolerance * seen.pixelAt(seen.nearest);
        int halvings = (int) Math.min(MOST_HALVINGS, Math.ceil(Math.log(texel / wanted) / Math.log(2)));
        if (seen.parallel) {
            addFinest(maps, texel, halvings);
        } else {
            int perLevel = (halvings + MOST - 2) / (MOST - 1);
            for (int done = 0; done < halvings; done += perLevel) {
                addLevel(maps, Math.scalb(texel, -done), Math.scalb(texel, -done - perLevel));
            }
        }
        return new LampMaps(eye, false, size, maps);
    }

    /** In a parallel view all pixels are of one size, so one finer map does. */
    private void addFinest(List<LampMaps.Use> maps, double texel, int halvings) {
        for (int done = halvings; done > 0 && maps.size() == 1; done--) {
            addIfItFits(
                    maps, seen.upTo(Double.POSITIVE_INFINITY, eye), Math.scalb(texel, -done), LampMaps.ANY_DISTANCE);
        }
    }

    private void addLevel(List<LampMaps.Use> maps, double coarser, double texel) {
        double reach = coarser / (tolerance * seen.pixelAt(1));
        double radius = side * texel * (0.5 - STEP / 2);
        // A square about the eye stays as it is while the camera turns.
        if (radius > 0.6 * reach) {
            // Whole texels, so that the map keeps its size as it moves.
            double step = Math.floor(side * STEP) * texel;
            Vec3 center = eye.toEye(seen.eye).times(1 / step);
            Vec3 half = new Vec3(0.5, 0.5, 0).times((side - 0.5) * texel);
            center = new Vec3(Math.rint(center.x()), Math.rint(center.y()), 0).times(step);
            add(maps, ShadowMap.overlap(new Box(center.minus(half), center.plus(half)), whole), texel, radius);
            return;
        }
        while (reach > seen.nearest && !addIfItFits(maps, seen.upTo(reach, eye), texel, reach)) {
            reach *= 0.85;
        }
    }

    private boolean addIfItFits(List<LampMaps.Use> maps, Box receivers, double texel, double reach) {
        Box snapped = ShadowMap.snapped(ShadowMap.outline(receivers, Pose.IDENTITY, true), side * texel * STEP);
        Box area = ShadowMap.overlap(snapped, whole);
        boolean fits = area.isEmpty() || longestSide(area) <= (side + 0.5) * texel;
        if (fits) {
            add(maps, area, texel, reach);
        }
        return fits;
    }

    private void add(List<LampMaps.Use> maps, Box area, double texel, double reach) {
        if (!area.isEmpty()) {
            maps.add(0, use(area, texel, reach));
        }
    }

    private LampMaps.Use use(Box area, double texel, double reach) {
        return new LampMaps.Use(Optional.of(ShadowMap.around(area, texel, eye, true, 0, depth)), reach);
    }

    static double longestSide(Box area) {
        return Math.max(area.size().x(), area.size().y());
    }
}
