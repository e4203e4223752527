package dev.huddle.core;

/**
 * A refusal of something that the user gave: a file, a flag, a parameter. The message names the
 * place, the cause and the cure, and is shown without a stack trace.
 */
public class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
