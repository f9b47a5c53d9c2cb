package org.cutorder.api.internal;

import java.util.function.Supplier;
import org.cutorder.api.CostModel;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.jspecify.annotations.Nullable;

/** A caller's plug-in threw or gave a senseless answer. The message names it. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Notice notice;

    private PluginFailure(Notice notice, @Nullable Throwable cause) {
        super(notice.message(), cause);
        this.notice = notice;
    }

    /** The plug-in of this kind and name gave an answer with this fault, as a template of a {@link Notice}. */
    public static PluginFailure ofAnswer(String kind, String name, String fault, Object... values) {
        return new PluginFailure(
                Notice.of("plugin-answer-wrong", "The {kind} \"{name}\" ", kind, name)
                        .and(fault + ".", values),
                null);
    }

    public Notice notice() {
        return notice;
    }

    /**
     * Calls a plug-in. What is its own fault becomes a failure that names it: an exception, a failed assertion, a
     * missing class or endless recursion. Any other error, such as a lack of memory, is the host's to deal with and
     * passes through.
     */
    public static <T> T guard(String kind, Supplier<String> name, Supplier<T> call) {
        try {
            return call.get();
        } catch (PluginFailure nested) {
            throw nested;
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw new PluginFailure(
                    Notice.of("plugin-failed", "The {kind} \"{name}\" failed: {cause}", kind, name.get(), thrown),
                    thrown);
        }
    }

    /** The same, for a call without an answer. */
    public static void guardRun(String kind, Supplier<String> name, Runnable call) {
        guard(kind, name, () -> {
            call.run();
            return call;
        });
    }

    /** The same for a figure. That a plug-in is {@link Absent} is a fault of the input. */
    public static double ask(String kind, Object plugin, Supplier<String> name, Supplier<Double> call) {
        return plugin instanceof Absent ? call.get() : guard(kind, name, call);
    }

    /** Asks a cost model, and checks its answer. */
    public static double checkedCost(CostModel model, Lay lay, Marker marker) {
        double cost = ask("cost model", model, model::name, () -> model.cost(lay, marker));
        if (!Double.isFinite(cost) || cost < 0) {
            throw ofAnswer(
                    "cost model",
                    model.name(),
                    "gave {cost} for {lay}; a cost must be a finite number, 0 or more",
                    cost,
                    lay);
        }
        return cost;
    }
}
