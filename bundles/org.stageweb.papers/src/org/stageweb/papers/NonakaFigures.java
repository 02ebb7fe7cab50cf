package org.stageweb.papers;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Figure;
import org.stageweb.api.web.Web;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.statistics.Effect;
import org.stageweb.experiment.statistics.Estimate;

/** The figures of Nonaka and Kuparinen (2021). */
final class NonakaFigures {
    private static final List<String> SHAPES = List.of(
            "fish_species",
            "fish_stages",
            "producers",
            "stages_eating_fish",
            "stages_eating_producers",
            "prey_per_stage",
            "predators_per_stage",
            "max_level",
            "omnivores",
            "top_predators");
    private static final String BEFORE = "before";
    private static final int WEBS_WEIGHED = 200;

    private NonakaFigures() {}

    static void draw(Function<String, Evidence> studies, Pages pages) {
        Evidence main = studies.apply(Variant.MAIN);
        effects(main, pages);
        pages.section("Body masses", List.of(massRatios(main)));
        pages.section(
                "Linked and unlinked runs that persist",
                Nonaka.METRICS.stream()
                        .map(metric -> Plots.histogram(
                                "Fig. 4a: " + Plots.words(metric),
                                Plots.title(metric) + " among the living nodes of persisting runs.",
                                Plots.words(metric),
                                Pages.groups(Nonaka.TREATMENTS, treatment -> main.values(metric, treatment))))
                        .toList());
        pages.section(
                "Structure before and after the dynamics",
                SHAPES.stream()
                        .map(shape -> Plots.histogram(
                                "Figs. A3, A4: " + Plots.words(shape),
                                Plots.title(shape)
                                        + " in all webs as generated, and among the living nodes of persisting runs.",
                                Plots.words(shape),
                                Pages.groups(
                                        List.of(Nonaka.UNLINKED, Nonaka.LINKED, BEFORE),
                                        group -> BEFORE.equals(group)
                                                ? main.values("start_" + shape, Nonaka.LINKED)
                                                : main.values("end_" + shape, group))))
                        .toList());
        if (studies.apply(Nonaka.variant(1)).exists()) {
            pages.section(
                    "Sensitivity",
                    Nonaka.METRICS.stream()
                            .map(metric -> sensitivity(studies, metric))
                            .toList());
            pages.table(
                    List.of("variant", "change"),
                    IntStream.range(0, Nonaka.VARIANTS.size())
                            .mapToObj(i -> List.of(Integer.toString(i + 1), Nonaka.VARIANTS.get(i)))
                            .toList());
        }
    }

    private static Figure massRatios(Evidence main) {
        int webs = Math.min(WEBS_WEIGHED, main.replicates());
        List<Web> drawn = IntStream.rangeClosed(1, webs)
                .mapToObj(number -> main.replicate(Nonaka.LINKED, number)
                        .prepare(new Notes())
                        .web())
                .toList();
        return Plots.histogram(
                "Fig. A2: predator-prey mass ratios",
                "Over the links between animals in the first " + Notes.count(webs, "web") + ", as generated.",
                "log10 of predator over prey mass",
                Pages.groups(
                        List.of("invertebrates", "fish"),
                        group -> drawn.stream()
                                .flatMapToDouble(web -> IntStream.range(0, web.linkCount())
                                        .filter(link -> !web.isProducer(web.resource(link))
                                                && web.isVertebrate(web.consumer(link)) == "fish".equals(group))
                                        .mapToDouble(link -> StrictMath.log10(web.nodeTraits()
                                                        .number(Trait.BODY_MASS, web.consumer(link))
                                                / web.nodeTraits().number(Trait.BODY_MASS, web.resource(link)))))
                                .toArray()));
    }

    private static void effects(Evidence main, Pages pages) {
        List<Effect> effects = Nonaka.METRICS.stream()
                .map(metric -> Nonaka.effect(main, metric, Nonaka.DRAWS))
                .toList();
        List<String> names = Nonaka.METRICS.stream().map(Plots::words).toList();
        pages.section(
                "The effects of linking",
                List.of(new Figure(
                        "Fig. 4b: effects of linking",
                        "Mean over persisting linked runs minus that over persisting unlinked runs, in pooled standard deviations, with"
                                + " 95% intervals from " + Nonaka.DRAWS
                                + " bootstrap draws. The table has each in its own units.",
                        Figure.Axis.of("", names),
                        Figure.Axis.linear("standardised effect"),
                        List.of(Plots.estimates(
                                "",
                                Figure.Style.POINTS,
                                1,
                                Plots.places(names.size()),
                                effects.stream().map(Effect::standardised).toList())))));
        pages.table(
                List.of("metric", Nonaka.UNLINKED, Nonaka.LINKED, "effect (95% interval)"),
                IntStream.range(0, names.size())
                        .mapToObj(i -> List.of(
                                names.get(i),
                                Numbers.text(main.mean(Nonaka.METRICS.get(i), Nonaka.UNLINKED), 4),
                                Numbers.text(main.mean(Nonaka.METRICS.get(i), Nonaka.LINKED), 4),
                                effects.get(i).difference().toString()))
                        .toList());
    }

    private static Figure sensitivity(Function<String, Evidence> studies, String metric) {
        int count = Nonaka.VARIANTS.size() + 1;
        List<Estimate> effects = IntStream.range(0, count)
                .mapToObj(number -> studies.apply(number == 0 ? Variant.MAIN : Nonaka.variant(number)))
                .map(study -> Nonaka.effect(study, metric, Nonaka.VARIANT_DRAWS).difference())
                .toList();
        return new Figure(
                "Fig. A5: " + Plots.words(metric),
                "The effect of linking in the main experiment (0) and in each variant of "
                        + Notes.count(studies.apply(Nonaka.variant(1)).replicates(), "web")
                        + ", with 95% bootstrap intervals.",
                Figure.Axis.of(
                        "variant",
                        IntStream.range(0, count).mapToObj(Integer::toString).toList()),
                Figure.Axis.linear("effect on " + Plots.words(metric)),
                List.of(
                        Figure.Series.of(
                                "", Figure.Style.DASHED, Plots.GREY, new double[] {-0.5, count - 0.5}, new double[2]),
                        Plots.estimates("", Figure.Style.POINTS, 1, Plots.places(count), effects)));
    }
}
