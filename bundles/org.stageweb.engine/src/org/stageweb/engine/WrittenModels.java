package org.stageweb.engine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.dynamics.ModelLanguage;

/** Models that are made at run time, from files in one of the installed languages. */
public final class WrittenModels {
    private static final int MAX_BYTES = 1_000_000;
    private static final int MAX_KEPT = 64;
    private static final Map<String, Plugin<Model>> KEPT = new ConcurrentHashMap<>();
    private static final Map<Path, String> EDITED = new ConcurrentHashMap<>();

    /** What a model was made from. */
    public record Text(Plugin<ModelLanguage> language, String text) {}

    private WrittenModels() {}

    /** Whether a model's id is the path of a file. */
    public static boolean isFile(String id) {
        return ending(id).isPresent();
    }

    private static Optional<String> ending(String id) {
        String ending = id.strip().substring(id.strip().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return id.contains(".") && Plugins.ids(Kind.LANGUAGE).contains(ending) ? Optional.of(ending) : Optional.empty();
    }

    /** The model in a file, as the file is now, or as it is in its editor. */
    public static Plugin<Model> read(Path file) {
        String edited = EDITED.get(file.toAbsolutePath().normalize());
        return of(edited == null ? text(file) : edited, file);
    }

    /** Lets the text in an open editor count in place of its file; empty lets the file count again. */
    public static void edited(Path file, Optional<String> text) {
        Path key = file.toAbsolutePath().normalize();
        text.ifPresentOrElse(typed -> EDITED.put(key, typed), () -> EDITED.remove(key));
    }

    /** The model of a text. The origin's ending tells the language, and it is named in messages. */
    public static Plugin<Model> of(String text, Path origin) {
        Plugin<ModelLanguage> language = Plugins.get(
                Kind.LANGUAGE,
                ending(origin.toString())
                        .orElseThrow(() ->
                                InputException.in(origin, "no installed language reads models from such a file")));
        String key = language.id() + " " + origin + " " + text;
        Plugin<Model> known = KEPT.get(key);
        if (known != null) {
            return known;
        }
        ModelLanguage.Written written = language.call(instance -> instance.read(text, origin));
        Plugin<Model> made = new Plugin<>(
                Kind.MODEL,
                written.id(),
                written.title(),
                written.family(),
                language.bundle(),
                language.version(),
                written.model(),
                Optional.of(new Text(language, text)));
        if (KEPT.size() > MAX_KEPT) {
            KEPT.clear();
        }
        KEPT.put(key, made);
        return made;
    }

    /** The text of a model's file, in whichever encoding an editor saved it. */
    public static String text(Path file) {
        byte[] bytes;
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw InputException.in(file, "it is larger than the limit of 1 MB for a model");
            }
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
        boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        try {
            return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** The working models in the folders of added plug-ins. Each broken file is told to the consumer. */
    static List<Plugin<Model>> installed(Consumer<String> problems) {
        List<Plugin<Model>> models = new ArrayList<>();
        for (Path folder : Installation.pluginFolders()) {
            String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
            for (String name :
                    Stream.of(names).filter(WrittenModels::isFile).sorted().toList()) {
                try {
                    Plugin<Model> model = read(folder.resolve(name));
                    if (Stream.concat(
                                    Plugins.declaredIds(Kind.MODEL).stream(),
                                    models.stream().map(Plugin::id))
                            .anyMatch(model.id()::equalsIgnoreCase)) {
                        throw InputException.in(
                                folder.resolve(name),
                                "it is left out, since another model has the id '" + model.id() + "'");
                    }
                    models.add(model);
                } catch (InputException e) {
                    problems.accept(e.getMessage());
                }
            }
        }
        return models;
    }
}
