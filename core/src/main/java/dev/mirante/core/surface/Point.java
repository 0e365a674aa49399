package dev.mirante.core.surface;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.light.LampTerms;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.shading.Lamp;
import dev.mirante.core.shading.Property;
import dev.mirante.core.shading.SurfacePoint;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The point that a shading model is asked about. */
final class Point implements SurfacePoint {
    /** Which light reaches the point. What the surroundings add to none at all is the indirect light. */
    enum Sources {
        ALL,
        SURROUNDINGS,
        NONE
    }

    private final Terms terms;
    private final Sources sources;
    private final boolean corner;
    private final Triple toViewer = Terms.vector(Varying.Kind.TO_VIEWER).normalized();
    private final Triple smoothNormal = Terms.vector(Varying.Kind.NORMAL).normalized();
    private final Triple normal;
    private @Nullable LampTerms lamps;
    private @Nullable Point atCorner;

    Point(Terms terms, Sources sources, boolean corner) {
        this.terms = terms;
        this.sources = sources;
        this.corner = corner;
        normal = tilted(Varying.indexOf(Slot.NORMAL), terms.value(Finish.NORMAL_SCALE));
    }

    @Override
    public Triple position() {
        return terms.position();
    }

    @Override
    public Triple toViewer() {
        return toViewer;
    }

    @Override
    public Triple normal() {
        return normal;
    }

    @Override
    public Triple smoothNormal() {
        return smoothNormal;
    }

    @Override
    public Triple faceNormal() {
        return corner ? smoothNormal : Terms.vector(Varying.Kind.FACE_NORMAL).normalized();
    }

    @Override
    public Triple coatNormal() {
        return tilted(Varying.indexOf(Property.CLEARCOAT_NORMAL), value(Property.CLEARCOAT_NORMAL));
    }

    private Triple tilted(int map, Scalar scale) {
        if (corner || !terms.hasMap(map)) {
            return smoothNormal;
        }
        Triple right = Terms.vector(Varying.Kind.TANGENT);
        Triple tangent =
                right.minus(smoothNormal.times(smoothNormal.dot(right))).normalized();
        Triple bump = Triple.from(axis -> terms.texel(map, axis).times(2).minus(1));
        Scalar up = bump.y()
                .times(scale)
                .times(Terms.varying(Varying.Kind.TANGENT, 3).sign());
        return tangent.times(bump.x().times(scale))
                .plus(smoothNormal.cross(tangent).times(up))
                .plus(smoothNormal.times(bump.z()))
                .normalized();
    }

    @Override
    public Triple baseColor() {
        return Triple.from(channel -> terms.baseColor(channel, corner));
    }

    @Override
    public Triple emission() {
        return sources == Sources.ALL ? color(Finish.EMISSIVE, Varying.indexOf(Slot.EMISSIVE)) : Triple.ZERO;
    }

    @Override
    public Triple specular() {
        return Triple.from(channel -> terms.value(Finish.SPECULAR + channel));
    }

    @Override
    public Scalar shininess() {
        return terms.value(Finish.SHININESS);
    }

    @Override
    public Scalar metallic() {
        return terms.value(Finish.METALLIC).times(texel(Varying.indexOf(Slot.METALLIC_ROUGHNESS), 2));
    }

    @Override
    public Scalar roughness() {
        return terms.value(Finish.ROUGHNESS).times(texel(Varying.indexOf(Slot.METALLIC_ROUGHNESS), 1));
    }

    @Override
    public Scalar occlusion() {
        return Scalar.ONE.mix(texel(Varying.indexOf(Slot.OCCLUSION), 0), terms.value(Finish.OCCLUSION_STRENGTH));
    }

    @Override
    public Scalar value(Property property) {
        int map = Varying.indexOf(property);
        Scalar value = terms.value(Finish.placeOf(property))
                .times(
                        switch (property.channels()) {
                            case RED -> texel(map, 0);
                            case GREEN -> texel(map, 1);
                            case ALPHA -> texel(map, 3);
                            case NONE -> Scalar.ONE;
                            case COLOR -> throw new IllegalArgumentException(property + " is a colour, not a number");
                        });
        return property == Property.THICKNESS && !corner ? value.times(Terms.varying(Varying.Kind.SCALE, 0)) : value;
    }

    @Override
    public Triple color(Property property) {
        if (property.channels() != Property.Channels.COLOR) {
            throw new IllegalArgumentException(property + " is a number, not a colour");
        }
        return color(Finish.placeOf(property), Varying.indexOf(property));
    }

    private Triple color(int place, int map) {
        return Triple.from(channel -> terms.value(place + channel).times(texel(map, channel)));
    }

    private Scalar texel(int map, int channel) {
        return corner ? Scalar.ONE : terms.texel(map, channel);
    }

    @Override
    public Triple sumLamps(Function<Lamp, Triple> term) {
        if (sources != Sources.ALL) {
            return Triple.ZERO;
        }
        if (lamps == null) {
            lamps = new LampTerms(terms::illumination, position(), terms.key.receivesShadows() ? receiver() : null);
        }
        return lamps.sum(term);
    }

    private LampTerms.Receiver receiver() {
        Triple raw = Terms.vector(Varying.Kind.NORMAL);
        Scalar bulge = Terms.varying(Varying.Kind.OFFSET, 0)
                .minus(raw.dot(position()))
                .over(raw.length().plus(1e-18));
        return new LampTerms.Receiver(faceNormal(), smoothNormal, corner ? Scalar.ZERO : bulge.positive());
    }

    @Override
    public Triple ambient(Triple facing) {
        return sources == Sources.NONE ? Triple.ZERO : terms.surroundings.matte(facing);
    }

    @Override
    public Triple reflection(Triple direction, Scalar roughness) {
        return sources == Sources.NONE ? Triple.ZERO : terms.surroundings.glossy(direction, roughness);
    }

    @Override
    public boolean hasEnvironment() {
        return terms.surroundings.hasEnvironment();
    }

    @Override
    public Triple behind(Triple offset, Scalar spread) {
        return sources == Sources.ALL
                ? new Through(terms).look(position().plus(offset), toViewer, spread)
                : Triple.ZERO;
    }

    @Override
    public Triple atCorners(Function<SurfacePoint, Triple> term) {
        if (corner) {
            return term.apply(this);
        }
        if (atCorner == null) {
            atCorner = new Point(terms, sources, true);
        }
        return term.apply(atCorner).map(terms::interpolated);
    }
}
