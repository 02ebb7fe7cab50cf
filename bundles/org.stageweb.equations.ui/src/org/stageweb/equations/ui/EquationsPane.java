package org.stageweb.equations.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.syntax.Mistake;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** The text of a model, checked after every keystroke, above a line that gives its first mistake. */
public final class EquationsPane {
    /** A text, and what it means. */
    record Checked(String text, Blueprint blueprint) {
        List<Mistake> marks() {
            return Stream.concat(blueprint.mistakes().stream(), blueprint.warnings().stream())
                    .toList();
        }
    }

    private final Composite page;
    private final Document document;
    private final SourceViewer viewer;
    private final Label status;
    private final Latest<Checked> checker;
    private Trial trial;
    private Checked checked = new Checked("", Blueprint.of(""));

    EquationsPane(Composite parent, Path file, String text, Runnable changed) {
        trial = new Trial(file);
        document = new Document(text);
        page = Widgets.page(parent, 0);
        viewer = new SourceViewer(page, null, SWT.H_SCROLL | SWT.V_SCROLL | SWT.MULTI);
        Widgets.filling(viewer.getControl());
        viewer.getTextWidget().setFont(JFaceResources.getTextFont());
        LineNumbers.addTo(viewer.getTextWidget());
        viewer.configure(new Assistance(this));
        viewer.setDocument(document);
        viewer.appendVerifyKeyListener(key -> {
            if (key.character == ' ' && key.stateMask == SWT.CTRL) {
                key.doit = false;
                viewer.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
            }
        });
        Composite footer = Widgets.grid(page, 1);
        GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(footer);
        status = Widgets.paragraph(footer, "");
        status.addListener(
                SWT.MouseDown, _ -> checked.marks().stream().findFirst().ifPresent(this::goTo));
        checker = new Latest<>(
                "Checking the equations", page, this::show, fault -> Widgets.say(status, fault, Colours.ERROR));
        viewer.addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                changed.run();
                check();
            }
        });
        Documents.get().onSubject(page, this::report);
        check();
    }

    Control control() {
        return page;
    }

    public SourceViewer viewer() {
        return viewer;
    }

    public String text() {
        return document.get();
    }

    /** The line under the text. */
    public String status() {
        return status.getText();
    }

    /** The latest check, which may be of a text a keystroke older. */
    Checked checked() {
        return checked;
    }

    /** What the pointer shows at a place in the text; empty where there is nothing to say. */
    public String explanation(int offset) {
        return checked.text().equals(text()) ? Explanations.at(checked, offset, trial.shownRun()) : "";
    }

    private void check() {
        String text = text();
        checker.ask(() -> new Checked(text, Blueprint.of(text)));
    }

    private void show(Checked result) {
        checked = result;
        if (result.text().equals(text())) {
            viewer.changeTextPresentation(Colouring.of(result), false);
            if (result.blueprint().mistakes().isEmpty()) {
                trial.follow(result);
            }
            report();
        }
    }

    private void report() {
        List<Mistake> marks = checked.marks();
        Optional<Mistake> first = marks.stream().findFirst();
        String more = marks.size() > 1 ? " (and " + (marks.size() - 1) + " more)" : "";
        Widgets.say(
                status,
                first.map(mark -> "L" + mark.sentence().substring(1) + more).orElseGet(trial::account),
                first.isEmpty()
                        ? Colours.MUTED
                        : checked.blueprint().mistakes().isEmpty() ? Colours.WARNING : Colours.ERROR);
    }

    private void goTo(Mistake mistake) {
        if (mistake.span().end() <= document.getLength()) {
            viewer.setSelectedRange(mistake.span().offset(), mistake.span().length());
            viewer.revealRange(mistake.span().offset(), mistake.span().length());
            viewer.getTextWidget().setFocus();
        }
    }

    /** Takes the plot back, if something else has been run since. */
    void resume() {
        if (trial.inHand().isEmpty()) {
            check();
        }
    }

    void moveTo(Path file) {
        trial.close();
        trial = new Trial(file);
        check();
    }

    void close() {
        trial.close();
    }
}
