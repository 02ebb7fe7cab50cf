package org.stageweb.sirius.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.InputException;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.EditedWeb;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.RecordedCommand;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.scene.Emphasis;
import org.stageweb.edit.scene.Look;
import org.stageweb.edit.scene.Replay;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.sheet.DietSheet;
import org.stageweb.edit.sheet.NodeSheet;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.foodweb.TraitValue;
import org.stageweb.model.io.FoodWebs;

/** A web in a Sirius session. A refresh asks about every node and link, so the answers are kept until the web changes. */
public final class OpenWeb extends EContentAdapter implements EditedWeb {
    /** Worked out when first asked for. */
    private final class Kept<T> {
        private final Supplier<T> source;
        private Optional<T> value = Optional.empty();
        private int madeFor;

        Kept(Supplier<T> source) {
            this.source = source;
        }

        T get() {
            snapshot();
            if (value.isEmpty() || madeFor != meaning) {
                value = Optional.of(source.get());
                madeFor = meaning;
            }
            return value.orElseThrow();
        }
    }

    private final FoodWeb model;
    private final Kept<Appraisal> appraisal = new Kept<>(() -> Appraisal.of(web()));
    private final Kept<List<WebRules.Problem>> problems = new Kept<>(() -> WebRules.check(web()));
    private final Kept<double[]> levels = new Kept<>(() -> TrophicLevels.preyAveraged(web()));
    private final Kept<MassClasses> masses = new Kept<>(() -> MassClasses.of(web()));
    private final Kept<Sheet> traits = new Kept<>(() -> new NodeSheet(this, appraisal()));
    private final Kept<Sheet> diets = new Kept<>(() -> new DietSheet(this, Appraisal.pending(web()), true));
    private final Resource columns = new ResourceImpl(URI.createURI("memory:/columns"));
    private Snapshot snapshot;
    private boolean stale;
    /** Counts the changes that did more than move nodes. */
    private int meaning;

    private Optional<Look> run = Optional.empty();

    private OpenWeb(FoodWeb model) {
        this.model = model;
        snapshot = new Snapshot(model);
    }

    /** The web that holds an object. */
    public static OpenWeb of(EObject part) {
        FoodWeb model = Nodes.webOf(part);
        for (var adapter : model.eAdapters()) {
            if (adapter instanceof OpenWeb known) {
                return known;
            }
        }
        OpenWeb web = new OpenWeb(model);
        model.eAdapters().add(web);
        return web;
    }

    @Override
    public void notifyChanged(@Nullable Notification change) {
        super.notifyChanged(change);
        stale |= change != null && !change.isTouch();
    }

    @Override
    public FoodWeb model() {
        return model;
    }

    @Override
    public Snapshot snapshot() {
        if (stale) {
            Snapshot now = new Snapshot(model);
            if (!now.meansTheSameAs(snapshot)) {
                meaning++;
                run = Optional.empty();
            }
            snapshot = now;
            stale = false;
        }
        return snapshot;
    }

    public Web web() {
        return snapshot().web();
    }

    /** The number of a stage, species or link in {@link #web()}. */
    public int number(EObject part) {
        return snapshot().number(part);
    }

    /** This sets the model up, which takes a moment on a large web. */
    public Appraisal appraisal() {
        return appraisal.get();
    }

    /** The problems that hold under any model. */
    public List<WebRules.Problem> problems() {
        return problems.get();
    }

    public double trophicLevel(Stage stage) {
        return levels.get()[number(stage)];
    }

    public MassClasses masses() {
        return masses.get();
    }

    public Sheet traits() {
        return traits.get();
    }

    /**
     * Sirius wants an object behind each column, but the traits depend on the model and are not in the file until they are
     * typed. So each title has a stand-in outside the web.
     */
    public List<TraitValue> traitColumns() {
        return traits().titles().stream().map(this::column).toList();
    }

    private TraitValue column(String title) {
        for (EObject each : columns.getContents()) {
            if (each instanceof TraitValue known && known.getName().equals(title)) {
                return known;
            }
        }
        TraitValue column = FoodWebs.traitValue(title, "");
        columns.getContents().add(column);
        return column;
    }

    /** Rows eat columns. */
    public Sheet diets() {
        return diets.get();
    }

    /**
     * Makes all of an edit or none of it.
     *
     * @return whether it changed anything
     * @throws InputException if it is refused
     */
    public boolean edit(Runnable edit) {
        Snapshot before = snapshot();
        RecordedCommand command = RecordedCommand.recordPlaced(this, "", edit);
        boolean changed = !snapshot().looksTheSameAs(before);
        if (!changed) {
            command.undo();
        }
        return changed;
    }

    /** Sets the moment of a run that the results layer shows, until the web next changes in more than its layout. */
    public void show(Optional<Replay.Moment> moment) {
        Scene scene = snapshot().scene();
        run = moment.map(_ -> new Look(scene, Emphasis.NONE, List.of(), moment));
    }

    /** How the moment on show is drawn. */
    public Optional<Look> run() {
        snapshot();
        return run;
    }
}
