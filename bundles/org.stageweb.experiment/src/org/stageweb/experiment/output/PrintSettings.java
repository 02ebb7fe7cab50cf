package org.stageweb.experiment.output;

import java.util.List;
import java.util.OptionalDouble;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;

/** What can be chosen for a figure for print, and for each of its panels. Scenario, command and dialog share these keys. */
public final class PrintSettings {
    public static final Parameter<Double> WIDTH = Parameter.number("width", 180, Range.between(40, 1200))
            .unit("mm")
            .help("The width of the figure. A journal's column is about 85, and its page 180.");
    public static final Parameter<OptionalDouble> HEIGHT = Parameter.optionalNumber("height", Range.between(30, 1200))
            .unit("mm")
            .help("The height of the figure. By default, what its panels need.");
    public static final Parameter<Double> FONT_SIZE = Parameter.number("fontSize", 8, Range.between(4, 36))
            .label("Text")
            .unit("pt")
            .help("The size of ordinary text.");
    public static final Parameter<Integer> COLUMNS = Parameter.integer("columns", 0, Range.between(0, 12))
            .label("Panels in a row")
            .help("How many panels stand in a row; 0 chooses.");
    public static final Parameter<Integer> DPI = Parameter.integer("dpi", 300, Range.between(30, 2400))
            .label("PNG")
            .unit("dpi")
            .help("The resolution of a PNG.");
    public static final Parameter<List<String>> FORMATS =
            Parameter.list("formats").help("Any of pdf, svg, png and csv, the figure's data. By default, pdf and csv.");
    public static final Parameter<String> CAPTION =
            Parameter.text("caption", "").help("The caption in the report. By default, those of the panels.");

    public static final List<Parameter<?>> FIGURE = List.of(WIDTH, HEIGHT, FONT_SIZE, COLUMNS, DPI, FORMATS, CAPTION);

    public static final Parameter<List<String>> SHOW = Parameter.list("show")
            .meaning(Parameter.Meaning.METRIC)
            .help("Metrics of one unit, such as yield or mean_biomass[*]; or the title of a figure of the report.");
    public static final Parameter<String> AGAINST = Parameter.text("against", "")
            .help(
                    "A swept key; two, separated by a semicolon, for a heat map; treatment, for bars; or replicate, for a histogram."
                            + " By default the first sweep, or else treatment.");
    public static final Parameter<String> RELATIVE_TO = Parameter.text("relativeTo", "")
            .help("control, the name of a treatment, or KEY=VALUE for one value of a sweep.");
    public static final Parameter<String> CHANGE = Parameter.choice("change", "auto", "ratio", "percent", "difference")
            .label("Change as")
            .help("How a value is set against the control's. auto is a ratio for curves, and percent otherwise.");
    public static final Parameter<String> BAND = Parameter.choice(
                    "band", "auto", "interval", "replicates", "time", "calibrations", "none")
            .help(
                    "The mean's 95% interval, the middle 90% of the replicates, a biomass's range over time, or the range over"
                            + " calibrations. auto is the last where there is one, and else the first.");
    public static final Parameter<List<String>> TREATMENTS =
            Parameter.list("treatments").help("The treatments to show. By default, all.");
    public static final Parameter<List<String>> AT = Parameter.list("at")
            .label("At")
            .help("KEY=VALUE for a sweep that the panel does not show. By default, its middle value.");
    public static final Parameter<List<String>> SERIES =
            Parameter.list("series").help("The names in the legend to keep. By default, all.");
    public static final Parameter<List<String>> RENAME =
            Parameter.list("rename").help("OLD=NEW for a name in the legend or on an axis.");
    public static final Parameter<String> TITLE = Parameter.text("title", "").help("The panel's title; - for none.");
    public static final AxisSettings X = AxisSettings.of("x", "X");
    public static final AxisSettings Y = AxisSettings.of("y", "Y");

    public static final List<Parameter<?>> PANEL = List.of(
            SHOW,
            AGAINST,
            RELATIVE_TO,
            CHANGE,
            BAND,
            TREATMENTS,
            AT,
            SERIES,
            RENAME,
            TITLE,
            X.label,
            X.scale,
            X.from,
            X.to,
            Y.label,
            Y.scale,
            Y.from,
            Y.to);

    /** Those that mean nothing for a figure that is finished. */
    public static final List<Parameter<?>> FOR_MEASURES = List.of(AGAINST, RELATIVE_TO, CHANGE, BAND, TREATMENTS, AT);

    /** The choices for one axis of a panel. */
    public record AxisSettings(
            Parameter<String> label,
            Parameter<String> scale,
            Parameter<OptionalDouble> from,
            Parameter<OptionalDouble> to) {
        static AxisSettings of(String key, String name) {
            return new AxisSettings(
                    Parameter.text(key + "Label", "").label(name + " label").help("The label of the axis; - for none."),
                    Parameter.choice(key + "Scale", "auto", "linear", "log")
                            .label(name + " scale")
                            .help("How values are spaced."),
                    Parameter.optionalNumber(key + "From", Range.ANY)
                            .label(name + " from")
                            .help("The lower end. By default, it fits the data."),
                    Parameter.optionalNumber(key + "To", Range.ANY)
                            .label(name + " to")
                            .help("The upper end. By default, it fits the data."));
        }
    }

    private PrintSettings() {}
}
