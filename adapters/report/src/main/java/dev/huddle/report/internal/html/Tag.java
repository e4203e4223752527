package dev.huddle.report.internal.html;

import java.util.List;

/** An element that awaits its content: {@code tag("p", "note").of("Some text")}. */
public final class Tag {
  private final String name;
  private final String attributes;

  private Tag(String name, String attributes) {
    this.name = name;
    this.attributes = attributes;
  }

  public static Tag tag(String name) {
    return new Tag(name, "");
  }

  public static Tag tag(String name, String classes) {
    return classes.isEmpty() ? tag(name) : tag(name).with("class", classes);
  }

  public Tag with(String attribute, String value) {
    return new Tag(name, attributes + " " + attribute + "=\"" + Html.escape(value) + "\"");
  }

  public Html of(String text) {
    return of(Html.text(text));
  }

  public Html of(Html... children) {
    return of(List.of(children));
  }

  public Html of(List<Html> children) {
    return new Html("<" + name + attributes + ">" + Html.join(children) + "</" + name + ">");
  }
}
