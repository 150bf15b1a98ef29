package org.hubsmith.lang.ide.hover;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.hubsmith.lang.ide.answers.Hover;
import org.hubsmith.lang.ide.answers.Hover.Fact;
import org.hubsmith.lang.ide.answers.Hover.Section;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.ide.names.Meanings;
import org.hubsmith.lang.ide.names.Mention;
import org.hubsmith.lang.ide.names.Mentions;
import org.hubsmith.lang.ide.text.Outlining;
import org.hubsmith.lang.ide.text.Statement;
import org.hubsmith.lang.ide.text.Structure;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.syntax.Form;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.lang.syntax.Lexeme;
import org.hubsmith.lang.syntax.Lexeme.Kind;
import org.hubsmith.lang.syntax.Role;
import org.hubsmith.lang.values.Signature;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Call;
import org.hubsmith.model.Cost;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Hub;
import org.hubsmith.model.Let;
import org.hubsmith.model.Named;
import org.hubsmith.model.Node;
import org.hubsmith.model.NumberLiteral;
import org.hubsmith.model.RandomVariable;
import org.hubsmith.model.Reference;
import org.hubsmith.model.Signed;
import org.hubsmith.model.Study;
import org.hubsmith.model.Symbol;
import org.hubsmith.model.Template;
import org.hubsmith.model.TextLiteral;

/** Explains one word or sign of a file. */
public final class Hovers {
    private final Path file;
    private final CheckedModel model;
    private final Lexeme lexeme;
    private final Statement statement;
    private final Optional<EObject> element;

    private Hovers(Path file, CheckedModel model, Lexeme lexeme, Statement statement) {
        this.file = file;
        this.model = model;
        this.lexeme = lexeme;
        this.statement = statement;
        element = lexeme.role().equals(Role.SKIPPED) ? Optional.empty() : model.elementAt(file, lexeme.offset());
    }

    public static Optional<Hover> at(Path file, int offset, CheckedModel model) {
        Structure structure = model.texts().structure(file);
        return structure.pointedAt(offset).flatMap(lexeme -> structure
                .root()
                .all()
                .filter(statement -> statement.head().contains(lexeme))
                .findFirst()
                .flatMap(statement -> new Hovers(file, model, lexeme, statement).explain()));
    }

    private Optional<Hover> explain() {
        int index = statement.head().indexOf(lexeme);
        if (index == 0 && statement.attribute().isPresent()) {
            return statement.attribute().map(this::attribute);
        }
        if (index == statement.keywordIndex() && statement.form().isPresent()) {
            return statement.form().map(this::keyword);
        }
        return result().or(this::name).or(this::function).or(this::expression);
    }

    private Hover attribute(AttributeSpec attribute) {
        List<Fact> facts = new ArrayList<>();
        String unit = attribute.unit().replace("money", model.currency());
        if (!attribute.words().isEmpty()) {
            facts.add(new Fact("One of", String.join(", ", attribute.words())));
        } else if (attribute.shape() != AttributeSpec.Shape.CHOICE) {
            String range = attribute.shape() == AttributeSpec.Shape.RANGE ? ", as a range" : "";
            facts.add(new Fact("Unit", (unit.isEmpty() ? "none, or %" : unit) + range));
        }
        facts.add(new Fact(
                "Default",
                attribute
                        .defaultText()
                        .map(text -> text.matches("-?[\\d.]+") ? (text + " " + unit).strip() : text)
                        .orElse("none: it is required")));
        element.filter(owner -> attribute.feature().getEContainingClass().isInstance(owner))
                .map(owner -> owner.eGet(attribute.feature()) instanceof Expression value ? value : null)
                .ifPresent(value -> facts.addAll(value(value, known -> known.value(value))));
        return new Hover(
                Structure.span(lexeme), attribute.name(), paragraphs(attribute.documentation()), sections(facts));
    }

    private Hover keyword(Form form) {
        List<Section> results = statement.keyword().equals("nodes")
                ? List.of()
                : element.filter(form.type()::isInstance)
                        .filter(Named.class::isInstance)
                        .map(named -> results((Named) named))
                        .orElse(List.of());
        return new Hover(
                Structure.span(lexeme), form.shape(), paragraphs(EcoreUtil.getDocumentation(form.type())), results);
    }

    /** A result's whole name in a formula. */
    private Optional<Hover> result() {
        if (!(element.orElse(null) instanceof Reference reference) || !statement.isFormula()) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                        model.resultsIn(Optional.ofNullable(EcoreUtil2.getContainerOfType(reference, Assembly.class)))
                                .get(reference.getPath()))
                .map(result -> new Hover(
                        model.location(reference).span(),
                        result.name(),
                        List.of("A result" + (result.unit().isEmpty() ? "" : " in " + result.unit())
                                + (result.perStep() ? ", for each step." : ", for the whole horizon.")),
                        new RunResults(model).sections(study -> true, result::equals, result.element() + ".")));
    }

    private Optional<Hover> name() {
        if (lexeme.kind() != Kind.WORD) {
            return Optional.empty();
        }
        List<Mention> mentions = Mentions.at(model, file, lexeme.offset());
        return mentions.stream()
                .filter(mention -> mention.at().equals(mention.declaration()))
                .findFirst()
                .or(() -> mentions.stream().findFirst())
                .map(this::declaration);
    }

    private Hover declaration(Mention mention) {
        Named target = mention.target();
        List<Section> sections = new ArrayList<>();
        if (target instanceof Symbol symbol) {
            sections.addAll(sections(
                    element.orElse(null) instanceof Reference use
                            ? value(use, known -> known.value(use))
                            : value(symbol, known -> known.value(symbol))));
        }
        sections.addAll(results(target));
        Structure home = model.texts().structure(mention.declaration().file());
        String title = Forms.keyword(target.eClass()) + " "
                + (target instanceof Node node ? Topology.name(node) : target.getName());
        return new Hover(
                mention.at().span(),
                title,
                paragraphs(commentAbove(home, mention.declaration().line() - 1)),
                sections);
    }

    private List<Section> results(Named target) {
        if (target instanceof Study) {
            return new RunResults(model)
                    .sections(
                            target.getName()::equals, result -> result.element().isEmpty() && result.linear(), "");
        }
        if (target instanceof Cost) {
            return new RunResults(model)
                    .sections(
                            study -> true,
                            result -> result.name()
                                    .matches(
                                            target.eContainer() instanceof Assembly
                                                    ? "cost\\.[^.]+\\." + target.getName()
                                                    : "cost\\." + target.getName()),
                            "");
        }
        List<String> owners = new Meanings(model).resultOwners(target);
        String prefix = owners.size() == 1 ? owners.get(0) + "." : "";
        return owners.isEmpty()
                ? List.of()
                : new RunResults(model).sections(study -> true, result -> owners.contains(result.element()), prefix);
    }

    private Optional<Hover> function() {
        if (!statement.word(statement.head().indexOf(lexeme) + 1).equals("(")) {
            return Optional.empty();
        }
        List<Fact> facts =
                element.orElse(null) instanceof Call call ? value(call, known -> known.value(call)) : List.of();
        return Signature.named(lexeme.text())
                .map(signature -> new Hover(
                        Structure.span(lexeme),
                        signature.shape(),
                        List.of(signature.meaning()),
                        withTables(facts, element.orElse(null))));
    }

    /** A number in a list or in brackets takes its unit from them, so it is they that are explained. */
    private Optional<Hover> expression() {
        Expression shown = element.map(inner -> EcoreUtil2.getContainerOfType(inner, Expression.class))
                .orElse(null);
        if (shown instanceof TextLiteral || shown instanceof NumberLiteral number && number.getUnit() == null) {
            shown = Objects.requireNonNullElse(
                    EcoreUtil2.getContainerOfType(shown.eContainer(), Expression.class), shown);
        }
        while (shown != null && shown.eContainer() instanceof Signed signed) {
            shown = signed;
        }
        return Optional.ofNullable(shown).flatMap(expression -> {
            Span span = model.location(expression).span();
            List<Fact> facts = value(expression, known -> known.value(expression));
            return facts.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Hover(
                            span,
                            Outlining.brief(span.of(model.texts().text(file))),
                            List.of(),
                            withTables(facts, expression)));
        });
    }

    /** Adds a section for each table that the place reads. */
    private List<Section> withTables(List<Fact> facts, EObject place) {
        List<Section> sections = new ArrayList<>(sections(facts));
        if (place instanceof Expression expression) {
            Evaluation.of(model, Optional.of(place)).stream()
                    .flatMap(known -> known.tables(expression).stream())
                    .map(reading -> new Section(
                            reading.title(),
                            reading.facts().entrySet().stream()
                                    .map(fact -> new Fact(fact.getKey(), fact.getValue()))
                                    .toList()))
                    .forEach(sections::add);
        }
        return sections;
    }

    /** In a template, each hub that gives the place another value is named too. */
    private List<Fact> value(EObject place, Function<Evaluation, Value> value) {
        Function<EObject, Optional<String>> shown = where -> Evaluation.of(model, Optional.of(where))
                .flatMap(known -> ValueTexts.of(value.apply(known), model.currency()));
        Optional<String> own = shown.apply(place);
        List<Fact> facts = new ArrayList<>();
        own.ifPresent(text -> facts.add(new Fact(place instanceof RandomVariable ? "Forecast" : "Value", text)));
        Template template = EcoreUtil2.getContainerOfType(place, Template.class);
        if (template != null && EcoreUtil2.getContainerOfType(place, Let.class) == null) {
            model.all(Hub.class).stream()
                    .filter(hub -> Meanings.lineage(hub).contains(template))
                    .forEach(hub -> shown.apply(hub)
                            .filter(text -> !own.equals(Optional.of(text)))
                            .ifPresent(text -> facts.add(new Fact("In " + hub.getName(), text))));
        }
        return facts;
    }

    private static String commentAbove(Structure structure, int line) {
        Deque<String> comments = new ArrayDeque<>();
        for (int above = line - 1; above >= 0; above--) {
            String text = structure
                    .text()
                    .substring(structure.lines().start(above), structure.lines().end(above))
                    .strip();
            if (!text.startsWith("//")) {
                break;
            }
            comments.push(text.substring(2).strip());
        }
        return String.join(" ", comments);
    }

    private static List<String> paragraphs(String text) {
        return text == null || text.isBlank() ? List.of() : List.of(text);
    }

    private static List<Section> sections(List<Fact> facts) {
        return facts.isEmpty() ? List.of() : List.of(new Section("", facts));
    }
}
