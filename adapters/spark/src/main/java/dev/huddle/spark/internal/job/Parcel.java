package dev.huddle.spark.internal.job;

import dev.huddle.core.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value, or the refusal met in making it, on its way between processes. It is sealed with Java's
 * own serialisation, so a session may use any serialiser. As a value, a refusal is not retried, and
 * the first in the log is the one that is shown.
 */
public final class Parcel<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Refusal(String message) implements Serializable {}

  private final byte[] bytes;
  private transient @Nullable T opened;

  private Parcel(byte[] bytes) {
    this.bytes = bytes;
  }

  public static <T> Parcel<T> of(T value) {
    return new Parcel<>(seal(value));
  }

  public static <T> Parcel<T> attempt(Supplier<T> work) {
    try {
      return of(work.get());
    } catch (InvalidInputException refusal) {
      return new Parcel<>(seal(new Refusal(String.valueOf(refusal.getMessage()))));
    }
  }

  /** The parcel that had these {@link #bytes}. */
  public static <T> Parcel<T> ofBytes(byte[] bytes) {
    return new Parcel<>(bytes);
  }

  public byte[] bytes() {
    return bytes;
  }

  /** One copy of the value for all callers, such as the tasks that share a broadcast. */
  public synchronized T shared() {
    if (opened == null) {
      opened = open();
    }
    return opened;
  }

  /** A fresh copy of the value, or the refusal thrown anew. */
  @SuppressWarnings("unchecked") // the bytes were made from a T
  public T open() {
    Object content;
    try (ObjectInputStream in = new WithPlugins(new ByteArrayInputStream(bytes))) {
      content = in.readObject();
    } catch (ClassNotFoundException absent) {
      throw new InvalidInputException(
          "a Spark executor lacks the class %s. Add its jar with --plugins or --jars"
              .formatted(absent.getMessage()),
          absent);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    if (content instanceof Refusal refusal) {
      throw new InvalidInputException(refusal.message());
    }
    return (T) content;
  }

  private static byte[] seal(Object content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(content);
    } catch (NotSerializableException local) {
      throw new InvalidInputException(
          "%s cannot be sent to Spark. Make it Serializable".formatted(local.getMessage()), local);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  private static final class WithPlugins extends ObjectInputStream {
    WithPlugins(InputStream bytes) throws IOException {
      super(bytes);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
      } catch (ClassNotFoundException notAPlugin) {
        return super.resolveClass(type);
      }
    }
  }
}
