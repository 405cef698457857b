package example;

import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;

/** Prints the window of the paper's Figure 1. */
public final class Figure1 {
  private Figure1() {}

  public static void main(String[] args) {
    long[][] t = {{0, 0, 0, 0}, {0, 0, 0, 0}, {2, 2, 0, 0}, {1, 1, 0, 0}};
    if (WeightedDigraph.ofMatrix(t).recognize() instanceof Verdict.Realizable yes) {
      System.out.println(yes.permutation());
    }
  }
}
