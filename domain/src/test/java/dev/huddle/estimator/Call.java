package dev.huddle.estimator;

import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Parameter;
import dev.huddle.plugin.ParameterType;
import dev.huddle.plugin.Tunable;
import java.util.Iterator;
import java.util.List;

/** A call to an installed estimator, such as {@code chips_map(alpha=3)}. */
record Call(EstimatorPlugin plugin, Arguments arguments) implements Estimator {
  /** The parts are the values, in order, of the parameters written {@code name=?}. */
  static Call to(String text, Object... parts) {
    Iterator<String> words = List.of(text.split("[(),=]", 0)).iterator();
    Iterator<Object> values = List.of(parts).iterator();
    Call call =
        new Call(
            (EstimatorPlugin)
                StandIns.CATALOG.find(EstimatorPlugin.KIND, words.next()).orElseThrow(),
            Arguments.none(StandIns.CATALOG));
    while (words.hasNext()) {
      String name = words.next();
      String value = words.next();
      call = call.with(name, value.equals("?") ? values.next() : value);
    }
    return call;
  }

  /** With one more argument: a part, a number or a word. */
  Call with(String name, Object value) {
    return with(plugin.declaration().parameter(name).orElseThrow(), value);
  }

  @Override
  public Accumulator<?> fit(Parts parts) {
    return plugin.create(arguments).fit(parts);
  }

  @SuppressWarnings("unchecked") // a test that passes the wrong type fails on it
  private <T> Call with(Parameter<T> parameter, Object value) {
    Object typed =
        parameter.type() instanceof ParameterType.Part<?>
            ? value
            : parse(parameter.type(), value.toString());
    return new Call(plugin, arguments.with(parameter, (T) typed));
  }

  private static Object parse(ParameterType<?> type, String text) {
    if (type instanceof ParameterType.Choice<?> choice) {
      return choice.option(text);
    }
    if (type instanceof ParameterType.Tuned tuned) {
      return tuned.rules().contains(text)
          ? new Tunable.Rule(text)
          : new Tunable.Fixed(Double.parseDouble(text));
    }
    if (type instanceof ParameterType.Whole) {
      return Integer.valueOf(text);
    }
    return Double.valueOf(text);
  }
}
