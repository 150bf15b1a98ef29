package org.hubsmith.runtime.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.hubsmith.runtime.data.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    1  | 'variables': 9000, 'coupling': {'variables': 5}                    | one problem, since there is only one
                    10 | 'variables': 9000, 'coupling': {}                                  | each scenario alone
                    10 | 'variables': 9000, 'coupling': {'rows': true}                      | one problem, since a constraint sums
                    10 | 'variables': 9000, 'coupling': {'variables': 5}                    | split by scenario
                    2  | 'variables': 9000, 'coupling': {'variables': 5}                    | the study is small
                    10 | 'variables': 4000, 'coupling': {'variables': 5}                    | the study is small
                    10 | 'variables': 9000, 'coupling': {'variables': 5, 'integers': true}  | the plan has integer variables
                    10 | 'variables': 90000, 'coupling': {'variables': 8000}                | too large
                    10 | 'variables': 9000, 'coupling': {'variables': 1}, 'risk': {}        | split by scenario
                    10 | 'variables': 9000, 'coupling': {'variables': 2}, 'risk': {}, 'front': {} | its own measure of risk
                    10 | 'variables': 9000, 'coupling': {'variables': 5}, 'follower': 'DUALITY' | span the scenarios; follower by duality
                    10 | 'variables': 9000, 'coupling': {'variables': 5}, 'follower': 'KKT' | a continuous plan; follower by KKT
                    10 | 'variables': 9000, 'coupling': {'variables': 5}, 'front': {'epsilon': true} | the front limits
                    5  | 'coupling': {'variables': 5}, 'weighting': 'POINT_ESTIMATES'       | the forecast, then each point alone
                    """,
            quoteCharacter = '"')
    void theTableChoosesAndSaysWhy(int scenarios, String settings, String expected) {
        assertThat(Methods.preview(Settings.fromJson("{" + settings + "}"), scenarios))
                .contains(expected);
    }
}
