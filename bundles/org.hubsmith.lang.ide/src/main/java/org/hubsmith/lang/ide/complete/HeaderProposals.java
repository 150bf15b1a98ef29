package org.hubsmith.lang.ide.complete;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.hubsmith.lang.ide.answers.Proposal.Category;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.ide.names.Meanings;
import org.hubsmith.lang.ide.text.Statement;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.syntax.Form;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Constraint;
import org.hubsmith.model.Cost;
import org.hubsmith.model.Hub;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Named;
import org.hubsmith.model.Network;
import org.hubsmith.model.Node;
import org.hubsmith.model.Reserve;
import org.hubsmith.model.Study;
import org.hubsmith.model.Symbol;
import org.hubsmith.model.Template;

/** What may follow a declaration's keyword. */
record HeaderProposals(Caret caret, Surroundings around, Proposals proposals) {
    void propose() {
        Statement statement = caret.statement().orElseThrow();
        statement.form().ifPresent(form -> propose(form, caret.before().size() - statement.keywordIndex() - 1));
    }

    /** {@code place} counts what stands between the keyword and the caret. */
    private void propose(Form form, int place) {
        EClass type = form.type();
        if (caret.back(1).equals("at") || caret.back(1).equals(",") && caret.has("at")) {
            nodes();
        } else if (caret.back(1).equals("extends") && place == 2) {
            List<String> bases = new ArrayList<>(around.names(type == Literals.STUDY ? Study.class : Template.class));
            bases.remove(caret.back(2));
            proposals.addAll(caret, Category.NAME, bases);
        } else if (caret.back(1).equals("from") || (type == Literals.YIELD || type == Literals.INTAKE) && place == 0) {
            proposals.addAll(caret, Category.NAME, around.carriers());
        } else if (type == Literals.LINK) {
            if (place == 1 || List.of("->", "→").contains(caret.back(1))) {
                proposals.addAll(caret, Category.NAME, around.names(Hub.class));
            }
        } else if (Literals.BRANCH.isSuperTypeOf(type)) {
            if (List.of("->", "→").contains(caret.back(1)) || place <= 1) {
                nodes();
            }
        } else if (type == Literals.REMOVAL) {
            if (place == 0 || List.of("[", ",").contains(caret.back(1))) {
                removable();
            }
        } else if (place == 0 && (type == Literals.SWEEP || type == Literals.LET)) {
            overridable();
        } else if (type == Literals.OBJECTIVE && place == 0) {
            List<String> measures = form.keyword().equals("maximize")
                    ? List.of("profit", "leaderProfit")
                    : List.of("cost", "loss", "unserved", "emissions");
            proposals.addAll(caret, Category.CHOICE, measures);
        } else {
            proposals.addAll(caret, Category.KEYWORD, keywords(type, place));
        }
    }

    private List<String> keywords(EClass type, int place) {
        if (type == Literals.VARIABLE) {
            boolean integer = caret.statement().orElseThrow().keyword().equals("integer");
            return integer && place == 0 ? List.of("variable") : place == (integer ? 2 : 1) ? List.of("in") : List.of();
        }
        if (type == Literals.FOLLOWER) {
            return place > 1 ? List.of() : List.of(place == 0 ? "maximize profit" : "profit");
        }
        List<String> words = new ArrayList<>();
        boolean inHub =
                caret.block().type().filter(Literals.ASSEMBLY::isSuperTypeOf).isPresent();
        if (place == 1 && (type == Literals.STUDY || Literals.ASSEMBLY.isSuperTypeOf(type))) {
            words.add("extends");
        }
        if (place == 1 && (type == Literals.GENERAL_CONVERTER || type == Literals.DECISION)) {
            return List.of(type == Literals.DECISION ? "in" : "from");
        }
        boolean needsNoName = Literals.SUPPLY.isSuperTypeOf(type) || type == Literals.SHUNT;
        boolean sited = type == Literals.HUB || Literals.DEVICE.isSuperTypeOf(type) && !inHub;
        if (!caret.has("at") && (needsNoName || sited && place > 0)) {
            words.add("at");
        }
        return words;
    }

    private void nodes() {
        Optional<Network> own = around.enclosing(Network.class);
        own.ifPresent(network -> Topology.parts(network, Node.class)
                .forEach(node -> proposals.add(caret, Category.NAME, node.getName(), "node")));
        if (own.isEmpty() || caret.back(1).equals(",")) {
            for (Network network : around.model().all(Network.class)) {
                String detail = Topology.carrier(network) + " node";
                Topology.parts(network, Node.class)
                        .forEach(node -> proposals.add(caret, Category.NAME, Topology.name(node), detail));
            }
        }
    }

    private void overridable() {
        Optional<Assembly> assembly = around.enclosing(Assembly.class);
        Stream<? extends Symbol> symbols = assembly.isPresent()
                ? Meanings.members(assembly.get(), Symbol.class).stream()
                        .filter(let -> let.eContainer() != assembly.get())
                : around.model().all(Symbol.class).stream()
                        .filter(symbol -> caret.block().parent().isPresent());
        symbols.forEach(
                symbol -> proposals.add(caret, Category.NAME, symbol.getName(), Forms.keyword(symbol.eClass())));
    }

    private void removable() {
        Map<String, Named> elements = new LinkedHashMap<>();
        Optional<Assembly> assembly = around.enclosing(Assembly.class);
        if (assembly.isPresent()) {
            Meanings.members(assembly.get(), Named.class).stream()
                    .filter(member -> member.eContainer() != assembly.get() && !(member instanceof Symbol))
                    .forEach(member -> elements.put(member.getName(), member));
        } else {
            CheckedModel model = around.model();
            Stream.of(Hub.class, Reserve.class, Constraint.class, Cost.class)
                    .flatMap(kind -> model.all(kind).stream())
                    .forEach(named -> elements.put(named.getName(), named));
            model.analysis().ifPresent(analysis -> analysis.resolution()
                    .layout()
                    .devices()
                    .forEach(plan -> elements.put(plan.name(), plan.device())));
            model.all(Hub.class).forEach(hub -> Meanings.members(hub, Named.class).stream()
                    .filter(member -> member instanceof Cost || member instanceof Constraint)
                    .forEach(member -> elements.put(hub.getName() + "." + member.getName(), member)));
            model.all(Network.class).forEach(network -> Topology.parts(network, Named.class).stream()
                    .filter(part -> part.getName() != null && !(part instanceof Node))
                    .forEach(part -> elements.put(network.getName() + "." + part.getName(), part)));
        }
        elements.forEach((name, element) -> proposals.add(caret, Category.NAME, name, Forms.keyword(element.eClass())));
        elements.values()
                .forEach(element ->
                        proposals.add(caret, Category.KEYWORD, Forms.keyword(element.eClass()), "all of this kind"));
    }
}
