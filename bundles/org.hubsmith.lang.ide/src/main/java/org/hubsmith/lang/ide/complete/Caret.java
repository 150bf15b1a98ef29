package org.hubsmith.lang.ide.complete;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.ide.text.Statement;
import org.hubsmith.lang.ide.text.Structure;
import org.hubsmith.lang.syntax.Lexeme;
import org.hubsmith.lang.syntax.Lexeme.Kind;
import org.hubsmith.lang.values.Signature;

/**
 * Where the caret is in the syntax.
 *
 * @param word the word or the inside of the quotes that is being typed; empty between words
 * @param statement that which the caret continues, if any
 * @param before what that statement holds before the word
 */
record Caret(
        Structure structure,
        int offset,
        Span word,
        boolean quoted,
        Statement block,
        Optional<Statement> statement,
        List<Lexeme> before) {

    /** The innermost call around the caret, and which of its arguments is being typed. */
    record OpenCall(String function, int index, String parameter, List<List<Lexeme>> arguments) {}

    private static final Set<String> CONTINUING = Set.of("+", "-", "*", "/", "^", "->", "..", "<=", ">=", "==");

    /** Empty in a comment, and straight after a closing quote. */
    static Optional<Caret> at(Structure structure, int offset) {
        Optional<Lexeme> left = structure.lexemeAt(offset - 1);
        Span word = new Span(offset, offset);
        boolean quoted = false;
        if (left.isPresent()) {
            Lexeme lexeme = left.get();
            boolean atEnd = offset == lexeme.end();
            if (lexeme.text().startsWith("//")
                    || lexeme.text().startsWith("/*")
                    || lexeme.kind() == Kind.TEXT && atEnd
                    || lexeme.kind() == Kind.NUMBER && !atEnd) {
                return Optional.empty();
            }
            quoted = lexeme.kind() == Kind.TEXT || lexeme.kind() == Kind.OPEN_TEXT;
            if (quoted) {
                word = new Span(lexeme.offset() + 1, lexeme.kind() == Kind.TEXT ? lexeme.end() - 1 : offset);
            } else if (lexeme.kind() == Kind.WORD) {
                word = Structure.span(lexeme);
            }
        }
        int start = quoted ? word.start() - 1 : word.start();
        Statement block = structure.blockAt(offset);
        Optional<Statement> statement = block.children().stream()
                .filter(child -> child.headSpan().start() < start)
                .reduce((earlier, later) -> later)
                .filter(child -> continues(structure, child, start));
        List<Lexeme> before = statement.map(found -> until(found, start)).orElse(List.of());
        return Optional.of(new Caret(structure, offset, word, quoted, block, statement, before));
    }

    private static List<Lexeme> until(Statement statement, int start) {
        return statement.head().stream().filter(lexeme -> lexeme.end() <= start).toList();
    }

    private static boolean continues(Structure structure, Statement statement, int start) {
        List<Lexeme> before = until(statement, start);
        if (before.isEmpty()
                || statement.opener().filter(brace -> brace.offset() < start).isPresent()) {
            return false;
        }
        Lexeme last = before.get(before.size() - 1);
        boolean inside = start < statement.headSpan().end();
        if (last.text().equals(",")
                && statement.isAssignment()
                && openBrackets(before).isEmpty()) {
            return false;
        }
        boolean sameLine =
                structure.lines().lineOf(last.end()) == structure.lines().lineOf(start);
        boolean separated = structure.text().substring(last.end(), start).contains(",")
                && !statement.keyword().equals("nodes");
        return inside || !separated && (sameLine || CONTINUING.contains(last.text()));
    }

    /** The indices of the brackets that are still open, the innermost first. */
    private static Deque<Integer> openBrackets(List<Lexeme> lexemes) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < lexemes.size(); i++) {
            switch (lexemes.get(i).text()) {
                case "(", "[" -> open.push(i);
                case ")", "]" -> open.poll();
                default -> {}
            }
        }
        return open;
    }

    boolean inBrackets() {
        return !openBrackets(before).isEmpty();
    }

    /** The text of a lexeme before the word, counting back from 1; the empty text if there is none. */
    String back(int count) {
        return count <= before.size() ? before.get(before.size() - count).text() : "";
    }

    boolean has(String text) {
        return before.stream().anyMatch(lexeme -> lexeme.text().equals(text));
    }

    /** The same caret, with a word that takes in the parts before it, as in {@code Grid.b} or {@code EUR/M}. */
    Caret joinedBy(String sign) {
        int count = before.size();
        int start = word.start();
        while (count >= 2
                && before.get(count - 1).text().equals(sign)
                && before.get(count - 1).end() == start
                && before.get(count - 2).kind() == Kind.WORD
                && before.get(count - 2).end() == start - sign.length()) {
            count -= 2;
            start = before.get(count).offset();
        }
        return new Caret(
                structure, offset, new Span(start, word.end()), quoted, block, statement, before.subList(0, count));
    }

    /** Whether a unit may follow. */
    boolean afterNumber() {
        return !before.isEmpty()
                && (before.get(before.size() - 1).kind() == Kind.NUMBER
                        || List.of(")", "]").contains(back(1)));
    }

    /** Whether a value may begin. */
    boolean afterOperator() {
        return before.isEmpty()
                || CONTINUING.contains(back(1))
                || List.of("=", "(", "[", ",", "for", "in", "of", "repeats", "horizon", "minimize", "maximize")
                        .contains(back(1));
    }

    Optional<OpenCall> call() {
        return openBrackets(before).stream()
                .filter(index -> index > 0
                        && before.get(index).text().equals("(")
                        && Signature.named(before.get(index - 1).text()).isPresent())
                .findFirst()
                .map(this::call);
    }

    private OpenCall call(int opener) {
        List<Lexeme> head = statement.orElseThrow().head();
        List<List<Lexeme>> arguments = new ArrayList<>(List.of(new ArrayList<>()));
        int index = 0;
        for (int i = opener + 1, depth = 0; i < head.size() && depth >= 0; i++) {
            String text = head.get(i).text();
            depth += List.of("(", "[").contains(text) ? 1 : List.of(")", "]").contains(text) ? -1 : 0;
            if (depth == 0 && text.equals(",")) {
                arguments.add(new ArrayList<>());
                index += i < before.size() ? 1 : 0;
            } else if (depth >= 0) {
                arguments.get(arguments.size() - 1).add(head.get(i));
            }
        }
        Signature signature = Signature.named(before.get(opener - 1).text()).orElseThrow();
        List<Lexeme> own = arguments.get(index);
        String byPlace =
                index < signature.parameters().size() ? signature.parameters().get(index) : "";
        boolean named = own.size() > 1 && own.get(1).text().equals("=");
        return new OpenCall(signature.name(), index, named ? own.get(0).text() : byPlace, arguments);
    }
}
