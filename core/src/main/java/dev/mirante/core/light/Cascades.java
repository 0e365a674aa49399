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

    /** A map is fine enough where its texels are this many pixels across. */
    private static final double PIXELS_PER_TEXEL = 1.25;

    /** A lamp whose half angle has a greater tangent blurs its shadows so much that half the texels will do. */
    private static final double WIDE = 0.05;

    /** A finer map moves in steps of this share of its side, and is drawn again only then. */
    private static final double STEP = 1.0 / 8;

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
        side = (size > WIDE ? largest / 2 : largest) - 2 * ShadowLookup.BORDER - 2;
        tolerance = size > WIDE ? 3 * PIXELS_PER_TEXEL : PIXELS_PER_TEXEL;
        Pose centered = Pose.of(casters.center(), lamp.direction().negated(), Vec3.Y);
        depth = casters.transformedBy(centered.eyeFromWorld()).size().z()
                + casters.size().length() / 64;
        eye = centered.withPosition(centered.toWorld(Vec3.Z.times(depth / 2)));
        whole = ShadowMap.outline(casters, eye, true);
    }

    LampMaps maps() {
        double texel = Math.max(longestSide(whole), depth / 64) / side;
        List<LampMaps.Use> maps = new ArrayList<>(List.of(use(whole, texel, LampMaps.ANY_DISTANCE)));
        double wanted = tolerance * seen.pixelAt(seen.nearest);
        int halvings = (int) Math.min(20, Math.ceil(Math.log(texel / wanted) / Math.log(2)));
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
        double radius = side * texel * (0.5 - STEP / 2) * 0.99;
        // A square about the eye stays as it is while the camera turns.
        if (radius > 0.6 * reach) {
            Vec3 center = eye.toEye(seen.eye);
            Vec3 half = new Vec3(radius, radius, 0);
            addIfItFits(maps, new Box(center.minus(half), center.plus(half)), texel, radius);
            return;
        }
        while (reach > seen.nearest && !addIfItFits(maps, seen.upTo(reach, eye), texel, reach)) {
            reach *= 0.85;
        }
    }

    private boolean addIfItFits(List<LampMaps.Use> maps, Box receivers, double texel, double reach) {
        Box snapped = ShadowMap.snapped(ShadowMap.outline(receivers, Pose.IDENTITY, true), side * texel * STEP);
        Box area = ShadowMap.overlap(snapped, whole);
        if (area.isEmpty() || longestSide(area) > (side + 0.5) * texel) {
            return area.isEmpty();
        }
        maps.add(0, use(area, texel, reach));
        return true;
    }

    private LampMaps.Use use(Box area, double texel, double reach) {
        return new LampMaps.Use(Optional.of(ShadowMap.around(area, texel, eye, true, 0, depth)), reach);
    }

    static double longestSide(Box area) {
        return Math.max(area.size().x(), area.size().y());
    }
}
