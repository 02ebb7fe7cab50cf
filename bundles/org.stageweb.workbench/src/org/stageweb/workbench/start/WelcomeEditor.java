package org.stageweb.workbench.start;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorPart;
import org.stageweb.authoring.Dropins;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.parts.PaneEditor;
import org.stageweb.workbench.parts.PlainInput;
import org.stageweb.workbench.studies.Studies;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;
import org.stageweb.workbench.wizards.Opener;
import org.stageweb.workbench.wizards.WebWizard;

/** The welcome page: ways to start, the examples and recent files. */
public final class WelcomeEditor extends PaneEditor {
    private static final String ID = "org.stageweb.workbench.welcome";
    private static final int START_WIDTH = 270;

    private record Input() implements PlainInput {
        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public String getToolTipText() {
            return "Ways to start, and the examples";
        }
    }

    private Runnable showRecent = () -> {};

    public static Optional<IEditorPart> open() {
        return Editors.open(new Input(), ID);
    }

    @Override
    protected void focused() {
        showRecent.run();
    }

    @Override
    protected Control createPane(Composite parent) {
        Scroller page = new Scroller(parent, 16);
        Widgets.title(page.body(), "Food webs with life stages");
        Widgets.hint(
                page.body(), "Draw a web or bring your own, and watch it run. Then ask what its life stages do to it.");
        Composite columns = Widgets.grid(page.body(), 2);
        Composite start = Widgets.grid(columns, 1);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .hint(START_WIDTH, SWT.DEFAULT)
                .indent(0, 8)
                .applyTo(start);
        Widgets.heading(start, "Start");
        entry(start, Icons.WEB, "Draw a new food web", WebWizard::newWeb);
        entry(start, Icons.IMPORT, "Import a table or a matrix", () -> WebWizard.importWeb(Optional.empty()));
        entry(start, Icons.GENERATE, "Generate a random web", WebWizard::generateWeb);
        entry(start, Icons.OPEN, "Open a file", Opener::askForFile);
        Composite recent = Widgets.grid(start, 1);
        ((GridLayout) recent.getLayout()).marginTop = 10;
        List<Path> listed = new ArrayList<>();
        showRecent = () -> {
            if (!listed.equals(UserState.get().recent())) {
                listed.clear();
                listed.addAll(UserState.get().recent());
                Widgets.clear(recent);
                Widgets.heading(recent, "Recent");
                listed.forEach(
                        file -> entry(recent, FilesView.icon(file), FileNames.name(file), () -> Opener.open(file))
                                .setToolTipText(Widgets.literal(file.toString())));
                Widgets.reflow(recent.getChildren()[0]);
            }
        };
        Composite examples = Widgets.grid(columns, 1);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(START_WIDTH, SWT.DEFAULT)
                .indent(0, 8)
                .applyTo(examples);
        Widgets.heading(examples, "Examples");
        new Latest<List<Examples.Example>>(
                        "Listing the examples",
                        examples,
                        found -> {
                            found.forEach(example -> addExample(examples, example));
                            Dropins.problems()
                                    .forEach(problem -> Widgets.paragraph(page.body(), Widgets.sentence(problem))
                                            .setForeground(Colours.WARNING));
                            page.body().layout(true, true);
                            Widgets.reflow(examples);
                        },
                        fault -> Widgets.reflow(Widgets.paragraph(examples, fault)))
                .ask(Examples::list);
        return page;
    }

    private static void addExample(Composite parent, Examples.Example example) {
        Link open = entry(parent, Icons.SCENARIO, example.title(), () -> Examples.open(example.fileName()));
        String paper = FileNames.stem(Path.of(example.fileName()));
        if (Plugins.get(Kind.STUDY, "reproduce")
                .instance()
                .subject()
                .orElseThrow()
                .choices()
                .contains(paper)) {
            ((GridLayout) open.getParent().getLayout()).numColumns++;
            open.setLayoutData(new GridData());
            Link check = Widgets.link(
                    open.getParent(),
                    "Check its claims",
                    () -> Studies.start("reproduce", Map.of("paper", paper, "quick", "true")));
            check.setToolTipText("Reproduce the main experiment at a small size, in a few minutes");
            ((GridData) check.getLayoutData()).horizontalIndent = 16;
        }
        ((GridData) Widgets.hint(parent, example.description()).getLayoutData()).horizontalIndent = 24;
    }

    private static Link entry(Composite parent, Icons icon, String text, Runnable action) {
        Composite row = Widgets.grid(parent, 2);
        new Label(row, SWT.NONE).setImage(icon.image());
        return Widgets.wide(Widgets.link(row, text, action));
    }
}
