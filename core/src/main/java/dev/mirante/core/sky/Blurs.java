package dev.mirante.core.sky;

import dev.mirante.core.graph.Image;
import dev.mirante.core.work.Workers;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Makes globes of a panorama, each blurred by the lobe of a rough mirror that is seen head on (Karis, 2013). */
final class Blurs {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** A lobe at least this wide is summed over the whole panorama, which leaves no noise. */
    private static final double WIDE = 0.15;

    private static final int SMALLEST = 32;

    private final Workers workers;
    private final Patches patches;

    /** The sharp globe, and its halvings. */
    private final List<Globe> sizes = new ArrayList<>();

    Blurs(Image panorama, int side, Workers workers) {
        this.workers = workers;
        patches = new Patches(panorama, workers);
        sizes.add(sharp(panorama, side));
        while (smallest().side > 2 * SMALLEST) {
            Globe larger = smallest();
            sizes.add(sampled(larger, larger.side / 2, disc(1.4 * pitchOf(larger.side), 8)));
        }
    }

    /** Returns the globe for a roughness. At 1 the lobe is the cosine, so that is also what a matte surface gets. */
    Globe of(double roughness, int side) {
        double alpha = roughness * roughness;
        if (alpha == 0) {
            return sizes.get(0);
        } else if (alpha >= WIDE) {
            return new Globe(side, workers, (axis, color) -> patches.blur(axis, alpha, color));
        }
        Globe source =
                sizes.stream().filter(globe -> globe.side == side).findFirst().orElseThrow();
        return sampled(source, side, lobe(alpha, Math.max(8, (int) (3 * SMALLEST * SMALLEST * alpha * 0.8))));
    }

    private Globe smallest() {
        return sizes.get(sizes.size() - 1);
    }

    /** Returns the angle between neighbouring texels. */
    private static double pitchOf(int side) {
        return Math.sqrt(4 * Math.PI) / side;
    }

    private Globe sharp(Image panorama, int side) {
        Image source = panorama;
        while (Math.PI / source.height() < 0.7 * pitchOf(side) && source.width() > 1) {
            source = halved(source);
        }
        float[] values = source.values();
        int width = source.width();
        int height = source.height();
        return new Globe(side, workers, (d, color) -> {
            double x = (0.5 + Math.atan2(d.z(), d.x()) / (2 * Math.PI)) * width - 0.5;
            double y = Math.atan2(Math.sqrt(d.x() * d.x() + d.z() * d.z()), d.y()) / Math.PI * height - 0.5;
            y = Math.max(0, Math.min(height - 1, y));
            int column = (int) Math.floor(x);
            int row = (int) y;
            int left = 3 * (row * width + Math.floorMod(column, width));
            int right = 3 * (row * width + Math.floorMod(column + 1, width));
            int down = row < height - 1 ? 3 * width : 0;
            Globe.addBlend(values, left, right, down, (float) (x - column), (float) (y - row), 1, color);
        });
    }

    private Image halved(Image from) {
        Image to = Image.of(from.width() / 2, from.height() / 2, 3);
        float[] source = from.values();
        float[] target = to.values();
        int down = 3 * from.width();
        workers.run(to.height(), (worker, row) -> {
            for (int i = 0; i < 3 * to.width(); i++) {
                int at = 2 * row * down + 2 * i - i % 3;
                target[3 * row * to.width() + i] =
                        0.25f * (source[at] + source[at + 3] + source[at + down] + source[at + down + 3]);
            }
        });
        return to;
    }

    private static List<Vec3> disc(double radius, int count) {
        return spiral(count, share -> Math.cos(radius * Math.sqrt(share)));
    }

    /** Returns the directions that facets reflect the z axis into, as often as the facets occur. */
    private static List<Vec3> lobe(double alpha, int count) {
        return spiral(count, share -> 2 * (1 - share) / (1 + (alpha * alpha - 1) * share) - 1);
    }

    private static List<Vec3> spiral(int count, DoubleUnaryOperator heightOfShare) {
        List<Vec3> directions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double z = heightOfShare.applyAsDouble((i + 0.5) / count);
            double radius = Math.sqrt(1 - z * z);
            if (z > 0) {
                directions.add(new Vec3(radius * Math.cos(i * GOLDEN_ANGLE), radius * Math.sin(i * GOLDEN_ANGLE), z));
            }
        }
        return directions;
    }

    /** Averages some directions about each texel's own, each by its cosine. */
    private Globe sampled(Globe source, int side, List<Vec3> directions) {
        double total = directions.stream().mapToDouble(Vec3::z).sum();
        return new Globe(side, workers, (n, color) -> {
            Vec3 u = n.perpendicular().normalized();
            Vec3 v = n.cross(u);
            for (Vec3 d : directions) {
                source.add(
                        d.x() * u.x() + d.y() * v.x() + d.z() * n.x(),
                        d.x() * u.y() + d.y() * v.y() + d.z() * n.y(),
                        d.x() * u.z() + d.y() * v.z() + d.z() * n.z(),
                        (float) (d.z() / total),
                        color);
            }
        });
    }
}
