package org.hubsmith.lang.ide.text;

import java.util.ArrayList;
import java.util.List;
import org.hubsmith.lang.ide.answers.OutlineItem;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.syntax.Lexeme.Kind;
import org.hubsmith.lang.syntax.Words;
import org.hubsmith.model.HubPackage.Literals;

/** Lists the declarations of a text. */
public final class Outlining {
    private static final int LONGEST_DETAIL = 60;

    private Outlining() {}

    public static List<OutlineItem> items(Structure structure) {
        return items(structure.root(), structure.text());
    }

    private static List<OutlineItem> items(Statement block, String text) {
        List<OutlineItem> items = new ArrayList<>();
        for (Statement statement : block.children()) {
            if (statement.form().isPresent() && statement.keyword().equals("nodes")) {
                statement.head().stream()
                        .skip(1)
                        .filter(lexeme -> lexeme.kind() == Kind.WORD)
                        .map(Structure::span)
                        .forEach(span ->
                                items.add(new OutlineItem(span.of(text), "node", "node", span, span, List.of())));
            } else if (statement.form().isPresent()) {
                items.add(item(statement, text));
            }
        }
        return items;
    }

    private static OutlineItem item(Statement statement, String text) {
        int name = statement.nameIndex();
        boolean named = statement.type().filter(Literals.NAMED::isSuperTypeOf).isPresent()
                && Words.isName(statement.word(name))
                && !List.of("->", "→").contains(statement.word(name + 1));
        Span head = statement.headSpan();
        Span selection = named ? Structure.span(statement.head().get(name)) : head;
        String detail = named
                ? text.substring(head.start(), selection.start()) + text.substring(selection.end(), head.end())
                : "";
        return new OutlineItem(
                brief(selection.of(text)),
                statement.keyword().replace("integer", "variable"),
                brief(detail.replaceFirst("^(let|uncertain)\\s+=", "=")),
                statement.span(),
                selection,
                items(statement, text));
    }

    /** On one line, and cut short if it is long. */
    public static String brief(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= LONGEST_DETAIL
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_DETAIL - 1)) + "…";
    }
}
