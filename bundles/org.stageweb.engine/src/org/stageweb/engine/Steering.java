package org.stageweb.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;

/** Changes the values at addresses while a run goes on: the model's parameters, traits, and those of other events. */
final class Steering {
    private record Target(Settings settings, Web web, List<Adjustment> traits) {}

    private final Run run;
    private final RunningModel model;
    private final List<Event.Schedule> schedules;
    private final List<Configured<Event>> events;
    private final Map<Address, Double> factors = new HashMap<>();

    /** The web without the traits that are being driven, so that factors do not build on each other. */
    private Web baseWeb;

    private boolean baseWasAsked;
    private List<Adjustment> traits = List.of();
    private Runnable onArrival = () -> {};

    Steering(Run run, RunningModel model, List<Event.Schedule> schedules) {
        this.run = run;
        this.model = model;
        this.schedules = schedules;
        events = new ArrayList<>(model.plan().events());
        baseWeb = model.givenWeb();
    }

    Web baseWeb() {
        baseWasAsked = true;
        return baseWeb;
    }

    void replace(Web web) {
        if (!baseWasAsked && traits.stream().anyMatch(one -> one.address().factor())) {
            throw new InputException(
                    "one event replaces the web while another drives a factor on its traits; drive the values themselves");
        }
        baseWeb = web;
        baseWasAsked = false;
        model.change(model.settings(), adjusted(traits));
    }

    private Web adjusted(List<Adjustment> driven) {
        return TraitCells.apply(baseWeb, driven, web -> model.prepare(web).web());
    }

    Parameter<?> declaration(String key) {
        Address address = Address.parse(key);
        RunPlan plan = model.plan();
        Parameter<?> any = plan.find(key).orElseThrow(() -> Addresses.unknown(address, List.of(plan)));
        if (address.isTrait() && !address.key().equals(Trait.INITIAL.name())) {
            if (!TraitCells.match(address, baseWeb)) {
                address.requireRows(baseWeb);
            }
            return any;
        }
        Parameter<?> own = owners(address)
                .flatMap(part -> part.find(address.key()).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(key + " cannot change during a run"));
        return address.factor() ? Addresses.factorOn(address, own) : own;
    }

    /** The model, if it has the parameter; or else the events that do. */
    private Stream<? extends Configured<?>> owners(Address address) {
        return isOfModel(address)
                ? Stream.of(model.plan().model().with(model.settings()))
                : events.stream().filter(event -> event.find(address.key()).isPresent());
    }

    private boolean isOfModel(Address address) {
        return model.plan().model().find(address.key()).isPresent();
    }

    double value(String key) {
        declaration(key);
        Address address = Address.parse(key);
        if (address.factor()) {
            return factors.getOrDefault(address, 1.0);
        }
        if (address.isTrait()) {
            return TraitCells.common(address, model.dynamics().web(), model.givenWeb());
        }
        double[] values = owners(address)
                .mapToDouble(part -> Addresses.number(
                        part.settings(), part.find(address.key()).orElseThrow()))
                .distinct()
                .toArray();
        return values.length == 1 ? values[0] : Double.NaN;
    }

    void set(Map<String, String> values) {
        setEvents(eventsUnder(values));
        Target target = target(values, model.settings(), model.givenWeb());
        if (target.settings() != model.settings() || target.web() != model.givenWeb()) {
            model.change(target.settings(), target.web());
        }
        adopt(target, values);
    }

    private void adopt(Target target, Map<String, String> values) {
        traits = target.traits();
        values.forEach((key, value) -> {
            Address address = Address.parse(key);
            if (address.factor()) {
                factors.put(address, Numbers.typed(key, value));
            }
        });
    }

    /** What other events would do under their new values is tried, and taken back until the glide arrives. */
    void glide(Map<String, String> values, double arrival) {
        List<Configured<Event>> present = List.copyOf(events);
        List<Configured<Event>> later = eventsUnder(values);
        boolean tried = setEvents(later);
        double[] harvest = model.harvest().clone();
        Target target = target(values, model.settings(), model.givenWeb());
        setEvents(present);
        if (tried || target.settings() != model.settings() || target.web() != model.givenWeb()) {
            model.glide(target.settings(), target.web(), harvest, run.time(), arrival);
            onArrival = () -> {
                adopt(target, values);
                setEvents(later);
            };
        }
    }

    void glide(Settings settings, double arrival) {
        model.glide(settings, model.givenWeb(), model.harvest(), run.time(), arrival);
        onArrival = () -> {};
    }

    void arriveIfDue(double time) {
        if (model.arriveIfDue(time)) {
            onArrival.run();
        }
    }

    private Target target(Map<String, String> values, Settings present, Web web) {
        Configured<Model> changed = model.plan().model().with(present);
        List<Adjustment> driven = traits;
        for (Map.Entry<String, String> value : values.entrySet()) {
            Address address = Address.parse(value.getKey());
            Adjustment adjustment = new Adjustment(address, value.getValue());
            if (address.isTrait()) {
                declaration(value.getKey()).read(value.getValue());
                driven = driven.contains(adjustment) ? driven : adjustment.after(driven);
            } else if (isOfModel(address)) {
                changed = with(changed, model.plan().model(), adjustment);
            }
        }
        if (driven == traits) {
            return new Target(changed.settings(), web, driven);
        }
        Web adjusted = adjusted(driven);
        WebRules.traitFaults(adjusted, Addresses.traits(model.plan())).stream()
                .findFirst()
                .ifPresent(fault -> {
                    throw new InputException("at time " + Numbers.text(run.time(), 6) + ", " + fault.message());
                });
        return new Target(changed.settings(), adjusted, driven);
    }

    /** The same object if nothing changes, which spares a new set-up. A factor is on the value at the start. */
    private static <T extends Contribution> Configured<T> with(
            Configured<T> part, Configured<T> atStart, Adjustment change) {
        Parameter<?> parameter = part.find(change.address().key()).orElseThrow();
        String text = change.address().factor()
                ? Numbers.text(change.number() * Addresses.number(atStart.settings(), parameter))
                : change.value();
        return parameter.read(text).equals(part.settings().get(parameter)) ? part : part.with(parameter.name(), text);
    }

    private List<Configured<Event>> eventsUnder(Map<String, String> values) {
        List<Configured<Event>> changed = new ArrayList<>(events);
        values.forEach((key, value) -> {
            Address address = Address.parse(key);
            if (!address.isTrait() && !isOfModel(address)) {
                declaration(key);
                for (int i = 0; i < changed.size(); i++) {
                    if (changed.get(i).find(address.key()).isPresent()) {
                        changed.set(
                                i, with(changed.get(i), model.plan().events().get(i), new Adjustment(address, value)));
                    }
                }
            }
        });
        return changed;
    }

    private boolean setEvents(List<Configured<Event>> wanted) {
        boolean any = false;
        for (int i = 0; i < events.size(); i++) {
            Configured<Event> event = wanted.get(i);
            if (event != events.get(i)) {
                any = true;
                model.stopGlide();
                events.set(i, event);
                if (i >= schedules.size() || !schedules.get(i).change(run, event.settings())) {
                    throw new InputException(event.plugin() + " cannot take other values during a run");
                }
            }
        }
        return any;
    }
}
