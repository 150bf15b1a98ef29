package org.hubsmith.generator

import java.util.List
import org.hubsmith.formulation.Formulation
import org.hubsmith.formulation.Program
import org.hubsmith.formulation.algebra.Call
import org.hubsmith.formulation.algebra.Domain
import org.hubsmith.formulation.algebra.Part
import org.hubsmith.formulation.algebra.Variable
import org.hubsmith.system.study.Reformulation
import org.hubsmith.system.study.ScenarioPlan
import org.hubsmith.system.study.Study

/** Writes a study's mathematics into a document. */
package final class Mathematics {
    static val LINE_LENGTH = 72
    static val MOST_NAMES = 12

    val Formulation formulation
    val boolean followerIsSolvedFirst
    val Program program
    val Document document
    val extension Formulas formulas

    new(Formulation solved, Document document) {
        this.document = document
        followerIsSolvedFirst = solved.follower.orElse(null) == Reformulation.AUTOMATIC
        formulation = solved.withOptimalityConditions
        program = formulation.program
        formulas = new Formulas(program, new LatexNotation)
    }

    /** The objective is written last, since it uses the other parts, but a reader wants it first. */
    def void write() {
        val parts = program.parts
        val objective = parts.findLast[it != formulation.subproblem.orElse(null)]
        if (formulation.subproblem.present) new RobustProblem(formulation.study, document).write
        part(objective)
        conventions(formulation.study.points.head)
        sets
        for (part : parts.filter[it != objective]) {
            if (followerIsSolvedFirst && part == parts.findFirst[level == Part.Level.CONDITIONS]) {
                document.heading('The follower’s optimality conditions')
                document.paragraph('No decision enters the lower level, so it is solved first, and the leader then chooses among the solutions that are tight ' +
                    'wherever a multiplier is not zero. Those are the solutions of the conditions below, which the generated code therefore does not need.')
            }
            part(part)
        }
    }

    def private void conventions(Study study) {
        if (study.simulation)
            document.paragraph('This is a simulation: devices follow their forecasts and setpoints, and the networks’ equations give the flows.')
        study.risk.ifPresent[document.paragraph('The weight of the tail is ' + weight + ', and the tail is the worst scenarios beyond the level ' + alpha + '.')]
        if (study.front.present) document.paragraph('The goals are traded off against each other along a front.')
        if (study.scenarios.orElse(null) instanceof ScenarioPlan.PointEstimate)
            document.paragraph('Point estimates may have negative weights. So the forecast has the weight 1 while the plan is chosen, and each point is then optimised alone.')
        if (study.scenarios.present)
            document.paragraph('Everything below holds in each scenario, unless it is summed over them. Variables that are decided in advance are the same in all of them.')
        study.timing.periods.ifPresent [
			document.paragraph('The plan is chosen on ' + count + ' typical periods of ' + length + ' steps. There, the step before a period’s first is its last, and a sum over the horizon ' +
				'counts each step as often as its period occurs. A store’s level is followed through the real periods p, each with its typical period k of L steps. ' +
				'R is the share of a level that is left after t steps, and the limits of the level hold for each p and t.')
			document.formula('& \\mathit{real}_{p,t} = \\mathit{level}_{k,t} + R_{k,t} \\, ( \\mathit{real}_{p,0} - \\mathit{level}_{k,0} ), \\qquad \\mathit{real}_{p+1,0} = \\mathit{real}_{p,L}')
			document.paragraph('The equations below are then solved over the whole horizon, with the plan fixed.')
		]
		study.timing.rolling.ifPresent [
			document.paragraph('The equations are solved in windows of ' + length + ' steps, of which the first ' + keep + ' are kept. In a window, the variables of earlier steps ' +
				'are fixed at what was kept, and the constraints and terms of later steps are left out. Single values that are decided in advance are chosen before the first window.')
		]
		document.paragraph('Steps t run from 1 to T = ' + study.forecast.horizon.steps + '. A term with a condition in brackets is there only where that holds. ' +
            'Symbols that are neither variables nor defined below are columns of the data file; hours is the step length times the repeats.')
    }

    def private void sets() {
        document.heading('Sets')
        document.table(#['Set', 'Rows', 'Elements'], program.tables.map [ table |
            val names = formulation.elementsOf(table)
            val distinct = names.toSet
            #[table.plural, names.size.toString, distinct.take(MOST_NAMES).join(', ') + (if (distinct.size > MOST_NAMES) ', …' else '')]
        ])
    }

    def private void part(Part part) {
        document.heading(part.name.replaceAll('(?<=.)(?=\\p{Upper})', ' '))
        document.paragraph(part.meaning)
        for (variable : program.variables(part))
            show(variable.meaning + (if (variable.shared) '; decided in advance.' else '.'), variable.bounds, variable.domain, variable.perStep)
        for (sum : program.sums(part))
            show(sum.meaning + '.', definition(sum), sum.domain, sum.perStep)
        for (statement : program.statements(part).filter[!(it instanceof Call && (it as Call).relation.latex.empty)])
            show(statement.meaning + ' (' + statement.name + ')', of(statement), statement.domain, statement.perStep)
    }

    def private List<String> bounds(Variable variable) {
        val symbol = quantity(variable, 'i', 't')
        if (variable.isBinary) return #[symbol + ' \\in \\{0, 1\\}']
        val numbers = symbol + ' \\in \\mathbb{' + (if (variable.isInteger) 'Z' else 'R') + '}'
        if (variable.lower.empty) return #[numbers]
        val upper = variable.upper.map[' \\le ' + pieces(variable.domain, it).join(' ')].orElse('')
        #[pieces(variable.domain, variable.lower.get).join(' ') + ' \\le ' + symbol + upper + (if (variable.isInteger) ', \\quad ' + numbers else '')]
    }

    def private void show(String meaning, Iterable<String> pieces, Domain<?> domain, boolean perStep) {
        document.paragraph(meaning)
        val scope = scope(domain, perStep)
        val text = new StringBuilder('& ')
        var used = 0
        for (piece : pieces + (if (scope.empty) #[] else #['\\qquad \\forall \\, ' + scope])) {
            val length = piece.replaceAll('\\\\[a-zA-Z]+|[{}_^ \\\\]', '').length
            if (used > 0 && used + length > LINE_LENGTH) {
                text.append('\\\\\n& \\quad {} ')
                used = 0
            }
            text.append(piece).append(' ')
            used += length + 2
        }
        document.formula(text.toString.strip)
    }
}
