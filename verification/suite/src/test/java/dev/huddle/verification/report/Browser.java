package dev.huddle.verification.report;

import dev.huddle.testing.SharedData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The Chromium on the PATH, without a window and with no host that it could reach. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int DESKTOP_WIDTH = 1200;

  private final ChromeDriverService service;
  private final RemoteWebDriver driver;
  private final Path downloads;

  /** Keeps its profile and downloads in {@code folder}. */
  Browser(Path folder) throws IOException {
    downloads = Files.createDirectory(folder.resolve("downloads"));
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"))
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL"));
    service =
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build();
    service.start();
    driver = new RemoteWebDriver(service.getUrl(), options, false);
  }

  void open(Path page) {
    resize(DESKTOP_WIDTH);
    driver.get(page.toUri().toString());
  }

  void resize(int width) {
    driver.manage().window().setSize(new Dimension(width, 900));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return all(selector).stream().map(element -> element.getDomProperty("textContent")).toList();
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  /** The tooltip that a figure shows with the pointer over one of its elements. */
  String hover(WebElement figure, WebElement target) {
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", target);
    new Actions(driver).moveToElement(target).perform();
    return await(
        "a tooltip",
        () ->
            figure.findElements(By.className("tooltip")).stream()
                .findAny()
                .map(tip -> tip.getDomProperty("textContent")));
  }

  /** The console's warnings and errors since the last call. A refused request is one. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  Path download(String name) {
    return await(
        name,
        () -> Optional.of(downloads.resolve(name)).filter(file -> file.toFile().length() > 0));
  }

  <T> T await(String what, Supplier<Optional<T>> attempt) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (Instant.now().isBefore(deadline)) {
      Optional<T> found = attempt.get();
      if (found.isPresent()) {
        return found.get();
      }
      driver.executeAsyncScript("requestAnimationFrame(arguments[0])");
    }
    throw new AssertionError("the page never gave " + what);
  }

  @Override
  public void close() {
    try (service) {
      driver.quit();
    }
  }

  private static File onPath(String... names) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    SharedData.require(found.isPresent(), names[0] + " on the PATH");
    return found.orElseThrow();
  }
}
