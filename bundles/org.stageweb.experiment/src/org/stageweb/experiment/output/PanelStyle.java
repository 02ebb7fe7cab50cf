package org.stageweb.experiment.output;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.api.run.Figure;

/** Gives a plot the series, labels, ranges and scales that a panel's settings ask for. */
record PanelStyle(Settings panel, Notes notes) {
    private static final String NONE = "-";

    /** The names in a plot's legend. */
    static List<String> names(Figure plot) {
        return plot.series().stream()
                .flatMap(series -> Stream.of(series.name(), series.look().group()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    Figure apply(Figure plot) {
        Map<String, String> renamed = renamed(plot);
        Figure kept = plot.withSeries(kept(plot).stream()
                .map(series -> new Figure.Series(
                        renamed.getOrDefault(series.name(), series.name()),
                        series.style(),
                        series.colour(),
                        series.x(),
                        series.y(),
                        series.low(),
                        series.high(),
                        series.values(),
                        series.labels(),
                        new Figure.Look(
                                renamed.getOrDefault(
                                        series.look().group(), series.look().group()),
                                series.look().pattern(),
                                series.look().strength())))
                .toList());
        return kept.withWords(words(panel.get(PrintSettings.TITLE), plot.title()), plot.caption())
                .withAxes(axis(kept, true, renamed), axis(kept, false, renamed));
    }

    private static String words(String chosen, String usual) {
        return chosen.isEmpty() ? usual : NONE.equals(chosen) ? "" : chosen;
    }

    /** Names and groups are chosen apart: with no group named, every group stays. */
    private List<Figure.Series> kept(Figure plot) {
        List<String> chosen = panel.get(PrintSettings.SERIES);
        for (String name : chosen) {
            if (!names(plot).contains(name)) {
                throw Spelling.unknown("series", name, names(plot));
            }
        }
        boolean byName = plot.series().stream().map(Figure.Series::name).anyMatch(chosen::contains);
        boolean byGroup =
                plot.series().stream().map(series -> series.look().group()).anyMatch(chosen::contains);
        return plot.series().stream()
                .filter(series -> !byName || series.name().isEmpty() || chosen.contains(series.name()))
                .filter(series -> !byGroup
                        || series.look().group().isEmpty()
                        || chosen.contains(series.look().group()))
                .toList();
    }

    private Map<String, String> renamed(Figure plot) {
        List<String> known = Stream.of(
                        names(plot), plot.x().categories(), plot.y().categories())
                .flatMap(List::stream)
                .toList();
        Map<String, String> renamed = new HashMap<>();
        for (String pair : panel.get(PrintSettings.RENAME)) {
            String old = known.stream()
                    .filter(name -> pair.startsWith(name)
                            && pair.substring(name.length()).stripLeading().startsWith("="))
                    .findFirst()
                    .orElseThrow(() -> pair.contains("=")
                            ? Spelling.unknown(
                                    "name", pair.substring(0, pair.indexOf('=')).strip(), known)
                            : new InputException("write rename as OLD=NEW, not '" + pair + "'"));
            renamed.put(old, pair.substring(pair.indexOf('=', old.length()) + 1).strip());
        }
        return renamed;
    }

    private Figure.Axis axis(Figure plot, boolean onX, Map<String, String> renamed) {
        PrintSettings.AxisSettings keys = onX ? PrintSettings.X : PrintSettings.Y;
        Figure.Axis usual = onX ? plot.x() : plot.y();
        String scale = panel.get(keys.scale());
        boolean log = "log".equals(scale) || usual.logarithmic() && !"linear".equals(scale);
        boolean ranged =
                panel.get(keys.from()).isPresent() || panel.get(keys.to()).isPresent();
        if (!usual.categories().isEmpty() && (ranged || "log".equals(scale))) {
            throw new InputException("the " + (onX ? "x" : "y") + " axis holds names, so it has no range or log scale");
        }
        double from = panel.get(keys.from()).orElse(log && usual.from() <= 0 ? Double.NaN : usual.from());
        double to = panel.get(keys.to()).orElse(usual.to());
        if (from >= to) {
            throw new InputException(
                    keys.from().name() + " must be below " + keys.to().name());
        }
        if (log && (from <= 0 || to <= 0)) {
            throw new InputException(
                    "on a log axis, " + keys.from().name() + " and " + keys.to().name() + " must be above 0");
        }
        if (log && !usual.logarithmic()) {
            warnOfZeros(plot, onX);
        }
        return new Figure.Axis(
                words(panel.get(keys.label()), usual.label()),
                log,
                usual.categories().stream()
                        .map(name -> renamed.getOrDefault(name, name))
                        .toList(),
                from,
                to);
    }

    private void warnOfZeros(Figure plot, boolean onX) {
        long lost = plot.series().stream()
                .flatMapToDouble(series -> Arrays.stream(onX ? series.x() : series.y()))
                .filter(value -> value <= 0)
                .count();
        if (lost > 0) {
            notes.warn("The log axis of '" + plot.title() + "' leaves out " + Notes.count(lost, "value")
                    + " of 0 or less.");
        }
    }
}
