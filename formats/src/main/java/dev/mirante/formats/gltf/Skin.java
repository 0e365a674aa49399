package dev.mirante.formats.gltf;

import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.math.Mat4;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The joints of a skin, where the file's nodes put them. */
final class Skin {
    private final Document document;
    private final Accessors accessors;
    private final List<Integer> joints;
    private final Accessors.@Nullable Checked inverseBinds;

    Skin(Document document, Accessors accessors, int index) {
        this.document = document;
        this.accessors = accessors;
        var skin = document.get(document.gltf().getSkins(), index, "skin");
        joints = Optionals.of(skin.getJoints());
        inverseBinds = skin.getInverseBindMatrices() == null
                ? null
                : accessors.check(skin.getInverseBindMatrices(), "inverseBindMatrices", ElementType.MAT4);
        if (inverseBinds != null && inverseBinds.count() < joints.size()) {
            throw document.error("skin " + index + " has " + joints.size() + " joints, but only " + inverseBinds.count()
                    + " inverse bind matrices");
        }
    }

    /** Returns for each joint the transform from the stored mesh to some space. */
    List<Mat4> transforms(Hierarchy hierarchy, Mat4 spaceFromWorld) {
        List<Mat4> transforms = new ArrayList<>();
        for (Integer joint : joints) {
            hierarchy.node(joint);
            Mat4 jointFromMesh = inverseBinds == null
                    ? Mat4.IDENTITY
                    : Placements.affine(Placements.element(document, accessors, inverseBinds, transforms.size()));
            transforms.add(spaceFromWorld.times(hierarchy.worldFromNode(joint)).times(jointFromMesh));
        }
        return transforms;
    }
}
