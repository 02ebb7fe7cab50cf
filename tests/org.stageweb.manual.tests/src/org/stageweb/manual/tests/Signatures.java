package org.stageweb.manual.tests;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public face of Java types, as promises. */
final class Signatures {
    private Signatures() {}

    /** Adds a type with its members and nested types, unless it is hidden. */
    static void add(Class<?> type, Promises promises) throws IllegalAccessException {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        String owner = plain(type.getName());
        promises.add(owner, kind(type) + variables(type.getTypeParameters()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Signatures::name)
                .filter(name -> !name.matches("Object|Record|Enum<.*"))
                .forEach(name -> promises.add(owner, "is a " + name));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            promises.add(owner, "can be extended");
        }
        for (Field field : visible(type.getDeclaredFields())) {
            promises.add(owner, prefix(field) + field.getName() + ": " + name(field.getGenericType()) + value(field));
        }
        for (Constructor<?> constructor : visible(type.getDeclaredConstructors())) {
            promises.add(owner, prefix(constructor) + "new" + parameters(constructor));
        }
        for (Method method : visible(type.getDeclaredMethods())) {
            String call = method.getName() + parameters(method);
            if (!isImplied(type, call)) {
                promises.add(owner, prefix(method) + call + ": " + name(method.getGenericReturnType()));
            }
        }
        // Inherited ones count too: a new superinterface can demand as much as a new method.
        Stream.concat(Stream.of(type.getMethods()), visible(type.getDeclaredMethods()).stream())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .forEach(method -> promises.add(owner, Promises.DEMANDS + method.getName() + parameters(method)));
        for (Class<?> nested : type.getDeclaredClasses()) {
            add(nested, promises);
        }
    }

    private static boolean isImplied(Class<?> type, String call) {
        return Set.of("toString()", "hashCode()", "equals(Object)").contains(call)
                || type.isEnum() && Set.of("values()", "valueOf(String)").contains(call);
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return "interface";
        }
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "enum" : "record";
        }
        return Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
    }

    /** Compilers copy a constant into the plug-in, so its value is promised too. */
    private static String value(Field field) throws IllegalAccessException {
        boolean constant = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        return constant ? " = " + field.get(null) : "";
    }

    private static String prefix(Member member) {
        int shown = Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL;
        return (Modifier.toString(member.getModifiers() & shown) + " ").stripLeading();
    }

    private static String parameters(Executable call) {
        String list = variables(call.getTypeParameters()) + "(" + names(call.getGenericParameterTypes(), ", ") + ")";
        return (call.isVarArgs() ? list.replace("[])", "...)") : list)
                + (call.getExceptionTypes().length == 0 ? "" : " throws " + names(call.getExceptionTypes(), ", "));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> (variable + " extends " + names(variable.getBounds(), " & "))
                                .replaceFirst(" extends Object$", ""))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types, String between) {
        return Stream.of(types).map(Signatures::name).collect(Collectors.joining(between));
    }

    private static String name(Type type) {
        return plain(type.getTypeName());
    }

    /** Leaves out what goes without saying. A library's type keeps its package, so that it stands out. */
    private static String plain(String name) {
        return name.replaceAll("\\bjava(\\.[a-z]+)+\\.|org\\.stageweb\\.api\\.", "")
                .replace('$', '.');
    }

    private static <M extends Member> List<M> visible(M[] members) {
        return Stream.of(members)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .toList();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
