package org.stageweb.api.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector twins of {@link Powers#pow} and {@link BlockMatrix#multiply}, operation for operation. */
final class VectorKernels {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED.length() > Lanes.BLOCK
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    private VectorKernels() {}

    static void multiply(int[] starts, int[] columns, double[] values, double[] vector, double[] product) {
        for (int row = 0; row < (starts.length - 1) * Lanes.BLOCK; row += S.length()) {
            DoubleVector first = DoubleVector.zero(S);
            DoubleVector second = first;
            DoubleVector third = first;
            DoubleVector fourth = first;
            int lane = row & (Lanes.BLOCK - 1);
            int end = starts[row / Lanes.BLOCK + 1];
            for (int entry = starts[row / Lanes.BLOCK]; entry < end; entry += BlockMatrix.PARTS) {
                int at = entry * Lanes.BLOCK + lane;
                first = DoubleVector.fromArray(S, values, at).fma(all(vector[columns[entry]]), first);
                second = DoubleVector.fromArray(S, values, at + Lanes.BLOCK)
                        .fma(all(vector[columns[entry + 1]]), second);
                third = DoubleVector.fromArray(S, values, at + 2 * Lanes.BLOCK)
                        .fma(all(vector[columns[entry + 2]]), third);
                fourth = DoubleVector.fromArray(S, values, at + 3 * Lanes.BLOCK)
                        .fma(all(vector[columns[entry + 3]]), fourth);
            }
            first.add(second).add(third.add(fourth)).intoArray(product, row);
        }
    }

    private static DoubleVector all(double value) {
        return DoubleVector.broadcast(S, value);
    }

    /** Two short passes, because the JIT gives up on keeping vectors in registers in one long method. */
    static void raise(double[] bases, double exponent, double[] powers) {
        logOfMantissa(bases, exponent, powers);
        exponentiate(bases, exponent, powers);
    }

    private static void logOfMantissa(double[] bases, double exponent, double[] logs) {
        for (int i = 0; i < logs.length; i += S.length()) {
            LongVector bits = DoubleVector.fromArray(S, bases, i).reinterpretAsLongs();
            DoubleVector m = bits.sub(bits.sub(Powers.SQRT_HALF_BITS).and(-1L << Powers.MANTISSA_BITS))
                    .reinterpretAsDoubles();
            DoubleVector s = m.sub(1).div(m.add(1));
            DoubleVector s2 = s.mul(s);
            DoubleVector s4 = s2.mul(s2);
            DoubleVector even = s4.fma(all(Powers.L8), all(Powers.L6))
                    .fma(s4, all(Powers.L4))
                    .fma(s4, all(Powers.L2))
                    .fma(s4, all(Powers.L0));
            DoubleVector odd = s4.fma(all(Powers.L7), all(Powers.L5))
                    .fma(s4, all(Powers.L3))
                    .fma(s4, all(Powers.L1));
            odd.fma(s2, even).mul(s.mul(exponent)).intoArray(logs, i);
        }
    }

    private static void exponentiate(double[] bases, double exponent, double[] powers) {
        DoubleVector q = all(exponent);
        for (int i = 0; i < powers.length; i += S.length()) {
            DoubleVector base = DoubleVector.fromArray(S, bases, i);
            DoubleVector e = base.reinterpretAsLongs()
                    .sub(Powers.SQRT_HALF_BITS)
                    .lanewise(VectorOperators.ASHR, Powers.MANTISSA_BITS)
                    .add(Powers.ROUNDER_BITS)
                    .reinterpretAsDoubles()
                    .sub(Powers.ROUNDER);
            DoubleVector ofMantissa = DoubleVector.fromArray(S, powers, i);
            DoubleVector log2 = e.fma(q, ofMantissa);
            DoubleVector rounded = log2.add(Powers.ROUNDER);
            DoubleVector r = e.fma(q, all(Powers.ROUNDER).sub(rounded)).add(ofMantissa);
            DoubleVector r2 = r.mul(r);
            DoubleVector even = r2.fma(all(Powers.E12), all(Powers.E10))
                    .fma(r2, all(Powers.E8))
                    .fma(r2, all(Powers.E6))
                    .fma(r2, all(Powers.E4))
                    .fma(r2, all(Powers.E2));
            DoubleVector odd = r2.fma(all(Powers.E11), all(Powers.E9))
                    .fma(r2, all(Powers.E7))
                    .fma(r2, all(Powers.E5))
                    .fma(r2, all(Powers.E3))
                    .fma(r2, all(Powers.E1));
            odd.fma(r, even.fma(r2, all(1)))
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
