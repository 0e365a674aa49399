package dev.mirante.core.features;

import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The rounds of one solid that share an axis. Those that lie on one surface, as the halves of a slit bore do, are a step. */
final class Spindle {

    private static final Vec3 SKEW = new Vec3(0.5528, 0.4133, 0.7236);

    /** Rounds on one cylinder or cone, with heights along the spindle's axis. */
    final class Step {
        final List<Round> rounds = new ArrayList<>();
        private final BitSet degrees = new BitSet();
        private Round lowest;
        private Round highest;

        private Step(Round first) {
            lowest = first;
            highest = first;
            add(first);
        }

        private void add(Round round) {
            rounds.add(round);
            degrees.or(round.degrees);
            highest = heightOf(round, round.high) > high() ? round : highest;
        }

        private double low() {
            return heightOf(lowest, lowest.low);
        }

        private double high() {
            return heightOf(highest, highest.high);
        }

        private boolean takes(Round round) {
            Round first = rounds.get(0);
            return round.isConcave == first.isConcave
                    && heightOf(round, round.low) <= high() + slack
                    && DoubleStream.of(round.low, round.high)
                            .allMatch(height -> Math.abs(first.cone.radiusAt(first.cone.height(round.cone.at(height)))
                                            - round.cone.radiusAt(height))
                                    <= slack);
        }

        boolean isWhole() {
            return degrees.cardinality() > Round.WHOLE_DEGREES;
        }

        /** Returns whether a hole has a floor at an end. */
        boolean isClosed(boolean atTop) {
            return (atTop ? highest.top : lowest.bottom).isClosed();
        }

        Wall wall() {
            Cone cone = lowest.cone;
            double start = Math.max(0, cone.radiusAt(lowest.low));
            double end = cone.slope() == 0 ? start : Math.max(0, highest.cone.radiusAt(highest.high));
            return new Wall(
                    line.at(low()), line.at(high()), start, end, Sector.of(degrees, line.axis()), lowest.isConcave);
        }
    }

    private final Cone line;
    private final double slack;
    private final List<Step> steps = new ArrayList<>();

    private Spindle(List<Round> rounds, double slack) {
        this.slack = slack;
        line = Collections.max(
                        rounds,
                        Comparator.comparingDouble(round -> (round.high - round.low) * round.degrees.cardinality()))
                .cone;
        rounds.sort(Comparator.comparingDouble(round -> heightOf(round, round.low)));
        List<Step> reaching = new ArrayList<>();
        for (Round round : rounds) {
            Cancellation.check();
            reaching.removeIf(step -> step.high() + slack < heightOf(round, round.low));
            reaching.stream()
                    .filter(step -> step.takes(round))
                    .findFirst()
                    .ifPresentOrElse(step -> step.add(round), () -> {
                        steps.add(new Step(round));
                        reaching.add(steps.get(steps.size() - 1));
                    });
        }
    }

    /** Sorts rounds by a number that depends on their axis alone, so that only near ones are compared. */
    static List<Spindle> allOf(List<Round> rounds, double tolerance) {
        Box bounds = Box.around(
                rounds.stream().map(round -> round.cone.at(round.low)).toArray(Vec3[]::new));
        double slack = 10 * tolerance;
        ToDoubleFunction<Round> key =
                round -> round.cone.offset(bounds.center()).dot(SKEW);
        List<Round> sorted =
                rounds.stream().sorted(Comparator.comparingDouble(key)).toList();
        double[] keys = sorted.stream().mapToDouble(key).toArray();
        List<Spindle> spindles = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int i = 0; i < keys.length; i = taken.nextClearBit(i + 1)) {
            Round first = sorted.get(i);
            List<Round> own = new ArrayList<>(List.of(first));
            for (int j = i + 1; j < keys.length && keys[j] <= keys[i] + 10 * slack; j++) {
                if (!taken.get(j) && (isOnAxis(first, sorted.get(j), slack) || isOnAxis(sorted.get(j), first, slack))) {
                    taken.set(j);
                    own.add(sorted.get(j));
                }
            }
            spindles.add(new Spindle(own, slack));
        }
        return spindles;
    }

    private static boolean isOnAxis(Round round, Round other, double slack) {
        return round.cone.axis().dot(other.cone.axis()) > 0.9999
                && other.cone.offset(round.cone.at(round.low)).length() <= slack
                && other.cone.offset(round.cone.at(round.high)).length() <= slack;
    }

    private double heightOf(Round round, double own) {
        return line.height(round.cone.at(own));
    }

    List<Step> steps() {
        return steps;
    }

    /** Plain holes of one size that go through one wall after another are drilled as one. */
    List<Hole> holes() {
        List<List<Step>> stacks = new ArrayList<>();
        for (Step step : steps) {
            if (step.isWhole() && step.lowest.isConcave) {
                List<Step> below = null;
                for (int i = stacks.size() - 1; i >= Math.max(0, stacks.size() - 4) && below == null; i--) {
                    below = leadsInto(stacks.get(i).get(stacks.get(i).size() - 1), step) ? stacks.get(i) : null;
                }
                if (below == null) {
                    below = new ArrayList<>();
                    stacks.add(below);
                }
                below.add(step);
            }
        }
        return stacks.stream().map(this::holeOf).toList();
    }

    private boolean leadsInto(Step lower, Step upper) {
        Wall a = lower.wall();
        Wall b = upper.wall();
        double gap = upper.low() - lower.high();
        boolean alike = a.isCylinder() && b.isCylinder() && Math.abs(a.radius() - b.radius()) <= slack;
        return Math.abs(gap) <= slack
                ? Math.min(a.endRadius(), b.startRadius()) > slack
                : gap > 0 && alike && !lower.isClosed(true) && !upper.isClosed(false);
    }

    /** The mouth is the open end, or of two the wider. */
    private Hole holeOf(List<Step> stack) {
        List<Wall> walls = new ArrayList<>();
        for (Step step : stack) {
            Wall wall = step.wall();
            Wall last = walls.isEmpty() ? null : walls.get(walls.size() - 1);
            if (last != null
                    && last.isCylinder()
                    && wall.isCylinder()
                    && Math.abs(last.radius() - wall.radius()) <= slack) {
                walls.set(
                        walls.size() - 1,
                        new Wall(last.start(), wall.end(), last.radius(), last.radius(), last.sector(), true));
            } else {
                walls.add(wall);
            }
        }
        Step first = stack.get(0);
        Step last = stack.get(stack.size() - 1);
        double below = first.isClosed(false) ? 0 : walls.get(0).startRadius();
        double above = last.isClosed(true) ? 0 : walls.get(walls.size() - 1).endRadius();
        Hole hole = new Hole(
                walls, first.lowest.rim(false), last.highest.rim(true), (below > 0 ? 1 : 0) + (above > 0 ? 1 : 0));
        return above > below ? hole.reversed() : hole;
    }
}
