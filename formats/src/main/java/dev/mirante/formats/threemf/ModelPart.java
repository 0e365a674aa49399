package dev.mirante.formats.threemf;

import dev.mirante.formats.mesh.Limit;
import dev.mirante.math.Mat4;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** One part of the zip that holds objects. The root part also says which of them are built, and in what unit. */
final class ModelPart {
    private static final Map<String, Double> METERS = Map.of(
            "micron", 1e-6, "millimeter", 1e-3, "centimeter", 1e-2, "inch", 0.0254, "foot", 0.3048, "meter", 1.0);
    private static final Pattern SUPPORTED =
            Pattern.compile(".*/3dmanufacturing/(core|material|production|trianglesets)/.*");

    /** Where an item or a component puts an object of some part. */
    record Use(String part, int id, Mat4 parentFromObject) {}

    /** An object: meshes, or uses of other objects. */
    record Shape(String name, List<MeshReader.Piece> pieces, List<Use> components) {}

    final Map<Integer, Shape> shapes = new HashMap<>();
    final List<Use> items = new ArrayList<>();
    final double metersPerUnit;
    private final Archive archive;
    private final String name;

    /** Reads a part, whose objects have a slicer's volumes by their ids. */
    ModelPart(Archive archive, String name, IntFunction<NavigableMap<Integer, Project.Setting>> volumes)
            throws IOException {
        this.archive = archive;
        this.name = name;
        try (Xml xml = new Xml(archive, name)) {
            if (!xml.name().equals("model")) {
                throw xml.error("its root is <" + xml.name() + ">, not <model>");
            }
            checkExtensions(xml);
            String unit = xml.text("unit", "millimeter");
            Double meters = METERS.get(unit);
            if (meters == null) {
                throw xml.error("the unit " + Xml.quoted(unit) + " is not one of " + new TreeSet<>(METERS.keySet()));
            }
            metersPerUnit = meters;
            PropertyGroups groups = new PropertyGroups(archive);
            while (xml.nextChild(1)) {
                if (xml.name().equals("resources")) {
                    readResources(xml, groups, volumes);
                } else if (xml.name().equals("build")) {
                    xml.each("item", () -> items.add(readUse(xml)));
                }
            }
            xml.finish();
        }
    }

    private void checkExtensions(Xml xml) {
        for (String prefix : xml.words("requiredextensions")) {
            String namespace = Objects.requireNonNullElse(xml.namespaceOf(prefix), prefix);
            if (!SUPPORTED.matcher(namespace).matches()) {
                String known = namespace.contains("/beamlattice/") ? "for beam lattices, " : "";
                throw archive.file.error("it requires the extension " + known + namespace + ", which is not supported");
            }
        }
    }

    private void readResources(
            Xml xml, PropertyGroups groups, IntFunction<NavigableMap<Integer, Project.Setting>> volumes) {
        while (xml.nextChild(2)) {
            if (xml.name().equals("object")) {
                int id = xml.index("id");
                if (shapes.containsKey(id)) {
                    throw xml.error("there are two objects with the id " + id);
                }
                Limit.checkInstances(archive.file, shapes.size() + 1L);
                shapes.put(id, readShape(xml, new MeshReader(archive, xml, groups, volumes.apply(id))));
            } else {
                groups.read(xml);
            }
        }
    }

    private Shape readShape(Xml xml, MeshReader meshReader) {
        archive.countElement();
        String label = xml.text("name", "");
        List<MeshReader.Piece> pieces = List.of();
        List<Use> components = new ArrayList<>();
        for (int object = xml.depth(); xml.nextChild(object); ) {
            if (xml.name().equals("mesh") && pieces.isEmpty()) {
                pieces = meshReader.read();
            } else if (xml.name().equals("components")) {
                xml.each("component", () -> components.add(readUse(xml)));
            }
        }
        return new Shape(label, pieces, components);
    }

    /** The twelve numbers are the images of the three axes, and then that of the origin. */
    private Use readUse(Xml xml) {
        archive.countUse();
        double[] m = xml.words("transform").stream()
                .limit(13)
                .mapToDouble(xml::asNumber)
                .toArray();
        if (m.length != 0 && m.length != 12) {
            throw xml.error("a transform must be 12 numbers");
        }
        Mat4 transform = m.length == 0
                ? Mat4.IDENTITY
                : Mat4.ofColumnMajor(
                        m[0], m[1], m[2], 0, m[3], m[4], m[5], 0, m[6], m[7], m[8], 0, m[9], m[10], m[11], 1);
        return new Use(xml.text("path", name), xml.index("objectid"), transform);
    }
}
