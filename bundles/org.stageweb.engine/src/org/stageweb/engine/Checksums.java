package org.stageweb.engine;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.stageweb.api.InputException;

/** Short texts that stand for the content of something. */
public final class Checksums {
    private static final int BYTES = 8;
    private static final String IN_PLACE = "reference:file:";
    private static final Map<Bundle, String> OF_BUNDLES = new ConcurrentHashMap<>();

    private Checksums() {}

    public static String ofText(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    public static String of(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Of the bundle that holds a class, and of the added plug-ins that it uses. The time of the build plays no part. */
    public static String ofCode(Class<?> type) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        return bundle == null ? "" : OF_BUNDLES.computeIfAbsent(bundle, Checksums::ofBundle);
    }

    private static String ofBundle(Bundle first) {
        Map<String, Long> sums = new TreeMap<>();
        List<Bundle> bundles = new ArrayList<>(List.of(first));
        for (int i = 0; i < bundles.size(); i++) {
            Bundle bundle = bundles.get(i);
            try {
                entries(bundle).forEach((name, sum) -> {
                    if (!name.startsWith("META-INF/") && !name.endsWith("/")) {
                        sums.put(bundle.getSymbolicName() + "/" + name, sum);
                    }
                });
            } catch (IOException e) {
                throw new InputException(
                        "plug-in " + bundle.getSymbolicName() + " cannot be read: " + e.getMessage(), e);
            }
            if (isAdded(bundle)) {
                for (var wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
                    Bundle used = wire.getProvider().getBundle();
                    if (isAdded(used) && !bundles.contains(used)) {
                        bundles.add(used);
                    }
                }
            }
        }
        return ofText(sums.toString());
    }

    private static boolean isAdded(Bundle bundle) {
        return Installation.pluginFolders().stream()
                .anyMatch(folder -> bundle.getLocation().startsWith("file:" + folder));
    }

    /** A jar's directory has the sums already, which spares unpacking it. */
    private static Map<String, Long> entries(Bundle bundle) throws IOException {
        Map<String, Long> sums = new HashMap<>();
        String location = bundle.getLocation();
        if (location.startsWith(IN_PLACE) && new File(location.substring(IN_PLACE.length())).isFile()) {
            try (ZipFile jar = new ZipFile(location.substring(IN_PLACE.length()))) {
                jar.stream().forEach(entry -> sums.put(entry.getName(), entry.getCrc()));
            }
            return sums;
        }
        for (URL entry : bundle.adapt(BundleWiring.class).findEntries("/", "*", BundleWiring.FINDENTRIES_RECURSE)) {
            if (!entry.getPath().endsWith("/")) {
                try (InputStream in = entry.openStream()) {
                    CRC32 sum = new CRC32();
                    sum.update(in.readAllBytes());
                    sums.put(entry.getPath().substring(1), sum.getValue());
                }
            }
        }
        return sums;
    }
}
