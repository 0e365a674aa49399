package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.glUniform1iv;

import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.spi.DrawItem;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * All that a surface's shaders are specialised for, so that they hold no branch and fetch nothing in vain.
 *
 * @param maps the slots that are sampled, in the order of their texture units
 * @param depthAndId whether those are written instead of a colour
 */
record Variant(
        Mesh.Primitive primitive,
        Set<Mesh.Attribute> attributes,
        boolean mirrored,
        Shading shading,
        AlphaMode alphaMode,
        Set<Slot> maps,
        FrameBlock.Lamps lamps,
        boolean depthAndId) {
    private static final List<Slot> SLOTS = List.of(Slot.values());

    static Variant forColor(DrawItem item, GpuMesh mesh, FrameBlock.Lamps lamps) {
        Material material = item.material();
        Shading shading = item.shading();
        Set<Slot> maps = EnumSet.noneOf(Slot.class);
        for (Slot slot : SLOTS) {
            if (material.map(slot).isPresent() && reads(shading, slot)) {
                maps.add(slot);
            }
        }
        boolean lit = shading != Shading.UNLIT;
        return new Variant(
                item.mesh().primitive(),
                mesh.attributes(),
                lit && item.isMirrored(),
                shading,
                material.alphaMode(),
                maps,
                lit ? lamps : FrameBlock.Lamps.NONE,
                false);
    }

    static Variant forDepthAndId(DrawItem item, GpuMesh mesh) {
        Material material = item.material();
        boolean opaque = material.alphaMode() == AlphaMode.OPAQUE;
        return new Variant(
                item.mesh().primitive(),
                opaque ? Set.of() : mesh.attributes(),
                false,
                Shading.UNLIT,
                material.alphaMode(),
                !opaque && material.map(Slot.BASE_COLOR).isPresent() ? Set.of(Slot.BASE_COLOR) : Set.of(),
                FrameBlock.Lamps.NONE,
                true);
    }

    private static boolean reads(Shading shading, Slot slot) {
        return switch (slot) {
            case BASE_COLOR -> true;
            case OCCLUSION, EMISSIVE -> shading != Shading.UNLIT;
            case NORMAL -> shading == Shading.PHONG || shading == Shading.PBR;
            case METALLIC_ROUGHNESS -> shading == Shading.PBR;
        };
    }

    Program compile() {
        boolean geometry = primitive != Mesh.Primitive.TRIANGLES
                || (shading == Shading.GOURAUD && !attributes.contains(Mesh.Attribute.NORMAL));
        Program program = new Program(
                defines() + Program.read("frame.glsl"),
                geometry
                        ? List.of("surface.vert", "surface.geom", "surface.frag")
                        : List.of("surface.vert", "surface.frag"));
        if (!maps.isEmpty()) {
            program.use();
            glUniform1iv(
                    program.uniform("maps"), IntStream.range(0, maps.size()).toArray());
        }
        return program;
    }

    private String defines() {
        StringBuilder text = new StringBuilder();
        define(text, primitive.name(), "");
        define(text, shading.name(), "");
        define(text, alphaMode.name(), "");
        define(text, "MIRRORED", mirrored);
        for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
            define(text, "HAS_" + attribute, attributes.contains(attribute));
        }
        int unit = 0;
        for (Slot slot : maps) {
            define(text, slot + "_MAP", unit++);
        }
        define(text, "MAPS", maps.size());
        define(text, "LAMPS", lamps.count());
        define(text, "DIRECTIONAL_LAMPS", lamps.directional());
        if (depthAndId) {
            define(text, "DEPTH_AND_ID", "");
        }
        return text.toString();
    }

    private static void define(StringBuilder text, String macro, Object value) {
        text.append("#define ").append(macro).append(' ').append(value).append('\n');
    }
}
