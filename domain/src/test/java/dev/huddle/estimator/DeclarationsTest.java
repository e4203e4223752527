package dev.huddle.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.log.Input;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationsTest {
  @ParameterizedTest
  @CsvSource({
    "ips, false, true, PROPENSITY",
    "ips(clip=slope), false, false, PROPENSITY",
    "mips(select=slope), false, false, PROPENSITY TARGET_DISTRIBUTION EMBEDDINGS",
    "dros(lambda=1), true, true, PROPENSITY TARGET_DISTRIBUTION",
    "snips, false, true, PROPENSITY",
    "beta_ips, false, true, PROPENSITY",
    "mr, false, true, PROPENSITY",
    "mips, false, true, PROPENSITY TARGET_DISTRIBUTION EMBEDDINGS",
    "dm, true, true, TARGET_DISTRIBUTION",
    "dr, true, true, PROPENSITY TARGET_DISTRIBUTION",
    "sndr, true, true, PROPENSITY TARGET_DISTRIBUTION",
    "mrdr, true, true, PROPENSITY TARGET_DISTRIBUTION",
    "dros, true, false, PROPENSITY TARGET_DISTRIBUTION",
    "switch_dr, true, false, PROPENSITY TARGET_DISTRIBUTION",
    "chips, true, true, ''",
    "chips_ml, true, true, ''",
    "chips_map, true, true, ''",
    "chips_dr, true, true, TARGET_DISTRIBUTION",
    "chips_mips, true, true, EMBEDDINGS"
  })
  void saysWhatItReadsAndGivesNoEstimateFromNoRows(
      String name, boolean readsFeatures, boolean keepsRowWeightLaw, String needs) {
    Call call = Call.to(name);
    List<Input> inputs =
        Arrays.stream(Input.values()).filter(input -> needs.contains(input.name())).toList();
    SmallLog log = SmallLog.create();

    assertThat(call.plugin().needs()).containsExactlyInAnyOrderElementsOf(inputs);
    assertThat(call.plugin().readsFeatures()).isEqualTo(readsFeatures);
    assertThat(call.plugin().laws(call.arguments())).contains(Law.ROW_ORDER, Law.ACTION_NAMES);
    assertThat(call.plugin().laws(call.arguments()).contains(Law.ROW_WEIGHTS))
        .isEqualTo(keepsRowWeightLaw);
    assertThat(call.fit(log.parts()).over(log.where(row -> false).batch()))
        .isEqualTo(NoEstimate.NO_ROWS);
  }
}
