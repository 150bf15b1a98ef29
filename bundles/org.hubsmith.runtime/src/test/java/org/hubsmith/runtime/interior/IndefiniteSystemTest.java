package org.hubsmith.runtime.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The systems of a quadratic in (x, y) under the constraint x − y = 0. */
class IndefiniteSystemTest {
    private final IndefiniteSystem system = new IndefiniteSystem(3, 2, new int[] {2, 2}, new int[] {0, 1});

    private boolean factor(double bendOfX, double bendOfY) {
        return system.factor(new double[] {1, -1}, new double[] {bendOfX, bendOfY, 0});
    }

    @Test
    void onlyTheCurvatureAlongTheConstraintDecidesTheInertia() {
        assertThat(factor(-1, 2)).isTrue();
        assertThat(factor(-2, 1)).isFalse();
    }

    @Test
    void refinementRemovesTheRegularisation() {
        factor(0, 2);

        assertThat(system.solve(new double[] {3, 7, -1})).containsExactly(new double[] {4, 5, 3}, within(1e-9));
    }
}
