package dev.huddle.data.format.spi;

import dev.huddle.core.InvalidInputException;
import dev.huddle.data.format.RowBatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/** The wanted columns of one chunk, on their way to a {@link RowBatch}. */
public final class BatchBuilder {
  private static final int MOST_ROWS = 1 << 16;
  private static final int CHUNK_BYTES = 2 << 20;

  private final Map<String, ColumnBuilder> columns = new LinkedHashMap<>();
  private final List<RowBatch.Malformed> malformed = new ArrayList<>();
  private long[] places;
  private int size;

  /** An empty chunk with room for some rows. It grows if it is given more. */
  public BatchBuilder(List<String> wanted, int capacity) {
    wanted.forEach(name -> columns.put(name, new ColumnBuilder(name, capacity)));
    places = new long[capacity];
  }

  /** How many rows of this size make a chunk. */
  public static int perChunk(double bytesPerRow) {
    return (int) Math.max(1, Math.min(MOST_ROWS, CHUNK_BYTES / Math.max(1, bytesPerRow)));
  }

  /** The column, or null if it is not wanted. */
  public @Nullable ColumnBuilder find(String column) {
    return columns.get(column);
  }

  /** A column that is wanted. */
  public ColumnBuilder column(String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }

  /** The index of the row that is being filled. */
  public int size() {
    return size;
  }

  /** Ends the row, which is at this line or row of the file. */
  public void accept(long place) {
    places = size < places.length ? places : Arrays.copyOf(places, 2 * size + 1);
    places[size++] = place;
  }

  /** Drops the row that was being filled. */
  public void reject(long place, String problem) {
    columns.values().forEach(cells -> cells.undo(size));
    malformed.add(new RowBatch.Malformed(place, problem));
  }

  public RowBatch toBatch(String file, BufferAllocator allocator) {
    RowBatch batch = toBatch(file, columns.values(), size, 0, allocator);
    return new RowBatch(size, batch.vectors(), row -> places[row], malformed, batch.dictionaries());
  }

  /** Columns that were filled one by one, of rows that are numbered from {@code firstRow}. */
  public static RowBatch toBatch(
      String file,
      Collection<ColumnBuilder> columns,
      int rows,
      long firstRow,
      BufferAllocator allocator) {
    RowBatch batch =
        new RowBatch(rows, new ArrayList<>(), row -> firstRow + row, List.of(), new HashMap<>());
    try {
      columns.forEach(
          cells -> batch.vectors().add(cells.toVector(rows, allocator, batch.dictionaries())));
      return batch;
    } catch (BadRecordException tooLarge) {
      batch.close();
      throw new InvalidInputException(file + ": " + tooLarge.problem(), tooLarge);
    }
  }
}
