package dev.mirante.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Measured times, each beside its fastest peer's. */
record Table(List<Line> lines) {
    /** One of our benchmarks. Where it has no peer, the peer's name is empty. */
    record Line(Case ours, double nanos, String peer, double peerNanos) {
        boolean hasPeer() {
            return !peer.isEmpty();
        }

        double ratio() {
            return peerNanos / nanos;
        }
    }

    static Table of(List<Case> cases, Map<Case, Double> nanos) {
        List<Case> onlyPeers = cases.stream()
                .flatMap(ours -> ours.peers().stream())
                .filter(peer -> peer.peers().isEmpty())
                .toList();
        List<Line> lines = new ArrayList<>();
        for (Case ours : cases) {
            Double time = nanos.get(ours);
            if (time != null && !onlyPeers.contains(ours)) {
                Optional<Map.Entry<Case, Double>> peer = nanos.entrySet().stream()
                        .filter(other -> ours.peers().contains(other.getKey()))
                        .min(Comparator.comparing(Map.Entry::getValue));
                lines.add(new Line(
                        ours,
                        time,
                        peer.map(other -> other.getKey().title()).orElse(""),
                        peer.map(Map.Entry::getValue).orElse(0.0)));
            }
        }
        return new Table(lines);
    }

    /** Returns the lines that have a peer, by benchmark. */
    Map<String, List<Line>> comparisons() {
        Map<String, List<Line>> groups = new LinkedHashMap<>();
        lines.stream()
                .filter(Line::hasPeer)
                .forEach(line -> groups.computeIfAbsent(line.ours().title(), unused -> new ArrayList<>())
                        .add(line));
        return groups;
    }

    String toMarkdown() {
        StringBuilder text = new StringBuilder("| Benchmark | Case | Time | Peer | Peer's time | Ratio |\n");
        text.append("|---|---|--:|---|--:|--:|\n");
        for (Line line : lines) {
            text.append(String.join(
                    " | ",
                    "| " + line.ours().title(),
                    line.ours().values(),
                    time(line.nanos()),
                    line.peer(),
                    line.hasPeer() ? time(line.peerNanos()) : "",
                    (line.hasPeer() ? ratio(line.ratio()) : "") + " |\n"));
            List<Line> group = comparisons().getOrDefault(line.ours().title(), List.of());
            if (group.size() > 2 && group.get(group.size() - 1).equals(line)) {
                double meanLog = group.stream()
                                .mapToDouble(each -> Math.log(each.ratio()))
                                .sum()
                        / group.size();
                text.append("| " + line.ours().title() + " | geometric mean | | | | **" + ratio(Math.exp(meanLog))
                        + "** |\n");
            }
        }
        return text.toString();
    }

    static String ratio(double ratio) {
        return String.format(Locale.ROOT, "%.2f×", ratio);
    }

    private static String time(double nanos) {
        List<String> units = List.of("ns", "µs", "ms", "s");
        int unit = Math.max(0, Math.min(3, (int) (Math.log10(nanos) / 3)));
        return new BigDecimal(nanos / Math.pow(1000, unit), new MathContext(3)).toPlainString() + " " + units.get(unit);
    }
}
