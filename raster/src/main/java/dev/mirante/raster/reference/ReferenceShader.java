package dev.mirante.raster.reference;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.shading.Property;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.spi.Lighting;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.surface.SurfaceShaders;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The colour of a fragment by the built-in models, written out by hand. Every backend's formulas are held to this. */
final class ReferenceShader {
    private static final Vec3 ONE = new Vec3(1, 1, 1);

    private static final double LEAST_ROUGHNESS = 0.05;

    /** Linear light, its opacity, and the part of it that comes from all round if the job asks for that. */
    record Shade(Vec3 light, double alpha, Vec3 indirect) {}

    private final SurfaceJob job;
    private final SurfaceShaders shaders;
    private final Map<DrawItem, Optional<FormulaShader>> byFormula = new HashMap<>();
    private final Lighting lighting;
    private final Vec4 viewer;
    private final ReferenceSampler sampler;

    /** What a lamp sends to a point: the unit direction towards the lamp, and its colour there. */
    private record Incident(Vec3 toLamp, Vec3 color) {}

    /** The sums over all lamps that the diffuse and the specular colour multiply. */
    private record Reflection(Vec3 diffuse, Vec3 specular) {}

    ReferenceShader(SurfaceJob job, ReferenceSampler sampler, SurfaceShaders shaders) {
        this.job = job;
        this.shaders = shaders;
        this.lighting = job.lighting();
        this.viewer = job.planar().viewer();
        this.sampler = sampler;
    }

    Shade shade(Fragment f) {
        return byFormula
                .computeIfAbsent(
                        f.item(),
                        item -> isWrittenHere(item)
                                ? Optional.empty()
                                : Optional.of(new FormulaShader(job, item, shaders, this, sampler)))
                .map(shader -> shader.shade(f))
                .orElseGet(() -> shadeByHand(f));
    }

    private boolean isWrittenHere(DrawItem item) {
        Material material = item.material();
        Predicate<Property> isUnused = property -> material.map(property).isEmpty()
                && (property.channels() == Property.Channels.COLOR
                        ? material.color(property).equals(Color.gray(property.initial()))
                        : material.value(property) == property.initial());
        return job.isPlain()
                && item.shading().model().equals(Optional.of(item.model()))
                && Stream.of(Property.values()).allMatch(isUnused);
    }

    private Shade shadeByHand(Fragment f) {
        Material material = f.item().material();
        Vec4 plain = f.baseColor();
        Vec4 texel = sampler.sample(f, Slot.BASE_COLOR);
        Vec3 base = product(plain.xyz(), texel.xyz());
        Vec3 position = f.mix(f::position);
        double shininess = material.shininess();
        Vec3 color = switch (f.item().shading()) {
            case UNLIT, AUTO -> base;
            case FLAT -> {
                Vec3 diffuse = reflect(position, unit(f.faceNormal()), shininess).diffuse;
                yield blinnPhong(f, base, new Reflection(diffuse, Vec3.ZERO));
            }
            case GOURAUD -> blinnPhong(f, base, reflectAtCorners(f, shininess));
            case PHONG -> blinnPhong(f, base, reflect(position, shadingNormal(f), shininess));
            case PBR -> metallicRoughness(f, base, position, shadingNormal(f));
        };
        return new Shade(color, plain.w() * texel.w(), Vec3.ZERO);
    }

    private Vec3 blinnPhong(Fragment f, Vec3 base, Reflection reflection) {
        Vec3 diffuse = lighting.ambient().times(occlusion(f)).plus(reflection.diffuse);
        return emission(f)
                .plus(product(base, diffuse))
                .plus(product(rgb(f.item().material().specular()), reflection.specular));
    }

    private Reflection reflect(Vec3 position, Vec3 n, double shininess) {
        Vec3 v = toViewer(position);
        Vec3 diffuse = Vec3.ZERO;
        Vec3 specular = Vec3.ZERO;
        for (Lighting.Lamp lamp : lighting.lamps()) {
            Incident light = incident(lamp, position);
            Vec3 irradiance = light.color.times(Math.max(0, n.dot(light.toLamp)));
            Vec3 h = unit(light.toLamp.plus(v));
            diffuse = diffuse.plus(irradiance);
            specular = specular.plus(irradiance.times(Math.pow(Math.max(0, n.dot(h)), shininess)));
        }
        return new Reflection(diffuse, specular);
    }

    private Reflection reflectAtCorners(Fragment f, double shininess) {
        Reflection[] at = new Reflection[3];
        for (int corner = 0; corner < 3; corner++) {
            at[corner] = reflect(f.position(corner), unit(f.normal(corner)), shininess);
        }
        return new Reflection(f.mix(corner -> at[corner].diffuse), f.mix(corner -> at[corner].specular));
    }

    /** The model of glTF 2.0, appendix B, times π so that intensity 1 makes a white matte surface white. */
    private Vec3 metallicRoughness(Fragment f, Vec3 base, Vec3 position, Vec3 n) {
        Vec4 texel = sampler.sample(f, Slot.METALLIC_ROUGHNESS);
        double metallic = f.item().material().metallic() * texel.z();
        double roughness = Math.max(LEAST_ROUGHNESS, f.item().material().roughness() * texel.y());
        double alpha = roughness * roughness;
        double alpha2 = alpha * alpha;
        Vec3 diffuse = base.times(1 - metallic);
        Vec3 f0 = ONE.times(0.04).lerp(base, metallic);
        Vec3 v = toViewer(position);
        double nv = Math.abs(n.dot(v));

        // The surroundings: a bright sky over dark ground, whose horizon a rough surface blurs.
        double height = n.times(2 * n.dot(v)).minus(v).dot(lighting.up());
        double sky = 1 + 0.75 * height / Math.hypot(height, 0.05 + alpha);
        Vec3 mirrored = product(lighting.sky().times(sky), f0.lerp(ONE, (1 - roughness) * Math.pow(1 - nv, 5)));
        Vec3 sum = product(lighting.ambient(), diffuse).plus(mirrored).times(occlusion(f));

        for (Lighting.Lamp lamp : lighting.lamps()) {
            Incident light = incident(lamp, position);
            Vec3 h = unit(light.toLamp.plus(v));
            double nl = Math.max(0, n.dot(light.toLamp));
            double distribution = alpha2 / Math.pow(Math.pow(n.dot(h), 2) * (alpha2 - 1) + 1, 2);
            double visibility = 1 / (smith(nl, alpha2) * smith(nv, alpha2));
            Vec3 fresnel = f0.lerp(ONE, Math.pow(1 - v.dot(h), 5));
            Vec3 brdf = product(ONE.minus(fresnel), diffuse).plus(fresnel.times(distribution * visibility));
            sum = sum.plus(product(brdf, light.color).times(nl));
        }
        return emission(f).plus(sum);
    }

    private static double smith(double cosine, double alpha2) {
        return cosine + Math.sqrt(alpha2 + (1 - alpha2) * cosine * cosine);
    }

    private static Incident incident(Lighting.Lamp lamp, Vec3 position) {
        if (!lamp.local()) {
            return new Incident(lamp.direction().negated(), lamp.color());
        }
        Vec3 offset = lamp.position().minus(position);
        return new Incident(
                unit(offset),
                lamp.color()
                        .times(lamp.strength(offset.dot(offset), -unit(offset).dot(lamp.direction()))));
    }

    /** A line or a point, and a face whose normals cancel, get the way back along the view's axis. */
    Vec3 smoothNormal(Fragment f) {
        Vec3 normal = f.item().mesh().primitive() == Mesh.Primitive.TRIANGLES ? unit(f.mix(f::normal)) : Vec3.ZERO;
        return normal.equals(Vec3.ZERO) ? Vec3.Z : normal;
    }

    private Vec3 shadingNormal(Fragment f) {
        Vec3 normal = unit(f.mix(f::normal));
        return f.item()
                .material()
                .map(Slot.NORMAL)
                .map(map -> bumped(f, map, normal))
                .orElse(normal);
    }

    /** Tilts a normal by the normal map. */
    private Vec3 bumped(Fragment f, TextureMap map, Vec3 normal) {
        Vec4 frame = f.tangent(map);
        Vec3 right = frame.xyz();
        Vec3 tangent = unit(right.minus(normal.times(normal.dot(right))));
        Vec3 bitangent = normal.cross(tangent).times(frame.w());
        Vec3 bump = sampler.sample(f, Slot.NORMAL).xyz().times(2).minus(ONE);
        Vec3 slope = tangent.times(bump.x()).plus(bitangent.times(bump.y()));
        return unit(slope.times(f.item().material().normalScale()).plus(normal.times(bump.z())));
    }

    private double occlusion(Fragment f) {
        return 1
                + f.item().material().occlusionStrength()
                        * (sampler.sample(f, Slot.OCCLUSION).x() - 1);
    }

    private Vec3 emission(Fragment f) {
        return product(
                rgb(f.item().material().emissive()),
                sampler.sample(f, Slot.EMISSIVE).xyz());
    }

    Vec3 toViewer(Vec3 position) {
        return unit(viewer.xyz().minus(position.times(viewer.w())));
    }

    static Vec3 unit(Vec3 v) {
        return v.length() > 0 && v.isFinite() ? v.normalized() : Vec3.ZERO;
    }

    private static Vec3 product(Vec3 a, Vec3 b) {
        return new Vec3(a.x() * b.x(), a.y() * b.y(), a.z() * b.z());
    }

    private static Vec3 rgb(Color color) {
        return new Vec3(color.red(), color.green(), color.blue());
    }
}
