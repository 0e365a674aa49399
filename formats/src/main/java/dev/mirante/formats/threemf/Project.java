package dev.mirante.formats.threemf;

import dev.mirante.core.format.FileException;
import dev.mirante.core.scene.Material;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a slicer keeps beside the model: names, filaments, and which volumes only change how others are printed. Bambu
 * Studio and OrcaSlicer make each volume a component, and PrusaSlicer makes it a range of triangles.
 */
final class Project {
    private static final List<String> OBJECT_PARTS =
            List.of("Metadata/model_settings.config", "Metadata/Slic3r_PE_model.config");
    private static final List<String> PRINT_PARTS =
            List.of("Metadata/project_settings.config", "Metadata/Slic3r_PE.config");
    private static final int MOST_PRINT_BYTES = 4 << 20;
    private static final Set<String> PRINTED = Set.of("", "normal_part", "ModelPart");
    private static final Set<String> NEGATIVE = Set.of("negative_part", "NegativeVolume");

    /** What is said of an object or of one of its volumes. A filament counts from 1, and 0 is that of the whole. */
    record Setting(String name, int filament, boolean printed) {
        static final Setting NONE = new Setting("", 0, true);
    }

    private final Archive archive;
    private final Map<Integer, Setting> objects = new HashMap<>();
    private final Map<List<Integer>, Setting> components = new HashMap<>();
    private final Map<Integer, NavigableMap<Integer, Setting>> ranges = new HashMap<>();
    private final Map<Integer, Material> filaments = new HashMap<>();

    Project(Archive archive) throws IOException {
        this.archive = archive;
        try {
            for (String part : OBJECT_PARTS) {
                if (archive.has(part)) {
                    try (Xml xml = new Xml(archive, part)) {
                        xml.each("object", () -> objects.put(xml.index("id"), read(xml, xml.index("id"))));
                    }
                }
            }
            for (String part : PRINT_PARTS) {
                if (archive.has(part)) {
                    try (InputStream in = archive.open(part)) {
                        readFilaments(new String(in.readNBytes(MOST_PRINT_BYTES), StandardCharsets.UTF_8));
                    }
                }
            }
        } catch (FileException e) {
            archive.file.warn("the slicer's settings are left out: " + e.reason());
        }
    }

    Setting ofObject(int id) {
        return objects.getOrDefault(id, Setting.NONE);
    }

    Setting ofComponent(int object, int component) {
        return components.getOrDefault(List.of(object, component), Setting.NONE);
    }

    /** Returns an object's volumes by their first triangles. */
    NavigableMap<Integer, Setting> volumesOf(int object) {
        return ranges.getOrDefault(object, Collections.emptyNavigableMap());
    }

    Material material(int filament) {
        return filaments.getOrDefault(Math.max(1, filament), Material.DEFAULT);
    }

    /** Reads the present element, which is an object or a volume of it. */
    private Setting read(Xml xml, int object) {
        archive.countElement();
        boolean whole = xml.name().equals("object");
        String kind = xml.text("subtype", "");
        String name = "";
        int filament = 0;
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            if (whole && xml.name().equals("part")) {
                components.put(List.of(object, xml.index("id")), read(xml, object));
            } else if (whole && xml.name().equals("volume")) {
                ranges.computeIfAbsent(object, id -> new TreeMap<>()).put(xml.index("firstid"), read(xml, object));
            } else {
                switch (xml.text("key", "")) {
                    case "name" -> name = xml.text("value", "");
                    case "extruder" -> filament = xml.index("value", 0);
                    case "volume_type" -> kind = xml.text("value", "");
                    default -> {}
                }
            }
        }
        if (NEGATIVE.contains(kind)) {
            archive.file.warn("its negative volumes are not cut out of the parts");
        }
        return new Setting(name, filament, PRINTED.contains(kind));
    }

    /** The colours are a JSON array, or a line with semicolons. In the second, an extruder's own colour prevails. */
    private void readFilaments(String settings) {
        for (String pattern : List.of(
                "\"filament_colour\"\\s*:\\s*\\[([^\\]]{0,4096})",
                "; filament_colour = (.*)",
                "; extruder_colour = (.*)")) {
            Matcher list = Pattern.compile(pattern).matcher(settings);
            String[] colors = list.find() ? list.group(1).split("[,;]", -1) : new String[0];
            for (int i = 0; i < colors.length; i++) {
                int filament = i + 1;
                PropertyGroups.parseColor(colors[i].replace('"', ' ').strip())
                        .ifPresent(
                                color -> filaments.put(filament, Material.DEFAULT.withBaseColor(color.withAlpha(1))));
            }
        }
    }
}
