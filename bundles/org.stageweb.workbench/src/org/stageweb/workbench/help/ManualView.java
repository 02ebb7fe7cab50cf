package org.stageweb.workbench.help;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The manual: a search field over a list of pages or of matches, and the page that is chosen. */
public final class ManualView extends PaneView {
    public static final String ID = "org.stageweb.workbench.manual";

    private static final int MOST_LISTED = 60;

    private Consumer<Consumer<Pane>> whenRead = _ -> {};

    /**
     * Brings the view up at some place.
     *
     * @param word is marked there, unless it is empty
     * @param lead is said above the page, and alone if the manual has no such place
     */
    public static void show(Function<Manual, Optional<Article.Section>> place, String word, String lead) {
        Editors.reveal(ID);
        if (Editors.page().findView(ID) instanceof ManualView view) {
            view.whenRead.accept(pane -> pane.show(place.apply(pane.manual), word, lead));
        }
    }

    /** Brings the view up with its list of pages. */
    public static void showContents() {
        show(_ -> Optional.empty(), "", "");
    }

    @Override
    protected Control createPane(Composite parent) {
        Composite page = Widgets.page(parent, 4);
        AtomicReference<Consumer<Pane>> waiting = new AtomicReference<>(pane -> pane.show(Optional.empty(), "", ""));
        whenRead = waiting::set;
        new Latest<Manual>(
                        "Reading the manual",
                        page,
                        manual -> {
                            Pane pane = new Pane(page, manual);
                            whenRead = action -> action.accept(pane);
                            page.layout();
                            waiting.get().accept(pane);
                        },
                        fault -> Widgets.reflow(Widgets.paragraph(page, Widgets.sentence(fault))))
                .ask(Manual::read);
        return page;
    }

    private static final class Pane {
        private final Manual manual;
        private final Text search;
        private final Label lead;
        private final Table list;
        private final Composite reading;
        private final ArticlePane article;
        private List<Article.Section> listed = List.of();

        Pane(Composite page, Manual manual) {
            this.manual = manual;
            Composite head = Widgets.grid(page, 2);
            search = Widgets.wide(new Text(head, SWT.SEARCH | SWT.ICON_CANCEL));
            search.setMessage("Search the manual");
            Widgets.tool(Widgets.toolBar(head), Icons.UP, "Back to the list", this::list);
            lead = Widgets.paragraph(page, "");
            list = Widgets.filling(new Table(page, SWT.SINGLE | SWT.FULL_SELECTION));
            reading = Widgets.filling(Widgets.page(page, 0));
            article = new ArticlePane(reading);
            search.addListener(SWT.Modify, _ -> list());
            search.addListener(SWT.DefaultSelection, _ -> open(0));
            list.addListener(SWT.MouseUp, _ -> open(list.getSelectionIndex()));
            list.addListener(SWT.DefaultSelection, _ -> open(list.getSelectionIndex()));
        }

        private void list() {
            String words = search.getText().strip();
            listed = words.isEmpty()
                    ? manual.contents()
                    : manual.search(words).stream().limit(MOST_LISTED).toList();
            list.removeAll();
            listed.forEach(section -> new TableItem(list, SWT.NONE)
                    .setText(section.heading()
                            + (section.start() == 0
                                    ? ""
                                    : "  \u2013  " + section.article().title())));
            Widgets.say(lead, listed.isEmpty() ? "No section holds all of these words." : "", Colours.MUTED);
            Widgets.show(list, true);
            Widgets.show(reading, false);
        }

        private void open(int index) {
            if (index >= 0 && index < listed.size()) {
                show(Optional.of(listed.get(index)), search.getText().strip().split(" ")[0], "");
            }
        }

        void show(Optional<Article.Section> place, String word, String text) {
            place.ifPresentOrElse(
                    section -> {
                        Widgets.show(list, false);
                        Widgets.show(reading, true);
                        reading.getParent().layout();
                        article.show(section, word);
                    },
                    this::list);
            Widgets.say(lead, text, Colours.ACCENT);
        }
    }
}
