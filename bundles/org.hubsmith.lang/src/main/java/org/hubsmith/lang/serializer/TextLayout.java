package org.hubsmith.lang.serializer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.nodemodel.INode;
import org.hubsmith.lang.serializer.Piece.Statement;
import org.hubsmith.lang.serializer.Piece.Token;

/** Sets pieces in lines: a statement on each, but a short block of attributes on one. */
final class TextLayout {
    private static final int WIDTH = 120;
    private static final String INDENT = "  ";
    private static final Set<String> OPENERS = Set.of("(", "[");
    private static final Set<String> CLOSERS = Set.of(")", "]");

    private final Comments comments;

    TextLayout(Comments comments) {
        this.comments = comments;
    }

    /** A declaration of several lines, or one with a comment, stands apart. */
    String file(List<Piece> pieces) {
        List<String> lines = new ArrayList<>();
        boolean apart = false;
        for (Statement statement : statements(pieces)) {
            List<String> own = statement(statement, "");
            if (!lines.isEmpty() && (apart || own.size() > 1)) {
                lines.add("");
            }
            lines.addAll(own);
            apart = own.get(own.size() - 1).startsWith("}");
        }
        lines.addAll(comments.atTheEnd());
        return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
    }

    List<String> lines(List<Piece> pieces, String indent) {
        String head = indent
                + tokens(pieces.stream().takeWhile(Token.class::isInstance).toList(), indent);
        List<Statement> block = statements(pieces);
        if (block.isEmpty()) {
            return new ArrayList<>(List.of(head));
        }
        List<String> inner = new ArrayList<>();
        block.forEach(statement -> inner.addAll(statement(statement, indent + INDENT)));
        String oneLine =
                head + " " + String.join(", ", inner.stream().map(String::strip).toList()) + " }";
        if (block.stream().allMatch(Statement::isAttribute)
                && oneLine.length() <= WIDTH
                && !oneLine.contains("//")
                && !oneLine.contains("/*")) {
            return new ArrayList<>(List.of(oneLine));
        }
        inner.add(0, head);
        inner.add(indent + "}");
        return inner;
    }

    private List<String> statement(Statement statement, String indent) {
        List<String> lines = new ArrayList<>();
        comments.before(statement.source()).forEach(comment -> lines.add(indent + comment));
        List<String> own = lines(statement.pieces(), indent);
        List<String> rest = comments.within(statement.source());
        if (own.size() == 1 && rest.size() == 1) {
            own.set(0, own.get(0) + " " + rest.get(0));
        } else {
            rest.forEach(comment -> lines.add(indent + comment));
        }
        lines.addAll(own);
        return lines;
    }

    /** A line may end after a comma in brackets, and nowhere else. */
    private static String tokens(List<Piece> pieces, String indent) {
        StringBuilder text = new StringBuilder();
        int lineStart = -indent.length();
        int depth = 0;
        Token last = new Token("", true);
        for (Piece piece : pieces) {
            Token token = (Token) piece;
            if (depth > 0
                    && last.text().equals(",")
                    && text.length() - lineStart + token.text().length() > WIDTH - 4) {
                lineStart = text.append('\n').length();
                text.append(indent).append(INDENT);
            } else if (!last.joined()
                    && !OPENERS.contains(last.text())
                    && !CLOSERS.contains(token.text())
                    && !token.text().equals(",")) {
                text.append(' ');
            }
            text.append(token.text());
            depth += OPENERS.contains(token.text()) ? 1 : CLOSERS.contains(token.text()) ? -1 : 0;
            last = token;
        }
        return text.toString();
    }

    /** Attributes keep the order in which they were read, and new ones take the metamodel's. */
    private static List<Statement> statements(List<Piece> pieces) {
        List<Statement> all = pieces.stream()
                .filter(Statement.class::isInstance)
                .map(Statement.class::cast)
                .toList();
        Iterator<Statement> attributes = all.stream()
                .filter(Statement::isAttribute)
                .sorted(Comparator.comparing((Statement one) ->
                                one.source().map(INode::getOffset).orElse(Integer.MAX_VALUE))
                        .thenComparing(Statement::rank))
                .iterator();
        return all.stream()
                .map(statement -> statement.isAttribute() ? attributes.next() : statement)
                .toList();
    }
}
