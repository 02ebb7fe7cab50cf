package org.stageweb.api.numerics;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link Powers#pow}, operation for operation. */
final class VectorPowers {
    static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED.length() > Lanes.BLOCK
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    /** Keeps an exponent positive while it is shifted down, since AVX2 has no signed shift of long numbers. */
    private static final long BIAS = 1023;

    private VectorPowers() {}

    /** Two short passes, because the JIT gives up on keeping vectors in registers in one long method. */
    static void raise(double[] bases, double exponent, double[] powers) {
        logOfMantissa(bases, exponent, powers);
        exponentiate(bases, exponent, powers);
    }

    private static void logOfMantissa(double[] bases, double exponent, double[] logs) {
        for (int i = 0; i < logs.length; i += S.length()) {
            LongVector bits = fromArray(S, bases, i).reinterpretAsLongs();
            DoubleVector m = bits.sub(bits.sub(Powers.SQRT_HALF_BITS).and(-1L << Powers.MANTISSA_BITS))
                    .reinterpretAsDoubles();
            DoubleVector s = m.sub(1).div(m.add(1));
            DoubleVector s2 = s.mul(s);
            DoubleVector s4 = s2.mul(s2);
            DoubleVector even = s4.fma(broadcast(S, Powers.L8), broadcast(S, Powers.L6))
                    .fma(s4, broadcast(S, Powers.L4))
                    .fma(s4, broadcast(S, Powers.L2))
                    .fma(s4, broadcast(S, Powers.L0));
            DoubleVector odd = s4.fma(broadcast(S, Powers.L7), broadcast(S, Powers.L5))
                    .fma(s4, broadcast(S, Powers.L3))
                    .fma(s4, broadcast(S, Powers.L1));
            odd.fma(s2, even).mul(s.mul(exponent)).intoArray(logs, i);
        }
    }

    private static void exponentiate(double[] bases, double exponent, double[] powers) {
        DoubleVector q = broadcast(S, exponent);
        for (int i = 0; i < powers.length; i += S.length()) {
            DoubleVector base = fromArray(S, bases, i);
            DoubleVector e = base.reinterpretAsLongs()
                    .add((BIAS << Powers.MANTISSA_BITS) - Powers.SQRT_HALF_BITS)
                    .lanewise(VectorOperators.LSHR, Powers.MANTISSA_BITS)
                    .add(Powers.ROUNDER_BITS - BIAS)
                    .reinterpretAsDoubles()
                    .sub(Powers.ROUNDER);
            DoubleVector ofMantissa = fromArray(S, powers, i);
            DoubleVector log2 = e.fma(q, ofMantissa);
            DoubleVector rounded = log2.add(Powers.ROUNDER);
            DoubleVector r = e.fma(q, broadcast(S, Powers.ROUNDER).sub(rounded)).add(ofMantissa);
            DoubleVector r2 = r.mul(r);
            DoubleVector even = r2.fma(broadcast(S, Powers.E12), broadcast(S, Powers.E10))
                    .fma(r2, broadcast(S, Powers.E8))
                    .fma(r2, broadcast(S, Powers.E6))
                    .fma(r2, broadcast(S, Powers.E4))
                    .fma(r2, broadcast(S, Powers.E2));
            DoubleVector odd = r2.fma(broadcast(S, Powers.E11), broadcast(S, Powers.E9))
                    .fma(r2, broadcast(S, Powers.E7))
                    .fma(r2, broadcast(S, Powers.E5))
                    .fma(r2, broadcast(S, Powers.E3))
                    .fma(r2, broadcast(S, Powers.E1));
            odd.fma(r, even.fma(r2, broadcast(S, 1)))
                    .reinterpretAsLongs()
                    .add(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, Powers.MANTISSA_BITS))
                    .reinterpretAsDoubles()
                    .blend(Double.POSITIVE_INFINITY, log2.compare(VectorOperators.GT, Powers.LARGEST_LOG2))
                    .blend(
                            0,
                            log2.lt(-Powers.LARGEST_LOG2)
                                    .or(base.compare(VectorOperators.GT, Powers.SMALLEST_BASE)
                                            .not()))
                    .intoArray(powers, i);
        }
    }
}
