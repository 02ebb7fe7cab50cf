package org.stageweb.fitting.search;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Does independent tasks, and returns their results in order. */
@FunctionalInterface
public interface Workers {
    /** One task after another, on the calling thread. */
    Workers SERIAL = (count, task) -> IntStream.range(0, count).mapToObj(task).toList();

    List<double[]> map(int count, IntFunction<double[]> task);

    /** Does a single task. */
    default double[] one(Supplier<double[]> task) {
        return map(1, _ -> task.get()).getFirst();
    }
}
