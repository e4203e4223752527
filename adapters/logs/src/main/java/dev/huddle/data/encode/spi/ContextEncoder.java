package dev.huddle.data.encode.spi;

import dev.huddle.core.InvalidInputException;
import dev.huddle.core.spi.Numbers;
import dev.huddle.data.LogSet;
import dev.huddle.data.format.Limits;
import dev.huddle.data.parse.spi.survey.FeatureTally;
import dev.huddle.data.parse.spi.survey.Survey;
import dev.huddle.data.schema.spi.layout.FeatureSource;
import dev.huddle.data.schema.spi.layout.Layout;
import dev.huddle.data.schema.spi.layout.RowReader;
import dev.huddle.data.schema.spi.rows.Rows;
import dev.huddle.data.schema.spi.rows.Slot;
import dev.huddle.data.source.spi.text.Names;
import dev.huddle.log.Feature;
import dev.huddle.log.Points;
import dev.huddle.log.Provenance;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns the columns of the context into points. */
public final class ContextEncoder implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<Slot, FeatureEncoder> encoders = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();
  private boolean continuous;

  private ContextEncoder() {}

  /** Fits the encoding to a log, and reports the columns that their values rule out. */
  public static ContextEncoder fit(
      RowReader reader,
      Survey survey,
      Consumer<LogSet.LeftOut> leftOut,
      Consumer<String> warnings) {
    ContextEncoder context = new ContextEncoder();
    FeatureTypes types = new FeatureTypes(survey.rows(), reader.skipBadRows(), warnings);
    for (Slot slot : reader.layout().slotsOf(FeatureSource.class)) {
      FeatureSource source = (FeatureSource) reader.layout().source(slot);
      FeatureTally tally = survey.feature(slot);
      types
          .whyLeftOut(source, tally)
          .or(
              () ->
                  types.isConstantText(tally)
                      ? Optional.of("constant")
                      : context.add(slot, types.encoder(source, tally), tally))
          .ifPresent(reason -> leftOut.accept(new LogSet.LeftOut(slot.name(), reason)));
    }
    return context;
  }

  /** Gives the reason if the column takes no dimension. */
  private Optional<String> add(Slot slot, FeatureEncoder encoder, FeatureTally tally) {
    if (encoder.names().isEmpty()) {
      return Optional.of(tally.numbers() == 0 ? "empty" : "constant");
    }
    encoders.put(slot, encoder);
    continuous |= encoder instanceof Standardiser && tally.numberLevels().overflowed();
    names.addAll(encoder.names());
    if (names.size() > Limits.CONTEXT_WIDTH) {
      throw new InvalidInputException(
          "with the column %s, the context takes more numbers than the limit of %s. Choose fewer columns with --context"
              .formatted(Names.quote(slot.name()), Numbers.count(Limits.CONTEXT_WIDTH)));
    }
    return Optional.empty();
  }

  /** Whether some column holds many different numbers, so that few rows will share a context. */
  boolean isContinuous() {
    return continuous;
  }

  /** The columns that are used. */
  public List<Slot> slots() {
    return List.copyOf(encoders.keySet());
  }

  /** How to give each column of single values as it was written, by the column's name. */
  Map<String, ExtraEncoder> raw(Survey survey) {
    Map<String, ExtraEncoder> raw = new LinkedHashMap<>();
    encoders.forEach(
        (slot, encoder) -> {
          FeatureTally tally = survey.feature(slot);
          if (!tally.isSparse()) {
            raw.put(
                slot.name(),
                encoder instanceof Standardiser
                    ? RawContext.ofNumbers(slot)
                    : RawContext.ofLevels(slot, tally));
          }
        });
    return raw;
  }

  /** The name of each dimension. */
  List<String> names() {
    return names;
  }

  /** What each dimension stands for. */
  List<Feature> features() {
    return encoders.values().stream().flatMap(encoder -> encoder.features().stream()).toList();
  }

  /** The dimensions that each column takes. */
  List<Provenance.ContextColumn> columns(Layout layout) {
    List<Provenance.ContextColumn> columns = new ArrayList<>();
    int first = 0;
    for (Map.Entry<Slot, FeatureEncoder> column : encoders.entrySet()) {
      FeatureSource source = (FeatureSource) layout.source(column.getKey());
      int width = column.getValue().names().size();
      columns.add(new Provenance.ContextColumn(source.name(), first, width, source.named()));
      first += width;
    }
    return columns;
  }

  Points points(Rows rows) {
    double[] points = new double[Math.multiplyExact(rows.size(), names.size())];
    int offset = 0;
    for (Map.Entry<Slot, FeatureEncoder> column : encoders.entrySet()) {
      column.getValue().write(rows.entries(column.getKey()), points, names.size(), offset);
      offset += column.getValue().names().size();
    }
    return Points.of(rows.size(), names.size(), points);
  }
}
