package dev.mirante.benchmarks.animation;

import dev.mirante.benchmarks.Models;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.animation.Player;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.List;

/** A hundred copies of the Fox in ten rows, all in view, each at its own moment of one of the three clips. */
final class Foxes {
    static final Viewport VIEWPORT = Viewport.of(1280, 720);

    final Scene scene = new Scene();
    final View view;

    private final List<Player> players = new ArrayList<>();

    Foxes(Mirante engine) {
        Scene model = engine.load(Models.find("Fox.glb"));
        for (int i = 0; i < 100; i++) {
            Node fox = new Node("fox").absorb(model.copy()).setPosition(110 * (i % 10), 0, 170 * Math.floorDiv(i, 10));
            scene.add(fox);
            players.add(Player.of(fox));
            players.get(i).play(model.clips().get(i % 3)).seek(0.037 * i);
        }
        view = NamedView.THREE_POINT.fit(scene.bounds(), VIEWPORT);
    }

    void advance() {
        for (int i = 0; i < players.size(); i++) {
            players.get(i).update(1.0 / 60);
        }
    }
}
