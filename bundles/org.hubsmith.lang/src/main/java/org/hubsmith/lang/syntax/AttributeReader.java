package org.hubsmith.lang.syntax;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.model.HubPackage.Literals;

/** Reads the {@code name = value} statements of one block. */
final class AttributeReader {
    private final Cursor in;
    private final Findings findings;
    private final EClass owner;
    private final Set<String> given = new HashSet<>();

    AttributeReader(Cursor in, Findings findings, EClass owner) {
        this.in = in;
        this.findings = findings;
        this.owner = owner;
    }

    boolean knows(String word) {
        return AttributeSpec.of(owner).containsKey(word);
    }

    void read() {
        int start = in.mark();
        try {
            AttributeSpec attribute = attribute();
            in.take(Role.keyword(attribute.name()));
            if (in.atOnLine("=")) {
                in.takeKeyword();
            } else {
                findings.add(in.expected("'='").fault());
                if (in.atOnLine(":") || in.atOnLine("==")) {
                    in.take(Role.keyword("="));
                } else {
                    in.insert(Role.keyword("="));
                }
            }
            value(attribute);
        } catch (Malformed malformed) {
            findings.add(malformed.fault());
            if (in.mark() == start) {
                in.take(Role.SKIPPED);
            } else {
                findings.markIncomplete();
            }
            in.skipStatement(start);
        }
    }

    private void value(AttributeSpec attribute) {
        if (attribute.words().isEmpty()) {
            findings.value(() -> {
                ExpressionReader.read(in);
                if (attribute.feature() == Literals.UNIT__INITIALLY && in.accept("for")) {
                    ExpressionReader.read(in);
                }
            });
        } else {
            findings.word(attribute.words(), "'" + attribute.name() + "'");
            findings.expectEnd();
        }
    }

    private AttributeSpec attribute() {
        Map<String, AttributeSpec> attributes = AttributeSpec.of(owner);
        Lexeme word = in.next();
        if (knows(word.text())) {
            if (!given.add(word.text())) {
                throw new Malformed(
                        word, Rule.REPEATED_ATTRIBUTE, Cursor.quote(word) + " is given twice; remove one of them");
            }
            return attributes.get(word.text());
        }
        Optional<String> meant = Suggestions.closest(word.text(), attributes.keySet());
        SyntaxFault fault = SyntaxFault.at(word, Rule.UNKNOWN_ATTRIBUTE, unknown(word, meant), meant);
        if (meant.isEmpty() || given.contains(meant.get()) || isGivenLater(meant.get())) {
            throw new Malformed(fault);
        }
        findings.add(fault);
        given.add(meant.get());
        return attributes.get(meant.get());
    }

    private boolean isGivenLater(String name) {
        int horizon = 500;
        for (int ahead = 1;
                ahead < horizon && !in.peek(ahead).is("}") && !in.peek(ahead).is("{");
                ahead++) {
            if (in.peek(ahead).is(name) && in.peek(ahead + 1).is("=")) {
                return true;
            }
        }
        return false;
    }

    private String unknown(Lexeme word, Optional<String> meant) {
        Set<String> names = AttributeSpec.of(owner).keySet();
        if (Forms.withKeyword("let").get(0).fitsIn(owner) && names.isEmpty()) {
            return "write 'let " + word.text() + " = …' to name a value";
        }
        String start = "this " + Forms.keyword(owner) + " has no attribute " + Cursor.quote(word);
        if (meant.isPresent() || names.isEmpty()) {
            return start + Phrases.didYouMean(meant);
        }
        return start + "; it takes " + String.join(", ", names);
    }
}
