package dev.huddle.conformance;

/**
 * A law that a plug-in broke.
 *
 * @param law in words
 * @param call the plug-in with its arguments, as a script would write it
 * @param input the smallest input on which the law was seen to fail
 * @param cause what went wrong there
 */
public record Violation(String law, String call, String input, Throwable cause) {
  @Override
  public String toString() {
    String problem = cause instanceof AssertionError ? cause.getMessage() : "it threw " + cause;
    return call + " breaks the law \"" + law + "\": " + problem + "\n  on " + input;
  }
}
