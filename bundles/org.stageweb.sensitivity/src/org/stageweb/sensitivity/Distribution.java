package org.stageweb.sensitivity;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.study.Span;

/**
 * How one value is drawn.
 *
 * @param text for people
 * @param quantile from a share between 0 and 1 to the value
 */
record Distribution(String text, DoubleUnaryOperator quantile) {
    private static final Pattern CALL = Pattern.compile("([A-Za-z-]+)\\s*\\((.*)\\)");
    private static final String KNOWN = "LOW..HIGH, 20%, loguniform(low, high), normal(mean, sd),"
            + " lognormal(median, sdlog), triangular(low, mode, high), beta(a, b) or gamma(shape, scale)";

    /** Reads a range or a named distribution, and confines it to what the address accepts. */
    static Distribution parse(String address, String text, double today, Parameter<?> declared, Notes notes) {
        if (declared.type() != Parameter.Type.NUMBER && declared.type() != Parameter.Type.INTEGER) {
            throw new InputException(address + " cannot be varied: it takes " + declared.accepts());
        }
        Matcher call = CALL.matcher(text);
        boolean whole = declared.type() == Parameter.Type.INTEGER;
        if (!call.matches()) {
            return uniform(address, text, today, declared.range(), whole, notes);
        }
        String name = String.valueOf(call.group(1)).toLowerCase(Locale.ROOT).replace("-", "");
        double[] numbers = Arrays.stream(String.valueOf(call.group(2)).split(","))
                .mapToDouble(part -> Numbers.typed("each number of " + address + "=" + text, part))
                .toArray();
        Distribution smooth;
        try {
            smooth = confined(address, text, named(name, numbers), name.startsWith("log"), declared.range(), notes);
        } catch (MathIllegalArgumentException | IllegalStateException e) {
            throw new InputException(address + ": '" + text + "' is no distribution; write " + KNOWN, e);
        }
        return whole ? new Distribution(text, share -> Math.rint(smooth.quantile.applyAsDouble(share))) : smooth;
    }

    private static Distribution uniform(
            String address, String text, double today, Range allowed, boolean whole, Notes notes) {
        Span span = Span.parse(address, text, today);
        if (span.low() < allowed.min() || span.high() > allowed.max()) {
            if (!Span.isRelative(text)) {
                throw new InputException("the range " + span + " of " + address + " must be " + allowed);
            }
            notes.assume("Where a range of " + text + " goes beyond what a value accepts, it is cut there.");
        }
        double low = Math.max(span.low(), allowed.min());
        double high = Math.min(span.high(), allowed.max());
        String shown = Numbers.text(low, 6) + ".." + Numbers.text(high, 6);
        if (whole) {
            double first = Math.ceil(low);
            return new Distribution(shown, share -> Math.floor(first + share * (Math.floor(high) - first + 1)));
        }
        return new Distribution(shown, share -> low + share * (high - low));
    }

    /** For a logarithmic one, the distribution of the logarithm. */
    private static RealDistribution named(String name, double[] n) {
        if (n.length != ("triangular".equals(name) ? 3 : 2) || name.matches("log.*|beta") && (n[0] <= 0 || n[1] <= 0)) {
            throw new IllegalStateException(name);
        }
        return switch (name) {
            case "uniform" -> new UniformRealDistribution(n[0], n[1]);
            case "loguniform" -> new UniformRealDistribution(StrictMath.log(n[0]), StrictMath.log(n[1]));
            case "normal" -> new NormalDistribution(n[0], n[1]);
            case "lognormal" -> new NormalDistribution(StrictMath.log(n[0]), n[1]);
            case "triangular" -> new TriangularDistribution(n[0], n[1], n[2]);
            case "beta" -> new BetaDistribution(n[0], n[1], 1e-14);
            case "gamma" -> new GammaDistribution(n[0], n[1], 1e-12 * n[1]);
            default -> throw new IllegalStateException(name);
        };
    }

    private static Distribution confined(
            String address, String text, RealDistribution law, boolean logarithmic, Range allowed, Notes notes) {
        DoubleUnaryOperator below = end -> {
            double x = logarithmic ? StrictMath.log(Math.max(0, end)) : end;
            return Double.isInfinite(x) ? x < 0 ? 0 : 1 : law.cumulativeProbability(x);
        };
        double from = below.applyAsDouble(allowed.min());
        double inside = below.applyAsDouble(allowed.max()) - from;
        if (inside < 0.01) {
            throw new InputException(address + " must be " + allowed + ", which " + text + " hardly ever is");
        }
        if (inside < 0.9999) {
            notes.assume(address + " must be " + allowed + ", so " + Numbers.text(100 * (1 - inside), 2) + "% of "
                    + text + " is cut off.");
        }
        return new Distribution(text, share -> {
            double x = law.inverseCumulativeProbability(from + share * inside);
            return logarithmic ? StrictMath.exp(x) : x;
        });
    }
}
