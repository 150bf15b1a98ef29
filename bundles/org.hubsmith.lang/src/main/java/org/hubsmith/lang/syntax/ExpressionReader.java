package org.hubsmith.lang.syntax;

import java.util.Set;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.syntax.Lexeme.Kind;
import org.hubsmith.lang.units.Units;

/** Checks the form of one value, and finds its units. */
final class ExpressionReader {
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/");

    private final Cursor in;
    private int depth;
    private int openBrackets;
    private int operators;

    private ExpressionReader(Cursor in) {
        this.in = in;
    }

    static void read(Cursor in) {
        new ExpressionReader(in).expression();
    }

    static boolean isOperator(Lexeme lexeme) {
        return OPERATORS.contains(lexeme.plain());
    }

    private void expression() {
        arithmetic();
        if (in.accept("..")) {
            arithmetic();
        }
    }

    private void arithmetic() {
        int outside = operators;
        operand();
        while (isOperator(in.next())) {
            if (++operators > Limits.OPERATORS) {
                throw new Malformed(
                        in.next(), Rule.TOO_DEEP, "a value may chain " + Limits.OPERATORS + " operators at most");
            }
            in.takeKeyword();
            operand();
        }
        if (depth == 0) {
            operators = outside;
        }
    }

    private void operand() {
        if (++depth > Limits.NESTING) {
            throw new Malformed(in.next(), Rule.TOO_DEEP, "a value may nest " + Limits.NESTING + " levels at most");
        }
        if (in.next().startsLine()
                && openBrackets == 0
                && in.statementAt(0)
                && !in.peek(-1).is("{")) {
            throw in.expected("a value");
        }
        if (in.accept("-") || in.accept("+")) {
            operand();
        } else if (in.next().kind() == Kind.NUMBER) {
            number();
        } else if (in.next().kind() == Kind.TEXT) {
            in.text();
        } else if (in.at("(")) {
            bracketed(")", this::expression);
        } else if (in.at("[")) {
            bracketed("]", () -> items("]", this::run));
        } else {
            nameOrCall();
        }
        if (in.accept("^")) {
            operand();
        }
        depth--;
    }

    private void number() {
        Lexeme number = in.take(Role.NUMBER);
        if (openBrackets == 0
                && in.at(",")
                && in.peek(1).kind() == Kind.NUMBER
                && in.peek(1).offset() == number.end() + 1) {
            throw new Malformed(
                    number, Rule.SYNTAX, "write numbers with a decimal point and no thousands mark, as in 1234.5");
        }
        unit();
    }

    private void nameOrCall() {
        if (!in.next().isWord() || !Words.isName(in.next().text())) {
            throw in.expected(Units.isSymbol(in.next().text()) ? "a number before the unit" : "a value");
        }
        in.take(Role.NAME);
        if (in.atOnLine("(")) {
            bracketed(")", () -> items(")", this::argument));
            return;
        }
        while (in.atOnLine(".")) {
            in.takeKeyword();
            in.name();
        }
    }

    private void bracketed(String closer, Runnable content) {
        if (!in.isClosed()) {
            throw new Malformed(
                    in.next(), Rule.SYNTAX, "this '" + in.next().text() + "' has no closing '" + closer + "'");
        }
        in.takeKeyword();
        openBrackets++;
        content.run();
        openBrackets--;
        if (!in.accept(closer)) {
            throw in.expected("',' or '" + closer + "'");
        }
        unit();
    }

    /** Items do not nest in each other, so each may chain as many operators as the first. */
    private void items(String closer, Runnable item) {
        int outside = operators;
        int most = operators;
        while (!in.at(closer)) {
            operators = outside;
            item.run();
            most = Math.max(most, operators);
            if (!in.at(",")) {
                break;
            }
            in.take(in.peek(1).is(closer) ? Role.SEPARATOR : Role.keyword(","));
        }
        operators = most;
    }

    private void run() {
        expression();
        if (in.accept("for")) {
            expression();
        }
    }

    private void argument() {
        if (in.next().isWord() && in.peek(1).is("=") && Words.isName(in.next().text())) {
            in.take(Role.NAME);
            in.takeKeyword();
        }
        expression();
        if (in.accept("->")) {
            expression();
        }
    }

    private void unit() {
        Lexeme first = in.next();
        if (!first.isWord() || first.startsLine() || Words.RESERVED.contains(first.text()) || first.is("step")) {
            return;
        }
        if (in.peek(1).is("=") && !Units.isSymbol(first.text())) {
            return;
        }
        in.take(Role.UNIT);
        int parts = first.is("°") && isSymbol(0) ? 1 : divisorLength();
        for (; parts > 0; parts = divisorLength()) {
            for (int i = 0; i < parts; i++) {
                in.take(Role.UNIT_PART);
            }
        }
    }

    /** The number of lexemes in a {@code /h} or {@code /(m*K)} that starts here. */
    private int divisorLength() {
        if (!in.atOnLine("/")) {
            return 0;
        }
        if (isSymbol(1)) {
            return in.peek(2).is("(") || in.peek(2).is(".") ? 0 : 2;
        }
        if (!in.peek(1).is("(") || !isSymbol(2)) {
            return 0;
        }
        int ahead = 3;
        while (isSymbol(ahead) || in.peek(ahead).is("*") && isSymbol(ahead + 1)) {
            ahead++;
        }
        return ahead > 3 && in.peek(ahead).is(")") ? ahead + 1 : 0;
    }

    private boolean isSymbol(int ahead) {
        Lexeme lexeme = in.peek(ahead);
        return lexeme.isWord() && !lexeme.startsLine() && Units.isDivisor(lexeme.text());
    }
}
