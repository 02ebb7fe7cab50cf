package org.stageweb.workbench.forms;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Source;
import org.stageweb.workbench.help.ContextHelp;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** One parameter of a {@link ParameterForm}. A value that is refused is kept, and marked with the reason. */
final class ParameterRow {
    private static final int NAME_WIDTH = 190;

    private static final int FIELD_WIDTH = 150;
    private static final int NARROW_FIELD_WIDTH = 72;

    private final Parameter<?> parameter;
    private final ParameterForm.Values values;
    private final ParameterForm.Look look;
    private final Label name;
    private final Control field;
    private final Label reset;
    private final Optional<Label> pin;
    private final Label facts;
    private final Optional<SliderScale> scale;
    private final Optional<Scale> slider;
    private boolean refreshing;
    private String shown = "\0";

    ParameterRow(Composite form, Parameter<?> parameter, ParameterForm.Values values, ParameterForm.Look look) {
        this.parameter = parameter;
        this.values = values;
        this.look = look;
        boolean full = look == ParameterForm.Look.FULL;
        name = Widgets.paragraph(form, parameter.label());
        name.setToolTipText(
                Widgets.literal(values.address(parameter.name()) + "\n" + parameter.help() + "\n" + facts(true)));
        if (full) {
            Widgets.sized(name, NAME_WIDTH);
        }
        boolean roomy = Chooser.hasButton(parameter) || parameter.type() == Parameter.Type.NODES;
        Composite cell = roomy ? Widgets.grid(form, 2) : form;
        field = createField(cell);
        field.setToolTipText(name.getToolTipText());
        place(roomy ? cell : field, roomy);
        reset = Widgets.label(form, "");
        reset.setImage(Icons.RESET.image());
        reset.setCursor(form.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        reset.setToolTipText(Widgets.literal(("Reset to the default " + parameter.defaultText()).strip()));
        reset.addListener(SWT.MouseUp, _ -> store(""));
        pin = values.isPinned(parameter.name()).map(_ -> createPin(form));
        facts = Widgets.hint(form, "");
        ((GridData) facts.getLayoutData()).horizontalSpan = full ? 1 : 4;
        ((GridData) reset.getLayoutData()).horizontalSpan = full || pin.isPresent() ? 1 : 2;
        if (roomy && !full) {
            // It gets a line of its own, under its name.
            ((GridData) name.getLayoutData()).horizontalSpan = 2;
            cell.moveAbove(facts);
        }
        OptionalDouble derived = values.derived(parameter.name());
        scale = look != ParameterForm.Look.SLIDERS
                ? Optional.empty()
                : SliderScale.of(
                        parameter,
                        text().isEmpty() && derived.isPresent() ? Numbers.text(derived.getAsDouble()) : text());
        slider = scale.map(steps -> createSlider(form, steps));
        if (look == ParameterForm.Look.SLIDERS && !roomy && !(field instanceof Button)) {
            underItsName();
        }
        Stream.concat(Stream.of(name, field, facts), slider.stream())
                .forEach(control -> ContextHelp.attach(control, parameter));
        refresh();
    }

    /** In a narrow pane the name gets a line of its own, and the slider and the field share the next. */
    private void underItsName() {
        ((GridData) name.getLayoutData()).horizontalSpan = 2;
        slider.ifPresent(control -> control.moveAbove(facts));
        field.moveAbove(facts);
        ((GridData) field.getLayoutData()).horizontalSpan = slider.isPresent() ? 3 : 4;
    }

    private void place(Control control, boolean roomy) {
        boolean alone = roomy && look != ParameterForm.Look.FULL;
        int width = look == ParameterForm.Look.SLIDERS
                ? NARROW_FIELD_WIDTH
                : roomy && !alone ? 2 * FIELD_WIDTH : FIELD_WIDTH;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(alone ? 4 : 1, 1)
                .hint(width, SWT.DEFAULT)
                .applyTo(control);
    }

    private Label createPin(Composite form) {
        Label label = Widgets.label(form, "");
        label.setCursor(form.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        ((GridData) label.getLayoutData()).horizontalAlignment = SWT.END;
        label.addListener(SWT.MouseUp, _ -> values.togglePin(parameter.name()));
        return label;
    }

    private Control createField(Composite form) {
        return switch (parameter.type()) {
            case FLAG -> Widgets.check(form, "", on -> store(on.toString()));
            case CHOICE ->
                Widgets.choice(
                        form,
                        parameter.choices(),
                        index -> store(parameter.choices().get(index)));
            case NUMBER, INTEGER, TEXT, NODES -> createText(form);
        };
    }

    private Text createText(Composite form) {
        boolean lines = Chooser.hasLines(parameter);
        Text text = Widgets.wide(new Text(form, SWT.BORDER | (lines ? SWT.MULTI : SWT.NONE)));
        if (parameter.defaultText().isEmpty() && parameter.type() == Parameter.Type.NUMBER) {
            text.setMessage(parameter.exactText().isPresent() ? "off" : "default");
        }
        text.addListener(SWT.Modify, _ -> store(lines ? Chooser.fromLines(text.getText()) : text.getText()));
        text.addListener(SWT.FocusOut, _ -> Widgets.setText(text, typed(text())));
        Chooser chooser = new Chooser(text, parameter, values);
        if (lines) {
            Widgets.growing(text, 2);
        }
        if (Chooser.hasButton(parameter)) {
            ((GridData) Widgets.button(form, "Choose\u2026", chooser::choose).getLayoutData()).verticalAlignment =
                    SWT.TOP;
        }
        return text;
    }

    /** A value as its field shows it. */
    private String typed(String text) {
        return Chooser.hasLines(parameter)
                ? Chooser.toLines(Parameter.list(parameter.name()).read(text))
                : text;
    }

    private Scale createSlider(Composite form, SliderScale steps) {
        Scale created = new Scale(form, SWT.HORIZONTAL);
        created.setMaximum(SliderScale.STEPS);
        Widgets.wide(created);
        created.addListener(SWT.Selection, _ -> store(steps.text(created.getSelection())));
        Scroller.passWheel(created);
        return created;
    }

    private String text() {
        return values.get(parameter.name()).orElse(parameter.defaultText());
    }

    private void store(String typed) {
        if (!refreshing) {
            String text = typed.strip();
            values.set(
                    parameter.name(),
                    text.isEmpty() || text.equals(parameter.defaultText()) ? Optional.empty() : Optional.of(text));
            if (!name.isDisposed()) {
                refresh();
            }
        }
    }

    private void showPinAndDerived() {
        pin.ifPresent(label -> {
            boolean pinned = values.isPinned(parameter.name()).orElse(false);
            Image image = (pinned ? Icons.KEEP : Icons.PIN).image();
            if (label.getImage() != image) {
                label.setImage(image);
                label.setToolTipText(pinned ? "Unpin it" : "Pin it to the top, in the scenario");
            }
        });
        values.derived(parameter.name()).ifPresent(value -> {
            if (field instanceof Text entry && text().isEmpty()) {
                entry.setMessage(Numbers.text(value, 4));
                slider.ifPresent(
                        control -> control.setSelection(scale.orElseThrow().step(value)));
            }
        });
    }

    void refresh() {
        showPinAndDerived();
        String text = text();
        if (text.equals(shown)) {
            return;
        }
        shown = text;
        refreshing = true;
        Optional<String> fault = fault(text);
        boolean given = values.get(parameter.name()).isPresent();
        String read = fault.isEmpty() ? String.valueOf(parameter.read(text)) : "";
        switch (field) {
            case Button check -> check.setSelection(Boolean.parseBoolean(read));
            case Combo combo -> combo.select(parameter.choices().indexOf(read));
            case Text entry
            when Chooser.hasLines(parameter)
                    && Chooser.fromLines(entry.getText()).equals(text) -> {}
            // A field that is being emptied must not fill with its default under the typist's hands.
            case Text entry
            when given || !entry.isFocusControl() || !entry.getText().isBlank() -> Widgets.setText(entry, typed(text));
            default -> {}
        }
        slider.ifPresent(control -> {
            if (!scale.orElseThrow().text(control.getSelection()).equals(text)) {
                Numbers.parse(text)
                        .ifPresent(value ->
                                control.setSelection(scale.orElseThrow().step(value)));
            }
        });
        // Beside a slider there is no room for bold, and the reset button marks a given value.
        name.setFont(Widgets.font(0, given && look != ParameterForm.Look.SLIDERS ? SWT.BOLD : SWT.NORMAL));
        reset.setVisible(given);
        boolean full = look != ParameterForm.Look.SLIDERS;
        String help = full && !parameter.help().isEmpty() ? parameter.help() + "\n" : "";
        Widgets.say(
                facts,
                fault.orElse((help + facts(full)).strip()),
                fault.isPresent() ? Colours.ERROR : marks().isEmpty() ? Colours.MUTED : Colours.WARNING);
        refreshing = false;
    }

    private Optional<String> fault(String text) {
        try {
            parameter.read(text);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** What a user must know before trusting a result that rests on this value. */
    private String marks() {
        Source.Origin origin = parameter.source().origin();
        boolean soft = origin == Source.Origin.FITTED || origin == Source.Origin.RECONSTRUCTED;
        return (parameter.exactText().isPresent() ? "SHORTCUT " : "")
                + (soft ? origin.label().toUpperCase(Locale.ROOT) : "");
    }

    private String facts(boolean withDetail) {
        boolean numeric = parameter.type() == Parameter.Type.NUMBER || parameter.type() == Parameter.Type.INTEGER;
        Source source = parameter.source();
        boolean marked = marks().endsWith(source.origin().label().toUpperCase(Locale.ROOT));
        String origin = withDetail
                ? (marked ? source.detail() : source.toString())
                : marked ? "" : source.origin().label();
        // Every parameter that names no source has this one, and it says nothing of a name, a file or a switch.
        if (source.equals(Source.ourChoice("")) && (!numeric || look != ParameterForm.Look.FULL)) {
            origin = "";
        }
        return Stream.of(marks().strip(), parameter.unit(), numeric ? parameter.accepts() : "", origin)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" \u00B7 "));
    }
}
