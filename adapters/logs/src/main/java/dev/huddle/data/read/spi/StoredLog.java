package dev.huddle.data.read.spi;

import dev.huddle.data.encode.spi.Encoder;
import dev.huddle.data.schema.spi.rows.Rows;
import dev.huddle.data.source.spi.bytes.InOrder;
import dev.huddle.data.store.spi.PackedRows;
import dev.huddle.data.store.spi.Unpacker;
import dev.huddle.data.store.spi.Unpacker.Stretch;
import dev.huddle.log.Batch;
import dev.huddle.log.Log;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Pass;
import dev.huddle.log.spi.SamplingPass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A log whose rows were parsed once and stored. Each pass cuts them into batches by their count
 * alone, so no estimate depends on the format, the files or the threads.
 */
public record StoredLog(
    Encoder encoder, List<Supplier<byte[]>> pieces, long rows, int threads, List<String> warnings)
    implements Log {

  @Override
  public LogSchema schema() {
    return encoder.schema();
  }

  @Override
  public int width() {
    return encoder.width();
  }

  @Override
  public <T> T run(Pass<T> pass) {
    List<T> summary = new ArrayList<>(1);
    InOrder.run(
        rows <= encoder.batchRows() ? 1 : threads,
        new Cutter<>(pass),
        part -> summary.add(summary.isEmpty() ? part : pass.merge(summary.remove(0), part)));
    return summary.get(0);
  }

  /** A pass that samples is spared the encoding of the rows that it would pass over. */
  private Batch encode(Rows rows, long firstId, Pass<?> pass) {
    if (!(pass instanceof SamplingPass<?> sampling)) {
      return encoder.encode(rows, firstId);
    }
    int[] drawn = sampling.drawn(firstId, rows.size());
    int[] kept = drawn.length == 0 ? new int[1] : drawn;
    long[] ids = new long[kept.length];
    Arrays.setAll(ids, index -> firstId + kept[index]);
    return encoder.encode(rows.select(kept), firstId).withIds(ids);
  }

  private final class Cutter<T> implements InOrder.Tasks<T> {
    private final Pass<T> pass;
    private final Iterator<Supplier<byte[]>> unread = pieces.iterator();
    private final int batchRows = encoder.batchRows();
    private final BitSet wanted = encoder.slotsRead();
    private @Nullable PackedRows piece;
    private int used;
    private long nextId;

    Cutter(Pass<T> pass) {
      this.pass = pass;
    }

    @Override
    public @Nullable Supplier<T> next() {
      long firstId = nextId;
      long end = Math.min(rows, firstId + batchRows);
      List<Stretch> stretches = new ArrayList<>();
      while (nextId < end) {
        if (piece == null || used == piece.size()) {
          piece = new PackedRows(unread.next().get());
          used = 0;
        }
        int taken = (int) Math.min(end - nextId, piece.size() - used);
        stretches.add(new Stretch(piece, used, used + taken));
        used += taken;
        nextId += taken;
      }
      return stretches.isEmpty()
          ? null
          : () -> pass.over(encode(Unpacker.unpack(stretches, wanted::get), firstId, pass));
    }
  }
}
