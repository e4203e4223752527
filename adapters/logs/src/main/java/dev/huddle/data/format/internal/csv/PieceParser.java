package dev.huddle.data.format.internal.csv;

import dev.huddle.data.format.RowBatch;
import dev.huddle.data.format.spi.TextColumn;
import dev.huddle.data.source.spi.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.jspecify.annotations.Nullable;

/** Turns one piece of text into vectors of the wanted fields. */
final class PieceParser {
  private static final int USUAL_FIELD_BYTES = 6;

  /** With fewer, a second vector for the dictionary costs more than it saves. */
  private static final int FEWEST_CODED_ROWS = 1_000;

  private final Dialect dialect;
  private final int[] wanted;
  private final Piece piece;

  /** It counts lines from the start of the piece, as do {@link #lines} and {@link #malformed}. */
  private final RecordCursor records;

  private final byte[] bytes;

  /** Each column is in the first of these until that gives up, and then in the second. */
  private final CodedColumn[] coded;

  private final @Nullable TextColumn[] plain;
  private final List<RowBatch.Malformed> malformed = new ArrayList<>();

  /** Shared between records, since a piece may hold a million of the wrong width. */
  private final Map<Integer, String> widthProblems = new HashMap<>();

  private long[] lines;
  private int rows;

  PieceParser(Dialect dialect, int[] wanted, Piece piece) {
    this.dialect = dialect;
    this.wanted = wanted;
    int located = Arrays.stream(wanted).max().orElse(0) + 1;
    this.piece = piece;
    records =
        new RecordCursor(piece.bytes, piece.length, dialect.delimiter(), located, 0, piece.quoted);
    int expectedRows = 1 + piece.length / (USUAL_FIELD_BYTES * dialect.fields());
    bytes = piece.bytes;
    coded = new CodedColumn[wanted.length];
    plain = new TextColumn[wanted.length];
    Arrays.setAll(coded, column -> new CodedColumn(expectedRows));
    lines = new long[expectedRows];
  }

  RowBatch parse(BufferAllocator allocator) {
    readRecords();
    piece.parsed(records.nextLine());
    long first = piece.firstLine();
    malformed.replaceAll(bad -> new RowBatch.Malformed(first + bad.place(), bad.problem()));
    List<FieldVector> vectors = new ArrayList<>();
    Map<String, FieldVector> dictionaries = new HashMap<>();
    for (int i = 0; i < wanted.length; i++) {
      String name = dialect.columns().get(wanted[i] - dialect.firstField());
      TextColumn text = plain[i] == null && rows < FEWEST_CODED_ROWS ? coded[i].toText() : plain[i];
      if (text == null) {
        dictionaries.put(name, coded[i].dictionary(name, allocator));
      }
      vectors.add(text == null ? coded[i].codes(name, allocator) : text.toVector(name, allocator));
    }
    long[] places = lines;
    return new RowBatch(rows, vectors, row -> first + places[row], malformed, dictionaries);
  }

  /** Apart from the calls to Arrow, which would make this loop slow to compile. */
  private void readRecords() {
    while (records.next()) {
      if (records.strayQuote() >= 0) {
        malformed.add(new RowBatch.Malformed(records.line(), strayQuote(records.strayQuote())));
      } else if (records.fields() != dialect.fields()) {
        String problem = widthProblems.computeIfAbsent(records.fields(), this::wrongWidth);
        malformed.add(new RowBatch.Malformed(records.line(), problem));
      } else {
        addRow();
      }
    }
  }

  private void addRow() {
    for (int i = 0; i < wanted.length; i++) {
      int from = records.start(wanted[i]);
      int to = records.end(wanted[i], from);
      if (plain[i] != null || !coded[i].add(bytes, from, to)) {
        text(i).add(bytes, from, to);
      }
    }
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, 2 * rows);
    }
    lines[rows++] = records.line();
  }

  private TextColumn text(int column) {
    TextColumn text = plain[column];
    if (text == null) {
      text = coded[column].toText();
      plain[column] = text;
    }
    return text;
  }

  private String strayQuote(int field) {
    return "text follows the closing quote in column "
        + nameOf(field)
        + ". Quote the whole value, and write a quote inside it twice";
  }

  private String wrongWidth(int fields) {
    String counts =
        fields + (fields == 1 ? " field" : " fields") + " instead of " + dialect.fields();
    return fields < dialect.fields()
        ? counts
            + ": the row stops before column "
            + nameOf(fields)
            + ". If the file is truncated, export it again; else complete or remove the row"
        : counts
            + ": the row goes on after column "
            + nameOf(dialect.firstField() + dialect.columns().size() - 1)
            + ". Put quotes around values that hold "
            + Names.quote(Character.toString(dialect.delimiter()));
  }

  private String nameOf(int field) {
    int column = field - dialect.firstField();
    return column >= 0 && column < dialect.columns().size()
        ? Names.quote(dialect.columns().get(column))
        : Integer.toString(field + 1);
  }
}
