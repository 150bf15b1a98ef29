package org.hubsmith.lang.ide.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.lang.ide.answers.BracketPair;
import org.hubsmith.lang.syntax.Lexeme;
import org.hubsmith.lang.syntax.Lexeme.Kind;
import org.hubsmith.lang.syntax.Role;

/** Groups lexemes into statements: by their roles where they have one, and else by line ends, commas and braces. */
final class StatementReader {
    private static final int DEEPEST_BLOCK = 20;
    private static final Set<String> OPERATORS = Set.of("'+'", "'-'", "'*'", "'/'", "'..'", "'<='", "'>='", "'=='");
    private static final Set<String> CLAUSES = Set.of("'at'", "'extends'", "'from'", "'repeats'", "'per'");
    private static final Set<String> LEADS =
            Set.of("'='", "','", "'of'", "'in'", "'from'", "'repeats'", "'horizon'", "'minimize'", "'maximize'");

    private final List<Lexeme> code;
    private final Map<Integer, Integer> closers;
    private final int textEnd;
    private int index;
    private int missingBraces;

    StatementReader(List<Lexeme> code, List<BracketPair> brackets, int textEnd) {
        this.code = code;
        this.closers = brackets.stream().collect(Collectors.toMap(BracketPair::open, BracketPair::close));
        this.textEnd = textEnd;
        code.forEach(lexeme ->
                missingBraces += lexeme.text().equals("{") ? 1 : lexeme.text().equals("}") ? -1 : 0);
    }

    Statement read() {
        Statement root = new Statement(Optional.empty());
        while (index < code.size()) {
            if (at("}")) {
                index++;
            } else {
                statement(root, 0);
            }
        }
        return root;
    }

    private void statement(Statement parent, int depth) {
        if (at(",") || at("{") && depth >= DEEPEST_BLOCK) {
            index++;
            return;
        }
        Statement statement = new Statement(Optional.of(parent));
        parent.children().add(statement);
        int bracketedUntil = -1;
        while (index < code.size() && !at("{") && !at("}")) {
            Lexeme next = code.get(index);
            if (!statement.head().isEmpty() && next.offset() > bracketedUntil && ends(statement, next)) {
                return;
            }
            bracketedUntil = Math.max(bracketedUntil, closers.getOrDefault(next.offset(), -1));
            statement.head().add(next);
            index++;
        }
        if (at("{") && depth < DEEPEST_BLOCK) {
            block(statement, depth + 1);
        }
    }

    private void block(Statement statement, int depth) {
        statement.open(code.get(index++));
        while (index < code.size() && !at("}") && !belongsOutside(statement)) {
            statement(statement, depth);
        }
        if (index < code.size() && at("}")) {
            Lexeme brace = code.get(index++);
            statement.close(Optional.of(brace), brace.end());
        } else {
            missingBraces--;
            statement.close(
                    Optional.empty(), index < code.size() ? code.get(index).offset() - 1 : textEnd);
        }
    }

    /** Where a brace is missing, the block ends before a declaration that only an outer block can hold. */
    private boolean belongsOutside(Statement block) {
        if (missingBraces <= 0 || !code.get(index).startsLine()) {
            return false;
        }
        return !declaresIn(block)
                && Stream.iterate(block.parent(), Optional::isPresent, outer -> outer.flatMap(Statement::parent))
                        .flatMap(Optional::stream)
                        .anyMatch(this::declaresIn);
    }

    private boolean declaresIn(Statement block) {
        Statement trial = new Statement(Optional.of(block));
        trial.head().addAll(code.subList(index, Math.min(index + 2, code.size())));
        return trial.form().isPresent();
    }

    private boolean ends(Statement statement, Lexeme next) {
        if (next.text().equals(",")) {
            return next.role().equals(Role.SEPARATOR) && !listsNames(statement)
                    || index + 2 < code.size() && code.get(index + 2).text().equals("=") && !inOpenCall(statement);
        }
        if (!next.startsLine() || OPERATORS.contains(next.role()) || CLAUSES.contains(next.role())) {
            return false;
        }
        String before = code.get(index - 1).role();
        boolean begins = next.role().equals(Role.SKIPPED)
                || next.role().equals(Role.CARRIER)
                || next.kind() == Kind.WORD
                        && Structure.isKeyword(next)
                        && !next.text().equals("within");
        return begins || !(OPERATORS.contains(before) || LEADS.contains(before));
    }

    /** A comma that ends the line after {@code at a} waits for another node. */
    private boolean listsNames(Statement statement) {
        boolean last = index + 1 == code.size()
                || code.get(index + 1).startsLine()
                || code.get(index + 1).text().equals("{");
        return last
                && statement.head().stream().anyMatch(lexeme -> lexeme.text().equals("at"));
    }

    private boolean inOpenCall(Statement statement) {
        return statement.head().stream()
                .anyMatch(lexeme -> lexeme.text().equals("(") && !closers.containsKey(lexeme.offset()));
    }

    private boolean at(String text) {
        return index < code.size() && code.get(index).text().equals(text);
    }
}
