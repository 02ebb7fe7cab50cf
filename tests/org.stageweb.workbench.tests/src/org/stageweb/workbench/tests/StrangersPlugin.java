package org.stageweb.workbench.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.stageweb.testing.Invocation;

/** A plug-in that knows only Eclipse and the public API. It is compiled in a folder outside the repository. */
final class StrangersPlugin {
    private static final String MANIFEST = """
            Manifest-Version: 1.0
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: org.example.census;singleton:=true
            Require-Bundle: org.stageweb.api,org.eclipse.ui,org.eclipse.core.runtime
            """;
    private static final String XML = """
            <?eclipse version="3.4"?>
            <plugin>
              <extension point="org.eclipse.ui.views">
                <view id="org.example.census.view" name="Census" class="Census"/>
              </extension>
              <extension point="org.eclipse.ui.commands">
                <command id="org.example.census.show" name="Take a Census" defaultHandler="Census$Show"/>
              </extension>
              <extension point="org.eclipse.ui.menus">
                <menuContribution locationURI="menu:run?after=additions">
                  <command commandId="org.example.census.show"/>
                </menuContribution>
              </extension>
              <extension point="org.stageweb.api.studies">
                <study id="doubling" name="Doubling" class="Doubling"/>
              </extension>
            </plugin>
            """;
    private static final String SOURCE = """
            import org.eclipse.core.commands.*;
            import org.eclipse.core.runtime.Adapters;
            import org.eclipse.jface.viewers.*;
            import org.eclipse.swt.SWT;
            import org.eclipse.swt.layout.FillLayout;
            import org.eclipse.swt.widgets.*;
            import org.eclipse.ui.*;
            import org.eclipse.ui.handlers.HandlerUtil;
            import org.stageweb.api.run.Trajectory;
            import org.stageweb.api.web.Web;

            public class Census extends org.eclipse.ui.part.ViewPart implements ISelectionListener {
                private Label label;

                public void createPartControl(Composite parent) {
                    parent.setLayout(new FillLayout());
                    label = new Label(parent, SWT.NONE);
                    ListViewer list = new ListViewer(parent);
                    list.add("Diatoms");
                    getSite().setSelectionProvider(list);
                    getSite().getPage().addSelectionListener(this);
                }

                public void selectionChanged(IWorkbenchPart part, ISelection selection) {
                    Web web = Adapters.adapt(selection, Web.class);
                    Trajectory run = Adapters.adapt(selection, Trajectory.class);
                    if (web != null && run != null && selection instanceof IStructuredSelection names) {
                        label.setText(names.toList() + " of " + web.nodeCount() + " until " + run.time(run.rowCount() - 1));
                    }
                }

                public void setFocus() {}

                public void dispose() {
                    getSite().getPage().removeSelectionListener(this);
                }

                public static class Show extends AbstractHandler {
                    public Object execute(ExecutionEvent event) throws ExecutionException {
                        try {
                            return HandlerUtil.getActiveWorkbenchWindow(event).getActivePage().showView("org.example.census.view");
                        } catch (PartInitException e) {
                            throw new ExecutionException("no view", e);
                        }
                    }
                }
            }
            """;

    private static final String STUDY = """
            import java.util.*;
            import org.stageweb.api.*;
            import org.stageweb.api.run.*;
            import org.stageweb.api.study.*;

            /** Its last task waits for as long as a system property is set, and another counts the tasks. */
            public class Doubling implements Study {
                static final Parameter<List<String>> VARY =
                        Parameter.list("vary").label("Values to double").meaning(Parameter.Meaning.ADDRESS);

                public String description() {
                    return "Doubles some values.";
                }

                public List<Parameter<?>> parameters() {
                    return List.of(VARY);
                }

                public void conduct(Inquiry inquiry, Settings settings, Report report) {
                    Setup setup = inquiry.setup();
                    Map<String, String> values = new LinkedHashMap<>();
                    for (String address : settings.get(VARY)) {
                        values.put(address, Numbers.text(2 * inquiry.setup().value(address)));
                        setup = setup.set(address, values.get(address));
                    }
                    double[] places = {1, 2};
                    Figure figure = new Figure("Steps", "", Figure.Axis.linear("x"), Figure.Axis.linear("y"),
                            List.of(Figure.Series.of("steps", Figure.Style.POINTS, 0, places, places)));
                    Evaluator evaluator = inquiry.evaluator();
                    evaluator.evaluate("first", 1, (_, _) -> System.setProperty("doubling.tasks", System.getProperty("doubling.tasks") + "|"));
                    evaluator.evaluate("waiting", 1, (_, _) -> {
                        while (Boolean.getBoolean("doubling.held")) {
                            evaluator.show(() -> figure);
                            evaluator.checkCancelled();
                            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
                        }
                    });
                    report.say("Doubled " + values + ".");
                    report.show(figure);
                    report.propose(new Report.Proposal("doubled", setup, values));
                    for (double place : places) {
                        double[] state = new double[setup.web(new Notes()).nodeCount()];
                        Arrays.fill(state, place);
                        report.offer(new Report.Offer("Steps", place, place, Map.of("until", "3"), state));
                    }
                }
            }
            """;

    private static boolean installed;

    private StrangersPlugin() {}

    /** Eclipse reads menus as its window opens, so this comes before that. */
    static void install(Path scratch) throws IOException, BundleException {
        if (!installed) {
            installed = true;
            FrameworkUtil.getBundle(Platform.class)
                    .getBundleContext()
                    .installBundle(build(scratch))
                    .start();
        }
    }

    private static String build(Path project) throws IOException {
        Files.writeString(project.resolve("plugin.xml"), XML);
        Files.writeString(Files.createDirectory(project.resolve("META-INF")).resolve("MANIFEST.MF"), MANIFEST);
        Path sources = Files.createDirectory(project.resolve("src"));
        Files.writeString(sources.resolve("Census.java"), SOURCE);
        Files.writeString(sources.resolve("Doubling.java"), STUDY);
        return Path.of(Invocation.of("build-plugin", project, "--out", project)
                        .succeeded()
                        .out()
                        .strip())
                .toUri()
                .toString();
    }
}
