package org.stageweb.atn.seasonal;

import org.stageweb.api.web.Web;

/** The three kinds of node of the seasonal models. */
enum Guild {
    PRODUCER("Producer"),
    INVERTEBRATE("Invertebrate"),
    FISH("Fish");

    private final String title;

    Guild(String title) {
        this.title = title;
    }

    /** As it stands within the names of parameters. */
    String title() {
        return title;
    }

    /** The guild of a node of a web whose metabolic types are filled in. */
    static Guild of(Web web, int node) {
        return web.isProducer(node) ? PRODUCER : web.isVertebrate(node) ? FISH : INVERTEBRATE;
    }
}
