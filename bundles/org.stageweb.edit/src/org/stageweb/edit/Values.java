package org.stageweb.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.foodweb.TraitValue;
import org.stageweb.model.io.FoodWebs;

/** Reads and sets the typed values of nodes and links. Derived values are never stored. */
public final class Values {
    private Values() {}

    /** The typed values of a stage or a link. */
    public static List<TraitValue> of(EObject owner) {
        return owner instanceof Stage stage ? stage.getTraits() : ((FeedingLink) owner).getTraits();
    }

    /** The value of a name; empty if there is none. */
    public static String get(List<TraitValue> values, String name) {
        return values.stream()
                .filter(value -> value.getName().equals(name))
                .map(TraitValue::getValue)
                .findFirst()
                .orElse("");
    }

    /** Sets a value without checking it. Empty text removes it. */
    public static void put(List<TraitValue> values, String name, String typed) {
        String text = typed.replaceAll("\\p{Cntrl}+", " ").strip();
        Optional<TraitValue> old =
                values.stream().filter(value -> value.getName().equals(name)).findFirst();
        if (text.isEmpty()) {
            old.ifPresent(values::remove);
        } else if (old.isPresent()) {
            old.get().setValue(text);
            old.get().setCalibrated(false);
        } else {
            values.add(FoodWebs.traitValue(name, text));
        }
    }

    /**
     * Sets a trait of a stage or link to what the user typed. Empty text lets the model derive it again.
     *
     * @param model in whose units a rate is
     */
    public static void set(EObject owner, Trait trait, String typed, Plugin<Model> model) {
        String text = typed.strip();
        if (!trait.choices().isEmpty()) {
            text = trait.choices().stream()
                    .filter(text::equalsIgnoreCase)
                    .findFirst()
                    .orElse(text);
        } else if (!text.isEmpty() && Numbers.parse(text).isEmpty()) {
            text = Numbers.text(Numbers.typed(trait.name(), text));
        }
        trait.fault(text).ifPresent(fault -> {
            throw new InputException(fault);
        });
        if (trait.rate() && !text.isEmpty()) {
            claimRates(Nodes.webOf(owner), model);
        }
        put(of(owner), trait.name(), text);
    }

    /** Records that the web's rates are in a model's units, unless it holds rates of another. */
    public static void claimRates(FoodWeb web, Plugin<Model> model) {
        String owner = get(web.getProperties(), Web.RATES_MODEL);
        if (!ownsRates(owner, model)) {
            List<String> typed = typedRates(web, Plugins.find(Kind.MODEL, owner).orElse(model));
            if (!typed.isEmpty()) {
                throw new InputException("this web's rates are in the units of model " + owner + ", not " + model.id()
                        + "; choose that model and clear them first: " + Notes.list(typed));
            }
        }
        put(web.getProperties(), Web.RATES_MODEL, model.id());
    }

    /** Whether a model may use rates that were typed for the model of an id. With no id, any may. */
    public static boolean ownsRates(String owner, Plugin<Model> model) {
        return owner.isEmpty()
                || Plugins.find(Kind.MODEL, owner)
                        .map(Plugin::family)
                        .orElse(owner)
                        .equals(model.family());
    }

    /** The names of a model's rates that some node or link of the web has a value for. */
    static List<String> typedRates(FoodWeb web, Plugin<Model> model) {
        Web now = FoodWebs.toWeb(web);
        return model.instance().traits().stream()
                .filter(trait -> trait.rate() && (trait.onLinks() ? now.linkTraits() : now.nodeTraits()).has(trait))
                .map(Trait::name)
                .toList();
    }
}
