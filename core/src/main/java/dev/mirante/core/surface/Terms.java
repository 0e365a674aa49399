package dev.mirante.core.surface;

import dev.mirante.core.effect.Place;
import dev.mirante.core.effect.SurfaceEffect;
import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.light.Illumination;
import dev.mirante.core.light.Surroundings;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one shader's formulas are built of: varyings, the material's values and maps, and the light. */
final class Terms implements Place {
    final SurfaceShaders.Key key;
    final Subject subject;
    final Surroundings surroundings;
    private final Map<Integer, Scalar> values = new HashMap<>();
    private final Scalar[] baseColor = new Scalar[4];
    private final List<Scalar> corners = new ArrayList<>();

    Terms(SurfaceShaders.Key key, Subject subject) {
        this.key = key;
        this.subject = subject;
        surroundings = new Surroundings(this::illumination);
        for (int i = 0; i < baseColor.length; i++) {
            int channel = i;
            baseColor[i] = Scalar.uniform(() -> channelOf(subject.material().baseColor(), channel));
        }
    }

    Illumination illumination() {
        return subject.job().light;
    }

    /** Returns what reaches the eye of the light from some sources. */
    Triple light(Point.Sources sources) {
        Triple light = key.model().shade(new Point(this, sources, false));
        for (SurfaceEffect effect : key.effects()) {
            light = effect.tint(light, this);
        }
        return light;
    }

    Scalar alpha() {
        return baseColor(3, false);
    }

    Scalar baseColor(int channel, boolean atCorner) {
        if (atCorner) {
            return baseColor[channel];
        }
        return (key.colorVaries() ? varying(Varying.Kind.COLOR, channel) : baseColor[channel])
                .times(texel(Varying.indexOf(Material.Slot.BASE_COLOR), channel));
    }

    /** Returns a value of the {@link Finish}, as a constant if its form says what it is. */
    Scalar value(int place) {
        return switch (key.finish().charAt(place)) {
            case Finish.ZERO -> Scalar.ZERO;
            case Finish.ONE -> Scalar.ONE;
            case Finish.AS_BEFORE -> value(place - 1);
            default -> values.computeIfAbsent(place, unused -> Scalar.uniform(() -> subject.finish().values[place]));
        };
    }

    boolean hasMap(int index) {
        return subject.finish().hasMap(index);
    }

    /** Returns a channel of a map, or 1 if the material has none. */
    Scalar texel(int index, int channel) {
        return hasMap(index) ? Scalar.varying(new Varying(Varying.Kind.TEXEL, index, channel)) : Scalar.ONE;
    }

    static Scalar varying(Varying.Kind kind, int component) {
        return Scalar.varying(new Varying(kind, 0, component));
    }

    static Triple vector(Varying.Kind kind) {
        return Triple.from(axis -> varying(kind, axis));
    }

    /** Returns the varying that interpolates a value of the corners. Equal values share one. */
    Scalar interpolated(Scalar atCorners) {
        corners.add(atCorners);
        List<Scalar> merged = Formula.of(corners).results();
        Scalar same = merged.get(merged.size() - 1);
        int index = merged.indexOf(same);
        if (same.isUniform() || index < merged.size() - 1) {
            corners.remove(corners.size() - 1);
        }
        return same.isUniform() ? same : Scalar.varying(new Varying(Varying.Kind.CORNER, index, 0));
    }

    List<Scalar> corners() {
        return corners;
    }

    @Override
    public Triple position() {
        return vector(Varying.Kind.POSITION);
    }

    @Override
    public Scalar distance() {
        return key.parallel() ? position().z().negated().positive() : position().length();
    }

    @Override
    public Scalar sceneSize() {
        return Scalar.uniform(() -> subject.job().values.sceneSize.getAsDouble());
    }

    @Override
    public Triple background() {
        return Triple.from(this::background);
    }

    Scalar background(int channel) {
        return Scalar.uniform(() -> channelOf(subject.job().options().background(), channel));
    }

    private static double channelOf(Color color, int channel) {
        return switch (channel) {
            case 0 -> color.red();
            case 1 -> color.green();
            case 2 -> color.blue();
            default -> color.alpha();
        };
    }
}
