package org.stageweb.workbench.forms;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.WrittenModels;

/** What a run offers to choose from. These set its model up, so they belong in a job. */
public final class Options {
    private static final int DIGITS = 4;

    private Options() {}

    /** Every number of a run, then whole species and the whole web, and factors on those. */
    public static List<Option> addresses(Setup setup) {
        Set<String> addresses = new LinkedHashSet<>();
        Set<String> wholes = new LinkedHashSet<>();
        Web web = setup.web(new Notes());
        for (String text : setup.addresses()) {
            Address address = Address.parse(text);
            addresses.add(text);
            if (address.isOnLinks()) {
                wholes.add(Address.ofLink(address.key(), address.names().getFirst(), "")
                        .toString());
            } else if (address.isTrait()) {
                wholes.add(address.renamed(name -> web.find(name).stream()
                                .mapToObj(node -> web.speciesOf(node).name())
                                .findFirst()
                                .orElse(name))
                        .toString());
            }
            wholes.add(address.renamed(_ -> "").toString());
        }
        List<String> groups =
                wholes.stream().filter(whole -> !addresses.contains(whole)).toList();
        return Stream.of(addresses.stream(), groups.stream(), groups.stream().map(group -> "factor:" + group))
                .flatMap(Function.identity())
                .filter(setup::knows)
                .map(address -> address(setup, address))
                .toList();
    }

    private static Option address(Setup setup, String address) {
        Parameter<?> parameter = setup.declaration(address);
        double value = setup.value(address);
        return new Option(
                address,
                parameter.label(),
                Double.isNaN(value)
                        ? ""
                        : (Numbers.text(value, DIGITS) + " " + setup.scales().unit(parameter.unit())).strip());
    }

    /** Those of the run, and of every analysis that could be added to it. */
    public static List<Option> metrics(Setup setup) {
        Set<String> seen = new HashSet<>();
        return Stream.concat(
                        setup.metrics().stream(),
                        Plugins.all(Kind.ANALYSIS).stream()
                                .flatMap(analysis -> analysis.call(Analysis::metrics).stream()))
                .filter(metric -> !metric.name().endsWith("*") && seen.add(metric.name()))
                .map(metric -> new Option(metric.name(), metric.label(), metric.definition()))
                .toList();
    }

    /** The installed models, and the files of models in a folder. */
    public static List<Option> models(Path folder) {
        return Stream.concat(
                        Plugins.all(Kind.MODEL).stream().map(model -> new Option(model.id(), model.name(), "")),
                        Stream.ofNullable(folder.toFile().list())
                                .flatMap(Arrays::stream)
                                .filter(WrittenModels::isFile)
                                .sorted()
                                .map(name -> new Option(name, name, "a file in this folder")))
                .toList();
    }
}
