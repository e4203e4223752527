package dev.huddle.data.store.spi;

/**
 * What a stored column holds. Entries of the simpler shapes are stored without what these imply.
 */
enum Shape {
  REALS,
  LABELS,
  KEYS,
  ENTRIES,
  NO_ENTRIES,
  LABEL_ENTRIES,
  NUMBER_ENTRIES
}
