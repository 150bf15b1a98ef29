package org.hubsmith.lang.ide.complete;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hubsmith.lang.ide.answers.Proposal.Category;
import org.hubsmith.lang.ide.text.Outlining;
import org.hubsmith.lang.ide.text.Statement;
import org.hubsmith.lang.ide.words.Examples;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.syntax.Form;
import org.hubsmith.lang.syntax.Form.Prefix;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.model.HubPackage.Literals;

/** What may begin a statement: the attributes that the element lacks, keywords and whole declarations. */
record StatementProposals(Caret caret, Surroundings around, Proposals proposals) {
    void propose() {
        caret.block().type().ifPresent(owner -> {
            List<Form> forms = Forms.ALL.stream()
                    .filter(form -> form.fitsIn(owner) && follows(form))
                    .toList();
            if (caret.before().isEmpty()) {
                attributes(owner);
            }
            forms.forEach(this::keyword);
            if (caret.before().isEmpty()
                    && forms.stream().anyMatch(form -> form.carrier() != Prefix.NONE)
                    && !Literals.NETWORK.isSuperTypeOf(owner)) {
                around.carriers().forEach(carrier -> proposals.add(caret, Category.KEYWORD, carrier, "carrier"));
            }
            if (!isFollowed()) {
                forms.forEach(form -> templates(form, Literals.NETWORK.isSuperTypeOf(owner)));
            }
        });
    }

    /** Whether the form may follow the carrier that has been typed, if one has. */
    private boolean follows(Form form) {
        return caret.before().isEmpty()
                || form.carrier() == Prefix.ANY_CARRIER
                || form.carrier().name().equalsIgnoreCase(caret.back(1));
    }

    private Optional<Statement> edited() {
        return caret.structure()
                .statementAt(caret.offset())
                .filter(statement -> caret.word().length() > 0);
    }

    /** Whether the word is only being changed, and the rest of its statement is already there. */
    private boolean isFollowed() {
        return edited().filter(
                        statement -> statement.span().end() > caret.word().end())
                .isPresent();
    }

    private void attributes(EClass owner) {
        Set<String> given = new HashSet<>(caret.block().given());
        edited().ifPresent(statement -> {
            if (statement.isAssignment()) {
                given.remove(statement.word(0));
            }
        });
        boolean bare = edited().filter(Statement::isAssignment).isPresent();
        String currency = around.model().currency();
        AttributeSpec.of(owner).values().stream()
                .filter(attribute -> !given.contains(attribute.name()))
                .sorted(Comparator.comparing(
                        attribute -> attribute.defaultText().isPresent()))
                .forEach(attribute -> {
                    String unit = attribute.unit().replace("money", currency);
                    String detail = attribute.defaultText().isPresent()
                            ? unit
                            : unit.isEmpty() ? "required" : unit + ", required";
                    String text = attribute.name() + (bare ? "" : " = ");
                    proposals.addMarked(
                            caret, Category.ATTRIBUTE, attribute.name(), detail, attribute.documentation(), text);
                });
    }

    private void keyword(Form form) {
        String text = fixedCarrier(form) + form.keyword();
        proposals.addMarked(caret, Category.KEYWORD, text, form.shape(), EcoreUtil.getDocumentation(form.type()), text);
    }

    private void templates(Form form, boolean inNetwork) {
        boolean needsCarrier = caret.before().isEmpty()
                && !inNetwork
                && List.of("load", "storage", "link", "market", "reserve", "connection")
                        .contains(form.keyword());
        String carrier = needsCarrier ? "«electricity» " : fixedCarrier(form);
        Examples.declaration(form, inNetwork).ifPresent(example -> {
            String marked = carrier + example.replace("money", around.model().currency());
            String label = fixedCarrier(form) + form.keyword() + " …";
            String preview =
                    Outlining.brief(Examples.plain(marked, around.model().currency()));
            proposals.addMarked(
                    caret, Category.TEMPLATE, label, preview, EcoreUtil.getDocumentation(form.type()), marked);
        });
    }

    private String fixedCarrier(Form form) {
        boolean fixed = caret.before().isEmpty() && form.keyword().equals("network");
        return fixed ? form.carrier().name().toLowerCase(Locale.ROOT) + " " : "";
    }
}
