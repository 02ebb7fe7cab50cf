package org.stageweb.workbench.wizards;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** A wizard page with options at the left, and at the right the web that they give. */
abstract class PreviewPage extends WebPage {
    private Optional<Scroller> options = Optional.empty();
    private Optional<WebPreview> preview = Optional.empty();
    private Optional<Latest<Runnable>> maker = Optional.empty();

    PreviewPage(String title, String purpose) {
        super(title, purpose);
    }

    protected abstract void fillOptions(Composite column);

    @Override
    protected void createContent(Composite page) {
        SashForm split = Widgets.filling(new SashForm(page, SWT.HORIZONTAL));
        options = Optional.of(new Scroller(split, 4));
        WebPreview shown = new WebPreview(split);
        preview = Optional.of(shown);
        split.setWeights(48, 52);
        maker = Optional.of(new Latest<>(getTitle(), split, Runnable::run, fault -> {
            shown.showFault(fault);
            offer(Optional.empty(), Optional.of("There is no web yet: see the preview."));
        }));
        refillOptions();
    }

    protected final WebPreview preview() {
        return preview.orElseThrow();
    }

    /** Builds the options anew, once the widget that asked for it is done with its event. */
    protected final void refillOptions() {
        Scroller column = options.orElseThrow();
        Background.onUiThread(() -> {
            if (!column.isDisposed()) {
                column.refill(this::fillOptions);
            }
        });
    }

    /** Makes the web in the background, and then shows it. */
    protected final void make(Function<Notes, Web> source) {
        offer(Optional.empty(), Optional.empty());
        maker.orElseThrow().ask(() -> {
            Notes notes = new Notes();
            WebPreview.Content content = WebPreview.Content.of(source.apply(notes), notes);
            return () -> {
                preview().show(content);
                offer(Optional.of(content.web()), Optional.empty());
            };
        });
    }

    /** Says what the user has still to give. That is no fault, and it too outdates a web that is being made. */
    protected final void prompt(String text) {
        offer(Optional.empty(), Optional.empty());
        maker.orElseThrow().ask(() -> () -> preview().showPrompt(text));
    }
}
