package org.stageweb.experiment.results;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Table;
import org.stageweb.report.FigureCodec;

/** Outcomes as bytes. Each record stands alone, so shards merge by copying. A change here needs a new format number. */
final class OutcomeCodec {
    @FunctionalInterface
    private interface Writing<T> {
        void write(T item) throws IOException;
    }

    private OutcomeCodec() {}

    static byte[] encode(Outcome outcome) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
        try {
            new Encoder(new DataOutputStream(bytes)).outcome(outcome);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Outcome decode(byte[] bytes) {
        return new Decoder(ByteBuffer.wrap(bytes)).outcome();
    }

    private record Encoder(DataOutputStream out) {
        void outcome(Outcome outcome) throws IOException {
            out.writeInt(outcome.row());
            text(outcome.cause());
            texts(outcome.metrics().keySet());
            list(outcome.metrics().values(), out::writeDouble);
            texts(outcome.verdicts().keySet());
            texts(outcome.verdicts().values());
            list(outcome.notes(), note -> {
                text(note.kind().name());
                text(note.text());
            });
            list(outcome.tables(), table -> {
                text(table.name());
                texts(table.columns());
                list(table.rows(), this::texts);
            });
            list(outcome.figures(), figure -> FigureCodec.write(figure, out));
            // Records of format 1 end here.
            if (!outcome.kept().isEmpty()) {
                texts(outcome.kept().keySet());
                list(outcome.kept().values(), values -> {
                    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
                    bytes.asDoubleBuffer().put(values);
                    count(values.length);
                    out.write(bytes.array());
                });
            }
        }

        private <T> void list(Collection<T> items, Writing<T> writing) throws IOException {
            count(items.size());
            for (T item : items) {
                writing.write(item);
            }
        }

        private void texts(Collection<String> texts) throws IOException {
            list(texts, this::text);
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

    private record Decoder(ByteBuffer in) {
        Outcome outcome() {
            return new Outcome(
                    in.getInt(),
                    text(),
                    paired(texts(), list(in::getDouble)),
                    paired(texts(), texts()),
                    list(() -> new Notes.Note(Notes.Kind.valueOf(text()), text())),
                    list(() -> new Table(text(), texts(), list(this::texts))),
                    list(() -> FigureCodec.read(in)),
                    in.hasRemaining() ? paired(texts(), list(this::numbers)) : Map.of());
        }

        private static <T> Map<String, T> paired(List<String> names, List<T> values) {
            Map<String, T> map = new LinkedHashMap<>();
            for (int i = 0; i < names.size(); i++) {
                map.put(names.get(i), values.get(i));
            }
            return map;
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

        private List<String> texts() {
            return list(this::text);
        }

        private String text() {
            byte[] utf8 = new byte[count()];
            in.get(utf8);
            return new String(utf8, StandardCharsets.UTF_8);
        }

        private int count() {
            byte small = in.get();
            return small >= 0 ? small : in.getInt();
        }
    }
}
