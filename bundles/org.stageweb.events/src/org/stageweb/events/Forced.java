package org.stageweb.events;

import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Run;

/**
 * The value that an event drives.
 *
 * @param name its address, in one spelling
 * @param base its value at the start of the run; NaN if it has no number, or its matches differ
 */
record Forced(String event, String name, Parameter<?> parameter, double base) {
    static final Parameter<String> NAME = Parameter.text("parameter", "")
            .label("What changes")
            .meaning(Parameter.Meaning.ADDRESS)
            .help("The address of a parameter of the model or of another event, or of a trait, such as"
                    + " factor:growth_rate[Algae]. By default, the parameter that sets the model's productivity.")
            .source(Source.ourChoice(""));

    static Forced of(String event, Run run, Settings settings) {
        Settings model = run.modelSettings();
        String typed = settings.get(NAME);
        try {
            String name = typed.isEmpty()
                    ? model.parameters().stream()
                            .filter(parameter -> parameter.meaning() == Parameter.Meaning.PRODUCTIVITY)
                            .findFirst()
                            .orElseThrow(() -> new InputException("name what is to change, with parameter=ADDRESS"))
                            .name()
                    : model.find(typed)
                            .map(Parameter::name)
                            .orElseGet(() -> Address.parse(typed).toString());
            return new Forced(event, name, run.declaration(name), run.value(name));
        } catch (InputException e) {
            throw e.within(event);
        }
    }

    /** Refuses a parameter that cannot take the values in between. */
    Forced smooth() {
        if (parameter.type() != Parameter.Type.NUMBER) {
            throw new InputException(event + ": " + name + " cannot vary by degrees; parameter-step can change it");
        }
        return this;
    }

    /** Refuses a parameter that has no value to start from. */
    Forced withValue() {
        if (Double.isNaN(base)) {
            throw new InputException(event + ": " + name
                    + (isTrait()
                            ? " has no one value to start from or return to; change factor:" + name + " instead"
                            : " has no value to start from; give it one"));
        }
        return this;
    }

    boolean isTrait() {
        return Address.parse(name).isTrait();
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
