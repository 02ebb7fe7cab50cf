package org.stageweb.equations.terms;

/** What a term does. */
public enum Op {
    NUMBER,
    /** NaN where the user gave none and the default is worked out. */
    PARAMETER,
    /** A column of the web; NaN where a cell is empty. */
    GIVEN,
    /** Something that every node has, such as its stage. */
    FACT,
    TIME,
    STATE,
    POOL,
    MEMORY,

    SUM,
    LOWEST,
    HIGHEST,
    /** Over a node's links, the sum of a constant of the link times a value of the node at its far end. */
    PRODUCT,
    /** At a link, the value of the node at one end. */
    AT,

    /** A value of the web, at every node or link. */
    SPREAD,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    NEGATE,
    // Each of the rest is the method of its name in Arithmetic.
    MODULO,
    POWER,
    EXACTPOWER,
    SCALE,
    CHOOSE,
    OTHERWISE,
    LESS,
    ATMOST,
    EQUAL,
    AND,
    OR,
    NOT,
    MIN,
    MAX,
    EXP,
    EXPM1,
    LOG,
    LOG10,
    LOG1P,
    SQRT,
    ABS,
    SIGN,
    SIN,
    COS,
    TANH,
    FLOOR,
    CEILING;

    public boolean isLeaf() {
        return compareTo(MEMORY) <= 0;
    }

    /** Whether its value at a node or link follows from those of its arguments at the same place. */
    public boolean isLocal() {
        return compareTo(SPREAD) >= 0;
    }

    /** The result of a local operation. Arguments that it does not have are ignored. */
    public double apply(double a, double b, double c) {
        return switch (this) {
            case SPREAD -> a;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case MODULO -> Arithmetic.modulo(a, b);
            case POWER -> Arithmetic.power(a, b);
            case EXACTPOWER -> Arithmetic.exactpower(a, b);
            case SCALE -> Arithmetic.scale(a, b);
            case CHOOSE -> Arithmetic.choose(a, b, c);
            case OTHERWISE -> Arithmetic.otherwise(a, b);
            case LESS -> Arithmetic.less(a, b);
            case ATMOST -> Arithmetic.atmost(a, b);
            case EQUAL -> Arithmetic.equal(a, b);
            case AND -> Arithmetic.and(a, b);
            case OR -> Arithmetic.or(a, b);
            case NOT -> Arithmetic.not(a);
            case MIN -> Arithmetic.min(a, b);
            case MAX -> Arithmetic.max(a, b);
            case EXP -> Arithmetic.exp(a);
            case EXPM1 -> Arithmetic.expm1(a);
            case LOG -> Arithmetic.log(a);
            case LOG10 -> Arithmetic.log10(a);
            case LOG1P -> Arithmetic.log1p(a);
            case SQRT -> Arithmetic.sqrt(a);
            case ABS -> Arithmetic.abs(a);
            case SIGN -> Arithmetic.sign(a);
            case SIN -> Arithmetic.sin(a);
            case COS -> Arithmetic.cos(a);
            case TANH -> Arithmetic.tanh(a);
            case FLOOR -> Arithmetic.floor(a);
            case CEILING -> Arithmetic.ceiling(a);
            default -> throw new IllegalStateException(this + " is not local");
        };
    }
}
