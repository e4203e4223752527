package dev.huddle.verification.scripts;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A row of {@code results.csv}, or of a fixture with the same columns. */
record ResultRow(String estimator, int replications, double mse, double standardError) {
  static List<ResultRow> readAll(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> table =
        CsvReader.builder().commentStrategy(CommentStrategy.SKIP).ofNamedCsvRecord(file)) {
      return table.stream().map(ResultRow::of).toList();
    }
  }

  private static ResultRow of(NamedCsvRecord row) {
    return new ResultRow(
        row.getField("estimator"),
        Integer.parseInt(row.getField("replications")),
        number(row.getField("mse")),
        number(row.getField("mse_se")));
  }

  private static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
