package dev.huddle.cluster;

import dev.huddle.plugin.Kind;
import dev.huddle.plugin.Plugin;

/** Declares a clustering method. */
public interface ClusteringPlugin extends Plugin<Clustering> {
  Kind<Clustering> KIND = new Kind<>("clustering", Clustering.class, ClusteringPlugin.class);
}
