package dev.mirante.raster.reference;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.scene.Material;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.surface.SurfaceShader;
import dev.mirante.core.surface.SurfaceShaders;
import dev.mirante.core.surface.Varying;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;

/** Works out an item's own formulas, for all that {@link ReferenceShader} has not written by hand. */
final class FormulaShader {
    private final SurfaceShader shader;
    private final Formula.Bindings ofPixels = new Formula.Bindings();
    private final Formula.Bindings ofCorners = new Formula.Bindings();
    private final ReferenceShader plain;
    private final ReferenceSampler sampler;

    FormulaShader(
            SurfaceJob job, DrawItem item, SurfaceShaders shaders, ReferenceShader plain, ReferenceSampler sampler) {
        this.plain = plain;
        this.sampler = sampler;
        shader = shaders.of(job, item, true);
        shader.bind(job, item.material(), ofPixels, ofCorners);
    }

    ReferenceShader.Shade shade(Fragment f) {
        double[] results = shader.formula().evaluate(ofPixels, name -> valueOf((Varying) name, f));
        boolean opaque = f.item().alphaMode() == Material.AlphaMode.OPAQUE;
        int last = results.length - 1;
        return new ReferenceShader.Shade(
                new Vec3(results[0], results[1], results[2]),
                opaque ? 1 : results[3],
                new Vec3(results[last - 2], results[last - 1], results[last]));
    }

    private double valueOf(Varying name, Fragment f) {
        Material material = f.item().material();
        Vec4 value = switch (name.kind()) {
            case POSITION -> f.mix(f::position).asPoint();
            case TO_VIEWER -> plain.toViewer(f.mix(f::position)).asDirection();
            case NORMAL -> plain.smoothNormal(f).asDirection();
            case FACE_NORMAL -> ReferenceShader.unit(f.faceNormal()).asDirection();
            case OFFSET ->
                alone(f.mix(i -> Vec3.X.times(f.normal(i).dot(f.position(i)))).x()
                        / f.mix(f::normal).length());
            case TANGENT -> f.tangent(SurfaceShader.tangentMap(material));
            case COLOR -> f.baseColor();
            case TEXEL -> sampler.sample(f, name.map(material), name.isColor());
            case SCALE -> alone(Math.cbrt(Math.abs(f.item().eyeFromMesh().determinant())));
            case CORNER ->
                f.mix(corner -> Vec3.X.times(atCorner(f, corner)[name.index()])).asDirection();
        };
        return name.component() == 3 ? value.w() : value.xyz().get(name.component());
    }

    private double[] atCorner(Fragment f, int corner) {
        return shader.corners().evaluate(ofCorners, name -> {
            Varying varying = (Varying) name;
            Vec3 value = varying.kind() == Varying.Kind.NORMAL
                    ? ReferenceShader.unit(f.normal(corner))
                    : varying.kind() == Varying.Kind.POSITION ? f.position(corner) : plain.toViewer(f.position(corner));
            return value.get(varying.component());
        });
    }

    private static Vec4 alone(double value) {
        return new Vec4(value, 0, 0, 0);
    }
}
