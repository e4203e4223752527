package dev.huddle.log;

/** A policy: a function from a context's index in its {@link Contexts} to what it would do. */
@FunctionalInterface
public interface Policy {
  Distribution at(int context);
}
