package dev.mirante.formats.stl;

import dev.mirante.core.format.ModelFile;
import dev.mirante.formats.mesh.Corners;
import dev.mirante.formats.mesh.Geometry;
import dev.mirante.formats.mesh.Limit;
import dev.mirante.formats.text.Line;
import dev.mirante.formats.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads text STL word by word, so that a facet may take one line or seven. */
final class TextStl {
    private final ModelFile file;
    private final Lines lines;
    private final Line line;
    private final Geometry geometry;
    private final Corners loop = new Corners();
    private final List<String> names = new ArrayList<>();
    private boolean inSolid;
    private boolean inFacet;

    TextStl(ModelFile file, Lines lines, Geometry geometry) {
        this.file = file;
        this.lines = lines;
        this.geometry = geometry;
        line = lines.line();
    }

    /** Reads each solid into a part of its own, and returns their names. */
    List<String> read() throws IOException {
        while (lines.next()) {
            while (line.hasWord()) {
                if (inFacet) {
                    readInFacet();
                } else {
                    readBetweenFacets();
                }
            }
        }
        if (inFacet) {
            throw line.error("the file is cut short in the middle of a facet");
        }
        if (inSolid) {
            file.warn("there is no 'endsolid', so the file may be cut short");
        }
        return names;
    }

    private void readInFacet() {
        if (line.take("vertex")) {
            loop.add(geometry.positions.add(line.coordinate(), line.coordinate(), line.coordinate()));
            Limit.checkVertices(file, geometry.positions.count());
        } else if (line.take("normal")) {
            for (int i = 0; i < 3 && line.hasWord(); i++) {
                line.anyNumber();
            }
        } else if (line.take("endfacet")) {
            if (loop.size() < 3) {
                throw line.error("a facet needs 3 vertices, not " + loop.size());
            }
            geometry.addPolygon(loop);
            inFacet = false;
        } else if (!line.take("outer") && !line.take("loop") && !line.take("endloop")) {
            throw line.badWord("does not belong in a facet");
        }
    }

    private void readBetweenFacets() {
        if (line.take("facet")) {
            if (!inSolid) {
                beginSolid("");
            }
            loop.clear();
            inFacet = true;
        } else if (line.take("solid")) {
            beginSolid(name());
        } else if (line.take("endsolid") || (line.take("end") && line.take("solid"))) {
            name();
            inSolid = false;
        } else if (line.take("color") || (!inSolid && !names.isEmpty())) {
            // Some programs give a solid a colour, and some leave stray bytes after the last one.
            line.rest();
        } else {
            throw line.error(Line.quote(line.peek()) + " is not STL: expected '" + (inSolid ? "facet'" : "solid'"));
        }
    }

    /** A file that is all on one line goes straight on from a name to the next facet. */
    private String name() {
        StringBuilder name = new StringBuilder();
        while (line.hasWord() && !line.startsWith("facet normal")) {
            name.append(name.isEmpty() ? "" : " ").append(line.word());
        }
        return name.toString();
    }

    private void beginSolid(String name) {
        geometry.beginPart(names.size());
        names.add(name.isEmpty() ? file.baseName() : name);
        inSolid = true;
    }
}
