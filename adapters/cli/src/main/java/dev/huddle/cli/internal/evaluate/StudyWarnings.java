package dev.huddle.cli.internal.evaluate;

import dev.huddle.evaluation.Evaluation;
import dev.huddle.evaluation.internal.Study;
import java.util.ArrayList;
import java.util.List;

/** What goes to standard error beside a study's results. */
final class StudyWarnings {
  private StudyWarnings() {}

  /** Every warning, after the group and target that it is about. */
  static List<String> of(Study study) {
    List<String> warnings = new ArrayList<>(study.warnings());
    for (Study.Section section : study.sections()) {
      List<Evaluation> evaluations = section.comparison().evaluations();
      for (Evaluation evaluation : evaluations) {
        String about =
            section.name().map(name -> study.by().orElse("") + " " + name + ": ").orElse("")
                + (evaluations.size() > 1 ? evaluation.target() + ": " : "");
        evaluation.warnings().forEach(warning -> warnings.add(about + warning));
      }
    }
    return warnings;
  }
}
