package dev.huddle.plugin;

/**
 * One kind of plug-in.
 *
 * @param noun what users call one, such as "estimator"
 * @param product the type that its plug-ins make
 * @param service the interface under which {@link java.util.ServiceLoader} finds them
 */
public record Kind<T>(String noun, Class<T> product, Class<? extends Plugin<T>> service) {}
