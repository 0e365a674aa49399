package dev.mirante.backend.svg.format;

import dev.mirante.core.drawing.ArcPath;
import dev.mirante.core.drawing.Dimension;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.scene.Color;
import dev.mirante.math.Vec2;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes a DXF file of release 2000, with the tables, blocks and objects that CAD programs insist on. If its text goes
 * beyond ASCII it is of release 2007, which differs here only in being UTF-8.
 */
final class Dxf2000Writer {
    private static final int MODEL_SPACE = 0x1F;
    private static final int PAPER_SPACE = 0x1E;
    private static final int ROOT_DICTIONARY = 0xC;
    private static final int GROUPS = 0xD;
    private static final int PLOT_STYLES = 0xE;
    private static final int NORMAL_PLOT_STYLE = 0xF;
    private static final int ANONYMOUS = 1;

    private final Drawing drawing;
    private final DxfGroups out;
    private final DxfEntities entities;
    private final Map<Polyline, ArcPath> paths = new HashMap<>();
    private final List<Dimension> dimensions;
    private final int firstBlock;
    private int table;

    Dxf2000Writer(Drawing drawing, DxfGroups out) {
        this.drawing = drawing;
        this.out = out;
        entities = new DxfEntities(drawing, out);
        List<ArcPath> all = drawing.paths();
        for (int i = 0; i < all.size(); i++) {
            paths.put(drawing.lines().get(i), all.get(i));
        }
        // A dimension whose marks were taken out of the drawing goes with them.
        Set<Label> labels = new HashSet<>(drawing.labels());
        dimensions = drawing.dimensions().stream()
                .filter(one -> paths.keySet().containsAll(one.lines()) && labels.containsAll(one.labels()))
                .toList();
        firstBlock = out.newHandles(dimensions.size());
    }

    void write() throws IOException {
        writeHeader();
        out.begin("SECTION", "CLASSES");
        out.text(0, "ENDSEC");
        writeTables();
        out.begin("SECTION", "BLOCKS");
        writeBlock("*Model_Space", MODEL_SPACE, List.of(), List.of());
        writeBlock("*Paper_Space", PAPER_SPACE, List.of(), List.of());
        for (int i = 0; i < dimensions.size(); i++) {
            writeBlock(
                    blockName(i),
                    firstBlock + i,
                    dimensions.get(i).lines(),
                    dimensions.get(i).labels());
        }
        out.text(0, "ENDSEC");
        writeEntities();
        writeObjects();
        out.text(0, "EOF");
    }

    private static String blockName(int dimension) {
        return "*D" + (dimension + 1);
    }

    private void writeHeader() throws IOException {
        boolean ascii =
                drawing.labels().stream().allMatch(label -> label.text().chars().allMatch(c -> c <= '~'));
        int unit = DxfGroups.unitCode(out.space().unit());
        out.begin("SECTION", "HEADER");
        out.text(9, "$ACADVER");
        out.text(1, ascii ? "AC1015" : "AC1021");
        out.text(9, "$DWGCODEPAGE");
        out.text(3, "ANSI_1252");
        out.unitsAndExtents();
        out.text(9, "$MEASUREMENT");
        out.whole(70, unit <= 2 ? 0 : 1);
        out.text(9, "$LWDISPLAY");
        out.whole(290, 1);
        out.text(9, "$HANDSEED");
        out.handle(5, Integer.MAX_VALUE / 2);
        out.text(0, "ENDSEC");
    }

    private void writeTables() throws IOException {
        out.begin("SECTION", "TABLES");
        writeViewport();
        beginTable("LTYPE", 2 + out.lineTypes().size());
        for (String name : Stream.concat(Stream.of("ByBlock", "ByLayer"), out.lineTypes().stream())
                .toList()) {
            beginRecord("LTYPE", "Linetype", out.newHandles(1));
            out.lineType(name);
        }
        out.text(0, "ENDTAB");
        writeLayers();
        beginTable("STYLE", 1);
        named("STYLE", "TextStyle", "Standard");
        out.number(40, 0);
        out.number(41, 1);
        out.text(3, "arial.ttf");
        out.text(0, "ENDTAB");
        for (String empty : List.of("VIEW", "UCS")) {
            beginTable(empty, 0);
            out.text(0, "ENDTAB");
        }
        beginTable("APPID", 1);
        named("APPID", "RegApp", "ACAD");
        out.text(0, "ENDTAB");
        beginTable("DIMSTYLE", 1);
        out.text(100, "AcDbDimStyleTable");
        named("DIMSTYLE", "DimStyle", "Standard");
        out.length(41, 3);
        out.length(140, 2.5);
        out.whole(77, 1);
        out.text(0, "ENDTAB");
        beginTable("BLOCK_RECORD", 2 + dimensions.size());
        writeBlockRecord("*Model_Space", MODEL_SPACE);
        writeBlockRecord("*Paper_Space", PAPER_SPACE);
        for (int i = 0; i < dimensions.size(); i++) {
            writeBlockRecord(blockName(i), firstBlock + i);
        }
        out.text(0, "ENDTAB");
        out.text(0, "ENDSEC");
    }

    /** The file opens on the whole page. */
    private void writeViewport() throws IOException {
        beginTable("VPORT", 1);
        named("VPORT", "Viewport", "*Active");
        out.number(10, 0);
        out.number(20, 0);
        out.number(11, 1);
        out.number(21, 1);
        out.flatPoint(12, new Vec2(drawing.width() / 2, drawing.height() / 2));
        out.length(40, 1.1 * drawing.height());
        out.number(41, drawing.width() / drawing.height());
        out.text(0, "ENDTAB");
    }

    /** Only layers that hold something are listed, since a cutter's program makes a job of each. */
    private void writeLayers() throws IOException {
        Map<Layer, Pen> pens = new EnumMap<>(Layer.class);
        Pen plain = Pen.of(Color.BLACK, 0.25);
        drawing.lines().forEach(line -> pens.putIfAbsent(line.layer(), line.pen()));
        drawing.labels().forEach(label -> pens.putIfAbsent(label.layer(), plain));
        beginTable("LAYER", 1 + pens.size());
        writeLayer("0", plain);
        for (Map.Entry<Layer, Pen> entry : pens.entrySet()) {
            writeLayer(entry.getKey().name(), entry.getValue());
        }
        out.text(0, "ENDTAB");
    }

    private void writeLayer(String name, Pen pen) throws IOException {
        named("LAYER", "Layer", name);
        out.whole(62, DxfGroups.BLACK_OR_WHITE);
        out.text(6, out.lineTypeOf(pen));
        out.whole(370, entities.weightOf(pen));
        out.handle(390, NORMAL_PLOT_STYLE);
    }

    private void writeBlockRecord(String name, int handle) throws IOException {
        beginRecord("BLOCK_RECORD", "Block", handle);
        out.text(2, name);
    }

    private void beginTable(String name, int size) throws IOException {
        table = out.newHandles(1);
        out.begin("TABLE", name);
        out.handle(5, table);
        out.handle(330, 0);
        out.text(100, "AcDbSymbolTable");
        out.whole(70, size);
    }

    private void named(String kind, String type, String name) throws IOException {
        beginRecord(kind, type, out.newHandles(1));
        out.text(2, name);
        out.whole(70, 0);
    }

    private void beginRecord(String kind, String type, int handle) throws IOException {
        out.text(0, kind);
        out.handle(kind.equals("DIMSTYLE") ? 105 : 5, handle);
        out.handle(330, table);
        out.text(100, "AcDbSymbolTableRecord");
        out.text(100, "AcDb" + type + "TableRecord");
    }

    private void writeBlock(String name, int record, List<Polyline> lines, List<Label> labels) throws IOException {
        entities.begin("BLOCK", "0", record);
        out.text(100, "AcDbBlockBegin");
        out.text(2, name);
        out.whole(70, record >= firstBlock ? ANONYMOUS : 0);
        for (int code = 10; code <= 30; code += 10) {
            out.number(code, 0);
        }
        out.text(3, name);
        out.text(1, "");
        writeMarks(lines, labels, record);
        entities.begin("ENDBLK", "0", record);
        out.text(100, "AcDbBlockEnd");
    }

    private void writeMarks(List<Polyline> lines, List<Label> labels, int owner) throws IOException {
        for (Polyline line : lines) {
            entities.path(Objects.requireNonNull(paths.get(line)), owner);
        }
        for (Label label : labels) {
            entities.label(label, owner);
        }
    }

    private void writeEntities() throws IOException {
        Set<Object> inBlocks = new HashSet<>();
        for (Dimension dimension : dimensions) {
            inBlocks.addAll(dimension.lines());
            inBlocks.addAll(dimension.labels());
        }
        out.begin("SECTION", "ENTITIES");
        writeMarks(
                drawing.lines().stream()
                        .filter(line -> !inBlocks.contains(line))
                        .toList(),
                drawing.labels().stream()
                        .filter(label -> !inBlocks.contains(label))
                        .toList(),
                MODEL_SPACE);
        for (int i = 0; i < dimensions.size(); i++) {
            entities.dimension(dimensions.get(i), blockName(i), MODEL_SPACE);
        }
        out.text(0, "ENDSEC");
    }

    private void writeObjects() throws IOException {
        out.begin("SECTION", "OBJECTS");
        beginDictionary("DICTIONARY", ROOT_DICTIONARY, 0);
        entry("ACAD_GROUP", GROUPS);
        entry("ACAD_PLOTSTYLENAME", PLOT_STYLES);
        beginDictionary("DICTIONARY", GROUPS, ROOT_DICTIONARY);
        beginDictionary("ACDBDICTIONARYWDFLT", PLOT_STYLES, ROOT_DICTIONARY);
        entry("Normal", NORMAL_PLOT_STYLE);
        out.text(100, "AcDbDictionaryWithDefault");
        out.handle(340, NORMAL_PLOT_STYLE);
        out.text(0, "ACDBPLACEHOLDER");
        out.handle(5, NORMAL_PLOT_STYLE);
        out.handle(330, PLOT_STYLES);
        out.text(0, "ENDSEC");
    }

    private void beginDictionary(String kind, int handle, int owner) throws IOException {
        out.text(0, kind);
        out.handle(5, handle);
        out.handle(330, owner);
        out.text(100, "AcDbDictionary");
        out.whole(281, 1);
    }

    private void entry(String name, int handle) throws IOException {
        out.text(3, name);
        out.handle(350, handle);
    }
}
