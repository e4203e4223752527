package dev.huddle.theory;

/**
 * One row that a {@link FiniteWorld} can log.
 *
 * @param probability that the logging policy's next row is this one; positive
 */
public record Row(int context, int action, int embedding, double reward, double probability) {}
