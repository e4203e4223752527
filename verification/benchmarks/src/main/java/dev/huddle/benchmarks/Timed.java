package dev.huddle.benchmarks;

/** A finished process: the seconds from its start to its exit, and its standard output. */
record Timed(double seconds, String output) {
  /** One of the numbers of an output that holds nothing else. */
  double number(int index) {
    return Double.parseDouble(output.strip().split("\\s+", -1)[index]);
  }

  /** The number that comes after the first use of a word, whether in a table or in CSV. */
  double after(String word) {
    String[] words = output.split("[\\s,]+", -1);
    for (int i = 0; i + 1 < words.length; i++) {
      if (words[i].equals(word)) {
        return Double.parseDouble(words[words[i + 1].equals("mse") ? i + 2 : i + 1]);
      }
    }
    throw new IllegalStateException("no " + word + " in the output:\n" + output);
  }
}
