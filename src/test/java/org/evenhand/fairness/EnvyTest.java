package org.evenhand.fairness;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EnvyTest {
    private static final int[] OWNERS = {0, 1, 1, Allocation.NOBODY};

    @Test
    void anEqualBundleIsNotEnvied() {
        assertThat(Envy.of(new long[] {30, 10, 20, 40}, OWNERS, 0, 1, 1, 1)).isEqualTo(new Envy(30, false, -1));
    }

    @Test
    void namesTheItemThatEndsTheEnvyOnlyIfOneDoes() {
        assertThat(Envy.of(new long[] {20, 20, 30, 30}, OWNERS, 0, 1, 1, 1)).isEqualTo(new Envy(50, true, 2));
        assertThat(Envy.of(new long[] {19, 20, 30, 31}, OWNERS, 0, 1, 1, 1)).isEqualTo(new Envy(50, true, -1));
    }

    @Test
    void bundlesAreJudgedAgainstTheShares() {
        assertThat(Envy.of(new long[] {20, 20, 30, 30}, OWNERS, 0, 1, 1, 3).envies())
                .isFalse();
        assertThat(Envy.of(new long[] {60, 10, 20, 10}, OWNERS, 0, 1, 3, 1)).isEqualTo(new Envy(30, true, 2));
    }
}
