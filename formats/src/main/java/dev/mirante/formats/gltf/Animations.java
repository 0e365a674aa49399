package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.model.ElementType;
import dev.mirante.core.format.FileException;
import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Track;
import dev.mirante.core.scene.Track.Interpolation;
import dev.mirante.core.scene.Track.Property;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.gltf.Accessors.Checked;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file's animations. Clip N is animation N. A faulty channel is left out with a warning, and the model still draws. */
final class Animations {
    private static final Map<String, Property> PATHS = Map.of(
            "translation", Property.POSITION,
            "rotation", Property.ROTATION,
            "scale", Property.SCALE,
            "weights", Property.MORPH_WEIGHTS);
    private static final Map<String, Interpolation> INTERPOLATIONS = Map.of(
            "STEP", Interpolation.STEP, "LINEAR", Interpolation.LINEAR, "CUBICSPLINE", Interpolation.CUBIC_SPLINE);

    /** What KHR_animation_pointer can say that a plain channel could. */
    private static final Pattern NODE_POINTER = Pattern.compile("/nodes/([0-9]{1,9})/([a-z]+)");

    /** Finds what a channel moves. */
    interface Targets {
        /** Returns the scene's node that has a property of a file's node, if the scene has one. */
        Optional<Node> find(int index, Property property);

        /** Returns the top node above a file's node that is in the scene. */
        Node rootOf(int index);
    }

    private record Channel(int node, Property property, Interpolation interpolation, Checked times, Checked values) {}

    private final Document document;
    private final Accessors accessors;
    private final List<List<Channel>> channels = new ArrayList<>();
    private final Set<Integer> faulty = new HashSet<>();

    Animations(Document document, Accessors accessors) {
        this.document = document;
        this.accessors = accessors;
        for (JsonNode animation : document.tree().path("animations")) {
            List<Channel> sound = new ArrayList<>();
            for (JsonNode channel : animation.path("channels")) {
                Cancellation.check();
                unlessFaulty(channels.size(), () -> check(animation, channel).ifPresent(sound::add));
            }
            channels.add(sound);
        }
    }

    /** Returns roughly what the clips take, given what a node takes more once its weights are animated. */
    double bytes(IntToDoubleFunction posedBytes) {
        double bytes = 0;
        Set<Integer> morphed = new HashSet<>();
        for (Channel channel : channels.stream().flatMap(List::stream).toList()) {
            double values = (double) channel.values().count() * channel.values().width();
            bytes += Double.BYTES * (values + channel.times().count());
            if (channel.property() == Property.MORPH_WEIGHTS && morphed.add(channel.node())) {
                bytes += posedBytes.applyAsDouble(channel.node());
            }
        }
        return bytes;
    }

    private Optional<Channel> check(JsonNode animation, JsonNode channel) {
        JsonNode target = channel.path("target");
        Integer node = index(target.path("node"));
        String path = target.path("path").asText();
        JsonNode pointer = target.at("/extensions/KHR_animation_pointer/pointer");
        if (pointer.isTextual()) {
            Matcher matcher = NODE_POINTER.matcher(pointer.asText());
            if (!matcher.matches()) {
                throw document.error("only transforms and weights can be animated, and not " + pointer.asText());
            }
            node = Integer.valueOf(matcher.group(1));
            path = matcher.group(2);
        }
        if (node == null) {
            return Optional.empty();
        }
        document.get(document.gltf().getNodes(), node, "node");
        JsonNode sampler =
                animation.path("samplers").path(channel.path("sampler").asInt(-1));
        Property property = known(PATHS, path, "path");
        ElementType type = switch (property) {
            case POSITION, SCALE -> ElementType.VEC3;
            case ROTATION -> ElementType.VEC4;
            case MORPH_WEIGHTS -> ElementType.SCALAR;
        };
        return Optional.of(new Channel(
                node,
                property,
                known(INTERPOLATIONS, sampler.path("interpolation").asText("LINEAR"), "interpolation"),
                accessors.check(index(sampler.path("input")), "a sampler's input", ElementType.SCALAR),
                accessors.check(index(sampler.path("output")), "the output for " + path, type)));
    }

    private static @Nullable Integer index(JsonNode number) {
        return number.isInt() ? number.intValue() : null;
    }

    private <T> T known(Map<String, T> choices, String word, String member) {
        T choice = choices.get(word);
        if (choice == null) {
            throw document.error("there is no " + member + " '" + word + "'");
        }
        return choice;
    }

    /** Each clip is kept by the top nodes whose trees it moves, so that it goes wherever they are moved. */
    void giveTo(Scene scene, Targets targets) {
        int number = 0;
        for (JsonNode animation : document.tree().path("animations")) {
            List<Track> tracks = new ArrayList<>();
            Set<Node> roots = new LinkedHashSet<>();
            for (Channel channel : channels.get(number)) {
                Cancellation.check();
                Optional<Node> node = targets.find(channel.node(), channel.property());
                if (node.isPresent()) {
                    unlessFaulty(number, () -> tracks.add(read(channel, node.get())));
                    roots.add(targets.rootOf(channel.node()));
                }
            }
            Clip clip = Clip.of(animation.path("name").asText(""), tracks);
            roots.forEach(root -> root.add(clip));
            if (roots.isEmpty()) {
                scene.add(clip);
            }
            number++;
        }
    }

    private Track read(Channel channel, Node node) {
        double[] times = doubles(channel.times());
        double[] values = doubles(channel.values());
        try {
            return Track.of(node, channel.property(), channel.interpolation(), times, values);
        } catch (IllegalArgumentException e) {
            throw document.error(String.valueOf(e.getMessage()));
        }
    }

    private double[] doubles(Checked accessor) {
        float[] floats = accessors.floats(accessor);
        double[] doubles = new double[floats.length];
        Arrays.setAll(doubles, i -> floats[i]);
        return doubles;
    }

    private void unlessFaulty(int animation, Runnable reading) {
        try {
            reading.run();
        } catch (FileException e) {
            if (faulty.add(animation)) {
                document.file().warn("part of animation " + animation + " is left out: " + e.reason());
            }
        }
    }
}
