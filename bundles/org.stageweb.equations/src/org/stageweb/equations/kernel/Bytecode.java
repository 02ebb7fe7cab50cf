package org.stageweb.equations.kernel;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stageweb.equations.terms.Arithmetic;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Relation;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;

/**
 * Writes a schedule as a class, with a method for each loop. Nothing from the file's text gets into the class, not even
 * a name or a number: it reads and writes arrays, and calls {@link Arithmetic}.
 */
final class Bytecode {
    private static final ClassDesc SELF = ClassDesc.of(Bytecode.class.getPackageName() + ".Compiled");
    private static final ClassDesc RUNNABLE = ClassDesc.of(Runnable.class.getName());
    private static final ClassDesc ARITHMETIC = ClassDesc.of(Arithmetic.class.getName());
    private static final MethodTypeDesc RUN = MethodTypeDesc.of(
            CD_void, CD_double.arrayType(2), RUNNABLE.arrayType(), CD_int.arrayType(), CD_int.arrayType(), CD_int);
    private static final int STEPS_PER_METHOD = 200;

    // The places of the arguments, which every static method has as Kernel.run has them.
    private static final int VALUES = 0;
    private static final int GATHERINGS = 1;
    private static final int CONSUMERS = 2;
    private static final int RESOURCES = 3;
    private static final int NODE_COUNT = 4;

    private final Schedule schedule;
    private final Schedule.Step step;
    private final CodeBuilder code;
    /** The local variables that hold a term's value here, and its array. */
    private final Map<Term, Integer> numbers = new HashMap<>();

    private final Map<Term, Integer> arrays = new HashMap<>();
    private final int index;

    private Bytecode(Schedule schedule, Schedule.Step step, CodeBuilder code) {
        this.schedule = schedule;
        this.step = step;
        this.code = code;
        index = code.allocateLocal(TypeKind.INT);
    }

    static Kernel compile(Schedule schedule) {
        byte[] bytes = ClassFile.of().build(SELF, type -> write(schedule, type));
        try {
            return (Kernel) MethodHandles.lookup()
                    .defineHiddenClass(bytes, true)
                    .lookupClass()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the compiled equations could not be loaded", e);
        }
    }

    private static void write(Schedule schedule, ClassBuilder type) {
        List<Schedule.Step> steps = schedule.steps();
        int parts = Math.ceilDiv(steps.size(), STEPS_PER_METHOD);
        type.withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL);
        type.withInterfaceSymbols(ClassDesc.of(Kernel.class.getName()));
        type.withMethodBody(
                INIT_NAME,
                MTD_void,
                ClassFile.ACC_PUBLIC,
                code -> code.aload(0)
                        .invokespecial(CD_Object, INIT_NAME, MTD_void)
                        .return_());
        type.withMethodBody("run", RUN, ClassFile.ACC_PUBLIC, code -> {
            for (int part = 0; part < parts; part++) {
                call(code, "part" + part, 1);
            }
            code.return_();
        });
        for (int part = 0; part < parts; part++) {
            int from = part * STEPS_PER_METHOD;
            type.withMethodBody("part" + part, RUN, ClassFile.ACC_STATIC, code -> {
                for (int i = from; i < Math.min(steps.size(), from + STEPS_PER_METHOD); i++) {
                    if (steps.get(i).gathers()) {
                        code.aload(GATHERINGS).loadConstant(i).aaload().invokeinterface(RUNNABLE, "run", MTD_void);
                    } else {
                        call(code, "loop" + i, 0);
                    }
                }
                code.return_();
            });
        }
        for (int i = 0; i < steps.size(); i++) {
            Schedule.Step step = steps.get(i);
            if (!step.gathers()) {
                type.withMethodBody(
                        "loop" + i, RUN, ClassFile.ACC_STATIC, code -> new Bytecode(schedule, step, code).loop());
            }
        }
    }

    /** @param first the place of the first argument to pass on */
    private static void call(CodeBuilder code, String method, int first) {
        for (int argument = VALUES; argument < NODE_COUNT; argument++) {
            code.aload(first + argument);
        }
        code.iload(first + NODE_COUNT).invokestatic(SELF, method, RUN);
    }

    private void loop() {
        for (Term term : step.terms()) {
            for (Term argument : term.arguments()) {
                fetch(argument, !step.terms().contains(argument));
            }
            fetch(term, false);
        }
        Label again = code.newLabel();
        Label done = code.newLabel();
        code.iconst_0().istore(index).labelBinding(again).iload(index);
        switch (step.scope()) {
            case WEB -> code.iconst_1();
            case NODE -> code.iload(NODE_COUNT);
            case LINK -> code.aload(CONSUMERS).arraylength();
        }
        code.if_icmpge(done);
        for (Term term : step.terms()) {
            compute(term);
            int local = keep(term);
            if (arrays.containsKey(term)) {
                code.aload(arrays.getOrDefault(term, -1))
                        .iload(index)
                        .dload(local)
                        .dastore();
            }
        }
        code.iinc(index, 1).goto_(again).labelBinding(done).return_();
    }

    /** Before the loop: puts a term's array into a variable, or its value if that is the same all along. */
    private void fetch(Term term, boolean input) {
        if (schedule.slot(term) < 0 || arrays.containsKey(term) || numbers.containsKey(term)) {
            return;
        }
        code.aload(VALUES).loadConstant(schedule.slot(term)).aaload();
        if (input && term.scope() == Scope.WEB) {
            code.iconst_0().daload();
            keep(term);
        } else {
            int local = code.allocateLocal(TypeKind.REFERENCE);
            arrays.put(term, local);
            code.astore(local);
        }
    }

    private int keep(Term term) {
        int local = code.allocateLocal(TypeKind.DOUBLE);
        numbers.put(term, local);
        code.dstore(local);
        return local;
    }

    private void compute(Term term) {
        if (term.op() == Op.AT) {
            code.aload(arrays.getOrDefault(term.argument(0), -1));
            code.aload(term.relation() == Relation.CONSUMER ? CONSUMERS : RESOURCES);
            code.iload(index).iaload().daload();
            return;
        }
        for (Term argument : term.arguments()) {
            if (numbers.containsKey(argument)) {
                code.dload(numbers.getOrDefault(argument, -1));
            } else {
                code.aload(arrays.getOrDefault(argument, -1)).iload(index).daload();
            }
        }
        switch (term.op()) {
            case SPREAD -> code.nop();
            case PLUS -> code.dadd();
            case MINUS -> code.dsub();
            case TIMES -> code.dmul();
            case DIVIDE -> code.ddiv();
            case NEGATE -> code.dneg();
            default ->
                code.invokestatic(
                        ARITHMETIC,
                        term.op().name().toLowerCase(Locale.ROOT),
                        MethodTypeDesc.of(
                                CD_double, Collections.nCopies(term.arguments().size(), CD_double)));
        }
    }
}
