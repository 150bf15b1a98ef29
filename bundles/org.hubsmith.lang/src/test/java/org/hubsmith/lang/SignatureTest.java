package org.hubsmith.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.hubsmith.lang.values.Signature;
import org.hubsmith.system.Diagnostic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SignatureTest {
    static List<Signature> signatures() {
        return Signature.ALL.stream()
                .filter(signature -> !signature.name().equals("within"))
                .toList();
    }

    /** The message shows that the call has reached its function. The grammar itself reads {@code within}. */
    @ParameterizedTest
    @MethodSource("signatures")
    void everyFunctionThatAnEditorOffersCanBeCalled(Signature signature) {
        String call = signature.name() + "(nonsense = 1)";
        String statement =
                switch (signature.use()) {
                    case VALUE -> "generator G { capacity = " + call + " }\nstudy S { minimize cost }";
                    case CONSTRAINT -> "constraint C { " + call + " <= 1 }\nstudy S { minimize cost }";
                    case UNCERTAIN ->
                        "uncertain u = " + call + "\ngenerator G { capacity = u }\nstudy S { minimize cost }";
                    default ->
                        "study S { minimize cost, minimize emissions, "
                                + signature.use().name().toLowerCase(Locale.ROOT) + " = " + call + " }";
                };

        assertThat(Models.load("horizon 1 steps of 1 h\n" + statement).diagnostics())
                .filteredOn(diagnostic -> List.of("arguments", signature.name()).contains(diagnostic.code()))
                .extracting(Diagnostic::message)
                .anyMatch(message -> message.contains("the form is " + signature.name() + "(")
                        || message.contains("as in " + signature.name() + "(")
                        || message.startsWith(signature.name() + "("));
    }
}
