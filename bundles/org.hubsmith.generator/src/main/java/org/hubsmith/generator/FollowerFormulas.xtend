package org.hubsmith.generator

import java.util.List
import org.hubsmith.formulation.Program
import org.hubsmith.formulation.algebra.Call
import org.hubsmith.formulation.algebra.Comparison
import org.hubsmith.formulation.algebra.Condition
import org.hubsmith.formulation.algebra.Domain
import org.hubsmith.formulation.algebra.Equation
import org.hubsmith.formulation.algebra.Link
import org.hubsmith.formulation.algebra.Operand
import org.hubsmith.formulation.algebra.Part
import org.hubsmith.formulation.algebra.Quantity
import org.hubsmith.formulation.algebra.Relation
import org.hubsmith.formulation.algebra.Sum
import org.hubsmith.formulation.algebra.Term
import org.hubsmith.formulation.algebra.Variable
import org.hubsmith.generator.Formulas.At

/**
 * The follower's stationarity conditions, derived from its families. Each constraint is read as g ≤ 0 or g = 0 and each
 * sum as parts − sum = 0, with a multiplier λ named after it; the follower minimises its negated profit.
 */
package final class FollowerFormulas {
    val Program program
    val extension Formulas formulas
    val extension Notation notation
    val List<Family> families

    /** Terms that one multiplier multiplies, in the rows of a domain. */
    private static final class Family {
        Domain<?> domain
        List<Term> terms
        boolean perStep
        (At)=>String multiplier
    }

    new(Program program, Formulas formulas, Notation notation) {
        this.program = program
        this.formulas = formulas
        this.notation = notation
        families = parts.flatMap[equationsOf + sumsOf + ratingsOf].toList
    }

    def List<Part> parts() {
        program.parts.filter[follower].toList
    }

    def private Iterable<Family> equationsOf(Part part) {
        program.statements(part).filter(Equation).map [ equation |
            val g = equation.comparison.left.minus(equation.comparison.right)
            new Family => [
                domain = equation.domain
                terms = program.terms(domain, if (equation.comparison.sense == Comparison.Sense.AT_LEAST) g.negated else g)
                perStep = equation.perStep
                multiplier = [at|symbol('λ' + equation.name, indices(equation.domain.table, at.row, if (equation.perStep) at.step))]
            ]
        ]
    }

    def private Iterable<Family> sumsOf(Part part) {
        program.sums(part).flatMap [ sum |
            program.contributions(sum).map [ added |
                new Family => [
                    domain = added.from
                    terms = program.terms(domain, added.amount)
                    perStep = sum.perStep
                    multiplier = [at|sum.multiplierAt(added.via.map[column(at)].orElse(at.row), at.step)]
                ]
            ]
        ]
    }

    /** A rating is its polygon: cos·active + sin·reactive − distance·rating ≤ 0 for each side n. */
    def private Iterable<Family> ratingsOf(Part part) {
        program.statements(part).filter(Call).filter[relation == Relation.DEVICE_RATING].flatMap [ call |
            #['cos', 'sin', 'distance'].indexed.map [ side |
                new Family => [
                    domain = call.domain
                    terms = program.terms(domain, call.expressions.get(side.key).times(if (side.key == 2) -1 else 1))
                    perStep = true
                    multiplier = [at|sum('n', product(#[symbol(side.value, #['n']), symbol('λ' + call.name, #[at.row, at.step, 'n'])], #[]))]
                ]
            ]
        ]
    }

    def private multiplierAt(Quantity sum, String row, String step) {
        symbol('λ' + sum.name, indices(sum.domain.table, row, if (sum.perStep) step))
    }

    /** The derivative of the Lagrangian by a quantity, set to zero; empty for a sum that the follower does not use. */
    def List<String> stationarity(Quantity quantity) {
        val summands = <Pair<Double, String>>newArrayList
        if (quantity == objective) summands += -1.0 -> '1'
        for (family : families)
            for (term : family.terms.filter[reference.filter[it.quantity == quantity].present])
                summands += term.factor -> derivative(family, term, quantity)
        summands += payments(quantity) + namedUses(quantity)
        val own = indices(quantity.domain.table, 'i', if (quantity.perStep) 't')
        switch quantity {
            Sum: summands += -1.0 -> quantity.multiplierAt('i', 't')
            Variable: {
                if (quantity.upper.present) summands += 1.0 -> symbol('λ' + quantity.name + 'Upper', own)
                if (quantity.lower.present) summands += -1.0 -> symbol('λ' + quantity.name + 'Lower', own)
            }
        }
        return (Formulas.signed(summands) + #['= 0']).toList
    }

    /** The profit; with uncertain prices its harm is charged too, by {@link #payments}. */
    def private Quantity objective() {
        parts.flatMap[program.sums(it)].findFirst[name == 'profit']
    }

    def private String derivative(Family family, Term term, Quantity quantity) {
        val reference = term.reference.get
        val Link via = reference.via.orElse(null)
        val wraps = reference.when == Operand.When.LAST
        val step = if (wraps) '1' else if (reference.when == Operand.When.BEFORE) 't+1' else if (term.span.window.present) 'k' else 't'
        val at = new At(if (via === null && family.domain.table == quantity.domain.table) 'i' else 'j', step)
        val known = if (at.row == 'i') program.conditions(quantity.domain) else #[]
        val guards = Condition.both(program.conditions(family.domain), term.guards).filter[!known.contains(it)].toList
        var text = guarded(magnitude(term, family.multiplier.apply(at), at), guards.filter[!wraps || it != Condition.Step.FIRST].toList, at)
        if (wraps) text = guarded(text, #[Condition.Step.LAST], Formulas.HERE)
        if (term.span.window.present) text = sum('t ' + sign('≤') + ' k < t + ' + column(term.span.window.get, at) + wrapping(term), text)
        if (!quantity.perStep && (family.perStep || term.span.summed)) text = sum('t', text)
        if (at.row == 'j') sum(range(family.domain.table, via), text) else text
    }

    /** What the objective holds beside the profit: prices that the leader decides, and the harm of uncertain ones. */
    def private Iterable<Pair<Double, String>> payments(Quantity quantity) {
        parts.flatMap[program.statements(it)].filter(Call).flatMap [ call |
            val paid = call.relation == Relation.PAYMENT
            val terms = if (paid || call.relation == Relation.OPTIMISE_AS) program.terms(call.domain, call.expressions.last) else #[]
            terms.filter[reference.filter[it.quantity == quantity && quantity != objective].present].map [ term |
                if (!paid) return -term.factor -> magnitude(term, null, Formulas.HERE)
                val price = symbol('decidedPrice', #['j', 't'])
                return -term.factor -> sum(range(call.domain.table, term.reference.get.via.get), magnitude(term, price, new At('j', 't')))
            ]
        ]
    }

    /** The model's own constraints find a quantity by its result name. */
    def private Iterable<Pair<Double, String>> namedUses(Quantity quantity) {
        if (!parts.flatMap[program.reports(it)].exists[it.quantity == quantity]) return #[]
        val at = new At('j', 't')
        families.flatMap [ family |
            family.terms.filter[operand.filter[it instanceof Operand.NamedResult].present].map [ term |
                val text = guarded(magnitude(term, family.multiplier.apply(at), at), program.conditions(family.domain), at)
                term.factor -> sum(range(family.domain.table, null) + word(' naming it'), if (quantity.perStep) text else sum('t', text))
            ]
        ]
    }
}
