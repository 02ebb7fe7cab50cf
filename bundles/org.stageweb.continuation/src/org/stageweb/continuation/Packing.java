package org.stageweb.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.stageweb.api.run.Findings;
import org.stageweb.continuation.branch.Boundary;
import org.stageweb.continuation.branch.Branch;
import org.stageweb.continuation.branch.Cycles;
import org.stageweb.continuation.branch.Diagram;
import org.stageweb.continuation.branch.Ending;
import org.stageweb.continuation.branch.Kind;
import org.stageweb.continuation.branch.Special;
import org.stageweb.continuation.branch.Station;

/** What a task found, as one array of numbers in its findings, so that the journal keeps it and a study can resume. */
final class Packing {
    private static final String KEY = "continuation";

    private Packing() {}

    static void keepDiagram(Diagram diagram, Findings findings) {
        Writer out = new Writer();
        out.list(diagram.branches(), branch -> {
            out.list(
                    branch.stations(),
                    station -> out.number(station.position())
                            .array(station.state())
                            .number(station.verdict().ordinal())
                            .number(station.growth())
                            .number(station.frequency())
                            .number(station.invasion()));
            out.ending(branch.first()).ending(branch.last());
        });
        out.list(
                diagram.specials(),
                special -> out.number(special.kind().ordinal())
                        .number(special.position())
                        .array(special.state())
                        .nodes(special.nodes())
                        .number(special.frequency()));
        findings.keep(KEY, out.numbers.build().toArray());
    }

    static Diagram diagram(Findings findings) {
        Reader in = new Reader(findings);
        return new Diagram(
                in.list(() -> new Branch(
                        in.list(() -> new Station(
                                in.number(),
                                in.array(),
                                Station.Verdict.values()[in.count()],
                                in.number(),
                                in.number(),
                                in.number())),
                        in.ending(),
                        in.ending())),
                in.list(() ->
                        new Special(Kind.values()[in.count()], in.number(), in.array(), in.nodes(), in.number())));
    }

    static void keepCycles(List<Cycles> all, Findings findings) {
        Writer out = new Writer();
        out.list(all, cycles -> {
            out.list(
                    cycles.loops(),
                    loop -> out.number(loop.position())
                            .number(loop.period())
                            .flag(loop.stable())
                            .array(loop.state())
                            .array(loop.low())
                            .array(loop.high()));
            out.ending(cycles.ending());
        });
        findings.keep(KEY, out.numbers.build().toArray());
    }

    static List<Cycles> cycles(Findings findings) {
        Reader in = new Reader(findings);
        return in.list(() -> new Cycles(
                in.list(() -> new Cycles.Loop(in.number(), in.number(), in.flag(), in.array(), in.array(), in.array())),
                in.ending()));
    }

    static void keepBoundaries(List<Boundary> all, Findings findings) {
        Writer out = new Writer();
        out.list(all, boundary -> {
            out.number(boundary.kind().ordinal()).nodes(boundary.nodes());
            out.list(
                    boundary.marks(),
                    mark -> out.number(mark.first())
                            .number(mark.second())
                            .flag(mark.matters())
                            .array(mark.state()));
            out.ending(boundary.first()).ending(boundary.last());
        });
        findings.keep(KEY, out.numbers.build().toArray());
    }

    static List<Boundary> boundaries(Findings findings) {
        Reader in = new Reader(findings);
        return in.list(() -> new Boundary(
                Kind.values()[in.count()],
                in.nodes(),
                in.list(() -> new Boundary.Mark(in.number(), in.number(), in.flag(), in.array())),
                in.ending(),
                in.ending()));
    }

    private static final class Writer {
        private final DoubleStream.Builder numbers = DoubleStream.builder();

        Writer number(double value) {
            numbers.add(value);
            return this;
        }

        Writer flag(boolean value) {
            return number(value ? 1 : 0);
        }

        Writer array(double[] values) {
            number(values.length);
            for (double value : values) {
                numbers.add(value);
            }
            return this;
        }

        Writer nodes(int[] values) {
            return array(Arrays.stream(values).asDoubleStream().toArray());
        }

        Writer ending(Ending ending) {
            return nodes(ending.reason().chars().toArray()).flag(ending.premature());
        }

        <T> void list(List<T> items, Consumer<T> write) {
            number(items.size());
            items.forEach(write);
        }
    }

    private static final class Reader {
        private final double[] numbers;
        private int next;

        /** A task that failed reads as one that found nothing. */
        Reader(Findings findings) {
            numbers = findings.kept().getOrDefault(KEY, new double[2]);
        }

        double number() {
            return numbers[next++];
        }

        int count() {
            return (int) number();
        }

        boolean flag() {
            return number() == 1;
        }

        double[] array() {
            int length = count();
            next += length;
            return Arrays.copyOfRange(numbers, next - length, next);
        }

        int[] nodes() {
            return Arrays.stream(array()).mapToInt(value -> (int) value).toArray();
        }

        Ending ending() {
            int[] letters = nodes();
            return new Ending(new String(letters, 0, letters.length), flag());
        }

        <T> List<T> list(Supplier<T> read) {
            List<T> items = new ArrayList<>();
            for (int left = count(); left > 0; left--) {
                items.add(read.get());
            }
            return items;
        }
    }
}
