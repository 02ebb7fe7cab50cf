package org.stageweb.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.format.Format;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.text.Words;

/** One reading of a file: the options that the user chose, what the file has shown so far, and what the user is told. */
public final class Reading {
    /** Ends a reading whose guess of the direction the file contradicts. Its message is the sign. */
    static final class UpsideDown extends RuntimeException {
        UpsideDown(String sign) {
            super(sign, null, false, false);
        }
    }

    private final Settings settings;
    private final Notes notes;
    private final Set<String> heeded = new HashSet<>();
    private final List<Grid> opened = new ArrayList<>();
    private Optional<String> doubt = Optional.empty();
    private boolean decisive;
    private boolean confirmed;
    private boolean literal;
    private boolean turned;
    private boolean usuallyConsumerFirst;

    public Reading(Settings settings, Notes notes) {
        this.settings = settings;
        this.notes = notes;
    }

    /** A look at a file whose findings nobody is told. */
    public static Reading quiet(Settings settings) {
        return new Reading(settings, new Notes());
    }

    public Settings settings() {
        return settings;
    }

    public Notes notes() {
        return notes;
    }

    /** The option's value; its default where the format does not declare it. */
    public <T> T get(Parameter<T> option) {
        heeded.add(option.name());
        return settings.find(option.name()).isPresent() ? settings.get(option) : option.read(option.defaultText());
    }

    /** The options that choose or divide something, were given, and found nothing to act on. */
    List<String> unheeded() {
        return Stream.of(
                        Options.WEB_NAME, Options.SPLIT_STAGES, Options.SHEET, Options.NODE_COLUMN, Options.MASS_COLUMN)
                .filter(option -> settings.isGiven(option)
                        && !settings.text(option).equals(option.defaultText())
                        && !heeded.contains(option.name()))
                .map(Parameter::name)
                .toList();
    }

    /** Takes over what a trial reading of the same file found. */
    public void adopt(Reading trial) {
        notes.addAll(trial.notes);
        heeded.addAll(trial.heeded);
    }

    /** The tables of text that belong to this web. They were saved alike, so one can explain another's numbers. */
    public List<Grid> opened() {
        return opened;
    }

    /** Has every name and link taken as it stands, since StageWeb wrote the file. */
    public void takeLiterally() {
        literal = true;
    }

    public boolean isLiteral() {
        return literal;
    }

    /** Tells that the file's numbers fit the direction in which it is read. */
    public void confirm() {
        confirmed = true;
    }

    public boolean isConfirmed() {
        return confirmed;
    }

    /** Tells of a sign that the file's numbers fit the other direction. */
    public void doubt(String sign, boolean leavesNoRoom) {
        doubt = Optional.of(sign);
        decisive = leavesNoRoom;
    }

    /** Whether that sign is enough to read the file the other way. */
    public boolean isDoubtDecisive() {
        return decisive;
    }

    public Optional<String> doubt() {
        return doubt;
    }

    /** Has the file read again the other way up, unless the user chose a direction or that was tried. */
    public void turn(String sign) {
        if (!turned && !literal && Options.AUTO.equals(get(Options.DIRECTION))) {
            throw new UpsideDown(sign);
        }
    }

    public boolean isTurned() {
        return turned;
    }

    Reading turned(UpsideDown sign) {
        Reading next = new Reading(settings, new Notes());
        next.turned = true;
        next.notes.warn("Read the usual way, the links are upside down: " + sign.getMessage()
                + ". So they were read the other way, as with --flip.");
        return next;
    }

    /** The end of a note on direction. */
    public String howToReverse() {
        String direction = get(Options.DIRECTION);
        if (turned) {
            direction = usuallyConsumerFirst ? "resource-first" : "consumer-first";
        }
        return switch (direction) {
            case "flipped" -> "leave out --flip to read them the other way.";
            case "consumer-first" -> "--direction resource-first reads them the other way.";
            case "resource-first" -> "--direction consumer-first reads them the other way.";
            default -> "--flip reads them the other way.";
        };
    }

    /** The one of a file's webs that the user asked for. With several and no choice, the file is refused. */
    public String chooseWeb(String file, List<String> webs) {
        String wanted = get(Options.WEB_NAME);
        if (wanted.isEmpty() && webs.size() == 1) {
            return webs.getFirst();
        }
        List<String> exact =
                webs.stream().filter(wanted::equalsIgnoreCase).limit(1).toList();
        List<String> fitting = !exact.isEmpty()
                ? exact
                : webs.stream()
                        .filter(web -> Words.key(web).contains(Words.key(wanted)))
                        .toList();
        if (wanted.isEmpty() || fitting.size() != 1) {
            List<String> offered = wanted.isEmpty() || fitting.isEmpty() ? webs : fitting;
            throw new InputException(
                    file + ": " + (fitting.isEmpty() ? "no web is named " + Words.quote(wanted) + "; " : "")
                            + "choose one of " + Notes.count(offered.size(), "web") + " with --web-name: "
                            + Notes.list(offered.stream().map(Words::quote).toList()));
        }
        return fitting.getFirst();
    }

    public boolean keepsAll() {
        return literal || get(Format.ALL_LINKS);
    }

    /** Whether the consumer comes first, given what the file or the format's convention says. */
    public boolean consumerFirst(boolean byConvention) {
        usuallyConsumerFirst = byConvention;
        return switch (get(Options.DIRECTION)) {
            case "flipped" -> !byConvention;
            case "consumer-first" -> true;
            case "resource-first" -> false;
            default -> byConvention != turned;
        };
    }
}
