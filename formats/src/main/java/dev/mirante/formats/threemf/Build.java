package dev.mirante.formats.threemf;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.mesh.Limit;
import dev.mirante.formats.threemf.ModelPart.Shape;
import dev.mirante.formats.threemf.ModelPart.Use;
import dev.mirante.math.Mat4;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Makes a node of each item that a 3MF builds, and of each component below it. All are counted before any is made. */
final class Build {
    private static final String USUAL_ROOT = "3D/3dmodel.model";
    private static final String RELATIONSHIPS = "_rels/.rels";

    /** Components are followed by recursion, whatever nesting a host allows. */
    private static final int DEEPEST = 1024;

    private static final int NODE_BYTES = 256;

    /** Keeps every product of a transform and a float within a double. */
    private static final double LARGEST_SCALE = 1e100;

    /** What an object comes to, with all its components. */
    private record Tally(double instances, double triangles, int height, double scale) {
        static final Tally NOTHING = new Tally(0, 0, 0, 1);

        Tally plus(Tally other) {
            return new Tally(
                    instances + other.instances,
                    triangles + other.triangles,
                    Math.max(height, other.height),
                    Math.max(scale, other.scale));
        }
    }

    private final Archive archive;
    private final ModelFile file;
    private final Project project;
    private final ModelPart root;
    private final Map<String, ModelPart> parts = new HashMap<>();
    private final IdentityHashMap<Use, Shape> shapes = new IdentityHashMap<>();
    private final IdentityHashMap<Shape, Tally> tallies = new IdentityHashMap<>();
    private final Set<Shape> entered = Collections.newSetFromMap(new IdentityHashMap<>());

    Build(Archive archive) throws IOException {
        this.archive = archive;
        file = archive.file;
        String rootName = findRoot();
        project = new Project(archive);
        root = new ModelPart(archive, rootName, project::volumesOf);
        parts.put(Archive.key(rootName), root);
    }

    private String findRoot() throws IOException {
        List<String> targets = new ArrayList<>();
        if (archive.has(RELATIONSHIPS)) {
            try (Xml xml = new Xml(archive, RELATIONSHIPS)) {
                xml.each("Relationship", () -> {
                    if (xml.text("Type", "").endsWith("/3dmodel")) {
                        targets.add(xml.text("Target"));
                    }
                });
            }
        }
        if (targets.isEmpty() && !archive.has(USUAL_ROOT)) {
            throw file.error("it is a zip, but not 3MF: it has no part " + USUAL_ROOT);
        }
        return targets.isEmpty() ? USUAL_ROOT : targets.get(0);
    }

    Scene toScene() throws IOException {
        if (root.items.isEmpty()) {
            throw file.error("there is nothing to draw: its build has no items");
        }
        Tally all = Tally.NOTHING;
        for (Use item : root.items) {
            all = checked(all.plus(tally(item, 1)));
        }
        Limit.checkMemory(file, "its nodes", (long) (NODE_BYTES * all.instances()));
        Scene scene = new Scene().setMetersPerUnit(root.metersPerUnit);
        for (Use item : root.items) {
            scene.add(toNode(item, project.ofObject(item.id()), 0));
        }
        return scene;
    }

    private Tally tally(Use use, int depth) throws IOException {
        Cancellation.check();
        Shape shape = find(use);
        Tally tally = tallies.get(shape);
        long deepest = Math.min(DEEPEST, file.limits().nesting());
        if (depth + (tally == null ? 0 : tally.height() - 1) > deepest) {
            throw file.error("its components nest past the limit of " + deepest);
        }
        if (tally == null) {
            if (!entered.add(shape)) {
                throw file.error("its components form a cycle: object " + use.id() + " is inside itself");
            }
            double triangles = shape.pieces().stream()
                    .mapToDouble(piece -> piece.mesh().primitiveCount())
                    .sum();
            Tally sum = new Tally(Math.max(1, shape.pieces().size()), triangles, 0, 1);
            for (Use component : shape.components()) {
                sum = checked(sum.plus(tally(component, depth + 1)));
            }
            tally = new Tally(sum.instances(), sum.triangles(), sum.height() + 1, sum.scale());
            tallies.put(shape, tally);
        }
        return new Tally(
                tally.instances(), tally.triangles(), tally.height(), tally.scale() * stretch(use.parentFromObject()));
    }

    /** Returns the most by which a transform can multiply the largest of a point's coordinates and 1. */
    private static double stretch(Mat4 m) {
        double most = 1;
        for (int row = 0; row < 3; row++) {
            most = Math.max(most, Math.abs(m.get(row, 0)) + Math.abs(m.get(row, 1)) + Math.abs(m.get(row, 2)));
        }
        return most;
    }

    private Tally checked(Tally tally) {
        Limit.checkInstances(file, (long) tally.instances());
        Limit.checkPrimitives(file, (long) tally.triangles());
        if (tally.scale() > LARGEST_SCALE) {
            throw file.error("its components are scaled past " + LARGEST_SCALE);
        }
        return tally;
    }

    private Shape find(Use use) throws IOException {
        ModelPart part = parts.get(Archive.key(use.part()));
        if (part == null) {
            part = new ModelPart(archive, use.part(), id -> Collections.emptyNavigableMap());
            parts.put(Archive.key(use.part()), part);
        }
        Shape shape = part.shapes.get(use.id());
        if (shape == null) {
            throw file.error("there is no object " + use.id() + " in " + use.part());
        }
        shapes.put(use, shape);
        return shape;
    }

    private Node toNode(Use use, Project.Setting setting, int outerFilament) {
        Cancellation.check();
        Shape shape = Objects.requireNonNull(shapes.get(use));
        int filament = setting.filament() > 0 ? setting.filament() : outerFilament;
        Node node = new Node(setting.name().isEmpty() ? shape.name() : setting.name())
                .setTransform(use.parentFromObject())
                .setParts(shape.pieces().stream()
                        .map(piece -> dress(piece, filament))
                        .toList());
        for (Use component : shape.components()) {
            Project.Setting inner = project.ofComponent(use.id(), component.id());
            if (inner.printed()) {
                node.add(toNode(component, inner, filament));
            }
        }
        return node;
    }

    private Part dress(MeshReader.Piece piece, int filament) {
        Finish finish = piece.finish();
        Material own = finish.material();
        return new Part(
                piece.mesh(),
                own != null ? own : project.material(finish.filament() > 0 ? finish.filament() : filament));
    }
}
