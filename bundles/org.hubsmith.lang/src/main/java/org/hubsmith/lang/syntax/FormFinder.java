package org.hubsmith.lang.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.syntax.Form.Prefix;
import org.hubsmith.model.HubPackage;

/** Tells which declaration begins at the cursor, and takes its carrier and keyword. */
final class FormFinder {
    private final Cursor in;
    private final Findings findings;

    FormFinder(Cursor in, Findings findings) {
        this.in = in;
        this.findings = findings;
    }

    /** The correctly spelt forms that could begin here, wherever they belong. */
    List<Form> candidates() {
        return Forms.withKeyword(in.peek(hasCarrier() ? 1 : 0).text());
    }

    Form take(EClass owner) {
        List<Form> forms = candidates();
        boolean carried = hasCarrier();
        if (forms.isEmpty()) {
            Optional<Form> plain = misspelt(in.next(), owner, false);
            Optional<Form> form = plain.or(() -> misspelt(in.peek(1), owner, true));
            forms = Forms.withKeyword(form.orElseThrow(() -> unknown(owner)).keyword());
            carried = plain.isEmpty();
        }
        Form form = choose(forms, owner, carried);
        if (carried) {
            in.take(
                    form.carrier() == Prefix.ANY_CARRIER
                            ? Role.CARRIER
                            : Role.keyword(form.carrier().word()));
        }
        in.take(Role.keyword(form.keyword()));
        return form;
    }

    private boolean hasCarrier() {
        return Words.isName(in.next().text())
                && !in.peek(1).startsLine()
                && Forms.beginsWithCarrier(
                        in.next().text(), in.peek(1).text(), in.peek(2).text());
    }

    private Optional<Form> misspelt(Lexeme word, EClass owner, boolean carried) {
        if (!Words.isName(in.next().text()) || !word.isWord() || carried && word.startsLine()) {
            return Optional.empty();
        }
        List<String> keywords = Forms.ALL.stream()
                .filter(form -> form.fitsIn(owner) && (!carried || form.carrier() != Prefix.NONE))
                .map(Form::keyword)
                .toList();
        Optional<String> meant = Suggestions.closestSpelling(word.text(), keywords);
        if (!carried && List.of("electricity", "gas", "heat", "cooling").contains(word.text())) {
            return Optional.empty();
        }
        meant.ifPresent(keyword -> findings.add(SyntaxFault.at(
                word,
                Rule.UNKNOWN_DECLARATION,
                Cursor.quote(word) + " declares nothing" + Phrases.didYouMean(meant),
                meant)));
        return meant.map(keyword -> Forms.withKeyword(keyword).get(0));
    }

    private Form choose(List<Form> forms, EClass owner, boolean carried) {
        Lexeme keyword = in.peek(carried ? 1 : 0);
        List<Form> fitting = forms.stream().filter(form -> form.fitsIn(owner)).toList();
        if (fitting.isEmpty()) {
            throw new Malformed(
                    keyword,
                    Rule.MISPLACED,
                    Cursor.quote(keyword) + " cannot stand " + place(owner) + "; " + choices(owner));
        }
        for (Form form : fitting) {
            if (form.carrier() == Prefix.ANY_CARRIER
                    || (carried ? in.at(form.carrier().word()) : form.carrier() == Prefix.NONE)) {
                return form;
            }
        }
        Form form = fitting.get(0);
        throw new Malformed(
                in.next(),
                Rule.SYNTAX,
                form.carrier() == Prefix.NONE
                        ? "nothing comes before '" + form.keyword() + "': write " + form.shape()
                        : "write 'electricity network', 'gas network' or 'heat network'; other carriers have none");
    }

    private Malformed unknown(EClass owner) {
        if (in.next().kind() == Lexeme.Kind.OPEN_TEXT) {
            return in.expected("a declaration");
        }
        String cure = in.at("#") ? "a comment begins with //" : choices(owner);
        return new Malformed(
                in.next(),
                Rule.UNKNOWN_DECLARATION,
                Cursor.quote(in.next()) + " means nothing " + place(owner) + "; " + cure);
    }

    private static String place(EClass owner) {
        return owner == HubPackage.Literals.MODEL ? "at the top level" : "in this " + Forms.keyword(owner);
    }

    private static String choices(EClass owner) {
        Stream<String> keywords =
                Forms.ALL.stream().filter(form -> form.fitsIn(owner)).map(Form::keyword);
        return "expected one of "
                + Stream.concat(keywords.distinct(), AttributeSpec.of(owner).keySet().stream())
                        .collect(Collectors.joining(", "));
    }
}
