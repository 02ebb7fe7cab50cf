package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Contribution;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** A run with analyses and events, set up in a line. */
record Trial(RunPlan plan) {
    /** The classic model on a sketch such as {@code "H>P"}. */
    static Trial of(String links, String... settings) {
        return of(Webs.sketch(links).build(), "atn", settings);
    }

    static Trial of(Web web, String model, String... settings) {
        return new Trial(Webs.plan(web, model, settings));
    }

    static Trial lake(String... settings) {
        return of(WebFiles.read(Places.example("lake.foodweb"), Map.of(), new Notes()), "bland-2019", settings);
    }

    /** A fish of two stages, the nodes young and old, that thrives on one grazer. */
    static Trial fishery(String model, String... settings) {
        WebBuilder web = Webs.sketch("Z>P young>Z old>Z");
        for (int stage = 1; stage <= 2; stage++) {
            web.setStage(stage + 1, "fish", stage);
            web.nodeTraits().set(Trait.METABOLIC_TYPE, stage + 1, "vertebrate");
            web.nodeTraits().set("metabolic_rate", stage + 1, 0.01 / stage);
        }
        return of(
                        web.build(),
                        model,
                        "seasonLength=100",
                        "hillExponent=2",
                        "carryingCapacity=20",
                        "halfSaturationFishOnSmallPrey=5",
                        "interferenceFishOnSmallPrey=1")
                .set(settings);
    }

    /** Rosenzweig and MacArthur's consumer and resource. */
    static Trial pair(double capacity, String... settings) {
        return of("H>P", "hillExponent=1", "interference=0", "extinctionThreshold=0", "carryingCapacity=" + capacity)
                .set(settings);
    }

    /** A stranger's model, which gives its rates and nothing else. */
    static Trial ofRates(Web web, double[] initial, Equations.Rates rates, String... settings) {
        Model model = new Model() {
            @Override
            public String description() {
                return "Rates alone.";
            }

            @Override
            public Dynamics prepare(Web given, Settings unused, Notes notes) {
                return new Dynamics() {
                    @Override
                    public Web web() {
                        return given;
                    }

                    @Override
                    public double[] initialState() {
                        return initial.clone();
                    }

                    @Override
                    public Equations equations(double[] state) {
                        return Equations.of(given, rates);
                    }
                };
            }
        };
        Plugin<Model> plugin = new Plugin<>(Kind.MODEL, "bare", "Bare", "bare", "tests", "1", model);
        return new Trial(RunPlan.of(web, new Configured<>(plugin, Settings.defaults(List.of())))).set(settings);
    }

    Trial set(String... settings) {
        return new Trial(Webs.with(plan, settings));
    }

    Trial solver(String id) {
        return new Trial(plan.withSolver(Configured.of(Kind.SOLVER, id)));
    }

    Trial event(String id, String... settings) {
        List<Configured<Event>> events = new ArrayList<>(plan.events());
        events.add(configured(Kind.EVENT, id, settings));
        return new Trial(plan.withEvents(events));
    }

    Trajectory run() {
        return Webs.run(plan).trajectory();
    }

    Findings analyse(String id, String... settings) {
        return Webs.run(plan.withAnalyses(List.of(configured(Kind.ANALYSIS, id, settings))))
                .findings();
    }

    private static <T extends Contribution> Configured<T> configured(Kind<T> kind, String id, String... settings) {
        Configured<T> configured = Configured.of(kind, id);
        for (String setting : settings) {
            configured = configured.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        return configured;
    }

    /** A column of a table, by the cell in another. */
    static Map<String, String> column(Findings findings, String name, String key, String column) {
        Table table = findings.tables().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        Map<String, String> cells = new LinkedHashMap<>();
        table.rows()
                .forEach(row -> cells.put(
                        row.get(table.columns().indexOf(key)),
                        row.get(table.columns().indexOf(column))));
        return cells;
    }

    static void assertNoted(Findings findings, String part) {
        assertTrue(
                findings.notes().all().toString().contains(part),
                findings.notes().all().toString());
    }
}
