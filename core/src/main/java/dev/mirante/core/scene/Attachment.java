package dev.mirante.core.scene;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Pose;
import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** A light, a camera, a clip or a set of variants that a node carries. Scenes list them in the order in which they were added. */
final class Attachment {
    private static final AtomicLong ADDED = new AtomicLong();

    private final Node node;
    private final Object thing;
    private long order = ADDED.incrementAndGet();

    // Kept, so that a light is one object for as long as it stands still.
    private Mat4 placedBy = Mat4.IDENTITY;
    private Object placed;

    Attachment(Node node, Object thing) {
        this.node = node;
        this.thing = thing;
        placed = thing;
    }

    /** Returns whether things of a kind move with their node. */
    static boolean hasPlace(Class<?> kind) {
        return kind.equals(Light.class) || Camera.class.isAssignableFrom(kind);
    }

    /** Finds what some node and those below it carry of a kind. */
    static List<Attachment> under(Node top, Class<?> kind) {
        List<Attachment> found = new ArrayList<>();
        Deque<Node> waiting = new ArrayDeque<>(List.of(top));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            for (Attachment attachment : node.attachments()) {
                if (kind.isInstance(attachment.thing)) {
                    found.add(attachment);
                }
            }
            for (Node child : node.children()) {
                if (!hasPlace(kind) || child.leadsToLightsOrCameras()) {
                    waiting.push(child);
                }
            }
        }
        found.sort(Comparator.comparingLong(attachment -> attachment.order));
        return found;
    }

    /** Lists what some node and those below it carry of a kind, placed in the world. Hidden nodes' lights are off. */
    static <T> List<T> listUnder(Node top, Class<T> kind) {
        if (hasPlace(kind) && !top.leadsToLightsOrCameras()) {
            return List.of();
        }
        return under(top, kind).stream()
                .filter(attachment -> !(attachment.thing instanceof Light) || attachment.isShown())
                .map(attachment -> kind.cast(attachment.inWorld()))
                .collect(Collectors.toUnmodifiableList());
    }

    Node node() {
        return node;
    }

    Object thing() {
        return thing;
    }

    /** Searches for something as it was added, or as it was last listed in its place. */
    static Optional<Attachment> find(List<Attachment> attachments, Object thing) {
        return attachments.stream().filter(attachment -> attachment.is(thing)).findFirst();
    }

    private synchronized boolean is(Object other) {
        return thing.equals(other) || placed.equals(other);
    }

    void moveToEnd() {
        order = ADDED.incrementAndGet();
    }

    private boolean isShown() {
        for (Node above = node; above != null; above = above.above()) {
            if (!above.isVisible()) {
                return false;
            }
        }
        return true;
    }

    private synchronized Object inWorld() {
        if (!hasPlace(thing.getClass())) {
            return thing;
        }
        Mat4 worldFromNode = node.worldFromNode();
        if (!worldFromNode.equals(placedBy)) {
            placedBy = worldFromNode;
            placed = thing instanceof Light light ? place(light, worldFromNode) : place((Camera) thing, worldFromNode);
        }
        return placed;
    }

    private static Light place(Light light, Mat4 worldFromNode) {
        if (light.followsCamera()) {
            return light;
        }
        boolean keepsDirection =
                worldFromNode.transformDirection(light.direction()).length() > 0;
        return light.transformedBy(
                keepsDirection
                        ? worldFromNode
                        : Mat4.affine(
                                Mat3.IDENTITY,
                                worldFromNode.transformPoint(light.position()).minus(light.position())));
    }

    /** A camera goes where its node takes it, but is not scaled. */
    private static Camera place(Camera camera, Mat4 worldFromNode) {
        Pose local = camera.pose();
        Vec3 back = worldFromNode.transformDirection(local.back());
        Vec3 up = worldFromNode.transformDirection(local.up());
        Pose pose = Pose.of(
                worldFromNode.transformPoint(local.position()),
                back.length() > 0 ? back : local.back(),
                up.length() > 0 ? up : local.up());
        return new PlacedCamera(camera, pose, camera.pivot().map(worldFromNode::transformPoint));
    }

    private record PlacedCamera(Camera local, Pose pose, Optional<Vec3> pivot) implements Camera {
        @Override
        public Optional<Projection> projection() {
            return local.projection();
        }

        @Override
        public Optional<Projection> projectionFor(Viewport viewport) {
            return local.projectionFor(viewport);
        }
    }
}
