package org.stageweb.ecopath.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.format.Format;
import org.stageweb.api.table.Tables;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Traits;

/** The five CSV files that Rpath reads and writes. */
public final class RpathFormat implements Format {
    static final String MODEL = "model";
    static final String DIET = "diet";
    static final String PEDIGREE = "pedigree";
    static final String SPECIES = "stanza_groups";
    static final String STANZAS = "stanzas";

    /** The columns of the model file that follow Group and Type. */
    static final List<Trait> COLUMNS = List.of(
            Trait.BIOMASS,
            Traits.PB,
            Traits.QB,
            Traits.EE,
            Traits.PQ,
            Traits.ACCUMULATION,
            Traits.UNASSIMILATED,
            Traits.IMPORT);

    private static final Map<String, String> WORDS = Map.of(
            MODEL,
            "model|base",
            DIET,
            "diets?",
            PEDIGREE,
            "pedigree|ped",
            SPECIES,
            "stanzas?[-_. ]?groups?",
            STANZAS,
            "stanzas?");

    @Override
    public String description() {
        return "An Ecopath model as Rpath's CSV files: NAME_model and NAME_diet, and perhaps NAME_pedigree,"
                + " NAME_stanza_groups and NAME_stanzas. Open any of them, or their folder. It writes them into a folder.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Tables.reader().options();
    }

    private static List<FileSet> sets(Path source, Settings settings) {
        return FileSet.around(source, WORDS).stream()
                .filter(set -> set.shows(MODEL, settings, line -> {
                    int start = Page.start(line, "Group");
                    return start >= 0
                            && Page.key(line.text(start + 1)).equals("type")
                            && line.cells().size() > start + 1 + COLUMNS.size();
                }))
                .toList();
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        return sets(source, settings).isEmpty() ? Match.NONE : Match.CERTAIN;
    }

    @Override
    public List<Path> files(Path source, Settings settings) {
        return sets(source, settings).stream()
                .flatMap(set -> set.parts().values().stream())
                .toList();
    }

    @Override
    public Web read(Path source, Settings settings, Notes notes) {
        FileSet set = FileSet.only(
                sets(source, settings),
                source,
                "Rpath file NAME_model.csv, with the columns Group, Type, Biomass and so on,");
        return new RpathReader(set, settings, notes).read().build(source);
    }

    @Override
    public List<String> writes() {
        return List.of("rpath");
    }

    @Override
    public void write(Web web, Path target, Notes notes) {
        new RpathWriter(web, notes).write(target);
    }
}
