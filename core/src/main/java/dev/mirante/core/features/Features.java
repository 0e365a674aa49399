package dev.mirante.core.features;

import dev.mirante.core.edges.Tangents;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.section.Solid;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The features of all solids of a scene. Polygons of fewer than ten sides, scans and free forms have none. */
public final class Features {
    /**
     * Two half cylinders with flat walls between them.
     *
     * @param first one end
     * @param second the other
     * @param floor the direction in which it is milled to its floor, unless it goes through
     */
    public record Slot(Wall first, Wall second, Optional<Vec3> floor) {}

    /**
     * A part of a cylinder that has a radius.
     *
     * @param wall its surface
     * @param isFillet whether it only rounds a corner, so that its centre follows from its neighbours
     */
    public record Arc(Wall wall, boolean isFillet) {}

    /**
     * A part of a torus or a sphere at the end of a cylinder, such as the fillet at the foot of a boss.
     *
     * @param center the point of the axis that is level with the centre of the profile
     * @param axis a unit direction
     * @param distance from the axis to the centre of the profile, which in a sphere is 0
     * @param radius that of the profile
     * @param middle from the centre of the profile to its middle: away from the axis, and along it
     * @param sector how far round it reaches
     * @param isConcave whether the profile's centre lies in the air
     */
    public record Blend(
            Vec3 center, Vec3 axis, double distance, double radius, Vec2 middle, Sector sector, boolean isConcave) {}

    /**
     * A flat face that belongs to no hole or slot.
     *
     * @param normal its unit normal
     * @param area its area
     * @param corners its corners
     * @param sharpEdges the ends, two by two, of its sharp edges with other flat faces
     */
    public record Flat(Vec3 normal, double area, List<Vec3> corners, List<Vec3> sharpEdges) {}

    final List<Hole> holes = new ArrayList<>();
    final List<List<Wall>> shafts = new ArrayList<>();
    final List<Slot> slots = new ArrayList<>();
    final List<Arc> arcs = new ArrayList<>();
    final List<Blend> blends = new ArrayList<>();
    final List<Flat> flats = new ArrayList<>();
    private final List<Node> nodes;
    private final List<Survey> surveys = new ArrayList<>();

    /** Finds the features of a scene. */
    public Features(Scene scene) {
        nodes = Solid.flatCopy(scene);
        Set<List<Object>> seen = new HashSet<>();
        for (Solid solid : Solid.allOf(nodes)) {
            if (!solid.surface().isEmpty() && seen.add(List.of(solid.surface(), solid.worldFromNode()))) {
                surveys.add(new Survey(solid, this));
            }
        }
    }

    public List<Hole> holes() {
        return holes;
    }

    /** Returns the convex cylinders and cones that go all round: a list for each axis, in order along it. */
    public List<List<Wall>> shafts() {
        return shafts;
    }

    /** Returns all convex cylinders and cones. */
    public List<Wall> outsides() {
        return Stream.concat(
                        shafts.stream().flatMap(List::stream), arcs.stream().map(Arc::wall))
                .filter(wall -> !wall.isConcave())
                .toList();
    }

    public List<Slot> slots() {
        return slots;
    }

    public List<Arc> arcs() {
        return arcs;
    }

    public List<Blend> blends() {
        return blends;
    }

    /** Returns the flat faces that are parallel to an axis of the world. */
    public List<Flat> flats() {
        return flats;
    }

    /** Returns how far rounding may have moved a vertex. */
    public double tolerance() {
        return surveys.stream()
                .mapToDouble(survey -> survey.facets.tolerance())
                .max()
                .orElse(0);
    }

    /** Returns a node with the lines where surfaces run smoothly into others, or only those round the feet of bosses. */
    public Optional<Node> tangentEdges(boolean onlyBases) {
        List<Vec3> ends = surveys.stream()
                .flatMap(survey -> SmoothEdges.between(survey, onlyBases).stream())
                .toList();
        if (ends.isEmpty()) {
            return Optional.empty();
        }
        Vec3 origin = Box.around(ends.toArray(Vec3[]::new)).center();
        float[] positions = new float[3 * ends.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) (ends.get(i / 3).get(i % 3) - origin.get(i % 3));
        }
        return Optional.of(Tangents.of(Mesh.builder(Mesh.Primitive.LINES)
                .origin(origin)
                .wrap(Mesh.Attribute.POSITION, positions)
                .build()));
    }

    /** Returns a copy of the scene, with the same node ids, in which no round surface has creases above an angle. */
    public Scene smoothed(Angle creaseAngle) {
        Scene copy = Scene.of(nodes.toArray(Node[]::new));
        surveys.forEach(survey -> SmoothEdges.hideWithinRounds(survey, creaseAngle));
        return copy;
    }
}
