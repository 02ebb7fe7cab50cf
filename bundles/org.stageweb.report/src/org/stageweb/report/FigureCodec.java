package org.stageweb.report;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.stageweb.api.run.Figure;

/** Figures as bytes, for the journal. It also reads those of the first release, which had no mark and fewer parts. */
public final class FigureCodec {
    /** No count starts with this byte, and the first release began with one. */
    private static final byte MARK = -2;

    @FunctionalInterface
    private interface Writing<T> {
        void write(T item) throws IOException;
    }

    private FigureCodec() {}

    public static void write(Figure figure, DataOutput out) throws IOException {
        new Encoder(out).figure(figure);
    }

    public static Figure read(ByteBuffer in) {
        boolean marked = in.get(in.position()) == MARK;
        in.position(in.position() + (marked ? 1 : 0));
        return new Decoder(in, marked).figure();
    }

    private record Encoder(DataOutput out) {
        void figure(Figure figure) throws IOException {
            out.writeByte(MARK);
            text(figure.title());
            text(figure.caption());
            for (Figure.Axis axis : List.of(figure.x(), figure.y())) {
                text(axis.label());
                out.writeBoolean(axis.logarithmic());
                list(axis.categories(), this::text);
                out.writeDouble(axis.from());
                out.writeDouble(axis.to());
            }
            list(figure.series(), this::series);
            list(figure.guides(), guide -> {
                text(guide.label());
                out.writeBoolean(guide.onX());
                out.writeDouble(guide.from());
                out.writeDouble(guide.to());
            });
            list(figure.panels(), this::figure);
            out.writeInt(figure.columns());
        }

        private void series(Figure.Series series) throws IOException {
            text(series.name());
            text(series.style().name());
            out.writeInt(series.colour());
            for (double[] values : List.of(series.x(), series.y(), series.low(), series.high(), series.values())) {
                count(values.length);
                for (double value : values) {
                    out.writeDouble(value);
                }
            }
            list(series.labels(), this::text);
            text(series.look().group());
            out.writeInt(series.look().pattern());
            out.writeDouble(series.look().strength());
        }

        private <T> void list(List<T> items, Writing<T> writing) throws IOException {
            count(items.size());
            for (T item : items) {
                writing.write(item);
            }
        }

        private void text(String text) throws IOException {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            count(utf8.length);
            out.write(utf8);
        }

        /** One byte for the usual small count; else -1 and four more. */
        private void count(int count) throws IOException {
            out.writeByte(count <= Byte.MAX_VALUE ? count : -1);
            if (count > Byte.MAX_VALUE) {
                out.writeInt(count);
            }
        }
    }

    private record Decoder(ByteBuffer in, boolean marked) {
        Figure figure() {
            Figure plain = new Figure(text(), text(), axis(), axis(), list(this::series));
            return marked
                    ? new Figure(
                            plain.title(),
                            plain.caption(),
                            plain.x(),
                            plain.y(),
                            plain.series(),
                            list(() -> new Figure.Guide(text(), in.get() != 0, in.getDouble(), in.getDouble())),
                            list(() -> read(in)),
                            in.getInt())
                    : plain;
        }

        private Figure.Axis axis() {
            Figure.Axis axis = new Figure.Axis(text(), in.get() != 0, list(this::text));
            return marked ? axis.withRange(in.getDouble(), in.getDouble()) : axis;
        }

        private Figure.Series series() {
            Figure.Series series = new Figure.Series(
                    text(),
                    Figure.Style.valueOf(text()),
                    in.getInt(),
                    numbers(),
                    numbers(),
                    numbers(),
                    numbers(),
                    numbers());
            return marked
                    ? series.withLabels(list(this::text)).withLook(new Figure.Look(text(), in.getInt(), in.getDouble()))
                    : series;
        }

        private <T> List<T> list(Supplier<T> reading) {
            List<T> items = new ArrayList<>();
            for (int left = count(); left > 0; left--) {
                items.add(reading.get());
            }
            return items;
        }

        private double[] numbers() {
            double[] numbers = new double[count()];
            Arrays.setAll(numbers, _ -> in.getDouble());
            return numbers;
        }

        private String text() {
            byte[] utf8 = new byte[count()];
            in.get(utf8);
            return new String(utf8, StandardCharsets.UTF_8);
        }

        private int count() {
            byte small = in.get();
            return Objects.checkIndex(small >= 0 ? small : in.getInt(), in.remaining() + 1);
        }
    }
}
