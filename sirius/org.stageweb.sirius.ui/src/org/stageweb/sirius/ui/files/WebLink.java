package org.stageweb.sirius.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.stageweb.diagram.WindowLink;
import org.stageweb.diagram.common.EditContext;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.scene.Replay;
import org.stageweb.sirius.design.Hosts;
import org.stageweb.sirius.design.OpenWeb;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.running.ShownRun;

/** Gives a web in Sirius what the built-in editor has: live runs, derived values, the shared selection, the replay. */
final class WebLink extends EditContext implements Link, WindowLink.Drawing {
    private final OpenFile file;
    private final OpenWeb web;
    private Snapshot told;

    WebLink(OpenFile file, Widget owner) {
        super(OpenWeb.of(file.root()));
        this.file = file;
        web = OpenWeb.of(file.root());
        told = web.snapshot();
        new WindowLink(owner, this, this, file::path);
    }

    @Override
    public void catchUp() {
        Snapshot before = told;
        told = snapshot();
        if (told != before) {
            changed(new WebDocument.Change(told.meansTheSameAs(before)));
        }
    }

    @Override
    public EObject contentFor(Path target) {
        return model();
    }

    @Override
    public void close() {
        Documents.get().webClosed(file.path());
    }

    @Override
    protected void apply(String label, Runnable edit) {
        Transactions.edit(file.domain(), label, () -> web.edit(edit));
        catchUp();
    }

    @Override
    public void complain(String message) {
        Hosts.get().refuse(message);
    }

    @Override
    protected void forgive() {
        // A complaint is a dialog here, which the user closes.
    }

    @Override
    public void reveal() {
        file.representations().select(selection());
    }

    /** A preview would restyle the diagram at every edit, so the results layer waits for Run. */
    @Override
    public OptionalInt restingRow(ShownRun run) {
        return run.live()
                ? OptionalInt.empty()
                : OptionalInt.of(run.result().trajectory().rowCount() - 1);
    }

    @Override
    public void replay(Optional<Replay.Moment> moment) {
        if (moment.isPresent() || web.run().isPresent()) {
            web.show(moment);
            file.representations().refreshDiagrams();
        }
    }
}
