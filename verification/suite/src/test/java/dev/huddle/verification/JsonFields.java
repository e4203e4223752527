package dev.huddle.verification;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;

/** The path of every field in a JSON document, and each path with the type that it has. */
public final class JsonFields {
  private JsonFields() {}

  public static Set<String> fields(String json) throws IOException {
    return fields(new ObjectMapper().readTree(json));
  }

  public static Set<String> fields(JsonNode root) {
    Set<String> fields = new TreeSet<>();
    collect("", root, fields);
    return fields;
  }

  private static void collect(String path, JsonNode node, Set<String> fields) {
    fields.add(path);
    if (!node.isNull()) {
      fields.add(path + ": " + node.getNodeType());
    }
    if (node.isArray()) {
      node.forEach(item -> collect(path + "[]", item, fields));
    }
    node.properties()
        .forEach(field -> collect(path + "." + field.getKey(), field.getValue(), fields));
  }
}
