package dev.huddle.verification.theory;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** The same worlds on every run, unless {@code -Dtheory.seed} or {@code -Dtheory.worlds} is set. */
final class Seeded implements AroundPropertyHook {
  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    PropertyAttributes attributes = context.attributes();
    attributes.setSeed(System.getProperty("theory.seed", "43"));
    attributes.setTries(
        attributes.tries().orElse(Integer.valueOf(System.getProperty("theory.worlds", "100"))));
    // Zeros and ties are common here anyway, and listing a world's edge cases is slow.
    attributes.setEdgeCases(EdgeCasesMode.NONE);
    return property.execute();
  }
}
