package org.hubsmith.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hubsmith.lang.ModelLoader;
import org.hubsmith.lang.ide.answers.Edit;
import org.hubsmith.lang.ide.answers.Refusal;
import org.hubsmith.lang.syntax.Lexeme;
import org.hubsmith.lang.syntax.Lexeme.Kind;
import org.hubsmith.lang.syntax.Reading;
import org.hubsmith.lang.syntax.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
    private static final Path FILE = Path.of("model.hub");

    private static String formatted(String text) throws Refusal {
        return Edit.apply(text, Marked.in(Path.of("."), text).document().format());
    }

    @Test
    void theCompactStyleIsKept() throws IOException, Refusal {
        assertThat(formatted(Marked.sample())).isEqualTo(Marked.sample());
    }

    @Test
    void laysOutAMess() throws Refusal {
        assertThat(
                        formatted(
                                """


                  let a=-1*( 2+ -3 )EUR / MWh   // why\s\s
                let b = [1,2,
                   3 for 2 , // inside
                      ]W/( m * K )
                let c = 1
                + min ( a,b )



                hub H
                    at G . b1
                {boiler B{capacity=1MW,efficiency=90%}

                     // last
                \theat load L {  // first

                demand=1..2}

                } study S{}"""))
                .isEqualTo(
                        """
                let a = -1 * (2 + -3) EUR/MWh // why
                let b = [1, 2,
                  3 for 2, // inside
                ] W/(m*K)
                let c = 1
                  + min(a, b)

                hub H
                  at G.b1 {
                  boiler B { capacity = 1 MW, efficiency = 90 % }

                  // last
                  heat load L { // first
                    demand = 1 .. 2
                  }
                }
                study S { }
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void keepsLineEnds(String end) throws Refusal {
        assertThat(formatted("hub H { // a\nlet x=1 }".replace("\n", end)))
                .isEqualTo("hub H { // a\n  let x = 1\n}\n".replace("\n", end));
    }

    @Test
    void nothingStaysNothing() throws Refusal {
        assertThat(formatted(" \n\n")).isEmpty();
    }

    @Test
    void refusesBrokenText() {
        assertThatThrownBy(() -> formatted("let a=1\nhub H {"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("line 2");
    }

    @Property(tries = 60, seed = "11")
    void anyLayoutKeepsItsModelAndCommentsAndSettlesAtOnce(@ForAll long seed) throws Exception {
        String messy = scattered(Marked.sample(), new Random(seed));
        String once = formatted(messy);
        assertThat(formatted(once)).isEqualTo(once);
        assertThat(comments(once)).isEqualTo(comments(messy));
        assertThat(once.replaceAll("\\s", "")).isEqualTo(messy.replaceAll("\\s", ""));
        assertThat(model(once)).isEqualTo(model(Marked.sample()));
        assertThat(once).doesNotContain("\t", " \n", "\n\n\n");
    }

    @Property(tries = 50, seed = "12")
    void spacesWithinLinesMakeNoDifference(@ForAll long seed) throws IOException, Refusal {
        Random random = new Random(seed);
        String spaced = Reading.of(Marked.sample()).lexemes().stream()
                .map(lexeme -> lexeme.text() + " ".repeat(random.nextInt(3)))
                .collect(Collectors.joining());
        assertThat(formatted(spaced)).isEqualTo(Marked.sample());
    }

    /** Adds spaces and comments anywhere outside a unit, and line ends where the language allows them. */
    private static String scattered(String text, Random random) {
        StringBuilder messy = new StringBuilder();
        List<Lexeme> lexemes = Reading.of(text).lexemes();
        for (int i = 0; i + 1 < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            messy.append(lexeme.text());
            if (lexeme.kind() == Kind.COMMENT || lexemes.get(i + 1).role().equals(Role.UNIT_PART)) {
                continue;
            }
            boolean mayBreak = List.of("{", "}", ",", "[", "(", "*", "+", "..").contains(lexeme.text())
                    || lexeme.text().contains("\n");
            messy.append(
                    switch (random.nextInt(mayBreak ? 14 : 10)) {
                        case 0 -> " \t ";
                        case 1 -> " /* " + i + " */";
                        case 10 -> "\n";
                        case 11 -> "  \n\n\n\t";
                        case 12 -> " // " + i + "\n";
                        case 13 -> "\n/* a\n   b */ ";
                        default -> "";
                    });
        }
        return messy.toString();
    }

    private static List<String> comments(String text) {
        return Pattern.compile("//.*|(?s)/\\*.*?\\*/")
                .matcher(text)
                .results()
                .map(match -> match.group())
                .toList();
    }

    private static String model(String text) {
        return new ModelLoader().load(FILE, Map.of(FILE, text), Map.of()).toXmi(FILE);
    }

    @Test
    void spacesPowersAndPoints() throws Refusal {
        assertThat(formatted("boiler B{efficiency=curve(30%->2^-1,100%->90%),takes heat=1%,initially=on  for 2h}\n"))
                .isEqualTo(
                        "boiler B { efficiency = curve(30 % -> 2 ^ -1, 100 % -> 90 %), takes heat = 1 %, initially = on for 2 h }\n");
    }
}
