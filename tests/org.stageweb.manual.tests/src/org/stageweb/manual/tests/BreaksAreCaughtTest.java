package org.stageweb.manual.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The record's checks can fail: each case compiles a type before and after a change. */
class BreaksAreCaughtTest {
    @TempDir
    Path folder;

    private Promises promisesOf(String declaration) throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path source = Files.writeString(classes.resolve("A.java"), "public " + declaration);
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()));
        Promises promises = new Promises();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Signatures.add(loader.loadClass("A"), promises);
        }
        return promises;
    }

    private Path record(String declaration) throws Exception {
        Path file = Files.createFile(folder.resolve("record.txt"));
        promisesOf(declaration).check(file, true);
        return file;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface A { void a(); }                        | interface A { void a(); void b(); }              | demands b()
            interface A { default void a() {} }              | interface A { void a(); }                        | demands a()
            interface A { }                                  | interface A extends Runnable { }                 | demands run()
            interface A { void a(); }                        | interface A { }                                  | a(): void
            interface A { java.util.List<String> a(); }      | interface A { java.util.List<Double> a(); }      | List<String>
            interface A { int N = 8; }                       | interface A { int N = 16; }                      | N: int = 8
            class A { public void a() {} }                   | class A { public void a() throws Exception {} }  | a(): void
            class A { public void a() {} }                   | class A { public static void a() {} }            | a(): void
            class A { }                                      | final class A { }                                | can be extended
            class A { public enum B { X, Y } }               | class A { public enum B { X } }                  | Y: A.B
            record A(int x) { }                              | record A(int x, int y) { }                       | new(int)
            """)
    void aBreakFailsAndCannotBeRecorded(String before, String after, String named) throws Exception {
        Path file = record(before);
        String recorded = Files.readString(file);
        Promises changed = promisesOf(after);
        String message = assertThrows(AssertionError.class, () -> changed.check(file, true))
                .getMessage();
        assertTrue(message.contains("breaks") && message.contains(named), message);
        assertEquals(recorded, Files.readString(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface A { void a(); } | interface A { void a(); default void b() {} }
            interface A { void a(); } | interface A { default void a() {} }
            interface A { }           | interface A { interface B { void b(); } }
            """)
    void anAdditionFailsUntilItIsRecorded(String before, String after) throws Exception {
        Path file = record(before);
        Promises changed = promisesOf(after);
        assertTrue(assertThrows(AssertionError.class, () -> changed.check(file, false))
                .getMessage()
                .contains("stale"));
        changed.check(file, true);
        changed.check(file, false);
    }
}
