package org.stageweb.model.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.InputException;
import org.stageweb.api.Spelling;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebPackage;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioPackage;
import org.xml.sax.SAXParseException;

/** Loads and saves {@code .foodweb} and {@code .scenario} files. Faults are {@link InputException}s. */
public final class ModelFiles {
    private static final List<EPackage> PACKAGES = List.of(FoodWebPackage.eINSTANCE, ScenarioPackage.eINSTANCE);

    private static final int MAX_MEGABYTES = 200;

    private ModelFiles() {}

    public static FoodWeb loadWeb(Path file) {
        return load(file, FoodWeb.class, "food web");
    }

    public static Scenario loadScenario(Path file) {
        return load(file, Scenario.class, "scenario");
    }

    /** Reads a scenario from text such as {@link #toText} gives. The origin is only named in messages. */
    public static Scenario parseScenario(String text, Path origin) {
        return read(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), origin, Scenario.class, "scenario");
    }

    /** Reads a web from text such as {@link #toText} gives. The origin is only named in messages. */
    public static FoodWeb parseWeb(String text, Path origin) {
        return read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), origin, FoodWeb.class, "food web");
    }

    private static <T> T load(Path file, Class<T> type, String noun) {
        if (Files.isDirectory(file)) {
            throw InputException.in(file, "this is a folder, not a " + noun + " file");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            if (Files.size(file) > MAX_MEGABYTES * 1_000_000L) {
                throw InputException.in(file, "it is larger than the limit of " + MAX_MEGABYTES + " MB");
            }
            return read(asUtf8(in), file, type, noun);
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    /** A Windows editor may save the file as UTF-16, and leave its declaration saying UTF-8. */
    private static InputStream asUtf8(InputStream in) throws IOException {
        in.mark(2);
        int mark = in.read() << Byte.SIZE | in.read();
        in.reset();
        if (mark != 0xFEFF && mark != 0xFFFE) {
            return in;
        }
        String text = new String(in.readAllBytes(), StandardCharsets.UTF_16).replaceFirst("\\A<\\?xml[^>]*>", "");
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static <T> T read(InputStream in, Path file, Class<T> type, String noun) {
        Resource resource =
                new ModelResource(URI.createFileURI(file.toAbsolutePath().toString()));
        ResourceSet resources = new ResourceSetImpl();
        for (EPackage known : PACKAGES) {
            resources.getPackageRegistry().put(known.getNsURI(), known);
            resources.getPackageRegistry().put(FirstFormat.namespace(known.getNsURI()), known);
        }
        resources.getResources().add(resource);
        try {
            resource.load(in, null);
        } catch (IOException e) {
            throw explain(file, noun, e.getCause() == null ? e : e.getCause());
        }
        if (resource.getContents().size() != 1
                || !type.isInstance(resource.getContents().getFirst())) {
            throw InputException.in(file, "this is not a StageWeb " + noun);
        }
        return type.cast(resource.getContents().getFirst());
    }

    private static InputException explain(Path file, String noun, @Nullable Throwable fault) {
        return switch (fault) {
            case PackageNotFoundException e
            when PACKAGES.stream()
                    .anyMatch(known -> String.valueOf(e.uri()).startsWith("urn:stageweb:" + known.getName())) ->
                InputException.at(
                        file, e.getLine(), "a newer StageWeb wrote this file (" + e.uri() + "); please update");
            case PackageNotFoundException e
            when e.uri() == null -> InputException.at(file, e.getLine(), lacksNamespace(noun));
            case PackageNotFoundException e -> InputException.at(file, e.getLine(), "this is not a StageWeb " + noun);
            case FeatureNotFoundException e ->
                InputException.at(
                        file,
                        e.getLine(),
                        "a " + noun + " has no element or attribute '" + e.getName() + "' here"
                                + nearest(e.getName(), features(e.getObject())));
            case org.eclipse.emf.ecore.xmi.ClassNotFoundException e
            when e.getFactory() == null -> InputException.at(file, e.getLine(), lacksNamespace(noun));
            case UnresolvedReferenceException e ->
                InputException.at(file, e.getLine(), "no stage is named '" + URI.decode(e.getReference()) + "'");
            case IllegalValueException e ->
                InputException.at(
                        file,
                        e.getLine(),
                        "'" + e.getValue() + "' is no valid " + e.getFeature().getName()
                                + nearest(
                                        String.valueOf(e.getValue()),
                                        e.getFeature().getEType() instanceof EEnum words
                                                ? words.getELiterals().stream()
                                                        .map(EEnumLiteral::getName)
                                                        .toList()
                                                : List.of()));
            case XMIException e ->
                InputException.at(file, e.getLine(), e.getMessage().replaceFirst("\\s*\\(file:.*", ""));
            case SAXParseException e
            when String.valueOf(e.getMessage()).contains("DOCTYPE") ->
                InputException.at(file, e.getLineNumber(), "a DOCTYPE could refer to other files, and is not allowed");
            case SAXParseException e -> InputException.at(file, e.getLineNumber(), "broken XML: " + e.getMessage());
            case null -> InputException.in(file, "cannot read it");
            default -> InputException.in(file, "cannot read it: " + fault.getMessage());
        };
    }

    private static List<String> features(@Nullable EObject object) {
        return object == null
                ? List.of()
                : object.eClass().getEAllStructuralFeatures().stream()
                        .filter(feature -> !feature.isTransient())
                        .map(EStructuralFeature::getName)
                        .toList();
    }

    private static String nearest(String typed, List<String> known) {
        return known.stream()
                .filter(name -> name.startsWith(typed))
                .findFirst()
                .or(() -> Spelling.nearest(typed, known))
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    private static String lacksNamespace(String noun) {
        EPackage wanted = "scenario".equals(noun) ? PACKAGES.getLast() : PACKAGES.getFirst();
        return "its first element lacks the namespace of a StageWeb " + noun + "; write <" + wanted.getNsPrefix() + ":"
                + wanted.getEClassifiers().getFirst().getName() + " xmlns:" + wanted.getNsPrefix() + "=\""
                + wanted.getNsURI() + "\" ...>";
    }

    /** Saves a web or a scenario atomically. The object stays in whatever resource holds it. */
    public static void save(EObject root, Path file) {
        AtomicFiles.write(file, out -> write(root, out));
    }

    /** The text that {@link #save} would write. */
    public static String toText(EObject root) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(root, out);
        } catch (IOException e) {
            throw new InputException("this cannot be stored as XML: " + e.getMessage(), e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    private static void write(EObject root, OutputStream out) throws IOException {
        if (root instanceof FoodWeb web) {
            // Links are stored by name, so a web with clashing names could not be read back.
            FoodWebs.toWeb(web);
        }
        Resource resource = new ModelResource(URI.createURI("unsaved"));
        EObject copy = EcoreUtil.copy(root);
        if (copy instanceof FoodWeb web) {
            WebExtras.dropOrphans(web);
        }
        resource.getContents().add(copy);
        try {
            resource.save(out, null);
        } catch (RuntimeException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
