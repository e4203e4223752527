package dev.huddle.cli.internal.evaluate;

import dev.huddle.evaluation.Evaluation;
import dev.huddle.evaluation.internal.Study;
import java.util.ArrayList;
import java.util.List;

/** What goes to standard error beside a study's results. */
final class StudyWarnings {
  private StudyWarnings() {}

  /**
   * The warnings, each after the group and target that it is about.
   *
   * @param verdictShown whether the reader already sees the verdict's reasons
   */
  static List<String> of(Study study, boolean verdictShown) {
    List<String> warnings = new ArrayList<>(study.warnings());
    for (Study.Section section : study.sections()) {
      List<Evaluation> evaluations = section.comparison().evaluations();
      for (Evaluation evaluation : evaluations) {
        String about =
            section.name().map(name -> study.by().orElse("") + " " + name + ": ").orElse("")
                + (evaluations.size() > 1 ? evaluation.target() + ": " : "");
        evaluation.warnings().stream()
            .filter(warning -> !(verdictShown && evaluation.verdict().reasons().contains(warning)))
            .forEach(warning -> warnings.add(about + warning));
      }
    }
    return warnings;
  }
}
