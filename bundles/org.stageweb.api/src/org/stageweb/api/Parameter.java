package org.stageweb.api;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One setting of a contribution, declared once. Immutable: each {@code with}-style method returns a copy.
 *
 * {@snippet :
 * static final Parameter<Double> CAPACITY = Parameter.number("carryingCapacity", 10, Range.POSITIVE)
 *         .unit("biomass").help("Capacity of each producer.").source(Source.paper("Smith 2020"));
 * }
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** Which editor and which checks a value gets. */
    public enum Type {
        /** A finite number within a range. */
        NUMBER,
        /** A whole number within a range. */
        INTEGER,
        /** True or false. */
        FLAG,
        /** One of some words. */
        CHOICE,
        /** Any text. */
        TEXT,
        /** Names of nodes or species, separated by semicolons. */
        NODES
    }

    /** What a value stands for, where other parts need to know without knowing its name. */
    public enum Meaning {
        /** Nothing that others need to know. */
        NONE,
        /** The number by which a model's producers are enriched. */
        PRODUCTIVITY,
        /** Text that is an {@link Address}, perhaps followed by {@code =} and a range. Forms offer the run's addresses. */
        ADDRESS,
        /** Text that names a metric, such as {@code mean_biomass[Pike]}. */
        METRIC,
        /** Text that is the id of a model, or the path of a model's file. */
        MODEL,
        /** Text that is the path of a file. A study's files are kept in {@code run.json}. */
        FILE
    }

    private record Domain<T>(Type type, Range range, List<String> choices, Function<String, T> reader, boolean list) {
        Domain(Type type, Range range, List<String> choices, Function<String, T> reader) {
            this(type, range, choices, reader, false);
        }
    }

    private record Label(String title, String unit, String help, Source source, Meaning meaning) {}

    private record Reading<T>(String text, T value) {}

    private final String name;
    private final Domain<T> domain;
    private final String defaultText;
    private final Label label;
    private final Optional<String> exactText;
    /** A model may be prepared hundreds of times in a run, from the same text. A thread that misses this reads again. */
    private Optional<Reading<T>> last = Optional.empty();

    private Parameter(String name, Domain<T> domain, String defaultText, Label label, Optional<String> exactText) {
        this.name = name;
        this.domain = domain;
        this.defaultText = defaultText;
        this.label = label;
        this.exactText = exactText;
    }

    private static <T> Parameter<T> of(String name, Domain<T> domain, String defaultText) {
        domain.reader().apply(defaultText);
        return new Parameter<>(
                name, domain, defaultText, new Label("", "", "", Source.ourChoice(""), Meaning.NONE), Optional.empty());
    }

    /** A number within a range. By custom a parameter's name is in lowerCamelCase. */
    public static Parameter<Double> number(String name, double defaultValue, Range range) {
        Function<String, Double> reader = text -> inRange(name, text, range);
        return of(name, new Domain<>(Type.NUMBER, range, List.of(), reader), Numbers.text(defaultValue));
    }

    /** A number whose default is worked out from other values. Its help says how. */
    public static Parameter<OptionalDouble> optionalNumber(String name, Range range) {
        Function<String, OptionalDouble> reader =
                text -> text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(inRange(name, text, range));
        return of(name, new Domain<>(Type.NUMBER, range, List.of(), reader), "");
    }

    /** A whole number within a range. */
    public static Parameter<Integer> integer(String name, int defaultValue, Range range) {
        Function<String, Integer> reader = text -> {
            double value = inRange(name, text, range);
            if (value != (int) value) {
                throw new InputException(
                        name + " must be a whole number up to " + Integer.MAX_VALUE + ", not " + text.strip());
            }
            return (int) value;
        };
        return of(name, new Domain<>(Type.INTEGER, range, List.of(), reader), Integer.toString(defaultValue));
    }

    /** True or false. Users may also type yes and no, on and off, or 1 and 0. */
    public static Parameter<Boolean> flag(String name, boolean defaultValue) {
        Function<String, Boolean> reader = text -> switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "on", "1" -> true;
            case "false", "f", "no", "off", "0" -> false;
            default -> throw new InputException(name + " must be true or false, not '" + text.strip() + "'");
        };
        return of(name, new Domain<>(Type.FLAG, Range.ANY, List.of(), reader), Boolean.toString(defaultValue));
    }

    /** One of some words. The first is the default. */
    public static Parameter<String> choice(String name, String... choices) {
        List<String> words = List.of(choices);
        Function<String, String> reader = text -> words.stream()
                .filter(text.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        name + " must be one of " + String.join(", ", words) + "; not '" + text.strip() + "'"));
        return of(name, new Domain<>(Type.CHOICE, Range.ANY, words, reader), words.getFirst());
    }

    /** Any text, without the spaces around it. */
    public static Parameter<String> text(String name, String defaultValue) {
        return of(name, new Domain<String>(Type.TEXT, Range.ANY, List.of(), String::strip), defaultValue);
    }

    /** Names of nodes or species; none by default. Editors keep them right when a node is renamed. */
    public static Parameter<List<String>> nodes(String name) {
        return of(name, new Domain<List<String>>(Type.NODES, Range.ANY, List.of(), Parameter::items, true), "");
    }

    /** Several texts, separated by semicolons as in {@link #nodesText}; none by default. A study's flag may be repeated. */
    public static Parameter<List<String>> list(String name) {
        return of(name, new Domain<List<String>>(Type.TEXT, Range.ANY, List.of(), Parameter::items, true), "");
    }

    private static List<String> items(String text) {
        return Arrays.stream(text.split("(?<!\\\\);"))
                .map(part -> part.replace("\\;", ";").strip())
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** The text of a {@link #nodes} value that holds these names. */
    public static String nodesText(List<String> names) {
        return names.stream().map(name -> name.replace(";", "\\;")).collect(Collectors.joining("; "));
    }

    private static double inRange(String name, String text, Range range) {
        double value = Numbers.typed(name, text);
        if (!range.contains(value)) {
            throw new InputException(name + " must be " + range + ", not " + text.strip());
        }
        return value;
    }

    /** A copy with the few words that forms and axes show, such as "Harvest rate". */
    public Parameter<T> label(String title) {
        return new Parameter<>(
                name, domain, defaultText, new Label(title, unit(), help(), source(), meaning()), exactText);
    }

    /** A copy that says what it stands for. */
    public Parameter<T> meaning(Meaning meaning) {
        return new Parameter<>(
                name, domain, defaultText, new Label(label.title(), unit(), help(), source(), meaning), exactText);
    }

    /** A copy with a unit, such as "per day". */
    public Parameter<T> unit(String unit) {
        return new Parameter<>(
                name, domain, defaultText, new Label(label.title(), unit, help(), source(), meaning()), exactText);
    }

    /** A copy with a sentence that says what it means. */
    public Parameter<T> help(String help) {
        return new Parameter<>(
                name, domain, defaultText, new Label(label.title(), unit(), help, source(), meaning()), exactText);
    }

    /** A copy that says where the default comes from. */
    public Parameter<T> source(Source source) {
        return new Parameter<>(
                name, domain, defaultText, new Label(label.title(), unit(), help(), source, meaning()), exactText);
    }

    /** The same parameter with another default, for a second model on the same equations. */
    public Parameter<T> withDefault(String text, Source source) {
        read(text);
        return new Parameter<>(
                name, domain, text, new Label(label.title(), unit(), help(), source, meaning()), exactText);
    }

    /**
     * Marks a tactic that saves time but can change a result. Its present default must turn the tactic off:
     * {@code --exact} puts that value back.
     */
    public Parameter<T> asShortcut() {
        return new Parameter<>(name, domain, defaultText, label, Optional.of(defaultText));
    }

    /**
     * Reads and checks a value.
     *
     * @throws InputException naming the parameter and what it accepts
     */
    public T read(String text) {
        Optional<Reading<T>> known = last;
        if (known.isEmpty() || !known.get().text().equals(text)) {
            known = Optional.of(new Reading<>(text, domain.reader().apply(text)));
            last = known;
        }
        return known.get().value();
    }

    /** What users type and scenarios store. */
    public String name() {
        return name;
    }

    /** What forms and axes show: the declared label, or else the name in words. */
    public String label() {
        return label.title().isEmpty() ? Spelling.inWords(name) : label.title();
    }

    /** What it stands for. A plug-in that does not say has its productivity known by the customary names. */
    public Meaning meaning() {
        boolean customary =
                List.of("carryingCapacity", "productivity", "nutrientSupply").contains(name);
        return label.meaning() == Meaning.NONE && customary ? Meaning.PRODUCTIVITY : label.meaning();
    }

    /** Whether its value is a list of texts. */
    public boolean isList() {
        return domain.list();
    }

    /** The kind of value. */
    public Type type() {
        return domain.type();
    }

    /** The numbers accepted; {@link Range#ANY} where the value is no number. */
    public Range range() {
        return domain.range();
    }

    /** The words accepted by a choice; otherwise empty. */
    public List<String> choices() {
        return domain.choices();
    }

    /** The default; empty where it is worked out from other values. */
    public String defaultText() {
        return defaultText;
    }

    /** The unit; empty for a pure number. */
    public String unit() {
        return label.unit();
    }

    /** What it means; empty if the plug-in does not say. */
    public String help() {
        return label.help();
    }

    /** Where the default comes from. */
    public Source source() {
        return label.source();
    }

    /** For a shortcut, the value that turns it off. */
    public Optional<String> exactText() {
        return exactText;
    }

    /** What it accepts, in words. */
    public String accepts() {
        return switch (type()) {
            case NUMBER, INTEGER -> range().toString();
            case FLAG -> "true or false";
            case CHOICE -> String.join(", ", choices());
            case TEXT -> "text";
            case NODES -> "names, separated by ;";
        };
    }
}
