package dev.huddle.data.internal.cells;

/** Says why one record cannot be a row: the cause and the cure, without the file and the place. */
public final class BadRecordException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 60;

  public BadRecordException(String problem) {
    super(problem, null, false, false);
  }

  /** A user's text, in quotes and short enough for a message. */
  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  public String problem() {
    return String.valueOf(getMessage());
  }
}
