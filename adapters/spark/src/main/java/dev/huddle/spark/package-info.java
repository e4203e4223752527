/** Evaluation of logs that are spread over a Spark cluster. Start at {@link SparkLogs}. */
@NullMarked
package dev.huddle.spark;

import org.jspecify.annotations.NullMarked;
