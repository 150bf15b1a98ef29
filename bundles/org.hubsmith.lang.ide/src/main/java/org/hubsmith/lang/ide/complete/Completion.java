package org.hubsmith.lang.ide.complete;

import java.nio.file.Path;
import java.util.List;
import org.hubsmith.lang.ide.answers.Proposal;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.ide.text.Statement;
import org.hubsmith.model.HubPackage.Literals;

/** Tells what kind of thing belongs at the caret, and asks for proposals of that kind. */
public final class Completion {
    private Completion() {}

    public static List<Proposal> at(Path file, int offset, CheckedModel model) {
        Proposals proposals = new Proposals();
        Caret.at(model.texts().structure(file), offset)
                .ifPresent(caret -> propose(caret, new Surroundings(file, caret.block(), model), proposals));
        return proposals.all();
    }

    private static void propose(Caret caret, Surroundings around, Proposals proposals) {
        boolean relation =
                caret.block().type().filter(Literals.CONSTRAINT::equals).isPresent();
        boolean afterCarrier = caret.before().size() == 1 && around.carriers().contains(caret.back(1));
        if (caret.quoted()) {
            new TextProposals(caret, around, proposals).propose();
        } else if (relation || caret.has("=") || isHeaderWithValues(caret)) {
            new ValueProposals(caret, around, proposals).propose();
        } else if (caret.before().isEmpty() || afterCarrier) {
            new StatementProposals(caret, around, proposals).propose();
        } else {
            new HeaderProposals(caret.joinedBy("."), around, proposals).propose();
            if (isObjective(caret)) {
                new ValueProposals(caret, around, proposals).propose();
            }
        }
    }

    private static boolean isHeaderWithValues(Caret caret) {
        String first = caret.statement().map(statement -> statement.word(0)).orElse("");
        return first.equals("horizon")
                || List.of("decision", "variable").contains(first)
                        && caret.before().size() > 2
                || first.equals("integer") && caret.before().size() > 3
                || isObjective(caret) && caret.before().size() > 1;
    }

    private static boolean isObjective(Caret caret) {
        return caret.statement()
                .flatMap(Statement::type)
                .filter(Literals.OBJECTIVE::equals)
                .isPresent();
    }
}
