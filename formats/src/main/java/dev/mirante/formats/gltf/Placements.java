package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.core.format.FileException;
import dev.mirante.core.scene.Node;
import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;

/** Makes affine transforms of what nodes, instances and skins state. */
final class Placements {
    private Placements() {}

    static Mat4 ofNode(Document document, int index) {
        return place(document, index, new Node("")).transform();
    }

    /**
     * Gives a node the transform of a file's, in doubles, so that a model placed on the globe keeps its detail. Rotation
     * and scale stay apart, since an animation may replace either.
     */
    static Node place(Document document, int index, Node node) {
        JsonNode source = document.tree().path("nodes").path(index);
        String name = "node " + index + "'s ";
        Mat4 matrix = affine(document.numbers(source.path("matrix"), name + "matrix", Mat4.IDENTITY.toColumnMajor()));
        if (!matrix.equals(Mat4.IDENTITY)) {
            return node.setTransform(matrix);
        }
        double[] t = document.numbers(source.path("translation"), name + "translation", 0, 0, 0);
        double[] q = document.numbers(source.path("rotation"), name + "rotation", 0, 0, 0, 1);
        double[] s = document.numbers(source.path("scale"), name + "scale", 1, 1, 1);
        if (!isModest(t) || !isModest(s)) {
            throw tooFar(document, index);
        }
        node.setPosition(t[0], t[1], t[2]);
        return source.has("rotation") || source.has("scale")
                ? node.setRotation(rotation(q)).setScale(s[0], s[1], s[2])
                : node;
    }

    /** A quaternion of zeros turns nothing. */
    private static Quaternion rotation(double[] q) {
        double largest = Math.max(Math.max(Math.abs(q[0]), Math.abs(q[1])), Math.max(Math.abs(q[2]), Math.abs(q[3])));
        return largest == 0
                ? Quaternion.IDENTITY
                : new Quaternion(q[0] / largest, q[1] / largest, q[2] / largest, q[3] / largest);
    }

    /** Ignores the bottom row, which exporters that invert matrices leave a rounding error away from 0 0 0 1. */
    static Mat4 affine(double[] m) {
        return Mat4.ofColumnMajor(
                m[0], m[1], m[2], 0, m[4], m[5], m[6], 0, m[8], m[9], m[10], 0, m[12], m[13], m[14], 1);
    }

    /** Returns T · R · S. */
    static Mat4 compose(double[] t, double[] q, double[] s) {
        Mat3 r = rotation(q).toMat3();
        return Mat4.affine(
                Mat3.ofColumns(
                        r.column(0).times(s[0]),
                        r.column(1).times(s[1]),
                        r.column(2).times(s[2])),
                new Vec3(t[0], t[1], t[2]));
    }

    /** Returns one element of an accessor's numbers, which must be finite. */
    static double[] element(Document document, Accessors accessors, Accessors.Checked accessor, int index) {
        float[] all = accessors.floats(accessor);
        double[] element = new double[accessor.width()];
        for (int k = 0; k < element.length; k++) {
            element[k] = all[index * element.length + k];
            if (!Double.isFinite(element[k])) {
                throw document.error("accessor " + accessor.index() + " must be finite, not " + element[k]);
            }
        }
        return element;
    }

    /** Returns a product that stays within what floats can hold, as everything that draws assumes. */
    static Mat4 product(Document document, Mat4 outer, Mat4 inner, int node) {
        Mat4 product = isModest(inner.toColumnMajor()) ? outer.times(inner) : inner;
        if (!isModest(product.toColumnMajor())) {
            throw tooFar(document, node);
        }
        return product;
    }

    private static FileException tooFar(Document document, int node) {
        return document.error("node " + node + " is moved or scaled past the range of numbers");
    }

    private static boolean isModest(double[] entries) {
        for (double entry : entries) {
            if (!(Math.abs(entry) <= Float.MAX_VALUE)) {
                return false;
            }
        }
        return true;
    }
}
