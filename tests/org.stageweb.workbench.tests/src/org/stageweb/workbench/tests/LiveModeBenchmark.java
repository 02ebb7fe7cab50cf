package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.running.ShownRun;
import org.stageweb.workbench.tests.driver.Bench;

/**
 * Times live mode on 30-node webs, from a slider's event or a changed link to the finished painting of the new plot.
 * Its name keeps it out of the ordinary tests; docs/workbench.md has the command.
 */
class LiveModeBenchmark extends WorkbenchCase {
    private static final int WARM_UP = 20;
    private static final int SAMPLES = 60;

    private final BlockingQueue<Long> painted = new LinkedBlockingQueue<>();
    private ShownRun lastPainted;

    @ParameterizedTest
    @ValueSource(strings = {"atn", "bland-2019"})
    void measure(String model) throws InterruptedException {
        Path file = folder.resolve("niche.foodweb");
        WebBuilder drawn = new Replicate(
                        RunPlan.of(
                                Configured.of(Kind.GENERATOR, "niche").with("speciesCount", "30"),
                                Configured.of(Kind.MODEL, model)),
                        1,
                        1)
                .web(false, new Notes()).toBuilder();
        drawn.properties().put("run.model", model);
        Web web = drawn.build();
        ModelFiles.save(FoodWebs.toModel(web), file);
        Bench.open(file);
        Scale slider = Ui.view(PARAMETERS).after("carryingCapacity", Scale.class);
        finishedRun();
        Control area = Bench.get(() -> Bench.plot().getPlotArea().getControl());
        Listener watcher = _ -> {
            ShownRun run = Runs.get().run().orElseThrow();
            if (run != lastPainted) {
                lastPainted = run;
                area.getDisplay().asyncExec(() -> {
                    // A question to the X server returns only when it has drawn all that was sent before.
                    area.getDisplay().getCursorLocation();
                    painted.add(System.nanoTime());
                });
            }
        };
        Bench.ui(() -> area.addListener(SWT.Paint, watcher));
        report(model + ", slider", sample -> Ui.slide(slider, 70 + sample % 60));
        Ui.slide(slider, 100);
        int[] consumers = web.nodes().filter(node -> !web.isProducer(node)).toArray();
        report(model + ", link", sample -> {
            WebBuilder edited = web.toBuilder();
            int consumer = consumers[sample % consumers.length];
            edited.addLink(
                    consumer,
                    web.nodes()
                            .filter(node -> node != consumer && !web.eats(consumer, node))
                            .findFirst()
                            .orElse(consumer));
            Bench.ui(() -> Documents.get().webChanged(file, edited.build()));
        });
        Bench.ui(() -> area.removeListener(SWT.Paint, watcher));
        assertEquals(30, Bench.plotted().size());
    }

    private void report(String what, IntConsumer edit) throws InterruptedException {
        double[] millis = new double[SAMPLES];
        for (int sample = -WARM_UP; sample < SAMPLES; sample++) {
            finishedRun();
            Thread.sleep(100);
            painted.clear();
            long start = System.nanoTime();
            edit.accept(sample + WARM_UP);
            Long end = painted.poll(30, TimeUnit.SECONDS);
            assertNotNull(end, "The plot was not painted");
            millis[Math.max(0, sample)] = (end - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "Live mode, %s: median %.0f ms, 90th percentile %.0f ms, worst %.0f ms%n",
                what,
                millis[SAMPLES / 2],
                millis[SAMPLES * 9 / 10],
                millis[SAMPLES - 1]);
    }
}
