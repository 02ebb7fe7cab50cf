package org.stageweb.testing;

import java.util.Arrays;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunResult;

/** Small webs and runs, written in a line. */
public final class Webs {
    private Webs() {}

    /** A web from links such as {@code "H>P C>H Z"}, where {@code H>P} means that H eats P and Z has no links. */
    public static WebBuilder sketch(String links) {
        WebBuilder web = new WebBuilder("sketch");
        for (String link : links.split(" +")) {
            int[] ends = Arrays.stream(link.split(">"))
                    .mapToInt(name -> web.find(name).orElseGet(() -> web.addNode(name)))
                    .toArray();
            if (ends.length == 2) {
                web.addLink(ends[0], ends[1]);
            }
        }
        return web;
    }

    /** A plan for a model on a web, with settings such as {@code "until=10"}. */
    public static RunPlan plan(Web web, String model, String... settings) {
        return with(RunPlan.of(web, Configured.of(Kind.MODEL, model)), settings);
    }

    public static RunPlan with(RunPlan plan, String... settings) {
        RunPlan changed = plan;
        for (String setting : settings) {
            changed = changed.set(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        return changed;
    }

    public static RunResult run(RunPlan plan) {
        return new Replicate(plan, 1, 1).run(true, new Notes(), Progress.NONE);
    }
}
