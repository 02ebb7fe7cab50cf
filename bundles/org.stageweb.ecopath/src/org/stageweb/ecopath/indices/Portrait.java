package org.stageweb.ecopath.indices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Figure;
import org.stageweb.api.web.Web;

/** The tables and figures of a network's indices, for the analysis and the study alike. */
public final class Portrait {
    /** A heat map of more nodes cannot be read, so it shows those with the greatest effects. */
    private static final int MOST_MAPPED = 20;

    private final Indices indices;
    private final Web web;
    private final List<String> actors;
    private final double[][] impacts;
    private final double[] effects;
    private final double[] keystoneness;

    public Portrait(Indices indices, Settings settings, Notes notes) {
        this.indices = indices;
        web = indices.network.web;
        actors = indices.actors();
        impacts = indices.impacts(settings.get(Indices.IMPACTS));
        effects = indices.overallEffects(impacts);
        keystoneness = indices.keystoneness(effects);
        List<String> unweighed =
                web.names(node -> !web.isDetritus(node) && Double.isNaN(indices.network.biomass[node]));
        if (!unweighed.isEmpty()) {
            notes.warn("Keystoneness needs every biomass, and these have none: " + Notes.list(unweighed) + ".");
        }
    }

    public Tabulation nodes() {
        Tabulation table = new Tabulation(
                "node_indices",
                List.of("node", "trophic_level", "omnivory", "throughflow", "overall_effect", "keystoneness"));
        web.nodes()
                .forEach(node -> table.text(web.name(node))
                        .numbers(
                                indices.trophicLevels[node],
                                indices.omnivory[node],
                                indices.throughflow(node),
                                effects[node],
                                keystoneness[node]));
        return table;
    }

    public Tabulation levels() {
        Tabulation table = new Tabulation("transfer", List.of("level", "throughflow", "eaten", "caught", "efficiency"));
        indices.chain.forEach(level ->
                table.numbers(level.number(), level.throughflow(), level.passed(), level.caught(), level.efficiency()));
        return table;
    }

    public Tabulation impacts() {
        Tabulation table = new Tabulation("impacts", List.of("impacting", "impacted", "impact"));
        for (int from = 0; from < impacts.length; from++) {
            for (int to = 0; to < impacts.length; to++) {
                table.text(actors.get(from), actors.get(to)).numbers(impacts[from][to]);
            }
        }
        return table;
    }

    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(List.of(new FlowDiagram(indices).figure(), impactMap()));
        if (Arrays.stream(keystoneness).anyMatch(Double::isFinite)) {
            double greatest = Arrays.stream(effects).max().orElseThrow();
            figures.add(new Figure(
                    "Keystoneness",
                    "A keystone has a large effect on the others for its biomass: it lies high and to the right.",
                    Figure.Axis.linear("overall effect, relative to the greatest"),
                    Figure.Axis.linear("keystoneness"),
                    List.of(Figure.Series.of(
                                    "",
                                    Figure.Style.POINTS,
                                    1,
                                    Arrays.stream(effects)
                                            .map(effect -> effect / greatest)
                                            .toArray(),
                                    keystoneness)
                            .withLabels(web.names(_ -> true)))));
        }
        return figures;
    }

    private Figure impactMap() {
        int[] shown = IntStream.range(0, actors.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        actor -> actor < effects.length ? -effects[actor] : Double.NEGATIVE_INFINITY))
                .limit(MOST_MAPPED)
                .mapToInt(actor -> actor)
                .sorted()
                .toArray();
        int count = shown.length;
        List<String> names = Arrays.stream(shown).mapToObj(actors::get).toList();
        return new Figure(
                "Mixed trophic impacts",
                "How a slight rise in each row changes each column, along all paths."
                        + (count < actors.size() ? " The " + count + " with the greatest effects are shown." : ""),
                Figure.Axis.of("impacted", names),
                Figure.Axis.of("impacting", names.reversed()),
                List.of(Figure.Series.cells(
                        "impact",
                        IntStream.range(0, count * count)
                                .mapToDouble(cell -> cell % count)
                                .toArray(),
                        IntStream.range(0, count * count)
                                .mapToDouble(cell -> count - 1 - cell / count)
                                .toArray(),
                        IntStream.range(0, count * count)
                                .mapToDouble(cell -> impacts[shown[cell / count]][shown[cell % count]])
                                .toArray())));
    }
}
