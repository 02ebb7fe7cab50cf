package org.stageweb.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.format.Format;
import org.stageweb.api.web.Web;
import org.stageweb.model.foodweb.FoodWebPackage;

/** StageWeb's own file, as a format like any other. */
public final class FoodWebFormat implements Format {
    private static final int HEAD_BYTES = 1024;

    @Override
    public String description() {
        return "StageWeb's own format. It holds everything, the layout of the diagram included.";
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        if (!Files.isRegularFile(source)) {
            return Match.NONE;
        }
        if (head(source).contains("urn:stageweb:foodweb")) {
            return Match.CERTAIN;
        }
        return source.toString().endsWith(".foodweb") ? Match.LIKELY : Match.NONE;
    }

    /** Whether this is a web that a later release than the first stored. */
    public static boolean isNewerThanFirst(Path source) {
        return Files.isRegularFile(source) && head(source).contains(FoodWebPackage.eNS_URI);
    }

    /** Whether a file starts as a scenario does, whatever it is called. Asking here leaves the metamodels unloaded. */
    public static boolean isScenario(Path file) {
        return Files.isRegularFile(file) && head(file).contains("urn:stageweb:scenario:");
    }

    private static String head(Path source) {
        try (InputStream in = Files.newInputStream(source)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException e) {
            throw InputException.cannot("read", source, e);
        }
    }

    @Override
    public Web read(Path source, Settings settings, Notes notes) {
        var model = ModelFiles.loadWeb(source);
        try {
            return FoodWebs.toWeb(model);
        } catch (InputException e) {
            throw e.within(source.toString());
        }
    }

    @Override
    public List<String> writes() {
        return List.of("foodweb");
    }

    @Override
    public void write(Web web, Path target, Notes notes) {
        ModelFiles.save(FoodWebs.toModel(web), target);
    }
}
