package org.stageweb.workbench.wizards;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.DataGrid;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** A web before it is saved: a sketch by trophic level with its counts and notes, and its links in words. */
final class WebPreview {
    /** All that the preview shows, worked out in a job. */
    record Content(Web web, List<Notes.Note> notes, WebSketch sketch, String counts, List<List<String>> links) {
        static Content of(Web web, Notes notes) {
            WebRules.check(web).forEach(problem -> notes.warn(problem.message()));
            String counts = String.join(
                    ", ",
                    Notes.count(web.species().size(), "species"),
                    Notes.count(web.nodeCount(), "node"),
                    Notes.count(web.linkCount(), "link"),
                    Notes.count(web.nodes().filter(web::isProducer).count(), "producer"));
            return new Content(
                    web,
                    notes.all(),
                    WebSketch.of(web),
                    counts,
                    IntStream.range(0, web.linkCount())
                            .mapToObj(link -> List.of(web.name(web.consumer(link)), web.name(web.resource(link))))
                            .toList());
        }
    }

    private static final List<String> COLUMNS = List.of("Consumer", "eats");

    private final CTabFolder tabs;
    private final Canvas canvas;
    private final Scroller notes;
    private final DataGrid links;
    private Optional<WebSketch> sketch = Optional.empty();

    WebPreview(Composite parent) {
        tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT | SWT.BORDER);
        tabs.setSelectionBackground(Colours.PAPER);
        SashForm split = new SashForm(tabs, SWT.VERTICAL);
        canvas = new Canvas(split, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Colours.PAPER);
        canvas.addPaintListener(event -> sketch.ifPresent(shown -> shown.paint(event.gc, canvas.getSize())));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setToolTipText(
                        Widgets.literal(sketch.flatMap(shown -> shown.nameAt(event.x, event.y, canvas.getSize()))
                                .orElse(""))));
        notes = new Scroller(split, 6);
        split.setWeights(48, 52);
        addTab("Preview", split);
        links = new DataGrid(tabs);
        addTab("Links", links.control());
        tabs.setSelection(0);
    }

    private void addTab(String name, Control control) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(name);
        tab.setControl(control);
    }

    Text addTextTab(String name) {
        Text text = new Text(tabs, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        addTab(name, text);
        return text;
    }

    void show(Content content) {
        sketch = Optional.of(content.sketch());
        canvas.redraw();
        links.show(COLUMNS, content.links());
        notes.refill(page -> {
            Widgets.heading(page, content.counts());
            Widgets.hint(page, "Producers: " + Notes.list(content.web().names(content.web()::isProducer)));
            Widgets.notes(
                    page,
                    content.notes().stream()
                            .map(note -> new Notes.Note(note.kind(), FlagWords.translate(note.text())))
                            .toList());
            Arrays.stream(page.getChildren()).skip(1).forEach(note -> note.setFont(Widgets.font(-1, SWT.NORMAL)));
        });
    }

    void showFault(String fault) {
        showNoWeb(page -> Widgets.paragraph(page, FlagWords.translate(fault)).setForeground(Colours.ERROR));
    }

    void showPrompt(String prompt) {
        showNoWeb(page -> Widgets.paragraph(page, prompt));
    }

    private void showNoWeb(Consumer<Composite> explanation) {
        sketch = Optional.empty();
        canvas.redraw();
        links.show(COLUMNS, List.of());
        notes.refill(explanation);
    }
}
