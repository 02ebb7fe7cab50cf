package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.stageweb.engine.Installation;
import org.stageweb.workbench.files.FileNames;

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

    private static boolean installed;

    private StrangersPlugin() {}

    /** Eclipse reads menus as its window opens, so this comes before that. */
    static void install(Path scratch) throws IOException, BundleException {
        if (!installed) {
            installed = true;
            FrameworkUtil.getBundle(Platform.class)
                    .getBundleContext()
                    .installBundle(build(scratch).toUri().toString())
                    .start();
        }
    }

    private static Path build(Path folder) throws IOException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        Files.writeString(classes.resolve("plugin.xml"), XML);
        try (Stream<Path> jars = Files.list(Installation.home().resolve("plugins"))) {
            String path = jars.filter(jar -> FileNames.name(jar).matches("org\\.(eclipse\\.|stageweb\\.api_).*"))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            assertEquals(
                    0,
                    ToolProvider.getSystemJavaCompiler()
                            .run(
                                    null,
                                    null,
                                    null,
                                    "-proc:none",
                                    "-cp",
                                    path,
                                    "-d",
                                    classes.toString(),
                                    Files.writeString(folder.resolve("Census.java"), SOURCE)
                                            .toString()));
        }
        Path jar = Files.createTempFile("census", ".jar");
        jar.toFile().deleteOnExit();
        try (JarOutputStream out = new JarOutputStream(
                        Files.newOutputStream(jar),
                        new Manifest(new ByteArrayInputStream(MANIFEST.getBytes(StandardCharsets.UTF_8))));
                Stream<Path> files = Files.list(classes)) {
            for (Path file : files.toList()) {
                out.putNextEntry(new JarEntry(FileNames.name(file)));
                Files.copy(file, out);
            }
        }
        return jar;
    }
}
