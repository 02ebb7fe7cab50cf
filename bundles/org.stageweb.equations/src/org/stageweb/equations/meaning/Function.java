package org.stageweb.equations.meaning;

import java.util.Locale;
import java.util.Optional;

/** What can be called. */
public enum Function {
    SUM("sum(set, x)", 2, 2),
    LOWEST("lowest(set, constant)", 2, 2),
    HIGHEST("highest(set, constant)", 2, 2),
    IF("if(test, yes, no)", 3, 3),
    MIN("min(a, b, ...)", 1, Integer.MAX_VALUE),
    MAX("max(a, b, ...)", 1, Integer.MAX_VALUE),
    EXP,
    EXPM1,
    LOG,
    LOG10,
    LOG1P,
    SQRT,
    ABS,
    SIN,
    COS,
    TANH,
    FLOOR,
    CEILING;

    private final String form;
    private final int fewest;
    private final int most;

    Function() {
        this("", 1, 1);
    }

    Function(String form, int fewest, int most) {
        this.form = form;
        this.fewest = fewest;
        this.most = most;
    }

    public static Optional<Function> named(String name) {
        for (Function function : values()) {
            if (function.word().equals(name)) {
                return Optional.of(function);
            }
        }
        return Optional.empty();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How it is written, with its arguments. */
    public String form() {
        return form.isEmpty() ? word() + "(x)" : form;
    }

    boolean takes(int arguments) {
        return arguments >= fewest && arguments <= most;
    }
}
