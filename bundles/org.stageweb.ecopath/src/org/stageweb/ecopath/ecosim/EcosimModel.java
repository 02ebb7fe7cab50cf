package org.stageweb.ecopath.ecosim;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Traits;

/** Ecosim, with the equations and the steps of Rpath 1.0.0. */
public final class EcosimModel implements Model {
    public static final String ID = "ecosim";

    public static final String REFERENCE =
            "Lucey, S. M., Gaichas, S. K. and Aydin, K. Y. (2020). Conducting reproducible"
                    + " ecosystem modeling using the open source mass balance model Rpath. Ecological Modelling 427, 109057.";

    private static final Source RPATH = Source.recovered("Rpath 1.0.0 (Lucey, Gaichas and Aydin 2020)");

    static final Parameter<Double> EFFORT = Parameter.number("fishingEffort", 1, Range.NOT_NEGATIVE)
            .help(
                    "A factor on the effort of every fleet, from time 0. The event 'effort' drives one fleet, or for a while.")
            .source(Source.ourChoice("the effort of the base year"));
    static final Parameter<String> METHOD = Parameter.choice("method", "RK4", "AB")
            .help(
                    "Runge-Kutta steps within the month, or one Adams-Bashforth step, which is quicker and can differ by 5%.")
            .source(RPATH);
    static final Parameter<OptionalDouble> STEPS = Parameter.optionalNumber("stepsPerMonth", Range.between(1, 10_000))
            .help("Runge-Kutta steps in a month. By default 4, or more where a group turns over too fast for that.")
            .source(RPATH);
    static final Parameter<Double> VULNERABILITY = Parameter.number("defaultVulnerability", 2, Range.above(1))
            .help(
                    "The vulnerability of links that have none. Near 1 the prey's supply rules; far above, its predators.")
            .source(RPATH);
    static final Parameter<Double> PRODUCTIVITY = Parameter.number("productivity", 1, Range.NOT_NEGATIVE)
            .meaning(Parameter.Meaning.PRODUCTIVITY)
            .help("A factor on every producer's search rate, by which primary production is forced.")
            .source(RPATH);
    static final Parameter<Double> OUTSIDE_SUPPLY = Parameter.number("outsideSupply", 1, Range.NOT_NEGATIVE)
            .help("A factor on the supply to all primary production and imported food (ForcedPrey of Outside).")
            .source(RPATH);
    static final Parameter<Double> COLLAPSE = Parameter.number("collapseShare", 0, new Range(0, true, 1, false))
            .help("A species that falls below this share of its balanced biomass is extinct. At 0 none ever is.")
            .source(RPATH);
    private static final Parameter<Boolean> REQUIRE_BALANCE = Parameter.flag("requireBalance", false)
            .help("Refuse a model in which a living group's EE is above 1, instead of warning.")
            .source(RPATH);
    private static final Parameter<Boolean> NORMALISE = Parameter.flag("normaliseDiets", false)
            .help("Scale each diet to sum to 1, as when its shares are drawn or fitted.")
            .source(RPATH);

    @Override
    public String description() {
        return "Ecosim as in Rpath: an Ecopath model is balanced, and then moves month by month, with foraging arenas,"
                + " fleets, pools of detritus and monthly age classes in its stanzas.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                EFFORT,
                VULNERABILITY,
                PRODUCTIVITY,
                OUTSIDE_SUPPLY,
                METHOD,
                STEPS,
                COLLAPSE,
                Balance.LIKE_RPATH,
                REQUIRE_BALANCE,
                NORMALISE);
    }

    @Override
    public List<String> references() {
        return List.of(REFERENCE);
    }

    @Override
    public List<Trait> traits() {
        return Stream.concat(Traits.ALL.stream(), EcosimTraits.ALL.stream()).toList();
    }

    @Override
    public Scales scales() {
        return new Scales("years", "biomass", 50, 1e-9);
    }

    @Override
    public Scales scales(Web web) {
        String unit = web.properties().getOrDefault(Web.BIOMASS_UNIT, "");
        Scales plain = scales();
        return unit.isEmpty()
                ? plain
                : new Scales(plain.time(), "biomass (" + unit + ")", plain.horizon(), plain.tolerance());
    }

    @Override
    public boolean hasPools() {
        return true;
    }

    @Override
    public Web restructured(Web before, Web after, Settings settings, Notes notes) {
        if (after.names(_ -> true).equals(before.names(_ -> true))) {
            return after;
        }
        if (after.species().stream().anyMatch(Species::isStaged)) {
            throw new InputException(
                    "Ecosim's stanzas need measured ages, death rates and diets, which a stage structure"
                            + " cannot supply; of the structures it takes only collapse");
        }
        return new Merger(balance(before, settings, notes), after).merged(notes);
    }

    @Override
    public Dynamics prepare(Web web, Settings settings, Notes notes) {
        String unit = web.properties().getOrDefault(Web.TIME_UNIT, "year");
        if (!unit.equals("year")) {
            throw new InputException("Ecosim runs in years and months, but this web's rates are per " + unit);
        }
        Balance balance = balance(web, settings, notes);
        List<String> empty = web.names(node -> balance.biomass[node] == 0
                && (balance.predation[node] + balance.caught[node] > 0 || balance.otherDeaths[node] != 0));
        if (!empty.isEmpty()) {
            throw new InputException(
                    "these groups have flows but no biomass, so Ecosim has no rates for them: " + Notes.list(empty));
        }
        List<String> apart = web.names(node -> web.speciesOf(node).isStaged() && !balance.basics.isStanza(node));
        if (!apart.isEmpty()) {
            notes.warn("These stages have no first_month and vbgf_k, so they run as separate groups, with no ageing or"
                    + " breeding between them: " + Notes.list(apart) + ".");
        }
        List<Integer> overdrawn = balance.overdrawn();
        if (!overdrawn.isEmpty()) {
            String groups = Notes.list(overdrawn.stream()
                    .map(node -> web.name(node) + " (" + Numbers.text(balance.ee[node], 4) + ")")
                    .toList());
            if (settings.get(REQUIRE_BALANCE) && overdrawn.stream().anyMatch(balance.basics::isLiving)) {
                throw new InputException("the model is not balanced: EE is above 1 for " + groups);
            }
            notes.warn("The model is not balanced: EE is above 1 for " + groups + ". Ecosim makes up the shortfall from"
                    + " nothing. The study 'balance' says how to mend it.");
        }
        return new EcosimDynamics(balance, settings, notes);
    }

    /** The balance from which a run under these settings starts. */
    public static Balance balance(Web web, Settings settings, Notes notes) {
        return Balance.of(settings.get(NORMALISE) ? withWholeDiets(web) : web, settings.get(Balance.LIKE_RPATH), notes);
    }

    private static Web withWholeDiets(Web web) {
        WebBuilder scaled = web.toBuilder();
        for (int node = 0; node < web.nodeCount(); node++) {
            int[] links = web.dietLinks(node);
            double inside = 1 - web.nodeTraits().number(Traits.IMPORT_SHARE, node, 0);
            double sum = Arrays.stream(links)
                    .mapToDouble(link -> web.linkTraits().number(Trait.DIET_SHARE, link, 0))
                    .sum();
            for (int link : sum > 0 ? links : new int[0]) {
                scaled.linkTraits()
                        .set(
                                Trait.DIET_SHARE,
                                link,
                                web.linkTraits().number(Trait.DIET_SHARE, link) * Math.max(0, inside) / sum);
            }
        }
        return scaled.build();
    }
}
