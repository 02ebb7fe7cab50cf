package org.stageweb.sirius.design.tests;

import java.io.StringReader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.stageweb.model.foodweb.FoodWebPackage;
import org.stageweb.model.scenario.ScenarioPackage;
import org.stageweb.sirius.design.Host;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Finds what an {@code .odesign} names that does not exist, without Sirius. */
final class Specification {
    private static final String BUNDLE = "/org.stageweb.sirius.design";
    private static final List<EPackage> PACKAGES = List.of(FoodWebPackage.eINSTANCE, ScenarioPackage.eINSTANCE);
    private static final Pattern REFERENCE = Pattern.compile(".*(Mappings?|Color|Descriptions?)"
            + "|mappings?|color|labelDirectEdit|reconnections|reusedTools|appliedOn");
    /** Of the Acceleo Query Language itself. */
    private static final Set<String> BUILT_IN = Set.of("oclIsKindOf", "oclAsType", "eContents", "toString");
    /** Of Sirius's views. */
    private static final Set<String> VIEW_FEATURES = Set.of("target");

    private final List<Element> elements = new ArrayList<>();
    private final Map<String, Element> ids = new HashMap<>();
    private final Map<String, Method> services = new HashMap<>();
    private final Set<String> called = new HashSet<>();
    private final List<String> faults = new ArrayList<>();

    Specification(String text) throws Exception {
        NodeList all = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)))
                .getElementsByTagName("*");
        IntStream.range(0, all.getLength()).forEach(i -> elements.add((Element) all.item(i)));
        elements.forEach(this::declare);
        for (Element element : elements) {
            for (int i = 0; i < element.getAttributes().getLength(); i++) {
                check(element, (Attr) element.getAttributes().item(i));
            }
        }
        services.keySet().stream()
                .filter(name -> !called.contains(name))
                .forEach(name -> faults.add("unused service " + name));
    }

    List<String> faults() {
        return faults;
    }

    List<Element> elements(String tag) {
        return elements.stream().filter(each -> each.getTagName().equals(tag)).toList();
    }

    private void declare(Element element) {
        String id = element.getAttribute("xmi:id");
        if (!id.isEmpty() && ids.put(id, element) != null) {
            faults.add("doubled id " + id);
        }
        String name = element.getAttribute("qualifiedClassName");
        try {
            for (Method method :
                    name.isEmpty() ? new Method[0] : Class.forName(name).getDeclaredMethods()) {
                if (Modifier.isPublic(method.getModifiers())) {
                    require(services.put(method.getName(), method) == null, "doubled service " + method.getName());
                    require(
                            EObject.class.isAssignableFrom(method.getParameterTypes()[0]),
                            "no receiver in " + method.getName());
                }
            }
        } catch (ClassNotFoundException e) {
            faults.add("no class " + name);
        }
    }

    private void check(Element element, Attr attribute) {
        String name = attribute.getName();
        String value = attribute.getValue();
        if (value.startsWith("aql:")) {
            checkQuery(value.substring(4).replaceAll("'[^']*'", "''"));
        } else if (value.startsWith("feature:")) {
            checkFeature(value.substring("feature:".length()));
        } else if (name.equals("domainClass") || name.equals("targetClass")) {
            checkType(value);
        } else if (name.equals("href")) {
            require(PACKAGES.stream().anyMatch(each -> value.equals(each.getNsURI() + "#/")), "no package " + value);
        } else if (name.matches("icon|iconPath|imageExpression")) {
            require(
                    value.startsWith(BUNDLE) && Host.class.getResource(value.substring(BUNDLE.length())) != null,
                    "no icon " + value);
        } else if (REFERENCE.matcher(name).matches() || name.equals("value") && element.hasAttribute("referenceName")) {
            Stream.of(value.split(" ")).forEach(id -> require(ids.containsKey(id), "no element " + id));
        }
    }

    private void checkQuery(String query) {
        Pattern.compile("\\w+::\\w+").matcher(query).results().forEach(type -> checkType(type.group()));
        Pattern.compile("\\.([a-zA-Z]\\w*)(\\()?").matcher(query).results().forEach(step -> {
            String name = step.group(1);
            if (step.group(2) == null) {
                checkFeature(name);
            } else if (services.containsKey(name)) {
                called.add(name);
                require(
                        services.get(name).getParameterCount() == 1 + arguments(query.substring(step.end())),
                        "wrong number of arguments for " + name);
            } else {
                require(BUILT_IN.contains(name), "no service " + name);
            }
        });
    }

    /** @param rest what follows an opening bracket */
    private static int arguments(String rest) {
        int count = rest.startsWith(")") ? 0 : 1;
        for (int i = 0, depth = 0; depth >= 0; i++) {
            char letter = rest.charAt(i);
            depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
            count += letter == ',' && depth == 0 ? 1 : 0;
        }
        return count;
    }

    private void checkType(String type) {
        require(
                classes().anyMatch(each -> type.equals(each.getEPackage().getName() + "::" + each.getName())),
                "no type " + type);
    }

    private void checkFeature(String name) {
        require(
                VIEW_FEATURES.contains(name)
                        || name.equals("eContainer")
                        || classes().anyMatch(each -> each.getEStructuralFeature(name) != null),
                "no feature " + name);
    }

    private static Stream<EClass> classes() {
        return PACKAGES.stream()
                .flatMap(each -> each.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast);
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }
}
