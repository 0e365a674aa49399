package dev.mirante.backend.lwjgl.draw;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.surface.SurfaceShader;
import dev.mirante.core.surface.Varying;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a surface's program is specialised for, so that it holds no branch and fetches nothing in vain.
 *
 * @param centers whether depths, ids and normals are written instead of colours
 */
record Variant(
        SurfaceShader shader,
        Mesh.Primitive primitive,
        Set<Mesh.Attribute> attributes,
        boolean mirrored,
        AlphaMode alphaMode,
        boolean centers) {
    static final String PIXELS = "shade";
    static final String CORNERS = "shadeCorner";

    /** Returns one texel of each map that is read, in the order of their texture units. */
    List<Varying> maps() {
        Map<Integer, Varying> byIndex = new TreeMap<>();
        namesOf(shader.formula())
                .filter(name -> name.kind() == Varying.Kind.TEXEL)
                .forEach(name -> byIndex.put(name.index(), name));
        return List.copyOf(byIndex.values());
    }

    Program.Source source() {
        int corners = shader.corners().results().size();
        boolean geometry =
                primitive != Mesh.Primitive.TRIANGLES || (corners > 0 && !attributes.contains(Mesh.Attribute.NORMAL));
        String ofCorners =
                corners == 0 ? "" : print(shader.corners(), CORNERS, "vec3 position, vec3 normal, ", Variant::atCorner);
        return new Program.Source(
                defines() + Program.read("frame.glsl") + ofCorners,
                print(shader.formula(), PIXELS, "", this::atPixel),
                geometry
                        ? List.of("surface.vert", "surface.geom", "surface.frag")
                        : List.of("surface.vert", "surface.frag"));
    }

    /** Each vector that the formula reads is fetched once, at the start. */
    private static String print(Formula formula, String name, String parameters, Function<Varying, String> fetch) {
        String prologue = namesOf(formula)
                .map(each -> "vec4 in" + each.kind() + each.index() + " = " + fetch.apply(each) + ";\n")
                .distinct()
                .collect(Collectors.joining());
        return Glsl.print(formula, name, parameters, prologue, source -> {
            Varying each = (Varying) source;
            return "in" + each.kind() + each.index() + "." + "xyzw".charAt(each.component());
        });
    }

    private static String atCorner(Varying name) {
        return switch (name.kind()) {
            case POSITION -> "vec4(position, 1)";
            case TO_VIEWER -> "vec4(toViewer(position), 0)";
            case NORMAL -> "vec4(normal, 0)";
            default ->
                throw new IllegalArgumentException(
                        "a term for corners must ask the corner, not the pixel, for " + name.kind());
        };
    }

    private String atPixel(Varying name) {
        return switch (name.kind()) {
            case POSITION -> "vec4(vertex.position, 1)";
            case TO_VIEWER -> "vec4(toViewer(vertex.position), 0)";
            case NORMAL -> "vec4(smoothNormal(), 0)";
            case FACE_NORMAL -> "vec4(faceNormal(), 0)";
            case OFFSET -> "vec4(offset())";
            case TANGENT -> "tangentFrame()";
            case COLOR -> "baseColor * vertex.color";
            case TEXEL ->
                "SAMPLE(" + maps().stream().map(Varying::index).toList().indexOf(name.index()) + ")";
            case SCALE -> "vec4(vertex.scale)";
            case CORNER ->
                "vec4(gl_FrontFacing ? vertex.front[" + name.index() + "] : vertex.back[" + name.index() + "])";
        };
    }

    private static Stream<Varying> namesOf(Formula formula) {
        return formula.varyings().stream().map(varying -> (Varying) varying.source());
    }

    private String defines() {
        StringBuilder text = new StringBuilder();
        define(text, primitive.name(), "");
        define(text, alphaMode.name(), "");
        define(text, "MIRRORED", mirrored);
        for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
            define(text, "HAS_" + attribute, attributes.contains(attribute));
        }
        // The coordinates that give tangents come after those of the maps.
        boolean tangents = shader.reads(Varying.Kind.TANGENT);
        define(text, "MAPS", maps().size());
        define(text, "PLACINGS", maps().size() + (tangents ? 1 : 0));
        define(text, "CORNERS", shader.corners().results().size());
        define(text, "RESULTS", shader.formula().results().size());
        define(text, "CENTERS", centers ? 1 : 0);
        return text.toString();
    }

    private static void define(StringBuilder text, String macro, Object value) {
        text.append("#define ").append(macro).append(' ').append(value).append('\n');
    }
}
