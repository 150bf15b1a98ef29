package org.hubsmith.generator

import java.util.ArrayList
import java.util.List
import org.hubsmith.formulation.Program
import org.hubsmith.formulation.algebra.Call
import org.hubsmith.formulation.algebra.Condition
import org.hubsmith.formulation.algebra.Domain
import org.hubsmith.formulation.algebra.Equation
import org.hubsmith.formulation.algebra.Expr
import org.hubsmith.formulation.algebra.Objective
import org.hubsmith.formulation.algebra.Operand
import org.hubsmith.formulation.algebra.Parameter
import org.hubsmith.formulation.algebra.Quantity
import org.hubsmith.formulation.algebra.Statement
import org.hubsmith.formulation.algebra.Sum
import org.hubsmith.formulation.algebra.Table
import org.hubsmith.formulation.algebra.Term
import org.hubsmith.formulation.algebra.Word

/** The algebra as mathematics. A formula is a list of pieces, between which a line may break. */
package final class Formulas {
    val Program program
    val extension Notation notation

    /** The names of the row and the step that a term is read at. */
    static final class At {
        public val String row
        public val String step

        new(String row, String step) {
            this.row = row
            this.step = step
        }
    }

    public static val HERE = new At('i', 't')

    new(Program program, Notation notation) {
        this.program = program
        this.notation = notation
    }

    def Iterable<String> of(Statement statement) {
        switch statement {
            Equation: compared(statement)
            Call: #[related(statement)]
            Objective: #[sign(if (statement.maximised) 'max' else 'min')] + overScenarios(pieces(statement.domain, statement.share))
        }
    }

    /** The pieces stay apart, so that a line can break inside the sum. */
    def private List<String> overScenarios(List<String> pieces) {
        if (pieces == #['0']) return pieces
        val isSimple = pieces.size == 1 && !pieces.head.startsWith('- ')
        val summand = pieces.join('\n')
        sum(word('scenarios'), if (isSimple) summand else '(' + summand + ')').split('\n').toList
    }

    def private List<String> side(Equation equation, Expr side) {
        val pieces = pieces(equation.domain, side)
        if (equation.isSummedOverScenarios) overScenarios(pieces) else pieces
    }

    def private List<String> compared(Equation equation) {
        val left = equation.side(equation.comparison.left)
        val right = equation.side(equation.comparison.right)
        val sign = switch equation.comparison.sense {
            case EQUAL: '='
            case AT_LEAST: sign('≥')
            default: sign('≤')
        }
        val shown = if (equation.comparison.sense.name == 'WITHIN') #['| ' + left.join(' ') + ' |'] else left
        return (shown + #[sign + ' ' + right.head] + right.tail).toList
    }

    def private String related(Call call) {
        var text = template(call.relation)
        for (index : 0 ..< call.expressions.size) {
            val expression = call.expressions.get(index)
            val pieces = if (expression instanceof Word) #[word(expression.text)] else pieces(call.domain, expression)
            val standsAlone = text.startsWith('#' + index + ' =')
            val single = pieces.size == 1 && !pieces.head.startsWith('- ') && program.terms(call.domain, expression).forall[multipliers.size + (if (operand.present) 1 else 0) <= 1]
            text = text.replace('#' + index, if (standsAlone || single) pieces.join(' ') else '(' + pieces.join(' ') + ')')
        }
        text
    }

    def List<String> definition(Sum sum) {
        val summands = program.contributions(sum).flatMap [ added |
            val own = added.from.table == sum.domain.table && added.via.empty
            val step = switch added.when {
                case BEFORE: 't+1'
                case LAST: 'k'
                case NOW: 't'
            }
            val at = new At(if (own) 'i' else 'j', step)
            val known = if (own) program.conditions(sum.domain) else #[]
            val conditions = program.conditions(added.from).filter[!known.contains(it)].toList
            program.terms(added.from, added.amount).map [ term |
                val text = inStepOf(added, Condition.both(conditions, term.guards), term, at)
                term.factor -> (if (own) text else sum(range(added.from.table, added.via.orElse(null)), text))
            ]
        ]
        val right = signed(summands)
        return (#[quantity(sum, 'i', 't'), '= ' + right.head] + right.tail).toList
    }

    /** A term that adds to another step than its own, as the step that receives it sees it. */
    def private String inStepOf(Sum.Contribution added, List<Condition> guards, Term term, At at) {
        switch added.when {
            case BEFORE: provided(withGuards(guards.filter[it != Condition.Step.LATER].toList, term, at), 't < T')
            case LAST: provided(sum('k', withGuards(guards, term, at)), 't = T')
            case NOW: withGuards(guards, term, at)
        }
    }

    /** The rows of a table, or those that a link leads from to this row. */
    def String range(Table table, Parameter via) {
        if (!showsRow) return table.plural + (if (via === null) '' else ' by ' + via.name)
        'j ' + sign('∈') + ' ' + word(table.plural) + (if (via === null) '' else ' : ' + column(via, new At('j', 't')) + ' = i')
    }

    def List<String> pieces(Domain<?> domain, Expr expression) {
        signed(program.terms(domain, expression).map[factor -> withGuards(guards, it, HERE)])
    }

    def static List<String> signed(Iterable<Pair<Double, String>> summands) {
        val pieces = summands.indexed.map[(if (value.key < 0) '- ' else if (key == 0) '' else '+ ') + value.value].toList
        if (pieces.empty) #['0'] else pieces
    }

    def private String withGuards(List<Condition> guards, Term term, At at) {
        val inner = if (term.span.window.present) new At(at.row, 'k') else at
        val text = guarded(magnitude(term, term.operand.map[operand(inner)].orElse(null), inner), guards, inner)
        if (!term.span.summed) return text
        sum(term.span.window.map['t - ' + column(at) + ' < k ' + sign('≤') + ' t' + wrapping(term)].orElse('t'), text)
    }

    /** What says of a window's steps that they are counted round the horizon. */
    def private String wrapping(Term term) {
        if (term.span.wraps) word(' mod ') + 'T' else ''
    }

    def String guarded(String text, List<Condition> guards, At at) {
        if (guards.empty) text else provided(text, condition(guards, at))
    }

    /** A term without its sign, times something that stands in its operand's place. */
    def String magnitude(Term term, String unknown, At at) {
        val factors = new ArrayList((term.multipliers.map[column(at)] + #[unknown].filterNull).toList)
        val size = Math.abs(term.factor)
        if (size != 1 || factors.empty) factors.add(0, Double.toString(size).replaceAll('\\.0$', ''))
        product(factors, term.divisors.map[column(at)])
    }

    def String condition(List<Condition> conditions, At at) {
        val step = at.step
        conditions.join(', ') [
            switch it {
                Condition.Flag: word((if (value) '' else 'not ') + flag.name)
                Condition.Finite: word('finite ') + terms.flatMap[multipliers].join(', ')[column(at)]
                Condition.During: word('while ') + series.column(at) + ' > 0'
                case Condition.Step.FIRST: step + ' ' + word('first')
                case Condition.Step.LATER: step + ' ' + word('not first')
                default: step + ' ' + word('last')
            }
        ].replace(step + ' \\text{', step + ' \\text{ ')
    }

    def String column(Parameter column, At at) {
        symbol(column.name, indices(column.table, at.row, if (column.kind == Parameter.Kind.SERIES) at.step))
    }

    def String quantity(Quantity quantity, String row, String step) {
        symbol(quantity.name, indices(quantity.domain.table, row, if (quantity.perStep) step))
    }

    def List<String> indices(Table table, String row, String step) {
        #[if (!table.whole && (showsRow || !#['i', 'j'].contains(row))) row, step].filterNull.toList
    }

    def private String operand(Operand operand, At at) {
        val step = switch operand.when {
            case BEFORE: at.step + '-1'
            case LAST: 'T'
            case NOW: at.step
        }
        quantity(operand.quantity, operand.via.map[column(at)].orElse(at.row), step)
    }

    /** The rows and steps for which something holds. */
    def String scope(Domain<?> domain, boolean perStep) {
        val conditions = program.conditions(domain)
        val steps = perStep && !conditions.exists[it instanceof Condition.Step]
        #[if (!domain.table.whole) 'i ' + sign('∈') + ' ' + word(domain.table.plural), if (steps) 't', if (!conditions.empty) condition(conditions, HERE)].filterNull.join(', \\; ')
    }
}
