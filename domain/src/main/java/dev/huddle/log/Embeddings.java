package dev.huddle.log;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Action embeddings: p(e | a) over numbered embeddings, each a vector of categories. From a table
 * of action features each action has one embedding; in a world it may be drawn, and then each row
 * records its own.
 */
public final class Embeddings implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int[][] categories;
  private final Distribution[] byAction;

  private Embeddings(int[][] categories, Distribution[] byAction) {
    this.categories = categories;
    this.byAction = byAction;
  }

  /** One embedding per action, given as its category in each dimension. Equal ones are one. */
  public static Embeddings fixed(int[][] categoriesByAction) {
    List<int[]> distinct = new ArrayList<>();
    int[] codes = number(categoriesByAction, distinct);
    Distribution[] byAction = new Distribution[codes.length];
    Arrays.setAll(byAction, action -> Distribution.greedy(distinct.size(), 0, codes[action]));
    return new Embeddings(distinct.toArray(int[][]::new), byAction);
  }

  /**
   * Embeddings that are drawn after the action.
   *
   * @param categories each embedding's category in each dimension
   * @param byAction each action's distribution over the embeddings
   */
  public static Embeddings drawn(int[][] categories, Distribution[] byAction) {
    return new Embeddings(categories, byAction);
  }

  public int count() {
    return categories.length;
  }

  public int dimensions() {
    return categories[0].length;
  }

  /** The distribution of the embedding, given an action. */
  public Distribution given(int action) {
    return byAction[action];
  }

  /** A number for each embedding, from 0, shared by those that agree in the kept dimensions. */
  public int[] classes(int[] keptDimensions) {
    int[][] kept = new int[count()][];
    Arrays.setAll(kept, e -> Arrays.stream(keptDimensions).map(d -> categories[e][d]).toArray());
    return number(kept, new ArrayList<>());
  }

  private static int[] number(int[][] vectors, List<int[]> distinct) {
    Map<List<Integer>, Integer> codes = new HashMap<>();
    int[] numbers = new int[vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      List<Integer> key = Arrays.stream(vectors[i]).boxed().toList();
      numbers[i] = codes.computeIfAbsent(key, unseen -> distinct.size());
      if (numbers[i] == distinct.size()) {
        distinct.add(vectors[i]);
      }
    }
    return numbers;
  }
}
