package dev.huddle.verification.theory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.theory.Experiment;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.FalsifiedSample;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Passes a property only if jqwik makes it false, and shrinks the world to a readable size. */
final class MustBeRefuted implements AroundPropertyHook {
  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    PropertyExecutionResult result = property.execute();
    FalsifiedSample sample =
        result
            .shrunkSample()
            .map(FalsifiedSample.class::cast)
            .or(result::originalSample)
            .orElseThrow(() -> new AssertionError("no world refutes the statement"));
    Experiment smallest = (Experiment) sample.parameters().get(0);

    assertThat(sample.falsifyingError()).as("a crash refutes nothing").isEmpty();
    assertThat(smallest.world().rows()).as("rows of%n%s", smallest).hasSizeLessThan(7);
    return result.mapToSuccessful();
  }
}
