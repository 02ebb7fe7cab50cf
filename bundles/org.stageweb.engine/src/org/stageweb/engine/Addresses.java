package org.stageweb.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;

/** What the addresses of a plan stand for. */
public final class Addresses {
    private Addresses() {}

    /** The traits that some part of a plan reads. */
    public static List<Trait> traits(RunPlan plan) {
        List<Trait> traits = new ArrayList<>(plan.model().plugin().instance().traits());
        plan.parts().stream()
                .filter(part -> part != plan.model())
                .forEach(part -> traits.addAll(part.plugin().instance().traits()));
        traits.addAll(Trait.COMMON);
        if (!plan.preparations().isEmpty()) {
            traits.add(Trait.BIOMASS);
        }
        return traits;
    }

    static Optional<Trait> trait(Address address, RunPlan plan) {
        return traits(plan).stream()
                .filter(trait -> trait.name().equals(address.key()) && trait.onLinks() == address.isOnLinks())
                .findFirst();
    }

    /** A trait at an address, declared as a parameter is, for forms, checks and axes. */
    static Parameter<?> declaration(Address address, Trait trait) {
        String name = address.toString();
        List<String> names =
                address.names().stream().map(one -> one.isEmpty() ? "all" : one).toList();
        String label = Spelling.inWords(trait.name()) + " of " + String.join(" on ", names);
        Parameter<?> parameter = trait.choices().isEmpty()
                ? Parameter.optionalNumber(name, trait.range())
                : Parameter.choice(name, trait.choices().toArray(String[]::new));
        parameter = parameter.label(label).unit(trait.unit()).help(trait.help());
        return address.factor() ? factorOn(address, parameter) : parameter;
    }

    static Parameter<?> factorOn(Address address, Parameter<?> parameter) {
        if (parameter.type() != Parameter.Type.NUMBER) {
            throw new InputException(address + ": " + address.key() + " is no number that a factor can change");
        }
        Range range = parameter.range().min() < 0
                ? Range.ANY
                : parameter.range().contains(0) ? Range.NOT_NEGATIVE : Range.POSITIVE;
        return Parameter.number(address.toString(), 1, range)
                .label(parameter.label() + ", as a factor")
                .help("A factor on " + address.key() + ". " + parameter.help());
    }

    /** NaN where the value is no number. */
    static double number(Settings settings, Parameter<?> parameter) {
        String text = settings.text(parameter);
        boolean numeric = parameter.type() == Parameter.Type.NUMBER || parameter.type() == Parameter.Type.INTEGER;
        return numeric && !text.isBlank() ? Numbers.typed(parameter.name(), text) : Double.NaN;
    }

    /** The refusal of an address that none of some plans knows, which offers the nearest that would do. */
    public static InputException unknown(Address address, List<RunPlan> plans) {
        String key = address.key();
        List<Trait> traits =
                plans.stream().flatMap(plan -> traits(plan).stream()).toList();
        Optional<Trait> trait =
                traits.stream().filter(known -> known.name().equals(key)).findFirst();
        if (trait.isPresent()) {
            String form = trait.get().onLinks()
                    ? "links: write " + key + "[CONSUMER>RESOURCE]"
                    : "nodes: write " + key + "[NAME]";
            return new InputException(address + ": " + key + " is a trait of " + form + ", with * for all");
        }
        if (address.isTrait()) {
            return plans.stream().anyMatch(plan -> plan.find(key).isPresent())
                    ? new InputException(
                            address + ": " + key + " is one parameter for the whole web; leave out the brackets")
                    : Spelling.unknown(
                                    "trait",
                                    key,
                                    traits.stream().map(Trait::name).toList())
                            .within(address.toString());
        }
        List<String> known = new ArrayList<>();
        for (RunPlan plan : plans) {
            plan.settings().parameters().forEach(parameter -> known.add(parameter.name()));
            for (Configured<?> part : plan.parts()) {
                String prefix = key.contains(".") ? part.prefix() + "." : "";
                part.settings().parameters().forEach(parameter -> known.add(prefix + parameter.name()));
            }
        }
        return absentOwner(key, plans)
                .map(owner -> new InputException("unknown parameter '" + key + "': it belongs to " + owner
                        + ", which this run does not have. Add that first, as with --"
                        + owner.kind().noun() + " " + owner.id()))
                .orElseGet(() -> Spelling.unknown("parameter", key, known));
    }

    /** The one event, analysis or stage structure that has such a parameter, if no plan uses it. */
    private static Optional<Plugin<?>> absentOwner(String key, List<RunPlan> plans) {
        List<Plugin<?>> owners = new ArrayList<>();
        for (Kind<?> kind : List.of(Kind.EVENT, Kind.ANALYSIS, Kind.STRUCTURE)) {
            Plugins.all(kind).stream()
                    .filter(plugin -> Configured.of(plugin).find(key).isPresent())
                    .forEach(owners::add);
        }
        boolean used =
                plans.stream().flatMap(plan -> plan.parts().stream()).anyMatch(part -> owners.contains(part.plugin()));
        return owners.size() == 1 && !used ? Optional.of(owners.getFirst()) : Optional.empty();
    }

    /** Names the numbers in a plan's web that look like traits, but that nothing in the run reads. */
    public static void nameUnreadTraits(RunPlan plan, Notes notes) {
        for (Web web : plan.web().stream().toList()) {
            Set<String> read = new HashSet<>(Web.POSITION);
            read.add(Trait.BIOMASS.name());
            traits(plan.withImpliedPreparations()).forEach(trait -> read.add(trait.name()));
            Plugins.find(
                            Kind.MODEL,
                            web.properties()
                                    .getOrDefault(
                                            Web.RATES_MODEL,
                                            plan.model().plugin().id()))
                    .ifPresent(owner -> owner.instance().traits().stream()
                            .filter(Trait::rate)
                            .forEach(rate -> read.add(rate.name())));
            List<String> unread = Stream.concat(
                            numeric(web.nodeTraits(), web.nodeCount()), numeric(web.linkTraits(), web.linkCount()))
                    .filter(name -> !read.contains(name)
                            && !(name.matches("fate_\\d+")
                                    && plan.model().plugin().instance().hasPools())
                            && !name.startsWith("diagram_"))
                    .distinct()
                    .toList();
            if (!unread.isEmpty()) {
                notes.assume("Model " + plan.model().plugin().id()
                        + " does not read these columns, so they have no effect: " + String.join(", ", unread) + ".");
            }
        }
    }

    private static Stream<String> numeric(Columns columns, int rows) {
        return columns.names().stream()
                .filter(name -> IntStream.range(0, rows)
                        .anyMatch(row -> !Double.isNaN(columns.number(name, row)) && !columns.isCalibrated(name, row)));
    }
}
