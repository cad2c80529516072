package org.evenhand.web.imports;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"12,50|false", "1.500|false", "€1,500|false", "12.50|true", "150-300|true"})
    void aFigureThatAFieldForMoneyWouldRewriteGetsAPlainField(String stored, boolean money) {
        assertThat(new PreviewView.Correction("appraisal-2", "", stored, "").isMoney())
                .isEqualTo(money);
    }
}
