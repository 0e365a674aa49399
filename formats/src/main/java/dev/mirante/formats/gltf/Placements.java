package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;

/** Makes affine transforms of what nodes, instances and skins state. */
final class Placements {
    private Placements() {}

    /** Reads a node's transform in doubles, so that a model placed on the globe keeps its detail. */
    static Mat4 ofNode(Document document, int index) {
        JsonNode node = document.tree().path("nodes").path(index);
        String name = "node " + index + "'s ";
        Mat4 matrix = affine(document.numbers(node.path("matrix"), name + "matrix", Mat4.IDENTITY.toColumnMajor()));
        return !matrix.equals(Mat4.IDENTITY)
                ? matrix
                : compose(
                        document.numbers(node.path("translation"), name + "translation", 0, 0, 0),
                        document.numbers(node.path("rotation"), name + "rotation", 0, 0, 0, 1),
                        document.numbers(node.path("scale"), name + "scale", 1, 1, 1));
    }

    /** Ignores the bottom row, which exporters that invert matrices leave a rounding error away from 0 0 0 1. */
    static Mat4 affine(double[] m) {
        return Mat4.ofColumnMajor(
                m[0], m[1], m[2], 0, m[4], m[5], m[6], 0, m[8], m[9], m[10], 0, m[12], m[13], m[14], 1);
    }

    /** Returns T · R · S. A quaternion of zeros turns nothing. */
    static Mat4 compose(double[] t, double[] q, double[] s) {
        double largest = Math.max(Math.max(Math.abs(q[0]), Math.abs(q[1])), Math.max(Math.abs(q[2]), Math.abs(q[3])));
        Mat3 r = largest == 0
                ? Mat3.IDENTITY
                : new Quaternion(q[0] / largest, q[1] / largest, q[2] / largest, q[3] / largest).toMat3();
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
        Mat4 product = isModest(inner) ? outer.times(inner) : inner;
        if (!isModest(product)) {
            throw document.error("node " + node + " is moved or scaled past the range of numbers");
        }
        return product;
    }

    private static boolean isModest(Mat4 transform) {
        for (double entry : transform.toColumnMajor()) {
            if (!(Math.abs(entry) <= Float.MAX_VALUE)) {
                return false;
            }
        }
        return true;
    }
}
