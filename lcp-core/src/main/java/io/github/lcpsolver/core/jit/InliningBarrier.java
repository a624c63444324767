package io.github.lcpsolver.core.jit;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.IntPredicate;

/**
 * Calls that Java's optimizing compiler cannot inline. Left alone, it copies most of the search into each of several
 * hot loops, and spends half a second on each, which takes a core from the first ten seconds of a search. It does not
 * see through a method handle that is no constant, so the code on each side of such a call is compiled once. A call
 * costs a few nanoseconds.
 */
public final class InliningBarrier {
    /** The elements of an array are no constants. */
    private static final MethodHandle[] HANDLES = {
        find(Runnable.class, "run", MethodType.methodType(void.class)),
        find(IntPredicate.class, "test", MethodType.methodType(boolean.class, int.class))
    };

    private InliningBarrier() {}

    /** Returns an action that does the same. */
    public static Runnable around(Runnable action) {
        return () -> {
            try {
                HANDLES[0].invokeExact(action);
            } catch (Throwable thrown) {
                throw InliningBarrier.<RuntimeException>unchanged(thrown);
            }
        };
    }

    /** Returns a test that gives the same answers. */
    public static IntPredicate aroundTest(IntPredicate test) {
        return value -> {
            try {
                return (boolean) HANDLES[1].invokeExact(test, value);
            } catch (Throwable thrown) {
                throw InliningBarrier.<RuntimeException>unchanged(thrown);
            }
        };
    }

    /** Throws what the wrapped code threw. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> RuntimeException unchanged(Throwable thrown) throws T {
        throw (T) thrown;
    }

    private static MethodHandle find(Class<?> type, String name, MethodType signature) {
        try {
            return MethodHandles.publicLookup().findVirtual(type, name, signature);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName() + "." + name, e);
        }
    }
}
