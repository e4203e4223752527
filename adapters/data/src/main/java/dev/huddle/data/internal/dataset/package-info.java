/** Classification data sets, read from ARFF and CSV. */
@NullMarked
package dev.huddle.data.internal.dataset;

import org.jspecify.annotations.NullMarked;
