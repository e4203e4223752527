package dev.huddle.data.internal.vw;

import dev.huddle.data.format.ByteSource;
import dev.huddle.data.format.FormatOptions;
import dev.huddle.data.format.Table;
import dev.huddle.data.format.Text;
import dev.huddle.data.internal.cells.BadRecordException;
import dev.huddle.data.internal.cells.Rows;
import dev.huddle.data.internal.cells.Values;
import dev.huddle.data.internal.records.Lines;
import dev.huddle.data.internal.records.RawRecord;
import dev.huddle.data.internal.records.RecordTable;
import dev.huddle.data.internal.records.Records;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads the examples of {@code --cb} and {@code --cb_adf}. */
final class VwText {
  private VwText() {}

  static Table byLine(ByteSource source, FormatOptions options) throws IOException {
    return open(source, options, lines -> lines, VwText::parseLine);
  }

  static Table byBlock(ByteSource source, FormatOptions options) throws IOException {
    return open(source, options, lines -> new Blocks(source.name(), lines), VwText::parseBlock);
  }

  private static Table open(
      ByteSource source,
      FormatOptions options,
      UnaryOperator<Records> cut,
      RecordTable.Parser parser)
      throws IOException {
    List<String> columns =
        new ArrayList<>(
            List.of(
                Decision.ACTION,
                Decision.REWARD,
                Decision.PROPENSITY,
                Table.AVAILABLE_ACTIONS,
                Decision.FEATURES));
    if (Text.head(source).contains("'" + VwLine.TARGET_TAG)) {
      columns.add(Decision.TARGET_PROPENSITY);
    }
    Records examples = cut.apply(new Lines(source.name(), Text.utf8(source, options)));
    return new RecordTable(source.name(), columns, examples, parser, options.warnings());
  }

  /** A line with several labels offers only those actions. */
  private static Optional<String> parseLine(RawRecord record, Rows rows) {
    VwLine line = VwLine.parse(record.text());
    if (line.isShared()) {
      throw new BadRecordException("'shared' belongs to --cb_adf. Pass --input-format vw_adf");
    }
    Decision decision = new Decision();
    line.readOutcome(decision, "Keep the cost of that action alone");
    if (line.labels().size() > 1) {
      Values available = new Values();
      line.labels().forEach(label -> available.text(label.split(":", -1)[0]));
      decision.available = available;
    }
    if (rows.find(Decision.FEATURES) != null) {
      line.readFeatures(decision);
    }
    return decision.addTo(rows);
  }

  /** An action is its line's place in the block, from 0. The number in its label means nothing. */
  private static Optional<String> parseBlock(RawRecord record, Rows rows) {
    Decision decision = new Decision();
    Values available = new Values();
    for (String text : record.text().split("\n", 0)) {
      VwLine line = VwLine.parse(text);
      if (!line.isShared()) {
        addAction(line, decision, available);
      } else if (available.size() > 0) {
        throw new BadRecordException(
            "a 'shared' line follows this example's actions. Put a blank line between examples");
      } else if (rows.find(Decision.FEATURES) != null) {
        line.readFeatures(decision);
      }
    }
    if (available.size() == 0) {
      throw new BadRecordException(
          "the example has no action after its 'shared' line. If the file is truncated, copy it again");
    }
    decision.available = available;
    return decision.addTo(rows);
  }

  private static void addAction(VwLine line, Decision decision, Values available) {
    boolean taken = decision.isLabelled();
    line.readOutcome(decision, "Put a blank line between examples, or pass --input-format vw");
    if (decision.isLabelled() && !taken) {
      decision.action = Integer.toString(available.size());
    }
    available.whole(available.size());
  }
}
