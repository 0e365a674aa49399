package dev.mirante.core.scene;

import dev.mirante.math.Mat4;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that decide where a skin's joints are as seen from its node: those on the ways up from all of them to where
 * the ways meet. Moving anything higher moves the model whole, and needs no new skinning.
 *
 * <p>A node that is not in its joints' tree sees them from where it stood when it was skinned, and so carries its mesh
 * as any node does.
 */
final class Skeleton {
    /** Parents come before their children. */
    private final List<Node> nodes = new ArrayList<>();

    // Places count from 1, since place 0 stands for the space in which the ways meet.
    private final int[] parentPlaces;
    private final int[] jointPlaces;
    private final int ownerPlace;
    private final boolean apart;
    private final Affine[] commonFromNode;

    private final Skin skin;
    private final Affine ownerFromCommon = new Affine();
    private final Affine commonFromMesh = new Affine();

    Skeleton(Node owner, Skin skin, Mat4 worldFromOwnerAtFirst) {
        this.skin = skin;
        Map<Node, Integer> places = new HashMap<>();
        Node meeting = meeting(owner, skin.joints());
        for (Node common = meeting; common != null; common = common.above()) {
            places.put(common, 0);
        }
        ownerPlace = include(owner, places);
        apart = meeting == null;
        commonFromMesh.set(worldFromOwnerAtFirst);
        ownerFromCommon.setInverse(commonFromMesh);
        jointPlaces =
                skin.joints().stream().mapToInt(joint -> include(joint, places)).toArray();
        parentPlaces = nodes.stream()
                .mapToInt(node -> places.getOrDefault(node.above(), 0))
                .toArray();
        commonFromNode = new Affine[nodes.size() + 1];
        Arrays.setAll(commonFromNode, place -> new Affine());
        commonFromNode[0].set(Mat4.IDENTITY);
    }

    /** Returns the lowest node that is, or is above, the owner and every joint. There is none if their trees differ. */
    private static @Nullable Node meeting(Node owner, List<Node> joints) {
        List<Node> way = new ArrayList<>();
        Map<Node, Integer> seen = new HashMap<>();
        for (Node node = owner; node != null; node = node.above()) {
            seen.put(node, way.size());
            way.add(node);
        }
        int highest = 0;
        for (Node joint : joints) {
            Node node = joint;
            while (node != null && seen.putIfAbsent(node, 0) == null) {
                node = node.above();
            }
            if (node == null) {
                return null;
            }
            highest = Math.max(highest, seen.getOrDefault(node, 0));
        }
        return way.get(highest);
    }

    private int include(Node lowest, Map<Node, Integer> places) {
        Deque<Node> way = new ArrayDeque<>();
        for (Node node = lowest; node != null && !places.containsKey(node); node = node.above()) {
            way.push(node);
        }
        for (Node node : way) {
            nodes.add(node);
            places.put(node, nodes.size());
        }
        return places.getOrDefault(lowest, 0);
    }

    List<Node> nodes() {
        return nodes;
    }

    /** Writes for each joint the transform from the mesh as it was modelled to the owner's space. */
    void measure(Affine[] ownerFromMesh) {
        for (int i = 0; i < parentPlaces.length; i++) {
            commonFromNode[i + 1].setProduct(commonFromNode[parentPlaces[i]], nodes.get(i));
        }
        if (!apart) {
            ownerFromCommon.setInverse(commonFromNode[ownerPlace]);
        }
        for (int joint = 0; joint < jointPlaces.length; joint++) {
            commonFromMesh.setProduct(commonFromNode[jointPlaces[joint]], skin.jointFromMesh(joint));
            ownerFromMesh[joint].setProduct(ownerFromCommon, commonFromMesh);
        }
    }
}
