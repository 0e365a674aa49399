package dev.mirante.raster.reference;

import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Stages;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Material;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.spi.FaceOrder;
import dev.mirante.core.spi.Srgb;
import dev.mirante.math.Vec4;
import dev.mirante.raster.geometry.Assembler;
import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.Placement;
import dev.mirante.raster.geometry.Sample;
import dev.mirante.raster.geometry.Screen;
import dev.mirante.raster.geometry.ScreenTriangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The scene as one sample of every pixel sees it, drawn with edge functions (Pineda, 1988) and a depth buffer. */
final class Layer {
    final int[] pixels;
    final float[] depths;
    final int[] ids;

    private final float[] nearest;
    private final Screen screen;
    private final Sample sample;
    private final boolean painting;
    private final ReferenceShader shader;
    private final Placement placement = new Placement();
    private final List<ScreenTriangle> pieces = new ArrayList<>();

    Layer(Screen screen, Sample sample, RenderOptions options, ReferenceShader shader) {
        this.screen = screen;
        this.sample = sample;
        this.painting = options.visibility() == Visibility.PAINTER;
        this.shader = shader;
        pixels = new int[screen.width * screen.height];
        depths = new float[pixels.length];
        ids = new int[pixels.length];
        nearest = new float[pixels.length];
        Arrays.fill(pixels, options.background().toArgb());
        Arrays.fill(depths, Float.POSITIVE_INFINITY);
        Arrays.fill(ids, Frame.NO_NODE);
        Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
    }

    /** Draws the solid items in the order of the scene, and then the sorted faces from far to near. */
    Layer draw(DrawList items, FaceOrder order, Stages stages) {
        Assembler assembler = new Assembler(stages, triangle -> pieces.add(triangle.copy()));
        for (int i = 0; i < items.size(); i++) {
            DrawItem item = items.get(i);
            for (int face = 0; !item.isSorted() && face < item.mesh().primitiveCount(); face++) {
                drawFace(item, face, assembler);
            }
        }
        for (int n = 0; n < order.size(); n++) {
            drawFace(items.get(order.item(n)), order.face(n), assembler);
        }
        return this;
    }

    private void drawFace(DrawItem item, int face, Assembler assembler) {
        placement.set(item, screen);
        pieces.clear();
        assembler.assemble(screen, placement, face);
        for (ScreenTriangle piece : pieces) {
            fill(piece, item, face);
        }
    }

    private void fill(ScreenTriangle t, DrawItem item, int face) {
        int right = Math.min(screen.width - 1, t.maxX() >> Grid.BITS);
        int bottom = Math.min(screen.height - 1, t.maxY() >> Grid.BITS);
        for (int row = Math.max(0, t.minY() >> Grid.BITS); row <= bottom; row++) {
            for (int column = Math.max(0, t.minX() >> Grid.BITS); column <= right; column++) {
                int x = column * Grid.PIXEL + sample.x();
                int y = row * Grid.PIXEL + sample.y();
                long e0 = ScreenTriangle.edge(t.x2 - t.x1, t.y2 - t.y1, x - t.x1, y - t.y1);
                long e1 = ScreenTriangle.edge(t.x0 - t.x2, t.y0 - t.y2, x - t.x2, y - t.y2);
                long e2 = ScreenTriangle.edge(t.x1 - t.x0, t.y1 - t.y0, x - t.x0, y - t.y0);
                if (e0 < 0 || e1 < 0 || e2 < 0) {
                    continue;
                }
                double rise = e1 * ((double) t.nearness1 - t.nearness0) + e2 * ((double) t.nearness2 - t.nearness0);
                float nearness = (float) (t.nearness0 + rise / t.area());
                int at = row * screen.width + column;
                if (nearness > nearest[at]) {
                    write(at, nearness, new Fragment(item, placement, face, x, y));
                }
            }
        }
    }

    private void write(int at, float nearness, Fragment fragment) {
        Material material = fragment.item().material();
        Vec4 color = shader.shade(fragment);
        int rgb = (Srgb.encode((float) color.x()) << 16)
                | (Srgb.encode((float) color.y()) << 8)
                | Srgb.encode((float) color.z());
        boolean blended = material.alphaMode() == Material.AlphaMode.BLEND;
        if (blended ? !(color.w() > 0) : isCutOut(material, color.w())) {
            return;
        }
        pixels[at] = blended ? Srgb.over(rgb, (float) Math.min(1, color.w()), pixels[at]) : 0xFF000000 | rgb;
        if (!blended && !painting) {
            nearest[at] = nearness;
        }
        float depth = (float) fragment.depth();
        if (painting || !blended || depth < depths[at]) {
            depths[at] = depth;
            ids[at] = fragment.item().nodeId();
        }
    }

    private static boolean isCutOut(Material material, double alpha) {
        return material.alphaMode() == Material.AlphaMode.MASK && alpha < material.alphaCutoff();
    }
}
