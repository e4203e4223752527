/**
 * A log as estimators see it: batches of validated primitive columns. For speed, the types here
 * keep the arrays that they are given and hand out their own; nobody may change one afterwards.
 */
@NullMarked
package dev.huddle.log;

import org.jspecify.annotations.NullMarked;
