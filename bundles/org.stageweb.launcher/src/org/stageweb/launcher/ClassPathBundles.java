package org.stageweb.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Lets bundles take their classes from Java's own class path, through OSGi Connect. Only there does the JDK's
 * ahead-of-time cache hold classes ready linked, with their lambdas. To other bundles they are bundles like any.
 */
@NonNullByDefault({})
final class ClassPathBundles implements ModuleConnector {
    /** What they need of each other is left out: the class path gives it, and resolving it takes time. */
    private static final List<String> HEADERS = List.of(
            "Bundle-ManifestVersion", "Bundle-SymbolicName", "Bundle-Version", "Bundle-Activator", "Export-Package");

    private final Map<String, Path> jars = new HashMap<>();

    ClassPathBundles(List<Path> jars) {
        jars.forEach(jar -> this.jars.put(Bundles.location(jar), jar));
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {
        // There is nothing to store.
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        return Optional.ofNullable(jars.get(location)).map(jar -> () -> new Content(jar));
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    private static final class Content implements ConnectContent {
        private final Path jar;
        private JarFile archive;

        Content(Path jar) {
            this.jar = jar;
        }

        @Override
        public void open() throws IOException {
            archive = new JarFile(jar.toFile(), false);
        }

        @Override
        public void close() throws IOException {
            archive.close();
        }

        @Override
        public Optional<Map<String, String>> getHeaders() {
            Map<String, String> headers = new HashMap<>();
            try {
                Attributes manifest = archive.getManifest().getMainAttributes();
                for (String name : HEADERS) {
                    if (manifest.getValue(name) instanceof String value) {
                        headers.put(name, value);
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Optional.of(headers);
        }

        @Override
        public Iterable<String> getEntries() {
            return archive.stream().map(ZipEntry::getName).toList();
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            return Optional.ofNullable(archive.getEntry(path)).map(entry -> new Entry(archive, entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(ClassLoader.getSystemClassLoader());
        }
    }

    private record Entry(ZipFile archive, ZipEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            // Reading the true time would load the time zones.
            return 0;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return archive.getInputStream(entry);
        }
    }
}
