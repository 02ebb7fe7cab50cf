package org.stageweb.workbench.wizards;

import java.util.Optional;
import java.util.regex.Pattern;
import org.stageweb.api.Parameter;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;

/** The formats' messages name command-line flags. This gives the wizard's names for them. */
final class FlagWords {
    private static final Pattern FLAG = Pattern.compile("(?<![\\w'-])--([a-z]+(?:-[a-z]+)*)");

    private FlagWords() {}

    static String translate(String message) {
        String text = message.replace("leave out --flip", "untick Flip")
                .replace("--flip ", "Flip ")
                .replace("use --format tables", "choose the format of node and link tables");
        return FLAG.matcher(text).replaceAll(flag -> option(flag.group(1)).orElse(flag.group()));
    }

    private static Optional<String> option(String flag) {
        return Plugins.all(Kind.FORMAT).stream()
                .flatMap(format -> format.instance().parameters().stream())
                .map(Parameter::name)
                .filter(flag.replace("-", "")::equalsIgnoreCase)
                .findFirst()
                .map(name -> "\u201c" + name + "\u201d");
    }
}
