package org.hubsmith.formulation.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Profile;
import org.junit.jupiter.api.Test;

class LinearFormTest {
    @Test
    void factorsAreMultipliedOutButStayOutsideATotal() {
        Expression.Result output = new Expression.Result("Coal.output", true);
        Expression inner = new Expression.Sum(List.of(
                new Expression.Scaled(Profile.of(3), output),
                new Expression.Total(output),
                new Expression.Constant(Profile.of(5))));

        LinearForm form = LinearForm.of(new Expression.Scaled(Profile.of(1, 2), inner));

        assertThat(form.constant()).isEqualTo(Profile.of(5, 10));
        assertThat(form.terms(Expression.Result.class))
                .containsExactly(new LinearForm.Multiple<>(Profile.of(3, 6), output));
        assertThat(form.terms(Expression.Total.class))
                .containsExactly(new LinearForm.Multiple<>(Profile.of(1, 2), new Expression.Total(output)));
    }
}
