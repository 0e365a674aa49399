package dev.mirante.core.light;

import dev.mirante.core.graph.Loop;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.shading.Lamp;
import dev.mirante.core.spi.Lighting;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The lamps as they reach one point. Their numbers are read, whenever a formula is bound, from the light of the time. */
public final class LampTerms {
    /**
     * A point that shadows fall on.
     *
     * @param face the unit normal of its plane
     * @param smooth the unit normal that it is shaded by
     * @param bulge how far above that plane the smooth surface that it stands for would lie
     */
    public record Receiver(Triple face, Triple smooth, Scalar bulge) {}

    private record Reaching(
            @Override Triple direction,
            @Override Triple color,
            @Override Scalar spread) implements Lamp {}

    private final Supplier<Illumination> light;
    private final Triple position;
    private final @Nullable Receiver receiver;
    private final List<Group> groups = new ArrayList<>();

    /** Creates the terms. With no receiver, no shadow falls on the point. */
    public LampTerms(Supplier<Illumination> light, Triple position, @Nullable Receiver receiver) {
        this.light = light;
        this.position = position;
        Illumination.Form form = light.get().form();
        this.receiver = form.shadows() ? receiver : null;
        if (form.directional() > 0) {
            groups.add(new Group(0, form.directional(), false));
        }
        if (form.local() > 0) {
            groups.add(new Group(form.directional(), form.local(), true));
        }
    }

    public Triple sum(Function<Lamp, Triple> term) {
        Triple sum = Triple.ZERO;
        for (Group group : groups) {
            sum = sum.plus(group.loop.sum(term.apply(group.lamp)));
        }
        return sum;
    }

    /** The directional lamps, or the local ones. */
    private final class Group {
        final Loop loop;
        final Lamp lamp;
        private final int first;

        Group(int first, int count, boolean local) {
            this.first = first;
            loop = Loop.of(count);
            Illumination.Form form = light.get().form();
            Triple axis = vector(Lighting.Lamp::direction);
            Triple direction = axis.times(-1);
            Scalar strength = Scalar.ONE;
            Scalar spread = form.sized() ? number(Lighting.Lamp::size) : Scalar.ZERO;
            if (local) {
                Triple offset = vector(Lighting.Lamp::position).minus(position);
                direction = offset.normalized();
                Scalar distanceSquared = offset.dot(offset).plus(1e-36);
                strength = falloff(distanceSquared, direction.dot(axis));
                spread = spread.over(distanceSquared.sqrt()).min(1);
            }
            if (receiver != null) {
                strength = strength.times(litShare(receiver, direction, strength));
            }
            Triple color = form.gray() ? Triple.of(number(each -> each.color().x())) : vector(Lighting.Lamp::color);
            lamp = new Reaching(direction, color.times(strength), spread);
        }

        /** As {@link Lighting.Lamp} states it. */
        private Scalar falloff(Scalar distanceSquared, Scalar cosineToLamp) {
            Scalar reach = distanceSquared.over(number(Lighting.Lamp::range).squared());
            Scalar cone = number(Lighting.Lamp::coneOffset)
                    .minus(cosineToLamp.times(number(Lighting.Lamp::coneScale)))
                    .saturated();
            return reach.squared().oneMinus().positive().times(cone.squared()).over(distanceSquared);
        }

        /**
         * Near the terminator a facet would be shadowed by its neighbours though the smooth surface is lit, so there the
         * point is lifted onto that surface (Hanika, "Hacking the shadow terminator", 2021).
         */
        private Scalar litShare(Receiver point, Triple toLamp, Scalar strength) {
            Scalar lift = point.bulge().times(point.face().dot(toLamp).smoothstep(0.45, 0.15));
            Triple lifted = position.plus(point.smooth().times(lift));
            Triple[] rows = {row(0), row(1), row(2)};
            Triple shift = Triple.from(axis -> entry(axis, 3));
            return ShadowLookup.litShare(
                    () -> light.get().shadows(),
                    loop.each(turn -> light.get().order[first + turn]),
                    lifted.transformedBy(rows[0], rows[1], rows[2]).plus(shift),
                    point.face().transformedBy(rows[0], rows[1], rows[2]),
                    position.length(),
                    point.smooth().dot(toLamp).times(strength));
        }

        private Triple row(int row) {
            return Triple.from(column -> entry(row, column));
        }

        private Scalar entry(int row, int column) {
            return loop.each(turn ->
                    light.get().lampFromEye.get(light.get().order[first + turn]).get(row, column));
        }

        private Triple vector(Function<Lighting.Lamp, Vec3> value) {
            return Triple.from(axis -> number(each -> value.apply(each).get(axis)));
        }

        private Scalar number(ToDoubleFunction<Lighting.Lamp> value) {
            return loop.each(
                    turn -> value.applyAsDouble(light.get().lighting.lamps().get(light.get().order[first + turn])));
        }
    }
}
