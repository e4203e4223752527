package dev.huddle.spark.internal.job;

import dev.huddle.core.InvalidInputException;
import dev.huddle.plugin.Catalog;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkThrowable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Runs Spark's jobs, and tells a failure of the cluster from one of the code that it ran. */
public final class Jobs {
  private Jobs() {}

  /** Spark throws checked exceptions that it does not declare, hence a {@link Callable}. */
  public static <T> T run(Callable<T> job) {
    try {
      return job.call();
    } catch (Exception failure) {
      throw explained(failure);
    }
  }

  /** Does one task for each input. The first refusal, in the inputs' order, is thrown. */
  public static <I, O> List<O> each(JavaSparkContext spark, List<I> inputs, Task<I, O> task) {
    if (inputs.isEmpty()) {
      return List.of();
    }
    JavaRDD<Parcel<O>> outputs =
        spread(spark, inputs).map(input -> Parcel.attempt(() -> task.apply(input.open())));
    return run(outputs::collect).stream().map(Parcel::open).toList();
  }

  /** One partition for each of some inputs. */
  public static <I> JavaRDD<Parcel<I>> spread(JavaSparkContext spark, List<I> inputs) {
    return spark.parallelize(inputs.stream().map(Parcel::of).toList(), inputs.size());
  }

  /** Drops a broadcast, unless Spark has stopped and there is nobody to tell. */
  public static void free(Broadcast<?> broadcast, SparkContext spark) {
    if (!spark.isStopped()) {
      broadcast.destroy();
    }
  }

  /** The plug-ins of the executor that runs this task. */
  public static Catalog catalog() {
    return Catalog.of(Thread.currentThread().getContextClassLoader());
  }

  /** Work for an executor. */
  public interface Task<I, O> extends Function<I, O>, Serializable {}

  private static RuntimeException explained(Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null && !(root instanceof InvalidInputException)) {
      root = root.getCause();
    }
    if (root instanceof InvalidInputException refusal) {
      return refusal;
    }
    if (root instanceof OutOfMemoryError) {
      return new InvalidInputException(
          "Spark ran out of memory: raise spark.executor.memory, or in local mode the heap",
          failure);
    }
    if (root instanceof RuntimeException bug
        && !(root instanceof SparkThrowable)
        && !isSparks(root)) {
      return bug;
    }
    String reason = String.valueOf(failure.getMessage()).strip().lines().findFirst().orElse("");
    return new InvalidInputException("Spark failed: " + reason, failure);
  }

  private static boolean isSparks(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return trace.length > 0
        && trace[0].getClassName().matches("(org\\.apache\\.(spark|hadoop)|scala)\\..*");
  }
}
