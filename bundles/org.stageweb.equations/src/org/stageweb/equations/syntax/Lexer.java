package org.stageweb.equations.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.stageweb.equations.syntax.Token.Kind;

/** Cuts any text into tokens. What it cannot read becomes a bad token, so it never fails. */
public final class Lexer {
    private static final List<String> PAIRS = List.of("<=", ">=", "==", "!=", "**", "&&", "||", "%%", "..");
    private static final String SIGNS = "+-*/^()<>=,.:'!&|";
    /** What word processors and PDFs make of the plain signs below. */
    private static final String TYPOGRAPHIC = "\u2212\u2013\u2019\u2032\u00d7\u00b7";

    private static final String PLAIN = "--''**";
    private static final String QUOTES = "\"\u201c\u201d";
    private static final char BYTE_ORDER_MARK = '\ufeff';

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int line = 1;
    private int lineStart;

    private Lexer(String text) {
        this.text = text;
        at = peek(0) == BYTE_ORDER_MARK ? 1 : 0;
        lineStart = at;
    }

    public static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.at < text.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    public static boolean isNamePart(int letter) {
        return Character.isLetterOrDigit(letter) || letter == '_';
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : '\n';
    }

    private static boolean isBreak(int letter) {
        return letter == '\n' || letter == '\r';
    }

    private static boolean isSpace(int letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
    }

    private static boolean isDigit(int letter) {
        return letter >= '0' && letter <= '9';
    }

    private void skip(IntPredicate test) {
        while (!isBreak(peek(0)) && test.test(peek(0))) {
            at++;
        }
    }

    private void next() {
        int from = at;
        char letter = peek(0);
        if (isBreak(letter)) {
            at += text.startsWith("\r\n", at) ? 2 : 1;
            line++;
            lineStart = at;
        } else if (isSpace(letter)) {
            at++;
        } else if (letter == '#') {
            skip(_ -> true);
            add(Kind.COMMENT, from);
        } else if (QUOTES.indexOf(letter) >= 0) {
            quoted(from);
        } else if (letter == '[') {
            unit(from);
        } else if (isNamePart(letter) && expectsId()) {
            skip(part -> isNamePart(part) || part == '-' || part == '.');
            add(Kind.ID, from);
        } else if (isDigit(letter) || letter == '.' && isDigit(peek(1))) {
            number(from);
        } else if (isNamePart(letter)) {
            skip(Lexer::isNamePart);
            add(Kind.NAME, from);
        } else {
            sign(from);
        }
    }

    private boolean expectsId() {
        return !tokens.isEmpty()
                && (tokens.getLast().is("model") || tokens.getLast().is("family"))
                && tokens.getLast().span().column() == 1
                && at > lineStart;
    }

    private void quoted(int from) {
        boolean plain = peek(0) == '"';
        StringBuilder inside = new StringBuilder();
        for (at++; !isBreak(peek(0)); at++) {
            if (peek(0) == '"' || !plain && QUOTES.indexOf(peek(0)) >= 0) {
                at++;
                add(Kind.TEXT, inside.toString(), from);
                return;
            }
            at += peek(0) == '\\' && (peek(1) == '"' || peek(1) == '\\') ? 1 : 0;
            inside.append(Character.isISOControl(peek(0)) ? ' ' : peek(0));
        }
        add(Kind.BAD, "this text has no closing quote on its line", from);
    }

    private void unit(int from) {
        skip(letter -> letter != ']');
        if (peek(0) == ']') {
            add(Kind.UNIT, text.substring(from + 1, at++).strip(), from);
        } else {
            add(Kind.BAD, "this unit has no closing ']'", from);
        }
    }

    private void number(int from) {
        skip(Lexer::isDigit);
        if (peek(0) == '.' && peek(1) != '.') {
            at++;
            skip(Lexer::isDigit);
        }
        int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
            at += 1 + sign;
            skip(Lexer::isDigit);
        }
        if (Double.isFinite(Double.parseDouble(text.substring(from, at)))) {
            add(Kind.NUMBER, from);
        } else {
            add(Kind.BAD, "this number is too large", from);
        }
    }

    private void sign(int from) {
        for (String pair : PAIRS) {
            if (text.startsWith(pair, at)) {
                at += 2;
                add(Kind.SIGN, from);
                return;
            }
        }
        int letter = text.codePointAt(at);
        at += Character.charCount(letter);
        if (SIGNS.indexOf(letter) >= 0) {
            add(Kind.SIGN, from);
        } else if (TYPOGRAPHIC.indexOf(letter) >= 0) {
            add(Kind.SIGN, String.valueOf(PLAIN.charAt(TYPOGRAPHIC.indexOf(letter))), from);
        } else {
            String shown = letter > ' ' && letter < 0x7f
                    ? "'" + (char) letter + "'"
                    : String.format(Locale.ROOT, "the character U+%04X", letter);
            add(
                    Kind.BAD,
                    shown + " has no meaning here" + (letter == ';' ? "; give each statement its own line" : ""),
                    from);
        }
    }

    private void add(Kind kind, int from) {
        add(kind, text.substring(from, at), from);
    }

    private void add(Kind kind, String content, int from) {
        tokens.add(new Token(kind, content, new Span(from, at - from, line, from - lineStart + 1)));
    }
}
