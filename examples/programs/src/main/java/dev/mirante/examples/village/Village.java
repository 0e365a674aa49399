package dev.mirante.examples.village;

import static dev.mirante.examples.village.Sculpture.v;

import dev.mirante.core.animation.Player;
import dev.mirante.core.query.SceneQuery;
import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Track;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The scene: the land with all that stands on it, the same on every run. */
final class Village {
    private static final List<Vec2> PLOTS = List.of(
            new Vec2(-9.5, -7.5),
            new Vec2(5, -12.5),
            new Vec2(12.5, 3),
            new Vec2(-10, 10.5),
            new Vec2(10, 15),
            new Vec2(-22, -5),
            new Vec2(-9, 23));
    private static final List<Vec2> GEM_PLACES =
            List.of(new Vec2(0.5, 6), new Vec2(14, -10.5), new Vec2(-10, -30), new Vec2(-27, 1.5), new Vec2(19, 11));
    private static final int[] PLASTERS = {0xf8edd6, 0xf2cf98, 0xe6eef0, 0xf5d3c0};
    private static final int[] TILES = {0xc2552f, 0xd0743e, 0x66748a};
    private static final int[] SHUTTERS = {0x3d7d68, 0x3b649c, 0xa8402f};

    private final Random random = new Random(7);
    private final Scene scene = new Scene();
    /** What neither the hero nor the camera bumps into. */
    private final Node ornaments = new Node("ornaments");

    private final Node figure = Figure.build("João").setPosition(Land.at(1, 13));
    private final Mirror mirror = new Mirror(Land.at(-3.4, 2.6), v(0.36, 0, 1));
    private final List<Node> gems = new ArrayList<>();
    private final List<Vec2> taken = new ArrayList<>(PLOTS);
    private final Player machinery;

    Village() {
        scene.add(Land.build(random)).add(ornaments).add(figure).add(mirror.node());
        scene.add(Props.well().setPosition(Land.at(1.5, -1.5)));
        ornaments.add(Props.water().setPosition(Land.POND.x(), Land.WATER_LEVEL, Land.POND.y()));
        Node sails = Props.sails();
        scene.add(facingTheSquare(Props.mill(sails), Land.HILL));
        GEM_PLACES.forEach(
                place -> gems.add(Props.gem().setPosition(Land.at(place).plus(Vec3.Y))));
        gems.forEach(ornaments::add);
        buildHouses();
        plant();

        List<Track> turning = new ArrayList<>(List.of(spin(sails, Vec3.Z, 1)));
        gems.forEach(gem -> turning.add(spin(gem, Vec3.Y, 4)));
        machinery = Player.of(scene);
        machinery.play(Clip.of("turning", turning));
    }

    private void buildHouses() {
        for (int i = 0; i < PLOTS.size(); i++) {
            Vec3 size = v(random.nextDouble(5.2, 6), random.nextDouble(2.9, 3.6), random.nextDouble(5.5, 7));
            Node house = Props.house(
                    size, PLASTERS[i % PLASTERS.length], TILES[i % TILES.length], SHUTTERS[i / 2 % SHUTTERS.length]);
            scene.add(facingTheSquare(house, PLOTS.get(i)));
        }
    }

    private void plant() {
        taken.add(Land.HILL);
        taken.addAll(GEM_PLACES);
        List<Node> oaks = Stream.of(0x5d9c3c, 0x7fae3e, 0x5d9c3c, 0xe0a038)
                .map(Props::oak)
                .toList();
        scatter(oaks, 34, 12, 42).forEach(scene::add);
        scatter(List.of(Props.fir()), 110, 32, 85).forEach(scene::add);
        scatter(List.of(Props.rock()), 30, 10, 50).forEach(scene::add);
        taken.clear();
        scatter(Stream.of(0xffffff, 0xffd840, 0xf05a6a).map(Props::flowers).toList(), 150, 8, 30)
                .forEach(ornaments::add);
    }

    /** Returns copies of some models, which share their meshes, on free meadow between two distances from the square. */
    private List<Node> scatter(List<Node> models, int count, double least, double most) {
        return Stream.generate(() -> {
                    Angle bearing = Angle.degrees(random.nextDouble(360));
                    return new Vec2(bearing.cos(), bearing.sin()).times(random.nextDouble(least, most));
                })
                .filter(place -> Land.isMeadow(place) && taken.stream().allMatch(other -> other.distanceTo(place) > 6))
                .limit(count)
                .map(place -> models.get(random.nextInt(models.size()))
                        .copy()
                        .setPosition(Land.at(place))
                        .setScale(random.nextDouble(0.9, 1.4))
                        .setRotation(Quaternion.about(Vec3.Y, Angle.degrees(random.nextDouble(360)))))
                .toList();
    }

    private static Node facingTheSquare(Node building, Vec2 place) {
        return building.setPosition(Land.at(place))
                .setRotation(Quaternion.about(Vec3.Y, Angle.atan2(-place.x(), -place.y())));
    }

    /** Returns the track of some whole turns in 12 seconds, with a key at each third of a turn. */
    private static Track spin(Node node, Vec3 axis, int turns) {
        return Track.rotations(
                node,
                IntStream.rangeClosed(0, 3 * turns)
                        .mapToDouble(key -> 4.0 * key / turns)
                        .toArray(),
                IntStream.rangeClosed(0, 3 * turns)
                        .mapToObj(key -> Quaternion.about(axis, Angle.degrees(120.0 * key)))
                        .toArray(Quaternion[]::new));
    }

    void update(double seconds) {
        machinery.update(seconds);
    }

    Scene scene() {
        return scene;
    }

    Node figure() {
        return figure;
    }

    Mirror mirror() {
        return mirror;
    }

    List<Node> gemsLeft() {
        return gems.stream().filter(Node::isVisible).toList();
    }

    /** Returns what stops the hero and the camera. */
    SceneQuery solids() {
        return SceneQuery.of(scene).without(figure).without(ornaments);
    }
}
