package dev.huddle.conformance.internal;

import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Catalog;
import dev.huddle.plugin.Parameter;
import dev.huddle.plugin.ParameterType;
import dev.huddle.plugin.Plugin;
import dev.huddle.plugin.Tunable;
import java.util.ArrayList;
import java.util.List;

/**
 * A plug-in with arguments.
 *
 * @param setting the one argument that is given, such as "pool=cell", or empty
 */
record Call<T>(Plugin<T> plugin, Arguments arguments, String setting) {
  /** The default call, and one for each named option of each parameter. */
  static <T> List<Call<T>> variants(Plugin<T> plugin, Catalog catalog) {
    Call<T> plain = new Call<>(plugin, Arguments.none(catalog), "");
    List<Call<T>> calls = new ArrayList<>(List.of(plain));
    for (Parameter<?> parameter : plugin.declaration().parameters()) {
      calls.addAll(plain.withEachOption(parameter));
    }
    return calls;
  }

  /** A new part each time. */
  T create() {
    return plugin.create(arguments);
  }

  boolean isDefault() {
    return setting.isEmpty();
  }

  @Override
  public String toString() {
    return plugin.declaration().name() + (isDefault() ? "" : "(" + setting + ")");
  }

  private <V> List<Call<T>> withEachOption(Parameter<V> parameter) {
    return options(parameter.type()).stream()
        .map(parameter::orElse)
        .filter(changed -> !changed.defaultValue().equals(parameter.defaultValue()))
        .map(
            changed ->
                new Call<>(
                    plugin,
                    arguments.with(parameter, changed.defaultValue().orElseThrow()),
                    parameter.name() + "=" + changed.defaultText().orElseThrow()))
        .toList();
  }

  @SuppressWarnings("unchecked") // each branch gives values of the type that it matched
  private static <V> List<V> options(ParameterType<V> type) {
    if (type instanceof ParameterType.Choice<?> choice) {
      return (List<V>) List.of(choice.options().getEnumConstants());
    }
    if (type instanceof ParameterType.Tuned tuned) {
      return (List<V>) tuned.rules().stream().map(Tunable.Rule::new).toList();
    }
    return List.of();
  }
}
