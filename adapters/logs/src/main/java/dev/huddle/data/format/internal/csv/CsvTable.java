package dev.huddle.data.format.internal.csv;

import dev.huddle.data.format.ByteSource;
import dev.huddle.data.format.DecimalMark;
import dev.huddle.data.format.FormatOptions;
import dev.huddle.data.format.RowBatch;
import dev.huddle.data.format.Table;
import dev.huddle.data.source.spi.LastLine;
import dev.huddle.data.source.spi.bytes.Divisible;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/** One thread cuts the text between records, and any number of them parse the pieces. */
final class CsvTable implements Table, Divisible {
  private final ByteSource source;
  private final Dialect dialect;
  private InputStream text;
  private Splitter splitter;
  private int @Nullable [] wantedFields;

  private CsvTable(ByteSource source, InputStream text, Dialect dialect, Splitter splitter) {
    this.source = source;
    this.text = text;
    this.dialect = dialect;
    this.splitter = splitter;
  }

  static CsvTable open(ByteSource source, FormatOptions options) throws IOException {
    InputStream text = LastLine.watched(source, options);
    try {
      Sniffer sniffer = Sniffer.read(source.name(), text);
      Dialect dialect = sniffer.dialect(options);
      return new CsvTable(
          source,
          text,
          dialect,
          new Splitter(source.name(), dialect, sniffer.after(dialect), text));
    } catch (IOException | RuntimeException failure) {
      text.close();
      throw failure;
    }
  }

  @Override
  public List<String> columns() {
    return dialect.columns();
  }

  @Override
  public OptionalLong headerLine() {
    return OptionalLong.of(dialect.firstLine() - 1);
  }

  @Override
  public DecimalMark decimalMark() {
    return dialect.decimalMark();
  }

  @Override
  public @Nullable Chunk next(List<String> wanted, BufferAllocator allocator) throws IOException {
    Piece piece = splitter.next();
    if (piece == null) {
      return null;
    }
    int[] fields = fieldsOf(wanted);
    return () -> {
      RowBatch batch = new PieceParser(dialect, fields, piece).parse(allocator);
      splitter.recycle(piece);
      return batch;
    };
  }

  @Override
  public Span measure(long from, long to) throws IOException {
    return new CsvRanges(source, dialect).measure(from, to);
  }

  @Override
  public void narrow(long from, long to, long placesBefore) throws IOException {
    text.close();
    text = new CsvRanges(source, dialect).open(from, to);
    splitter = new Splitter(source.name(), dialect.after(placesBefore), new byte[0], text);
  }

  private int[] fieldsOf(List<String> wanted) {
    if (wantedFields == null) {
      Map<String, Integer> fields = new HashMap<>();
      for (int field = 0; field < columns().size(); field++) {
        fields.put(columns().get(field), dialect.firstField() + field);
      }
      wantedFields = wanted.stream().mapToInt(fields::get).toArray();
    }
    return wantedFields;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
