package org.stageweb.papers;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/** The assembly runs of one of Fujiwara's scenarios, under one treatment and one reading of size. */
final class Assembly {
    static final String PLAIN = "unstructured";
    static final String STAGED = "structured";
    static final List<String> TREATMENTS = List.of(PLAIN, STAGED);
    static final List<String> READINGS = List.of("length", "mass");
    /** Size as length, with densities on arrival uniform in the logarithm. Only scenario 1 is run so. */
    static final String LOG_ARRIVALS = "log-arrivals";

    static final int SCENARIOS = 5;
    static final int STEPS = 300;

    /** The panels of Fig. 6. */
    static final List<String> PANELS = List.of(
            "consumers",
            "consumer_biomass",
            "producers",
            "producer_biomass",
            "net_primary_production",
            "extinction_rate",
            "trophic_level",
            "links_per_node");

    private static final double TWO_DECIMALS = 0.005;

    /** The independent implementation's means over steps 201 to 300, from 80 replicates. */
    private static final List<CSVRecord> INDEPENDENT = readIndependent();

    private final String reading;
    private final int scenario;
    private final String treatment;
    private final Evidence evidence;
    private final Map<String, double[][]> byStep = new HashMap<>();

    Assembly(Function<String, Evidence> studies, String reading, int scenario, String treatment) {
        this.reading = reading;
        this.scenario = scenario;
        this.treatment = treatment;
        evidence = studies.apply(study(reading, scenario));
    }

    static String study(String reading, int scenario) {
        return scenario == 1 && READINGS.getFirst().equals(reading) ? Variant.MAIN : reading + "-" + scenario;
    }

    private static List<CSVRecord> readIndependent() {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (InputStream in = Assembly.class.getResourceAsStream("fujiwara-2016-independent.csv")) {
            return CSVParser.parse(in, StandardCharsets.UTF_8, format).getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Evidence evidence() {
        return evidence;
    }

    String treatment() {
        return treatment;
    }

    int scenario() {
        return scenario;
    }

    boolean isStaged() {
        return STAGED.equals(treatment);
    }

    /** Picks this run's value from four: by length unstructured and structured, then by mass likewise. */
    double pick(double... values) {
        return !READINGS.contains(reading)
                ? Double.NaN
                : values[2 * READINGS.indexOf(reading) + TREATMENTS.indexOf(treatment)];
    }

    /** The mean over the last hundred steps. */
    Quantity late(String metric) {
        double independent = INDEPENDENT.stream()
                .filter(row ->
                        row.toList().subList(0, 3).equals(List.of(reading, Integer.toString(scenario), treatment)))
                .filter(row -> row.isMapped(metric))
                .mapToDouble(row -> Double.parseDouble(row.get(metric)))
                .findFirst()
                .orElse(Double.NaN);
        return new Quantity(evidence.values(metric, treatment), independent, TWO_DECIMALS);
    }

    /** The mean over some steps, from 1 and with both ends, and the four independent values as for {@link #pick}. */
    Quantity steps(String metric, int first, int last, double... independent) {
        double[] means = Stream.of(byStep(metric))
                .mapToDouble(steps -> new Sample(Arrays.copyOfRange(steps, first - 1, last)).mean())
                .toArray();
        return new Quantity(means, independent.length == 0 ? Double.NaN : pick(independent), TWO_DECIMALS);
    }

    /** The mean over replicates at each step. */
    List<Estimate> curve(String metric) {
        return IntStream.rangeClosed(1, STEPS)
                .mapToObj(step -> new Sample(steps(metric, step, step).byReplicate()).meanEstimate())
                .toList();
    }

    /** By replicate, then by step. */
    double[][] byStep(String metric) {
        return byStep.computeIfAbsent(metric, _ -> {
            double[][] values = new double[evidence.replicates()][STEPS];
            Stream.of(values).forEach(steps -> Arrays.fill(steps, Double.NaN));
            evidence.forEachLine(
                    "steps",
                    treatment,
                    line -> values[line.replicate() - 1][(int) line.get("step") - 1] = line.get(metric));
            return values;
        });
    }
}
