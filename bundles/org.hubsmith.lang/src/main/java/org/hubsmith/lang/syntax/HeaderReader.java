package org.hubsmith.lang.syntax;

import java.util.OptionalInt;
import org.hubsmith.model.HubPackage.Literals;

/** Reads a declaration from its keyword to its block, and keeps as much of a malformed one as the grammar allows. */
public final class HeaderReader {
    private final Cursor in;
    private final Findings findings;
    private int sound = -1;

    HeaderReader(Cursor in, Findings findings) {
        this.in = in;
        this.findings = findings;
    }

    /** Where the part that failed begins, if what comes before it is a declaration by itself. */
    OptionalInt soundUntil() {
        return sound < 0 ? OptionalInt.empty() : OptionalInt.of(sound);
    }

    void nothing() {
        sound = in.mark();
    }

    void name() {
        in.name();
        sound = in.mark();
    }

    void text() {
        in.text();
    }

    void names() {
        list(this::name);
    }

    void horizon() {
        ExpressionReader.read(in);
        if (in.at("step")) {
            in.take(Role.keyword("steps"));
        } else {
            in.keyword("steps");
        }
        in.keyword("of");
        ExpressionReader.read(in);
        if (in.accept("from")) {
            in.text();
        }
        if (in.accept("repeats")) {
            ExpressionReader.read(in);
        }
    }

    void binding() {
        in.name();
        in.keyword("=");
        findings.value(() -> ExpressionReader.read(in));
    }

    void uncertain() {
        in.name();
        in.keyword("=");
        findings.value(() -> {
            if (in.at("within") && in.peek(1).is("(")) {
                within();
            } else {
                ExpressionReader.read(in);
                perStep();
            }
        });
    }

    private void within() {
        in.takeKeyword();
        in.takeKeyword();
        argument("nominal");
        if (!in.accept(",")) {
            throw in.expected("',' and the deviation, as in within(nominal, 10 %),");
        }
        argument("deviation");
        if (in.accept(",")) {
            argument("budget");
        }
        if (!in.accept(")")) {
            throw in.expected("')'");
        }
    }

    private void argument(String name) {
        if (in.next().isWord() && in.peek(1).is("=")) {
            if (!in.accept(name)) {
                throw in.expected("'" + name + "'");
            }
            in.takeKeyword();
        }
        ExpressionReader.read(in);
    }

    void decision() {
        in.name();
        in.keyword("in");
        findings.value(() -> {
            ExpressionReader.read(in);
            perStep();
        });
    }

    void integerVariable() {
        in.keyword("variable");
        decision();
    }

    private void perStep() {
        if (in.accept("per")) {
            in.keyword("step");
        }
    }

    void branch() {
        if (in.peek(1).isWord()) {
            in.name();
        }
        in.name();
        in.keyword("->");
        name();
    }

    void link() {
        in.name();
        if (in.at("->")) {
            throw in.expected("the link's own name and then the hub that sends");
        }
        in.name();
        in.keyword("->");
        name();
    }

    void atNode() {
        if (!in.at("at")) {
            in.name();
        }
        in.keyword("at");
        name();
    }

    void heir() {
        name();
        if (in.at("extends") && !in.peek(1).is("=")) {
            in.takeKeyword();
            name();
        }
    }

    void hub() {
        heir();
        sites();
    }

    void device() {
        name();
        sites();
    }

    void converter() {
        in.name();
        in.keyword("from");
        device();
    }

    private void sites() {
        if (in.accept("at")) {
            list(in::path);
            sound = in.mark();
        }
    }

    private void list(Runnable item) {
        item.run();
        while (in.at(",") && in.peek(1).isWord() && !in.statementAt(1)) {
            in.takeKeyword();
            item.run();
        }
    }

    /** A total by itself is a keyword, and anything else a value. */
    void objective() {
        Lexeme after = in.peek(1);
        boolean alone = after.is(",") || after.is("}") || after.startsLine() && !ExpressionReader.isOperator(after);
        if (alone && Literals.MEASURE.getEEnumLiteralByLiteral(in.next().text()) != null) {
            in.takeKeyword();
        } else {
            findings.value(() -> ExpressionReader.read(in));
        }
    }

    void follower() {
        findings.word(Literals.SENSE, "'follower'");
        findings.word(Literals.MEASURE, "an objective");
    }

    void removal() {
        if (!in.accept("[")) {
            in.path();
            return;
        }
        do {
            in.path();
        } while (in.accept(","));
        if (!in.accept("]")) {
            throw in.expected("',' or ']'");
        }
    }
}
