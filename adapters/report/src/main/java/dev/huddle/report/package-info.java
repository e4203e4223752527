/** Reports: each is one HTML page that holds its data, styles and charts, and needs no network. */
@NullMarked
package dev.huddle.report;

import org.jspecify.annotations.NullMarked;
