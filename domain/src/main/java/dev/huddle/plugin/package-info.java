/** How estimators, clusterings, models, worlds and formats declare themselves and are found. */
@NullMarked
package dev.huddle.plugin;

import org.jspecify.annotations.NullMarked;
