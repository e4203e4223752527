package dev.huddle.conformance.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** Java serialization, which carries fitted parts and their sums between machines. */
final class Shipping {
  private Shipping() {}

  static byte[] bytes(Serializable value) {
    return write(value, new HashMap<>());
  }

  /** The value as another machine would receive it, whichever class loader its plug-in has. */
  @SuppressWarnings("unchecked") // the bytes were written from a T
  static <T extends Serializable> T shipped(T value) {
    Map<String, Class<?>> written = new HashMap<>();
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(write(value, written))) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass named)
              throws IOException, ClassNotFoundException {
            Class<?> known = written.get(named.getName());
            return known == null ? super.resolveClass(named) : known;
          }
        }) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException failure) {
      throw new AssertionError("it cannot be deserialized: " + failure, failure);
    }
  }

  private static byte[] write(Serializable value, Map<String, Class<?>> written) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          @Override
          protected void annotateClass(Class<?> type) {
            written.put(type.getName(), type);
          }
        }) {
      out.writeObject(value);
    } catch (IOException failure) {
      throw new AssertionError("it cannot be serialized: " + failure, failure);
    }
    return bytes.toByteArray();
  }
}
