package dev.huddle.report.internal.html;

import java.util.List;
import java.util.stream.Collectors;

/** A piece of a page. Text becomes one only by being escaped, so a user's words stay words. */
public final class Html {
  public static final Html NOTHING = new Html("");

  private final String markup;

  /** Only this package may vouch for markup. */
  Html(String markup) {
    this.markup = markup;
  }

  public static Html text(String text) {
    return new Html(escape(text));
  }

  public static Html join(Html... pieces) {
    return join(List.of(pieces));
  }

  public static Html join(List<Html> pieces) {
    return new Html(pieces.stream().map(piece -> piece.markup).collect(Collectors.joining()));
  }

  public boolean isEmpty() {
    return markup.isEmpty();
  }

  /** The markup. */
  @Override
  public String toString() {
    return markup;
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
