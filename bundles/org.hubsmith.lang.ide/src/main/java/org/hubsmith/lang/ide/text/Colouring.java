package org.hubsmith.lang.ide.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.ide.answers.Token;
import org.hubsmith.lang.ide.answers.Token.Style;
import org.hubsmith.lang.syntax.Lexeme;
import org.hubsmith.lang.syntax.Lexeme.Kind;
import org.hubsmith.lang.syntax.Role;
import org.hubsmith.lang.units.Units;
import org.hubsmith.model.HubPackage.Literals;

/** Gives each word its colour. One in a malformed statement gets the colour that it will probably have. */
public final class Colouring {
    private static final Set<String> JOINING_WORDS =
            Set.of("for", "per", "at", "from", "steps", "repeats", "step", "of", "in", "extends");

    private Colouring() {}

    public static List<Token> tokens(Structure structure) {
        List<Token> tokens = new ArrayList<>();
        for (Lexeme lexeme : structure.reading().lexemes()) {
            if (lexeme.kind() == Kind.COMMENT) {
                tokens.add(new Token(Structure.span(lexeme), Style.COMMENT));
            }
        }
        structure.root().all().forEach(statement -> {
            int keyword = statement.form().isPresent() ? statement.keywordIndex() : -1;
            for (int i = 0; i < statement.head().size(); i++) {
                Span span = Structure.span(statement.head().get(i));
                style(statement, i, keyword).ifPresent(style -> tokens.add(new Token(span, style)));
            }
        });
        tokens.sort(Comparator.comparingInt(token -> token.span().start()));
        return tokens;
    }

    private static Optional<Style> style(Statement statement, int index, int keyword) {
        Lexeme lexeme = statement.head().get(index);
        if (Structure.isUnit(lexeme)) {
            return Optional.of(Style.UNIT);
        }
        return switch (lexeme.kind()) {
            case NUMBER -> Optional.of(Style.NUMBER);
            case TEXT, OPEN_TEXT -> Optional.of(lexeme.text().startsWith("/*") ? Style.COMMENT : Style.TEXT);
            case WORD -> Optional.of(index <= keyword ? opening(index, keyword) : word(statement, index, keyword));
            default -> Optional.empty();
        };
    }

    private static Style opening(int index, int keyword) {
        return index < keyword ? Style.CARRIER : Style.KEYWORD;
    }

    private static Style word(Statement statement, int index, int keyword) {
        Lexeme lexeme = statement.head().get(index);
        String before = statement.word(index - 1);
        boolean named = lexeme.role().equals(Role.NAME);
        if (!named && JOINING_WORDS.contains(lexeme.text())
                || index == 1 && keyword == 0 && List.of("follower", "integer").contains(before)) {
            return Style.KEYWORD;
        }
        if (keyword >= 0 && (index == 1 && List.of("yields", "takes").contains(before) || before.equals("from"))) {
            return Style.CARRIER;
        }
        if (keyword >= 0 && declares(statement, index)) {
            return Style.DECLARATION;
        }
        if (statement.word(index + 1).equals("(")) {
            return Style.FUNCTION;
        }
        if (statement.word(index + 1).equals("=") && (keyword < 0 ? !statement.isRelation() : index > keyword + 1)) {
            return Style.ATTRIBUTE;
        }
        if (Structure.isKeyword(lexeme)) {
            return Style.CHOICE;
        }
        boolean afterValue = index > 0
                && (statement.head().get(index - 1).kind() == Kind.NUMBER
                        || List.of(")", "]", "/").contains(before));
        return !named && afterValue && Units.isSymbol(lexeme.text()) ? Style.UNIT : Style.NAME;
    }

    private static boolean declares(Statement statement, int index) {
        if (statement.keyword().equals("nodes")) {
            return true;
        }
        return index == statement.nameIndex()
                && !List.of("->", "→").contains(statement.word(index + 1))
                && statement.type().filter(Literals.NAMED::isSuperTypeOf).isPresent();
    }
}
