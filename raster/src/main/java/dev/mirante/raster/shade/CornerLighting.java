package dev.mirante.raster.shade;

import dev.mirante.core.spi.Lighting;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.raster.geometry.PerCorner;
import java.util.stream.Stream;

/** Blinn-Phong lighting at a face's corners, for Gouraud shading. */
final class CornerLighting {
    /** The diffuse sums and then the specular ones, one for each tint, at each corner. */
    final PerCorner[] sums = Stream.generate(PerCorner::new).limit(6).toArray(PerCorner[]::new);

    private final Unit normal = new Unit();
    private final Unit toViewer = new Unit();
    private final Unit toLamp = new Unit();

    private static final class Unit {
        double x;
        double y;
        double z;

        /** Becomes a vector's direction, and returns the square of its length. */
        double set(double newX, double newY, double newZ) {
            double squared = newX * newX + newY * newY + newZ * newZ;
            double scale = 1 / Math.sqrt(squared + Double.MIN_NORMAL);
            x = newX * scale;
            y = newY * scale;
            z = newZ * scale;
            return squared;
        }

        double dot(double otherX, double otherY, double otherZ) {
            return x * otherX + y * otherY + z * otherZ;
        }
    }

    void light(Face face, Stage stage, double shininess) {
        Vec4 viewer = stage.viewer;
        for (PerCorner sum : sums) {
            sum.setAll(0);
        }
        for (int corner = 0; corner < 3; corner++) {
            normal.set(face.normalX.get(corner), face.normalY.get(corner), face.normalZ.get(corner));
            toViewer.set(
                    viewer.x() - face.x.get(corner) * viewer.w(),
                    viewer.y() - face.y.get(corner) * viewer.w(),
                    viewer.z() - face.z.get(corner) * viewer.w());
            for (Lighting.Lamp lamp : stage.lamps) {
                double strength = aim(lamp, face, corner);
                double irradiance = strength * normal.dot(toLamp.x, toLamp.y, toLamp.z);
                if (irradiance > 0) {
                    double highlight = irradiance * highlight(shininess);
                    for (int tint = 0; tint < stage.tints; tint++) {
                        sums[tint].add(corner, lamp.color().get(tint) * irradiance);
                        sums[stage.tints + tint].add(corner, lamp.color().get(tint) * highlight);
                    }
                }
            }
        }
    }

    /** Finds the direction to a lamp, and returns the lamp's strength at a corner. */
    private double aim(Lighting.Lamp lamp, Face face, int corner) {
        Vec3 axis = lamp.direction();
        if (!lamp.local()) {
            toLamp.x = -axis.x();
            toLamp.y = -axis.y();
            toLamp.z = -axis.z();
            return 1;
        }
        Vec3 at = lamp.position();
        double squared =
                toLamp.set(at.x() - face.x.get(corner), at.y() - face.y.get(corner), at.z() - face.z.get(corner));
        return lamp.strength(squared, -toLamp.dot(axis.x(), axis.y(), axis.z()));
    }

    private double highlight(double shininess) {
        double x = toLamp.x + toViewer.x;
        double y = toLamp.y + toViewer.y;
        double z = toLamp.z + toViewer.z;
        double cosine = normal.dot(x, y, z) / Math.sqrt(x * x + y * y + z * z);
        // The power is below exp(-shininess (1 - cosine)), which saves taking it over most of a surface.
        return cosine > 0 && shininess * (1 - cosine) < 10 ? Math.pow(cosine, shininess) : 0;
    }
}
