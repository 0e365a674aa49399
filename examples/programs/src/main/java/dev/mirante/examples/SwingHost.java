package dev.mirante.examples;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.util.Modules;
import dev.mirante.backend.awt.ViewPanel;
import dev.mirante.camera.Framing;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.OrbitRig;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteModule;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RasterizerPlugin;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Stages;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.window.Button;
import dev.mirante.core.window.Input;
import dev.mirante.core.window.Window;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.awt.BorderLayout;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JFrame;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/** A Swing program that installs Mirante in its own injector, and replaces the rasterizer with a {@link Posterizer}. */
public final class SwingHost {
    private final Scene scene = Scene.of(
            Node.of(Shapes.torus(1, 0.3), Material.blinnPhong(Color.srgb(0xe08030))),
            Node.of(Shapes.sphere(0.55), Material.blinnPhong(Color.srgb(0x3080e0))));
    private final Framing framing = Framing.of(scene.bounds());
    private final OrbitRig rig =
            new OrbitRig(NamedView.THREE_POINT.fit(scene.bounds(), Viewport.of(640, 480)), Vec3.ZERO, Vec3.Y);

    private SwingHost() {}

    /** Opens the window. Drag to turn, and move the slider for more shades. */
    public static void main(String[] arguments) {
        AtomicInteger shades = new AtomicInteger(4);
        Injector injector =
                Guice.createInjector(Modules.override(new MiranteModule()).with(binder -> {
                    Provider<Plugins> plugins = binder.getProvider(Plugins.class);
                    Provider<Stages> stages = binder.getProvider(Stages.class);
                    Provider<Rasterizer> posterizers =
                            () -> new Posterizer(usualRasterizer(plugins.get(), stages.get()), shades::get);
                    binder.bind(Rasterizer.class).toProvider(posterizers);
                }));
        Mirante engine = injector.getInstance(Mirante.class);
        SwingUtilities.invokeLater(() -> new SwingHost().show(engine, shades));
    }

    private static Rasterizer usualRasterizer(Plugins plugins, Stages stages) {
        Spec spec = stages.options().rasterizer();
        return plugins.create(RasterizerPlugin.class, spec, (plugin, arguments) -> plugin.create(arguments, stages));
    }

    private void show(Mirante engine, AtomicInteger shades) {
        ViewPanel panel = new ViewPanel(engine, this::onFrame);
        JSlider slider = new JSlider(2, 16, shades.get());
        slider.addChangeListener(event -> {
            shades.set(slider.getValue());
            panel.requestFrame();
        });
        JFrame frame = new JFrame("Mirante in Swing");
        frame.add(panel, BorderLayout.CENTER);
        frame.add(slider, BorderLayout.SOUTH);
        frame.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
        frame.pack();
        frame.setVisible(true);
    }

    /** Runs on the panel's thread, which alone touches the scene and the rig. */
    private void onFrame(Window window, Input input) {
        rig.setViewport(window.viewport());
        rig.drag(input.drag(Button.LEFT));
        rig.zoom(Math.pow(1.2, input.wheel()), input.pointer());
        rig.update(input.seconds());
        View view = framing.fitDepth(rig.view());
        window.draw(scene, view, RenderOptions.DEFAULT);
    }
}
