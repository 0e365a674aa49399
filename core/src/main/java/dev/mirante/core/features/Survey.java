package dev.mirante.core.features;

import dev.mirante.core.edges.Pace;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.features.Facets.Hinge;
import dev.mirante.core.features.Spindle.Step;
import dev.mirante.core.section.Solid;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the surfaces of one solid, and says which features they make. */
final class Survey {
    /** The half of a slot's end reaches at least this far round, if it has ten sides to the turn. */
    private static final int HALF_DEGREES = 140;

    /** In a solid with less of its area in flats and rounds than this, a level facet is an accident. */
    private static final double LEAST_MACHINED = 0.25;

    private static final double SHARP = Math.toRadians(25);

    final Solid solid;
    final Facets facets;

    /** For each facet, the round that it belongs to. */
    final @Nullable Round[] owners;

    private final Features found;

    /** The facets whose place follows from a hole or a slot. */
    private final BitSet explained = new BitSet();

    Survey(Solid solid, Features found) {
        this.solid = solid;
        this.found = found;
        facets = new Facets(Topology.of(solid.surface()), solid.worldFromNode());
        owners = new Round[facets.count()];
        List<Round> rounds = Rounds.find(facets);
        rounds.forEach(round -> round.members.forEach(facet -> owners[facet] = round));
        found.blends.addAll(Blends.find(rounds, owners, facets));
        Map<Set<Integer>, Step> slotEnds = new LinkedHashMap<>();
        for (Spindle spindle :
                Spindle.allOf(rounds.stream().filter(round -> !round.isBand).toList(), facets.tolerance())) {
            add(spindle, slotEnds);
        }
        slotEnds.values().forEach(this::addArc);

        List<Features.Flat> flats = new ArrayList<>();
        double area = 0;
        double machined = 0;
        for (int facet = 0; facet < owners.length; facet++) {
            Pace.check(facet);
            Round owner = owners[facet];
            area += facets.area(facet);
            machined += owner != null && !owner.isBand ? facets.area(facet) : 0;
            if (owner == null && !explained.get(facet)) {
                flatOf(facet).ifPresent(flats::add);
            }
        }
        if (machined + flats.stream().mapToDouble(Features.Flat::area).sum() >= LEAST_MACHINED * area) {
            found.flats.addAll(flats);
        }
    }

    private void add(Spindle spindle, Map<Set<Integer>, Step> slotEnds) {
        found.holes.addAll(spindle.holes());
        List<Wall> shaft = new ArrayList<>();
        for (Step step : spindle.steps()) {
            Wall wall = step.wall();
            Set<Integer> flanks = step.rounds.get(0).flanks;
            if (step.isWhole() && wall.isConcave()) {
                explain(step);
            } else if (step.isWhole()) {
                shaft.add(wall);
            } else if (wall.isCylinder()
                    && wall.isConcave()
                    && wall.sector().degrees() >= HALF_DEGREES
                    && flanks.size() == 2) {
                Step other = slotEnds.putIfAbsent(flanks, step);
                if (other != null && Math.abs(other.wall().radius() - wall.radius()) <= 10 * facets.tolerance()) {
                    slotEnds.remove(flanks);
                    addSlot(other, step);
                } else if (other != null) {
                    addArc(step);
                }
            } else if (wall.isCylinder()) {
                addArc(step);
            }
        }
        if (!shaft.isEmpty()) {
            found.shafts.add(shaft);
        }
    }

    private void explain(Step step) {
        step.rounds.forEach(round -> round.members.forEach(explained::set));
    }

    private void addSlot(Step first, Step second) {
        explain(first);
        explain(second);
        first.rounds.get(0).flanks.forEach(explained::set);
        Vec3 axis = first.wall().axis();
        Optional<Vec3> floor = first.isClosed(true)
                ? Optional.of(axis)
                : first.isClosed(false) ? Optional.of(axis.negated()) : Optional.empty();
        found.slots.add(new Features.Slot(first.wall(), second.wall(), floor));
    }

    private void addArc(Step step) {
        Wall wall = step.wall();
        found.arcs.add(new Features.Arc(
                wall, step.rounds.get(0).flanks.size() >= 2 && wall.sector().degrees() < HALF_DEGREES));
    }

    /** A facet of a free form has only smooth hinges to others of its kind, and the floor of a hole only the hole's. */
    private Optional<Features.Flat> flatOf(int facet) {
        Vec3 normal = facets.normal(facet);
        if (Math.min(Math.abs(normal.x()), Math.min(Math.abs(normal.y()), Math.abs(normal.z()))) > 1e-3) {
            return Optional.empty();
        }
        List<Hinge> hinges = facets.hinges(facet);
        List<Hinge> sharp = hinges.stream()
                .filter(hinge -> Math.abs(hinge.bend()) > SHARP && owners[hinge.other()] == null)
                .toList();
        boolean bounded = hinges.stream().anyMatch(hinge -> owners[hinge.other()] != null) || sharp.size() >= 2;
        if (bounded
                && (facets.faceCount(facet) > 1 || sharp.size() == hinges.size())
                && !hinges.stream().allMatch(hinge -> explained.get(hinge.other()))) {
            List<Vec3> ends = sharp.stream()
                    .flatMap(hinge -> Stream.of(facets.point(hinge.from()), facets.point(hinge.to())))
                    .toList();
            return Optional.of(new Features.Flat(normal, facets.area(facet), facets.corners(facet), ends));
        }
        return Optional.empty();
    }
}
