package org.cutorder.core.scope;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;

/**
 * Lets other virtual threads run. The JVM takes a virtual thread off its carrier only when it blocks, and a search
 * never does, so a few solves would otherwise hold up all the host's other tasks. Thread-safe.
 */
final class VirtualThreads {
    private static final long TURN_NANOS = 1_000_000;

    /** Absent before Java 19. */
    private static final Optional<Method> IS_VIRTUAL = Arrays.stream(Thread.class.getMethods())
            .filter(method -> method.getName().equals("isVirtual"))
            .findAny();

    private volatile long lastTurn = System.nanoTime();

    /** Yields, if this is a virtual thread and the solve has not done so for a millisecond. */
    @SuppressWarnings("ThreadPriorityCheck") // for a virtual thread, a yield is not a mere hint
    void giveWay() {
        if (IS_VIRTUAL.isPresent() && System.nanoTime() - lastTurn > TURN_NANOS && onVirtualThread(IS_VIRTUAL.get())) {
            lastTurn = System.nanoTime();
            Thread.yield();
        }
    }

    private static boolean onVirtualThread(Method isVirtual) {
        try {
            return (Boolean) isVirtual.invoke(Thread.currentThread());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
