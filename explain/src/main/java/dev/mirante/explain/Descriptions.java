package dev.mirante.explain;

import static java.util.Map.entry;

import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.projection.Step;
import java.util.Map;

/** What each step does, in a line. A step of an unknown name is described by the form of its matrix. */
final class Descriptions {
    private static final Map<String, String> BY_NAME = Map.ofEntries(
            entry("T(-eye)", "Moves the eye to the origin."),
            entry("T(-VRP)", "Moves the view reference point to the origin."),
            entry("R", "Turns the camera's axes u, v and n onto x, y and z."),
            entry("T(-PRP)", "Moves the projection reference point, where the projectors meet, to the origin."),
            entry("T(-COP)", "Moves the centre of projection to the origin."),
            entry("T(-position)", "Moves the gimbal to the origin."),
            entry("Rz(-pan)", "Undoes the pan, so that the gimbal's x axis lies along x."),
            entry("Rx(-tilt)", "Undoes the tilt, so that the optical axis lies along z."),
            entry("T(-offset)", "Moves the sensor's centre to the origin."),
            entry("T(-focal)", "Moves the lens, which is the eye, to the origin."),
            entry("Ry(180)", "Makes half a turn about y, so that the eye looks down -z and the picture is upright."),
            entry("R(rvec)", "Turns the world's axes into OpenCV's: x right, y down and z ahead."),
            entry("T(tvec)", "Moves the eye to the origin, which gives OpenCV's camera space."),
            entry("Rx(180)", "Makes half a turn about x, so that the eye looks down -z with y up."),
            entry("SH", "Shears x and y in proportion to z, so that the central projector runs along z."),
            entry("Tpar", "Moves the centre of the front plane to the origin."),
            entry("Spar", "Scales the volume to the canonical box: x and y from -1 to 1, z from 0 to -1."),
            entry("Sper", "Scales the volume to the canonical pyramid: sides at 45 degrees, back plane at z = -1."),
            entry("Pper", "Sets w = -z, so that dividing by w opens the pyramid into the box with z from 0 to -1."),
            entry("Z(-2z-w)", "Replaces z by -2z - w, so that depth runs from -1 in front to 1 behind: the clip cube."),
            entry("Tbox", "Moves the centre of the view volume to the origin."),
            entry("Sbox", "Scales the box to the clip cube and reverses z, so that near is at -1 and far at 1."),
            entry("Sfov", "Scales x and y, so that the sides of the pyramid slope at 45 degrees."),
            entry("Pcube", "Puts depth in w, so that dividing by w opens the pyramid into the clip cube, near at -1."),
            entry("Viewport", "After clipping and dividing by w, takes the cube to pixels, y down, and depth 0 to 1."));

    private Descriptions() {}

    static PipelineStep describe(Step step, PipelineStep.Part part) {
        return new PipelineStep(
                step.name(), BY_NAME.getOrDefault(step.name(), byForm(step.matrix())), step.matrix(), part);
    }

    private static String byForm(Mat4 matrix) {
        if (!matrix.isAffine()) {
            return "A projective map: it changes w, and so takes effect in the division.";
        }
        return matrix.linear().equals(Mat3.IDENTITY)
                ? "Moves every point by the last column."
                : "An affine map: its columns are where the three axes and the origin go.";
    }
}
