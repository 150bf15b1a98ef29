package org.hubsmith.formulation.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Profile;
import org.junit.jupiter.api.Test;

class LinearFormTest {
    @Test
    void factorsAreMultipliedOutButStayOutsideATotal() {
        Expression output = new Expression.Result("Coal.output", true);
        Expression inner = new Expression.Sum(List.of(
                new Expression.Scaled(Profile.of(3), output),
                new Expression.Total(output),
                new Expression.Constant(Profile.of(5))));

        LinearForm form = LinearForm.of(new Expression.Scaled(Profile.of(1, 2), inner));

        assertThat(form.constant()).isEqualTo(Profile.of(5, 10));
        assertThat(form.results()).containsExactly(new LinearForm.Multiple<>(Profile.of(3, 6), "Coal.output"));
        assertThat(form.totals()).containsExactly(new LinearForm.Multiple<>(Profile.of(1, 2), output));
    }
}
