package org.stageweb.formats.export;

import java.util.LinkedHashMap;
import java.util.Map;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** The properties of a file that StageWeb wrote. They carry a mark, by which its columns are known to be in our terms. */
public final class Signature {
    private static final String KEY = "writtenBy";
    private static final String VALUE = "StageWeb";
    private static final String TITLE = "title";

    private Signature() {}

    /** The title, the web's properties and the mark. */
    public static Map<String, String> of(Web web) {
        Map<String, String> properties = new LinkedHashMap<>(Map.of(TITLE, web.title()));
        web.properties().forEach(properties::putIfAbsent);
        properties.put(KEY, VALUE);
        return properties;
    }

    public static boolean isIn(Map<String, String> properties) {
        return VALUE.equals(properties.get(KEY));
    }

    /** Gives a web a file's title and properties. Only a file with the mark can set how the web is run. */
    public static void apply(Map<String, String> properties, WebBuilder web) {
        properties.forEach((key, value) -> {
            if (TITLE.equalsIgnoreCase(key)) {
                web.setTitle(value.isEmpty() ? web.title() : value);
            } else if (!KEY.equals(key) && !key.isEmpty() && !value.isEmpty()) {
                boolean setting = key.startsWith(Web.RUN_PREFIX) || Web.RATES_MODEL.equals(key);
                web.properties().put(setting && !isIn(properties) ? "file_" + key : key, value);
            }
        });
    }
}
