package dev.huddle.estimator;

import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Parameter;
import dev.huddle.plugin.ParameterType;
import dev.huddle.plugin.Tunable;

/** A call to an installed estimator, as in {@code Call.to("ips").with("clip", 5.0)}. */
record Call(EstimatorPlugin plugin, Arguments arguments) implements Estimator {
  static Call to(String name) {
    return new Call(
        (EstimatorPlugin) StandIns.CATALOG.find(EstimatorPlugin.KIND, name).orElseThrow(),
        Arguments.none(StandIns.CATALOG));
  }

  /** Choices and rules are given as words. */
  Call with(String name, Object value) {
    return with(plugin.declaration().parameter(name).orElseThrow(), value);
  }

  @SuppressWarnings("unchecked") // a value of the wrong type fails the test that gave it
  private <T> Call with(Parameter<T> parameter, Object value) {
    return new Call(plugin, arguments.with(parameter, (T) typed(parameter.type(), value)));
  }

  private static Object typed(ParameterType<?> type, Object value) {
    if (type instanceof ParameterType.Tuned) {
      return value instanceof Number number
          ? new Tunable.Fixed(number.doubleValue())
          : new Tunable.Rule(value.toString());
    }
    return type instanceof ParameterType.Choice<?> choice ? choice.option(value.toString()) : value;
  }

  @Override
  public Accumulator<?> fit(Parts parts) {
    return plugin.create(arguments).fit(parts);
  }
}
