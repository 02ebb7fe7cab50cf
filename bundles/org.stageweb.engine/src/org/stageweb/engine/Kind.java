package org.stageweb.engine;

import java.util.List;
import org.stageweb.api.Contribution;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.dynamics.ModelLanguage;
import org.stageweb.api.format.Format;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Event;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.study.Preparation;
import org.stageweb.api.study.Study;
import org.stageweb.api.web.Generator;
import org.stageweb.api.web.Structure;

/** One of the extension points. */
public record Kind<T extends Contribution>(String point, String noun, Class<T> type) {
    public static final Kind<Model> MODEL = new Kind<>("dynamics", "model", Model.class);
    public static final Kind<Structure> STRUCTURE = new Kind<>("structures", "structure", Structure.class);
    public static final Kind<Generator> GENERATOR = new Kind<>("generators", "generator", Generator.class);
    public static final Kind<Solver> SOLVER = new Kind<>("solvers", "solver", Solver.class);
    public static final Kind<Event> EVENT = new Kind<>("events", "event", Event.class);
    public static final Kind<Analysis> ANALYSIS = new Kind<>("analyses", "analysis", Analysis.class);
    public static final Kind<Format> FORMAT = new Kind<>("formats", "format", Format.class);

    public static final Kind<Study> STUDY = new Kind<>("studies", "study", Study.class);
    public static final Kind<Preparation> PREPARATION = new Kind<>("preparations", "preparation", Preparation.class);
    public static final Kind<ModelLanguage> LANGUAGE = new Kind<>("languages", "language", ModelLanguage.class);

    public static final List<Kind<?>> ALL =
            List.of(MODEL, STRUCTURE, GENERATOR, SOLVER, EVENT, ANALYSIS, FORMAT, STUDY, PREPARATION, LANGUAGE);
}
