package org.stageweb.workbench.wizards;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.format.Format;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.WebFiles;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** Reads a web in any installed format. The options are those that the recognised format declares. */
final class ImportPage extends PreviewPage {
    /** What is known of a source even if no web can be read from it. */
    private record Glance(Optional<Plugin<Format>> format, String beginning) {}

    private static final String DIRECTION = "direction";
    private static final String FLIPPED = "flipped";
    private static final int BYTES_SHOWN = 6000;

    private final List<Plugin<Format>> formats = Plugins.all(Kind.FORMAT);
    private final Map<String, String> options = new HashMap<>();
    private String source;
    private Optional<Plugin<Format>> format = Optional.empty();
    private Optional<Latest<Glance>> glancer = Optional.empty();
    private Runnable showDirection = () -> {};

    ImportPage(Optional<Path> source) {
        super(
                "Import a food web",
                "Check in the preview that producers are at the bottom, and read what was assumed or left out.");
        this.source = source.map(Path::toString).orElse("");
    }

    @Override
    protected void createContent(Composite page) {
        Composite row = Widgets.grid(page, 4);
        Widgets.label(row, "Read from");
        Text field = Widgets.wide(new Text(row, SWT.BORDER));
        field.setMessage("a table, a matrix, a spreadsheet, a graph file or a folder of tables");
        field.setText(source);
        field.addListener(SWT.Modify, _ -> {
            source = field.getText();
            options.clear();
            refillOptions();
            update();
        });
        Consumer<Path> choose = path -> field.setText(path.toString());
        Widgets.button(
                row,
                "File\u2026",
                () -> Dialogs.openFile("Import a file", UserState.get().workFolder())
                        .ifPresent(choose));
        Widgets.button(
                row,
                "Folder\u2026",
                () -> Dialogs.folder("Import a folder", UserState.get().workFolder())
                        .ifPresent(choose));
        super.createContent(page);
        Text beginning = preview().addTextTab("File");
        glancer = Optional.of(new Latest<>(
                "Recognising the format",
                page,
                glance -> {
                    beginning.setText(glance.beginning());
                    if (!glance.format().equals(format)) {
                        format = glance.format();
                        refillOptions();
                    }
                },
                beginning::setText));
    }

    @Override
    protected void fillOptions(Composite column) {
        boolean forced = options.containsKey(WebFiles.FORMAT_OPTION);
        String automatic = format.filter(_ -> !forced)
                .map(plugin -> "Recognised: " + plugin.name())
                .orElse("Recognise the format by the content");
        Widgets.wide(Widgets.choice(
                        column,
                        Stream.concat(Stream.of(automatic), formats.stream().map(Plugin::name))
                                .toList(),
                        index -> {
                            options.clear();
                            if (index > 0) {
                                options.put(
                                        WebFiles.FORMAT_OPTION,
                                        formats.get(index - 1).id());
                            }
                            refillOptions();
                            update();
                        }))
                .select(formats.stream()
                                .map(Plugin::id)
                                .toList()
                                .indexOf(options.getOrDefault(WebFiles.FORMAT_OPTION, ""))
                        + 1);
        showDirection = () -> {};
        format.ifPresent(plugin -> fillFormatOptions(column, plugin.instance()));
    }

    private void fillFormatOptions(Composite column, Format reader) {
        Widgets.hint(column, reader.description());
        ParameterForm.Values values = ParameterForm.Values.of(options, this::update);
        Button flip = Widgets.check(
                column,
                "Flip: swap consumers and resources",
                on -> values.set(DIRECTION, Optional.of(FLIPPED).filter(_ -> on)));
        Widgets.show(
                flip,
                reader.parameters().stream()
                        .anyMatch(parameter -> DIRECTION.equals(parameter.name())
                                && parameter.choices().contains(FLIPPED)));
        List<ParameterForm> forms = new ArrayList<>();
        Map<Boolean, List<Parameter<?>>> byMapping = reader.parameters().stream()
                .collect(Collectors.partitioningBy(parameter -> parameter.name().endsWith("Column")));
        for (boolean mapping : List.of(true, false)) {
            if (!byMapping.get(mapping).isEmpty()) {
                Widgets.heading(column, mapping ? "Columns" : "Reading");
                forms.add(new ParameterForm(column, byMapping.get(mapping), values, ParameterForm.Look.STACKED));
            }
        }
        showDirection = () -> {
            flip.setSelection(FLIPPED.equals(options.get(DIRECTION)));
            forms.forEach(ParameterForm::refresh);
        };
        showDirection.run();
    }

    @Override
    protected void update() {
        showDirection.run();
        String text = source;
        Map<String, String> given = Map.copyOf(options);
        Path folder = UserState.get().workFolder();
        suggest(text.isBlank() ? "imported" : new File(text).getName().replaceFirst("(?<=.)\\.[^.]*$", ""));
        if (text.isBlank()) {
            glancer.orElseThrow().ask(() -> new Glance(Optional.empty(), ""));
            prompt("Choose a file or a folder to read.");
        } else {
            glancer.orElseThrow().ask(() -> glance(FileNames.typed(folder, text), given));
            make(notes -> WebFiles.read(FileNames.typed(folder, text), given, notes));
        }
    }

    private static Glance glance(Path path, Map<String, String> options) {
        try {
            return new Glance(Optional.of(WebFiles.recognise(path, options).plugin()), beginning(path));
        } catch (InputException e) {
            return new Glance(Optional.empty(), beginning(path));
        }
    }

    /** The first lines of a file, or of each table in a folder, in which to look up the columns. */
    private static String beginning(Path path) {
        if (Files.isDirectory(path)) {
            return Stream.ofNullable(path.toFile().listFiles(File::isFile))
                    .flatMap(Arrays::stream)
                    .sorted()
                    .limit(20)
                    .map(file -> "\u2500\u2500 " + file.getName() + "\n"
                            + beginning(file.toPath()).lines().limit(4).collect(Collectors.joining("\n")))
                    .collect(Collectors.joining("\n\n"));
        }
        if (!Files.isRegularFile(path)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(BYTES_SHOWN);
            boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            return text.contains("\0") ? "(not text)" : text;
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
    }
}
