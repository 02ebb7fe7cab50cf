package org.stageweb.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A table that the product wrote, read back by an independent parser. */
public record Csv(List<String> header, List<List<String>> rows) {
    public static Csv parse(String text) {
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.RFC4180)) {
            List<List<String>> all = parser.stream().map(CSVRecord::toList).toList();
            return new Csv(all.getFirst(), all.subList(1, all.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Csv read(Path file) {
        try {
            return parse(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<String> texts(String column) {
        assertTrue(header.contains(column), "no column " + column + " in " + header);
        return rows.stream().map(row -> row.get(header.indexOf(column))).toList();
    }

    public double[] numbers(String column) {
        return texts(column).stream()
                .mapToDouble(cell -> "NA".equals(cell) ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }
}
