package dev.huddle.report.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;

/** Wraps a report's content in a page that carries all that it needs. */
public final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  /** In the order in which they build on each other. */
  private static final List<String> SCRIPTS =
      List.of("text.js", "scales.js", "legend.js", "charts.js", "download.js", "figures.js");

  /** The policy makes the browser refuse any request, so the page cannot come to need one. */
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
      <link rel="icon" href="data:,">
      <title>%s</title>
      <style>
      %s</style>
      </head>
      <body>
      <noscript>The charts need JavaScript. The tables do not.</noscript>
      <main>%s</main>
      <footer>Made by Huddle. Charts by Apache ECharts, under the Apache License 2.0.</footer>
      <!--
      %s-->
      <script>%s</script>
      <script>
      "use strict";
      %s</script>
      </body>
      </html>
      """;

  private Page() {}

  public static String of(String title, Html... content) {
    String licences =
        join(List.of(ECHARTS + "NOTICE", ECHARTS + "LICENSE", ECHARTS + "licenses/LICENSE-d3"));
    return FRAME.formatted(
        Html.text(title),
        resource("report.css"),
        Html.join(content),
        licences,
        resource(ECHARTS + "dist/echarts.min.js"),
        join(SCRIPTS));
  }

  private static String join(List<String> resources) {
    return resources.stream().map(Page::resource).collect(Collectors.joining("\n"));
  }

  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the build lacks the resource " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
