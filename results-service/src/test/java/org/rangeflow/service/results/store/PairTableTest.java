package org.rangeflow.service.results.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.rangeflow.formats.InputException;

class PairTableTest {
    @Test
    void onlyAColumnOfTheFileCanBeSortedBy() {
        assertThat(PairTable.ordering("mean_time", true)).isEqualTo("mean_time DESC NULLS LAST, position");
        assertThatThrownBy(() -> PairTable.ordering("demand; --", false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("must be one of class, origin");
    }
}
