package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Web;
import org.stageweb.cli.ImportOptions;
import org.stageweb.cli.Subcommand;
import org.stageweb.edit.scene.Emphasis;
import org.stageweb.edit.scene.Layering;
import org.stageweb.edit.scene.Lens;
import org.stageweb.edit.scene.Look;
import org.stageweb.edit.scene.Measures;
import org.stageweb.edit.scene.Outcome;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.SavedView;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Shading;
import org.stageweb.edit.scene.SvgPen;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.io.ModelFiles;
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

    @Option(
            names = "--colour",
            paramLabel = "NAME",
            description = "What colour shows: species, level, prey, predators, role, similarity or a trait.")
    String colour = "";

    @Option(names = "--size", paramLabel = "NAME", description = "What size shows: stage, or any such number.")
    String size = "";

    @Option(names = "--view", paramLabel = "NAME", description = "A view that is saved in a .foodweb file.")
    String view = "";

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
        Measures measures = measures(web);
        Web weighed = measures.weighed();
        Scene scene = switch (LAYOUT.read(layout)) {
            case "level" -> new Scene(web, Layering.of(web, Ranking.TROPHIC_LEVEL));
            case "mass" -> new Scene(weighed, Layering.of(weighed, Ranking.BODY_MASS));
            default -> Scene.of(weighed);
        };
        SavedView saved = view.isEmpty() ? new SavedView("", Lens.usual(web), List.of()) : savedView();
        if (saved.nodes(web).size() < saved.focus().size()) {
            notes.warn("The web no longer has all the nodes of view '" + view + "'.");
        }
        Set<Integer> nodes = Stream.concat(
                        saved.nodes(web).stream(), highlighted.stream().flatMap(name -> web.select(name).stream()))
                .collect(Collectors.toSet());
        Shading shading = new Shading(lens(saved.lens(), measures), measures);
        String svg = SvgPen.document(
                new Look(scene, new Emphasis(nodes, Set.of(), Set.of()), List.of(), Optional.empty(), shading));
        AtomicFiles.writeText(target, writer -> writer.write(svg));
        print(notes, err);
        return 0;
    }

    private SavedView savedView() {
        List<SavedView> views = source.toString().toLowerCase(Locale.ROOT).endsWith(".foodweb")
                ? SavedView.all(ModelFiles.loadWeb(source))
                : List.of();
        return views.stream()
                .filter(saved -> saved.name().equals(view))
                .findFirst()
                .orElseThrow(() -> InputException.in(
                        source,
                        "it has no view '" + view + "'"
                                + (views.isEmpty()
                                        ? ""
                                        : ", only "
                                                + Notes.list(views.stream()
                                                        .map(SavedView::name)
                                                        .toList()))));
    }

    private Lens lens(Lens usual, Measures measures) {
        if (!colour.isEmpty() && !Lens.SPECIES.equals(colour)) {
            measures.get(colour);
        }
        if (!size.isEmpty() && !Lens.STAGE.equals(size) && !measures.get(size).isNumeric()) {
            throw new InputException("--size needs numbers, and '" + size + "' holds none or holds words");
        }
        return new Lens(colour.isEmpty() ? usual.colour() : colour, size.isEmpty() ? usual.size() : size);
    }

    /** The web's model is set up only if the picture may show what it derives. */
    private Measures measures(Web web) {
        if (BodyMasses.followDiets(web) || "mass".equals(LAYOUT.read(layout)) || !(colour + size + view).isEmpty()) {
            try {
                Notes unshown = new Notes();
                RunPlan plan = Plans.forWeb(web, "", "", "", unshown).withStructure(Optional.empty());
                return new Measures(
                        web,
                        Optional.of(new Replicate(plan, 1, 1).prepare(unshown).web()),
                        Outcome.NONE);
            } catch (InputException | RunFailure cannotRun) {
                return Measures.of(web);
            }
        }
        return Measures.of(web);
    }
}
