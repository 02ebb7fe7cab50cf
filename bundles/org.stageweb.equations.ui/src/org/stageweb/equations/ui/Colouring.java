package org.stageweb.equations.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.meaning.Builtin;
import org.stageweb.equations.meaning.Quantity;
import org.stageweb.equations.syntax.Lexer;
import org.stageweb.equations.syntax.Mistake;
import org.stageweb.equations.syntax.Parser;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.syntax.Token;
import org.stageweb.workbench.widgets.Colours;

/** The colours of a text: the language's words, states, what can be set, numbers and remarks; and its mistakes. */
final class Colouring {
    private static final boolean DARK = Colours.PAPER.getGreen() < 128;
    private static final Color SETTABLE = Colours.of(DARK ? 0xD9A6F0 : 0x7B2D9B);
    private static final Color NUMBER = Colours.of(DARK ? 0x7FD6B0 : 0x00704F);
    private static final List<String> WORDS =
            List.of("trait", "below", "for", "in", "above", "every", "after", "by", "species", "and", "or", "not");

    private Colouring() {}

    static TextPresentation of(EquationsPane.Checked checked) {
        String text = checked.text();
        TextPresentation presentation = new TextPresentation(new Region(0, text.length()), 100);
        presentation.setDefaultStyleRange(new StyleRange(0, text.length(), null, null));
        for (Token token : Lexer.tokens(text)) {
            StyleRange range =
                    new StyleRange(token.span().offset(), token.span().length(), null, null);
            switch (token.kind()) {
                case COMMENT, TEXT -> {
                    range.foreground = Colours.MUTED;
                    range.fontStyle = token.kind() == Token.Kind.COMMENT ? SWT.ITALIC : SWT.NORMAL;
                }
                case NUMBER, UNIT -> range.foreground = NUMBER;
                case NAME -> styleName(token, checked.blueprint(), range);
                default -> range.fontStyle = token.kind() == Token.Kind.ID ? SWT.BOLD : SWT.NORMAL;
            }
            presentation.addStyleRange(range);
        }
        for (Mistake mark : text.isEmpty() ? List.<Mistake>of() : checked.marks()) {
            // What is missing at the end of a line is marked on the letter before it.
            int from = mark.span().length() > 0
                    ? mark.span().offset()
                    : Math.max(0, mark.span().offset() - 1);
            StyleRange range = new StyleRange(from, Math.max(1, mark.span().length()), null, null);
            range.underline = true;
            range.underlineStyle = SWT.UNDERLINE_ERROR;
            range.underlineColor = checked.blueprint().mistakes().isEmpty() ? Colours.WARNING : Colours.ERROR;
            presentation.mergeStyleRange(range);
        }
        return presentation;
    }

    private static void styleName(Token token, Blueprint blueprint, StyleRange range) {
        Optional<Quantity> own = Optional.ofNullable(blueprint.quantities().get(token.text()));
        boolean opens = token.span().column() == 1 && Parser.KEYWORDS.contains(token.text());
        if (opens || own.isEmpty() && WORDS.contains(token.text())) {
            range.foreground = Colours.ACCENT;
            range.fontStyle = SWT.BOLD;
        } else if (token.is(Builtin.B.word())
                || own.filter(quantity -> quantity.kind() == Statement.Kind.POOL)
                        .isPresent()) {
            range.fontStyle = SWT.BOLD;
        } else if (own.filter(quantity -> quantity.isTrait() || quantity.kind() == Statement.Kind.PARAMETER)
                .isPresent()) {
            range.foreground = SETTABLE;
        } else if (own.isEmpty() && Completions.isOfTheLanguage(token.text())) {
            range.foreground = Colours.ACCENT;
        }
    }
}
