package dev.mirante.core.lanes;

import static org.objectweb.asm.Opcodes.*;

import dev.mirante.core.graph.Op;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Makes the loop for a shape of expression, once for each JVM. A shape is written in postfix: a digit reads that array,
 * {@link #NUMBER} the next number, and a letter applies an operation.
 */
final class ArrayLoops {
    static final char NUMBER = '#';

    private static final String BASE = "dev/mirante/core/lanes/ArrayLoop";
    private static final Op[] OPS = Op.values();
    private static final Map<String, ArrayLoop> BY_SHAPE = new HashMap<>();

    // The local variables: four parameters after "this", the index, and then the arrays and the numbers.
    private static final int REGISTERS = 1;
    private static final int ARRAYS = 2;
    private static final int NUMBERS = 3;
    private static final int COUNT = 4;
    private static final int INDEX = 5;
    private static final int FIRST_ARRAY = 6;

    private ArrayLoops() {}

    @SuppressWarnings("EnumOrdinal") // The numbers index arrays, and are never stored.
    static char letterOf(Op op) {
        return (char) ('a' + op.ordinal());
    }

    /** Returns the loop that writes array 0, and reads those up to some count. */
    static synchronized ArrayLoop of(String shape, int arrays, int numbers) {
        ArrayLoop loop = BY_SHAPE.get(shape);
        if (loop == null) {
            try {
                loop = (ArrayLoop) MethodHandles.lookup()
                        .defineHiddenClass(classOf(shape, arrays, numbers), true)
                        .lookupClass()
                        .getConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("no loop can be made for " + shape, e);
            }
            BY_SHAPE.put(shape, loop);
        }
        return loop;
    }

    private static byte[] classOf(String shape, int arrays, int numbers) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL, BASE + "$Shape", null, BASE, null);
        MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
        end(constructor);
        MethodVisitor run = writer.visitMethod(0, "run", "([[F[I[FI)V", null, null);
        loadOperands(run, arrays, numbers);
        loop(run, shape, FIRST_ARRAY + arrays);
        end(run);
        return writer.toByteArray();
    }

    private static void loadOperands(MethodVisitor code, int arrays, int numbers) {
        for (int i = 0; i < arrays; i++) {
            code.visitVarInsn(ALOAD, REGISTERS);
            code.visitVarInsn(ALOAD, ARRAYS);
            code.visitIntInsn(BIPUSH, i);
            code.visitInsn(IALOAD);
            code.visitInsn(AALOAD);
            code.visitVarInsn(ASTORE, FIRST_ARRAY + i);
        }
        for (int i = 0; i < numbers; i++) {
            code.visitVarInsn(ALOAD, NUMBERS);
            code.visitIntInsn(BIPUSH, i);
            code.visitInsn(FALOAD);
            code.visitVarInsn(FSTORE, FIRST_ARRAY + arrays + i);
        }
    }

    private static void loop(MethodVisitor code, String shape, int firstNumber) {
        Label test = new Label();
        Label done = new Label();
        code.visitInsn(ICONST_0);
        code.visitVarInsn(ISTORE, INDEX);
        code.visitLabel(test);
        code.visitVarInsn(ILOAD, INDEX);
        code.visitVarInsn(ILOAD, COUNT);
        code.visitJumpInsn(IF_ICMPGE, done);
        code.visitVarInsn(ALOAD, FIRST_ARRAY);
        code.visitVarInsn(ILOAD, INDEX);
        int number = firstNumber;
        for (int i = 0; i < shape.length(); i++) {
            char symbol = shape.charAt(i);
            if (symbol == NUMBER) {
                code.visitVarInsn(FLOAD, number++);
            } else if (symbol < 'a') {
                code.visitVarInsn(ALOAD, FIRST_ARRAY + symbol - '0');
                code.visitVarInsn(ILOAD, INDEX);
                code.visitInsn(FALOAD);
            } else {
                apply(code, OPS[symbol - 'a']);
            }
        }
        code.visitInsn(FASTORE);
        code.visitIincInsn(INDEX, 1);
        code.visitJumpInsn(GOTO, test);
        code.visitLabel(done);
    }

    private static void apply(MethodVisitor code, Op op) {
        switch (op) {
            case ADD -> code.visitInsn(FADD);
            case SUBTRACT -> code.visitInsn(FSUB);
            case MULTIPLY -> code.visitInsn(FMUL);
            case DIVIDE -> code.visitInsn(FDIV);
            case SQUARE -> {
                code.visitInsn(DUP);
                code.visitInsn(FMUL);
            }
            case MIN, MAX, POWER -> call(code, op, "(FF)F");
            default -> call(code, op, "(F)F");
        }
    }

    private static void call(MethodVisitor code, Op op, String type) {
        String owner = LaneMath.class.getName().replace('.', '/');
        code.visitMethodInsn(INVOKESTATIC, owner, op.name().toLowerCase(Locale.ROOT), type, false);
    }

    private static void end(MethodVisitor code) {
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
    }
}
