package org.hubsmith.generator

import java.util.ArrayList
import java.util.List
import org.hubsmith.formulation.algebra.Bound
import org.hubsmith.formulation.algebra.Condition
import org.hubsmith.formulation.algebra.Operand
import org.hubsmith.formulation.algebra.Parameter
import org.hubsmith.formulation.algebra.Part
import org.hubsmith.formulation.algebra.Quantity
import org.hubsmith.formulation.algebra.Table
import org.hubsmith.formulation.algebra.Term
import org.hubsmith.formulation.algebra.Variable

/** Prints terms as Java, inside a loop over one table in one part's class. */
package final class JavaExpressions {
    val Part part
    val Table table

    new(Part part, Table table) {
        this.part = part
        this.table = table
    }

    /** The row that the loop is at. */
    def String element() {
        if (table.whole) 'Element.SYSTEM' else table.singular
    }

    def String column(Parameter column, String step) {
        switch column {
            Bound: 'block.' + (if (column.upper) 'upperBound(' else 'lowerBound(') + at(column.variable, null, Operand.When.NOW, step) + ')'
            case column.kind == Parameter.Kind.WEIGHT: 'block.weight()'
            default: (if (column.table.whole) 'data' else element) + '.' + column.name + '()' + (if (column.kind == Parameter.Kind.SERIES) '.at(' + step + ')' else '')
        }
    }

    /** A quantity's array, in the row that the loop is at or that a link leads to. */
    def String row(Quantity quantity, Parameter via) {
        val owner = quantity.domain.part
        val field = (if (owner == part) '' else owner.name.toFirstLower + '.') + quantity.name
        if (quantity.domain.table.whole) field else field + '[' + (if (via === null) 'i' else via.column('')) + ']'
    }

    def String operand(Operand operand, String step) {
        at(operand.quantity, operand.via.orElse(null), operand.when, step)
    }

    /** One entry of a quantity's array. */
    def String at(Quantity quantity, Parameter via, Operand.When when, String step) {
        val index = switch when {
            case BEFORE: step + ' - 1'
            case LAST: 'steps - 1'
            case NOW: step
        }
        row(quantity, via) + (if (quantity.perStep) '[' + index + ']' else '')
    }

    def String condition(List<Condition> conditions, String step) {
        conditions.join(' && ') [
            switch it {
                Condition.Flag: (if (value) '' else '!') + flag.column(step)
                Condition.Finite: 'Double.isFinite(' + number(terms.map[times(Math.signum(factor))], step) + ')'
                Condition.During: series.column(step) + ' > 0'
                case Condition.Step.FIRST: step + ' == 0'
                case Condition.Step.LATER: step + ' > 0'
                default: step + ' == steps - 1'
            }
        ]
    }

    def String coefficient(Term term, String step) {
        val factors = new ArrayList(term.multipliers.map[column(step)])
        if (Math.abs(term.factor) != 1 || factors.empty) factors.add(0, Double.toString(Math.abs(term.factor)))
        return (if (term.factor < 0) '-' else '') + factors.join(' * ') + term.divisors.join('')[' / ' + column(step)]
    }

    /** Terms without unknowns, as one number. */
    def String number(List<Term> terms) {
        number(terms, 't')
    }

    def private String number(List<Term> terms, String step) {
        if (terms.empty) return '0.0'
        val parts = terms.map[if (guards.empty) coefficient(step) else '(' + guards.condition(step) + ' ? ' + coefficient(step) + ' : 0.0)']
        parts.join(' + ').replace('+ -', '- ')
    }

    /** Statements that add terms to an expression. */
    def String additions(String target, List<Term> terms, boolean inStepLoop) '''
        «FOR run : terms.runs[span]»
            «IF run.head.span == Term.Span.HORIZON && part.algebra.horizonTakenApart»
				«val step = if (inStepLoop) 'k' else 't'»
				block.addOverHorizon(«target», steps, (inStep, «step») -> {
					«guarded('inStep', run, step)»
				});
			«ELSEIF run.head.span.summed»
                «val step = if (inStepLoop) 'k' else 't'»
                «IF run.head.span.wraps»
                    for (int back = 0; back < «run.head.span.window.get.column('t')»; back++) {
                        int «step» = Math.floorMod(t - back, steps);
                «ELSEIF run.head.span.window.present»
                    for (int «step» = Math.max(0, t - «run.head.span.window.get.column('t')» + 1); «step» <= t; «step»++) {
                «ELSE»
                    for (int «step» = 0; «step» < steps; «step»++) {
                «ENDIF»
                    «guarded(target, run, step)»
                }
            «ELSE»
                «guarded(target, run, 't')»
            «ENDIF»
        «ENDFOR»
    '''

    def private String guarded(String target, List<Term> terms, String step) '''
        «FOR run : terms.runs[guards]»
            «IF run.head.guards.empty»
                «FOR term : run»
                    «addition(target, term, step)»
                «ENDFOR»
            «ELSE»
                if («run.head.guards.condition(step)») {
                    «FOR term : run»
                        «addition(target, term, step)»
                    «ENDFOR»
                }
            «ENDIF»
        «ENDFOR»
    '''

    def private String addition(String target, Term term, String step) {
        val coefficient = term.coefficient(step)
        if (term.operand.empty) return '''addConstant(«target», «coefficient»);'''
        val operand = term.operand.get.operand(step)
        val quantity = term.operand.get.quantity
        if (quantity instanceof Variable) '''«target».addTerm(«coefficient», «operand»);'''
        else '''addScaled(«target», «coefficient», «operand»);'''
    }

    def private static List<List<Term>> runs(List<Term> terms, (Term)=>Object key) {
        terms.groupBy(key).values.toList
    }
}
