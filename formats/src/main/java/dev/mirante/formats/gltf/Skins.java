package dev.mirante.formats.gltf;

import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Skin;
import dev.mirante.math.Mat4;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's skins, each checked once and made once. */
final class Skins {
    private final Document document;
    private final Accessors accessors;
    private final Hierarchy hierarchy;
    private final Map<Integer, Source> sources = new HashMap<>();
    private final Map<Integer, Skin> made = new HashMap<>();

    private record Source(List<Integer> joints, Accessors.@Nullable Checked inverseBinds) {}

    Skins(Document document, Accessors accessors, Hierarchy hierarchy) {
        this.document = document;
        this.accessors = accessors;
        this.hierarchy = hierarchy;
    }

    /** Checks a skin, and returns its number of joints. */
    int jointCount(int index) {
        return source(index).joints().size();
    }

    /** Returns a skin, given the scene's node for each of the file's. */
    Skin get(int index, IntFunction<Node> nodes) {
        return made.computeIfAbsent(index, key -> {
            Source source = source(key);
            return Skin.of(
                    source.joints().stream().map(nodes::apply).toList(),
                    IntStream.range(0, source.joints().size())
                            .mapToObj(joint -> jointFromMesh(source.inverseBinds(), joint))
                            .toList());
        });
    }

    private Source source(int index) {
        return sources.computeIfAbsent(index, key -> {
            var skin = document.get(document.gltf().getSkins(), key, "skin");
            List<Integer> joints = Optionals.of(skin.getJoints());
            joints.forEach(hierarchy::node);
            Accessors.Checked inverseBinds = skin.getInverseBindMatrices() == null
                    ? null
                    : accessors.check(skin.getInverseBindMatrices(), "inverseBindMatrices", ElementType.MAT4);
            if (inverseBinds != null && inverseBinds.count() < joints.size()) {
                throw document.error("skin " + key + " has " + joints.size() + " joints, but only "
                        + inverseBinds.count() + " inverse bind matrices");
            }
            return new Source(joints, inverseBinds);
        });
    }

    private Mat4 jointFromMesh(Accessors.@Nullable Checked inverseBinds, int joint) {
        return inverseBinds == null
                ? Mat4.IDENTITY
                : Placements.affine(Placements.element(document, accessors, inverseBinds, joint));
    }
}
