package org.stageweb.events;

import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Spelling;
import org.stageweb.api.run.Run;

/**
 * The parameter of the model that an event drives.
 *
 * @param base its value at the start of the run; NaN if it has no number
 */
record Forced(String event, Parameter<?> parameter, double base) {
    static final Parameter<String> NAME = Parameter.text("parameter", "")
            .help("The model's parameter to change. By default, the one that sets its productivity, such as"
                    + " carryingCapacity.")
            .source(Source.ourChoice(""));

    static Forced of(String event, Run run, Settings settings) {
        Settings model = run.modelSettings();
        String name = settings.get(NAME);
        Parameter<?> parameter = name.isEmpty()
                ? model.find("carryingCapacity")
                        .or(() -> model.find("productivity"))
                        .or(() -> model.find("nutrientSupply"))
                        .orElseThrow(() -> new InputException(event + ": name the parameter to change"))
                : model.find(name)
                        .orElseThrow(() -> Spelling.unknown(
                                        "parameter of the model",
                                        name,
                                        model.parameters().stream()
                                                .map(Parameter::name)
                                                .toList())
                                .within(event));
        return new Forced(event, parameter, Numbers.parse(model.text(parameter)).orElse(Double.NaN));
    }

    String name() {
        return parameter.name();
    }

    /** Refuses a parameter that cannot take the values in between. */
    Forced smooth() {
        if (parameter.type() != Parameter.Type.NUMBER) {
            throw new InputException(event + ": " + name() + " cannot vary by degrees; parameter-step can change it");
        }
        return this;
    }

    /** Refuses a parameter that has no value to start from. */
    Forced withValue() {
        if (Double.isNaN(base)) {
            throw new InputException(event + ": " + name() + " has no value to start from; give it one");
        }
        return this;
    }

    /** Refuses, before the run, a value that the parameter would not take. */
    void check(String value) {
        try {
            parameter.read(value);
        } catch (InputException e) {
            throw e.within(event);
        }
    }
}
