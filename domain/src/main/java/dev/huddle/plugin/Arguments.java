package dev.huddle.plugin;

import dev.huddle.core.InvalidInputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The checked values of one call's parameters. Immutable. */
public final class Arguments {
  private final Catalog catalog;
  private final Map<Parameter<?>, Object> values;

  private Arguments(Catalog catalog, Map<Parameter<?>, Object> values) {
    this.catalog = catalog;
    this.values = values;
  }

  /** A call that leaves every parameter out. */
  public static Arguments none(Catalog catalog) {
    return new Arguments(catalog, Map.of());
  }

  /**
   * These arguments and one more.
   *
   * @throws InvalidInputException if the parameter does not accept the value
   */
  public <T> Arguments with(Parameter<T> parameter, T value) {
    if (!parameter.type().accepts(value)) {
      throw new InvalidInputException(
          "%s must be %s, not %s"
              .formatted(parameter.name(), parameter.type().describe(), Parameter.spell(value)));
    }
    Map<Parameter<?>, Object> more = new HashMap<>(values);
    more.put(parameter, value);
    return new Arguments(catalog, more);
  }

  /** The value of a parameter that has a default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(() -> new IllegalStateException(parameter.name() + " has no default"));
  }

  /** The value that was given, else the default, else nothing. */
  @SuppressWarnings("unchecked") // with() pairs each parameter with a value of its own type
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable((T) values.get(parameter)).or(parameter::defaultValue);
  }

  /** The installed plug-ins, for a part that builds on others. */
  public Catalog catalog() {
    return catalog;
  }
}
