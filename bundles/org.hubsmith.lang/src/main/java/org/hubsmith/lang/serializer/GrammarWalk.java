package org.hubsmith.lang.serializer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.hubsmith.lang.serializer.Piece.Statement;
import org.hubsmith.lang.serializer.Piece.Token;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.model.Expression;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Model;
import org.hubsmith.model.Named;
import org.hubsmith.model.Signed;

/**
 * Turns objects into pieces of text by following the grammar, so that new syntax needs no code here. Each method writes
 * one element of the grammar if the object's unwritten values fit it, and otherwise says that they do not.
 */
final class GrammarWalk {
    private final Grammar grammar;
    private final Unwritten values;
    private final List<Piece> out = new ArrayList<>();
    private boolean inBlock;

    /** The statement that is being written, without its pieces. */
    private Optional<Statement> current = Optional.empty();

    private GrammarWalk(Grammar grammar, EObject element) {
        this.grammar = grammar;
        values = new Unwritten(element);
        inBlock = element instanceof Model;
    }

    static List<Piece> of(Grammar grammar, EObject element) {
        List<ParserRule> rules = GrammarUtil.allParserRules(grammar);
        // The later rules are the more specific ones.
        for (int i = rules.size() - 1; i >= 0; i--) {
            Optional<List<Piece>> pieces =
                    rules.get(i).isFragment() ? Optional.empty() : by(grammar, rules.get(i), element);
            if (pieces.isPresent()) {
                return pieces.get();
            }
        }
        throw incomplete(element);
    }

    private static Optional<List<Piece>> by(Grammar grammar, AbstractRule rule, EObject element) {
        if (!(rule.getType().getClassifier() instanceof EClass type) || !type.isInstance(element)) {
            return Optional.empty();
        }
        GrammarWalk walk = new GrammarWalk(grammar, element);
        return walk.write(rule.getAlternatives()) && walk.values.isEmpty() ? Optional.of(walk.out) : Optional.empty();
    }

    private static UnwritableModel incomplete(EObject element) {
        String name = element instanceof Named named && named.getName() != null ? " " + named.getName() : "";
        return new UnwritableModel(
                "the " + element.eClass().getName() + name + " is incomplete, or holds what it may not");
    }

    private boolean write(AbstractElement element) {
        boolean statements = inBlock && GrammarUtil.isAnyCardinality(element);
        if (!GrammarUtil.isOptionalCardinality(element) && !attempt(element, false)) {
            return false;
        }
        boolean again = element.getCardinality() != null;
        while (again) {
            int start = out.size();
            if (statements) {
                inBlock = false;
                current = Optional.empty();
            }
            again = attempt(element, true);
            inBlock |= statements;
            if (again && statements) {
                Statement first = current.orElseThrow();
                out.add(new Statement(cut(start), first.rank(), first.source()));
            }
            again &= GrammarUtil.isMultipleCardinality(element);
        }
        return true;
    }

    /** Leaves no trace if it fails. An optional element fails if it would say nothing. */
    private boolean attempt(AbstractElement element, boolean optional) {
        Unwritten before = values.copy();
        int start = out.size();
        if (once(element) && !(optional && values.count() == before.count())) {
            return true;
        }
        values.resetTo(before);
        cut(start);
        return false;
    }

    private boolean once(AbstractElement element) {
        if (element instanceof Keyword keyword) {
            keyword(keyword.getValue());
            return true;
        } else if (element instanceof Assignment assignment) {
            return assign(assignment);
        } else if (element instanceof Alternatives alternatives) {
            return choose(alternatives);
        } else if (element instanceof Group group) {
            return sequence(group.getElements());
        } else if (element instanceof Action action) {
            return action.getType().getClassifier() == values.element().eClass();
        }
        return call(((RuleCall) element).getRule());
    }

    private void keyword(String word) {
        inBlock = word.equals("{") || inBlock && !word.equals("}");
        out.add(new Token(word, values.element() instanceof Signed || word.equals("within")));
    }

    /** An unassigned terminal, such as the end of a relation, has no text. */
    private boolean call(AbstractRule rule) {
        return !(rule instanceof ParserRule)
                || rule.getType().getClassifier().isInstance(values.element()) && write(rule.getAlternatives());
    }

    /** In a loop the first that says anything; else the one that says most. */
    private boolean choose(Alternatives alternatives) {
        boolean repeated = GrammarUtil.isMultipleCardinality(alternatives) || isFragment(alternatives);
        Unwritten before = values.copy();
        int start = out.size();
        Unwritten best = null;
        List<Piece> bestPieces = List.of();
        for (AbstractElement alternative : alternatives.getElements()) {
            boolean fits = write(alternative);
            if (fits && (repeated ? values.count() > before.count() : values.isEmpty())) {
                return true;
            }
            List<Piece> pieces = cut(start);
            if (fits && !repeated && (best == null || values.count() > best.count())) {
                best = values.copy();
                bestPieces = pieces;
            }
            values.resetTo(before);
        }
        if (best != null) {
            values.resetTo(best);
            out.addAll(bestPieces);
        }
        return best != null;
    }

    private static boolean isFragment(Alternatives alternatives) {
        return alternatives.eContainer() instanceof ParserRule rule && rule.isFragment();
    }

    private boolean sequence(List<AbstractElement> elements) {
        if (elements.size() > 1
                && elements.get(0) instanceof RuleCall operand
                && elements.get(1) instanceof Group tail
                && tail.getElements().get(0) instanceof Action action
                && action.getFeature() != null) {
            return operation(operand, tail, action) && elements.stream().skip(2).allMatch(this::write);
        }
        return elements.stream().allMatch(this::write);
    }

    /**
     * A rule like {@code Product ({Arithmetic.left=current} operator=Addition right=Product)*}. A loop follows the chain
     * from its right end, since it may be too long for recursion.
     */
    private boolean operation(RuleCall operand, Group tail, Action action) {
        Optional<EObject> left = tail(tail, action);
        if (left.isEmpty()) {
            return call(operand.getRule());
        }
        EObject first = left.get();
        Deque<List<Piece>> parts = new ArrayDeque<>(List.of(cut(0)));
        while (left.isPresent() && GrammarUtil.isMultipleCardinality(tail)) {
            GrammarWalk inner = new GrammarWalk(grammar, first);
            left = inner.tail(tail, action);
            parts.addFirst(inner.out);
            first = left.orElse(first);
        }
        out.addAll(child(operand.getRule(), first).orElseThrow());
        parts.forEach(out::addAll);
        return true;
    }

    /** Writes the operator and what follows it, and gives the left operand. */
    private Optional<EObject> tail(Group tail, Action action) {
        Unwritten before = values.copy();
        if (tail.getElements().stream().allMatch(this::write)) {
            EStructuralFeature left = values.element().eClass().getEStructuralFeature(action.getFeature());
            EObject operand = (EObject) values.next(left).orElseThrow(() -> incomplete(values.element()));
            values.take(left);
            return Optional.of(operand);
        }
        values.resetTo(before);
        cut(0);
        return Optional.empty();
    }

    private boolean assign(Assignment assignment) {
        EObject owner = values.element();
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(assignment.getFeature());
        Optional<Object> value = Optional.ofNullable(feature).flatMap(values::next);
        Optional<List<Piece>> pieces = value.flatMap(given -> value(assignment.getTerminal(), feature, given));
        if (pieces.isEmpty()) {
            return false;
        }
        if (current.isEmpty() && !(owner instanceof Expression)) {
            Optional<INode> source = feature.isMany() && value.get() instanceof EObject child
                    ? Optional.ofNullable(NodeModelUtils.getNode(child))
                    : Spelling.source(owner, feature, 0);
            current = Optional.of(new Statement(
                    List.of(),
                    List.copyOf(AttributeSpec.of(owner.eClass()).keySet()).indexOf(feature.getName()),
                    source));
        }
        out.addAll(pieces.get());
        values.take(feature);
        return true;
    }

    private Optional<List<Piece>> value(AbstractElement terminal, EStructuralFeature feature, Object value) {
        if (terminal instanceof Keyword keyword) {
            keyword(keyword.getValue());
            return Optional.of(List.of());
        }
        if (terminal instanceof CrossReference) {
            return token(
                    Spelling.reference(values.element(), (EReference) feature, values.index(feature), (EObject) value),
                    false);
        }
        AbstractRule rule = ((RuleCall) terminal).getRule();
        if (rule instanceof EnumRule) {
            return EcoreUtil2.getAllContentsOfType(rule, EnumLiteralDeclaration.class).stream()
                    .filter(literal -> literal.getEnumLiteral().getValue() == ((Enumerator) value).getValue())
                    .findFirst()
                    .flatMap(literal -> token(literal.getLiteral().getValue(), false));
        }
        if (value instanceof EObject child) {
            return child(rule, child);
        }
        return token(
                value instanceof Double number ? Spelling.number(number) : Spelling.word(value, rule.getName()),
                feature == Literals.CALL__FUNCTION);
    }

    /** A value that binds more loosely than its place allows gets brackets. */
    private Optional<List<Piece>> child(AbstractRule rule, EObject child) {
        Optional<List<Piece>> pieces = by(grammar, rule, child);
        if (pieces.isPresent() || !(child instanceof Expression)) {
            return pieces;
        }
        List<Piece> bracketed = new ArrayList<>(List.of(new Token("(", false)));
        bracketed.addAll(by(grammar, GrammarUtil.findRuleForName(grammar, "Expression"), child)
                .orElseThrow(() -> incomplete(child)));
        bracketed.add(new Token(")", false));
        return Optional.of(bracketed);
    }

    private static Optional<List<Piece>> token(String text, boolean joined) {
        return Optional.of(List.of(new Token(text, joined)));
    }

    /** Takes the pieces from an index on out of the text. */
    private List<Piece> cut(int start) {
        List<Piece> tail = out.subList(start, out.size());
        List<Piece> pieces = List.copyOf(tail);
        tail.clear();
        return pieces;
    }
}
