package dev.huddle.plugin;

import dev.huddle.core.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The plug-ins that a class loader offers, built-in or not. Each kind loads when first used. */
public final class Catalog {
  private final ClassLoader loader;
  private final Map<Kind<?>, List<?>> loaded = new ConcurrentHashMap<>();

  private Catalog(ClassLoader loader) {
    this.loader = loader;
  }

  /** The plug-ins on Huddle's own class path. */
  public static Catalog installed() {
    return of(Catalog.class.getClassLoader());
  }

  public static Catalog of(ClassLoader loader) {
    return new Catalog(loader);
  }

  /** Where its plug-ins' classes come from. */
  public ClassLoader classLoader() {
    return loader;
  }

  /** Every plug-in of a kind, by name. */
  @SuppressWarnings("unchecked") // load() makes each kind's list from that kind's service
  public <T> List<Plugin<T>> all(Kind<T> kind) {
    return (List<Plugin<T>>) loaded.computeIfAbsent(kind, this::load);
  }

  public <T> Optional<Plugin<T>> find(Kind<T> kind, String name) {
    return all(kind).stream().filter(each -> each.declaration().name().equals(name)).findFirst();
  }

  /**
   * The named part with its default arguments.
   *
   * @throws InvalidInputException if it is not installed
   */
  public <T> T create(Kind<T> kind, String name) {
    return find(kind, name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the %s '%s' is not installed: put its jar on the class path"
                        .formatted(kind.noun(), name)))
        .create(Arguments.none(this));
  }

  private <T> List<Plugin<T>> load(Kind<T> kind) {
    Map<String, Plugin<T>> byName = new TreeMap<>();
    try {
      for (Plugin<T> plugin : ServiceLoader.load(kind.service(), loader)) {
        String name = plugin.declaration().name();
        Plugin<T> rival = byName.put(name, plugin);
        if (rival != null) {
          throw new InvalidInputException(
              "both %s and %s declare the %s '%s': rename one"
                  .formatted(
                      rival.getClass().getName(), plugin.getClass().getName(), kind.noun(), name));
        }
      }
    } catch (ServiceConfigurationError | LinkageError | IllegalArgumentException broken) {
      throw new InvalidInputException(
          "a %s plug-in cannot be loaded: %s".formatted(kind.noun(), broken.getMessage()), broken);
    }
    return List.copyOf(byName.values());
  }
}
