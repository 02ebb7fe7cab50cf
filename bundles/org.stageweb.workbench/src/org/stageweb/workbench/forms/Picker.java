package org.stageweb.workbench.forms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** A searchable list to choose from, of any length. It is filled by a job. */
public final class Picker extends Dialog {
    private static final Point SIZE = new Point(760, 520);
    private static final int[] WIDTHS = {290, 230, 180};

    /** What is asked for. */
    public enum Mode {
        ONE,
        SEVERAL
    }

    private final String title;
    private final Mode mode;
    private final Supplier<List<Option>> source;
    private final Set<String> ticked;
    private List<Option> all = List.of();
    private List<Option> shown = List.of();
    private Optional<String> range = Optional.empty();

    /** @param source is called in the job */
    public Picker(String title, Mode mode, List<String> ticked, Supplier<List<Option>> source) {
        super(Dialogs.shell());
        this.title = title;
        this.mode = mode;
        this.source = source;
        this.ticked = new LinkedHashSet<>(ticked);
    }

    /** Has it ask for a range too. */
    Picker withRange() {
        range = Optional.of("");
        return this;
    }

    /** The range that was typed; empty if none was. */
    String range() {
        return range.orElse("");
    }

    /** The keys that are ticked, unless the user cancels. */
    public Optional<List<String>> ask() {
        return open() == OK ? Optional.of(List.copyOf(ticked)) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return SIZE;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite page = Widgets.filling(Widgets.page(parent, 10));
        Text search = Widgets.wide(new Text(page, SWT.SEARCH | SWT.ICON_CANCEL));
        search.setMessage("Search");
        Table table = createTable(page);
        Composite foot = Widgets.grid(page, 3);
        Label status = Widgets.hint(foot, "Reading\u2026");
        Runnable count = () -> Widgets.say(
                status, shown.size() + " of " + all.size() + " shown, " + ticked.size() + " ticked", Colours.MUTED);
        if (mode == Mode.SEVERAL) {
            Widgets.button(foot, "Tick all shown", () -> {
                shown.forEach(option -> ticked.add(option.key()));
                table.clearAll();
                count.run();
            });
            Widgets.button(foot, "Clear", () -> {
                ticked.clear();
                table.clearAll();
                count.run();
            });
        }
        range.ifPresent(_ -> createRange(page));
        table.addListener(SWT.Selection, event -> {
            if (event.item instanceof TableItem item && (event.detail == SWT.CHECK || mode == Mode.ONE)) {
                tick(table, item, event.detail != SWT.CHECK || item.getChecked());
                count.run();
            }
        });
        table.addListener(SWT.DefaultSelection, event -> {
            if (event.item instanceof TableItem item) {
                tick(table, item, mode == Mode.ONE || !item.getChecked());
                count.run();
                if (mode == Mode.ONE && range.isEmpty()) {
                    okPressed();
                }
            }
        });
        Runnable filter = () -> {
            shown = all.stream().filter(Option.matching(search.getText())).toList();
            table.setItemCount(shown.size());
            table.clearAll();
            count.run();
        };
        search.addListener(SWT.Modify, _ -> filter.run());
        new Latest<List<Option>>(
                        "Listing the choices",
                        page,
                        found -> {
                            Set<String> known = found.stream().map(Option::key).collect(Collectors.toSet());
                            all = Stream.concat(
                                            ticked.stream()
                                                    .filter(key -> !known.contains(key))
                                                    .map(key -> new Option(key, key, "as typed")),
                                            found.stream())
                                    .sorted(Comparator.comparing(option -> !ticked.contains(option.key())))
                                    .toList();
                            filter.run();
                        },
                        fault -> Widgets.say(status, Widgets.sentence(fault), Colours.ERROR))
                .ask(source);
        return page;
    }

    private void tick(Table table, TableItem item, boolean on) {
        String key = shown.get(table.indexOf(item)).key();
        if (mode == Mode.ONE) {
            ticked.clear();
        }
        if (on) {
            ticked.add(key);
        } else {
            ticked.remove(key);
        }
        table.clearAll();
    }

    private Table createTable(Composite page) {
        Table table = Widgets.filling(new Table(page, SWT.VIRTUAL | SWT.CHECK | SWT.FULL_SELECTION | SWT.BORDER));
        Arrays.stream(WIDTHS).forEach(width -> new TableColumn(table, SWT.NONE).setWidth(width));
        table.addListener(SWT.SetData, event -> {
            Option option = shown.get(event.index);
            TableItem item = (TableItem) event.item;
            item.setText(new String[] {
                option.label(), option.key().equals(option.label()) ? "" : option.key(), option.detail()
            });
            item.setForeground(1, Colours.MUTED);
            item.setChecked(ticked.contains(option.key()));
        });
        return table;
    }

    private void createRange(Composite page) {
        Composite row = Widgets.grid(page, 2);
        Widgets.label(row, "Range");
        Text text = Widgets.wide(new Text(row, SWT.BORDER));
        text.setMessage("for those without one: 1..5, or 20% either side of today's value");
        text.addListener(SWT.Modify, _ -> range = Optional.of(text.getText().strip()));
    }
}
