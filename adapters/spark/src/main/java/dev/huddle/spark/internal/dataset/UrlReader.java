package dev.huddle.spark.internal.dataset;

import dev.huddle.core.InvalidInputException;
import dev.huddle.data.LogSet;
import dev.huddle.data.ReadOptions;
import dev.huddle.spark.internal.job.Jobs;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads logs at URLs such as {@code hdfs://} and {@code s3a://}, with Spark's own readers. */
public final class UrlReader {
  private UrlReader() {}

  public static boolean isUrl(String log) {
    return log.matches("(?s)[a-z][a-z0-9+.-]+://.*");
  }

  public static LogSet read(SparkSession spark, List<String> urls, ReadOptions options) {
    if (!urls.stream().allMatch(UrlReader::isUrl)) {
      throw new InvalidInputException("give all files of a log as URLs, or all as paths");
    }
    String format = options.format().orElseGet(() -> formatOf(urls.get(0)));
    var reader = spark.read();
    switch (format) {
      case "parquet" -> reader.format("parquet").option("mergeSchema", true);
      case "jsonl" -> reader.format("json").option("mode", "FAILFAST");
      case "csv" ->
          reader
              .format("csv")
              .option("header", true)
              .option("enforceSchema", false)
              .option("escape", "\"")
              .option("mode", "FAILFAST")
              .option("sep", options.delimiter().orElse(',').toString());
      default ->
          throw new InvalidInputException(
              "%s: a URL is read as parquet, csv or jsonl, not %s".formatted(urls.get(0), format));
    }
    options.encoding().ifPresent(charset -> reader.option("encoding", charset.name()));
    Dataset<Row> rows = Jobs.run(() -> reader.load(urls.toArray(String[]::new)));
    return DatasetReader.read(rows, String.join(", ", urls), format, options);
  }

  private static String formatOf(String url) {
    if (url.matches(".*\\.csv(\\.\\w+)?/?")) {
      return "csv";
    }
    return url.matches(".*\\.(jsonl?|ndjson)(\\.\\w+)?/?") ? "jsonl" : "parquet";
  }
}
