package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.web.Web;
import org.stageweb.cli.ImportOptions;
import org.stageweb.cli.Subcommand;
import org.stageweb.edit.scene.Emphasis;
import org.stageweb.edit.scene.Layering;
import org.stageweb.edit.scene.Look;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.SvgPen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draw a web's diagram as SVG.")
public final class DrawCommand extends Subcommand {
    private static final Parameter<String> LAYOUT = Parameter.choice("--layout", "saved", "level", "mass");

    @Parameters(paramLabel = "WEB", description = "Any file or folder that can be imported.")
    Path source = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE.svg", description = "The file to write.")
    Path target = Path.of("");

    @Option(names = "--layout", paramLabel = "HOW", description = "saved (the default), level or mass.")
    String layout = LAYOUT.defaultText();

    @Option(
            names = "--highlight",
            paramLabel = "NAME",
            description = "A node or species whose prey and predators stand out. May be repeated.")
    List<String> highlighted = new ArrayList<>();

    @Mixin
    ImportOptions importOptions = new ImportOptions();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw InputException.in(
                    target, "draw writes SVG, so the name must end in .svg; the editor also exports PNG");
        }
        Notes notes = new Notes();
        Web web = importOptions.read(source, notes);
        Scene scene = switch (LAYOUT.read(layout)) {
            case "level" -> new Scene(web, Layering.of(web, Ranking.TROPHIC_LEVEL));
            case "mass" -> new Scene(web, Layering.of(web, Ranking.BODY_MASS));
            default -> Scene.of(web);
        };
        Set<Integer> nodes =
                highlighted.stream().flatMap(name -> web.select(name).stream()).collect(Collectors.toSet());
        String svg =
                SvgPen.document(new Look(scene, new Emphasis(nodes, Set.of(), Set.of()), List.of(), Optional.empty()));
        AtomicFiles.writeText(target, writer -> writer.write(svg));
        print(notes, err);
        return 0;
    }
}
