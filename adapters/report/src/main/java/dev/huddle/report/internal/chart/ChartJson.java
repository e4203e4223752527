package dev.huddle.report.internal.chart;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Hands a chart to the page's script: records become objects, and unknown numbers null. */
public final class ChartJson {
  private static final JsonFactory FACTORY = new JsonFactory();

  private ChartJson() {}

  /** The chart as JSON without any {@code <}, so that no label can end a script element. */
  public static String of(Chart chart) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, chart);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } catch (ReflectiveOperationException bug) {
      throw new IllegalStateException("a chart's records must be public", bug);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator json, @Nullable Object value)
      throws IOException, ReflectiveOperationException {
    if (value instanceof Record record) {
      writeRecord(json, record);
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(json, element);
      }
      json.writeEndArray();
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name().toLowerCase(Locale.ROOT));
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.writeNull();
    } else {
      json.writeObject(value);
    }
  }

  private static void writeRecord(JsonGenerator json, Record record)
      throws IOException, ReflectiveOperationException {
    json.writeStartObject();
    if (record instanceof Chart) {
      json.writeStringField("kind", record.getClass().getSimpleName());
    }
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      json.writeFieldName(component.getName());
      write(json, component.getAccessor().invoke(record));
    }
    json.writeEndObject();
  }
}
