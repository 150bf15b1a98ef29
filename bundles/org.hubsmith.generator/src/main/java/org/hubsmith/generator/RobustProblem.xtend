package org.hubsmith.generator

import java.math.BigDecimal
import java.math.MathContext
import org.hubsmith.system.Profile
import org.hubsmith.system.study.MovingSet
import org.hubsmith.system.study.Study

/** States the min-max-min problem of a two-stage robust study, and its sets. */
package class RobustProblem {

    static val SHOWN = new MathContext(6)

    val Study study
    val Study first
    val Document document

    new(Study study, Document document) {
        this.study = study
        this.first = study.points.findFirst[adaptsToSets]
        this.document = document
    }

    def void write() {
        val ours = if (first.goals.head.maximized) '\\max' else '\\min'
        val theirs = if (first.goals.head.maximized) '\\min' else '\\max'
        val mean = if (first.scenarios.present) '\\sum_s weight_s \\; ' else ''
        document.heading('The robust problem')
        document.paragraph('The plan x, which is every variable that is decided in advance, is chosen first. Then the sets move by z, and then ' +
            'operation y adapts. The objective f and the constraints Y are those of the sections below. A plan must leave some y for every z.' +
            (if (mean.empty) '' else ' Each scenario s has a worst case of its own.'))
        document.formula('& ' + ours + '_{x} \\; ' + mean + theirs + '_{z \\in Z} \\; ' + ours + '_{y \\in Y(x, z)} \\; f(x, y, z)')
        document.paragraph('Each set k has the value nominal + deviation·z in step t. The columns that depend on it move in proportion.')
        document.formula('& Z = \\{ z : |z_{k,t}| \\le 1, \\quad \\textstyle\\sum_t |z_{k,t}| \\le \\Gamma_k \\}')
        document.table(#['Set', 'Nominal', 'Deviation', 'Budget', 'Stands in'], first.movingSets.map [ moving |
            #[moving.name, range(moving.set.nominal, moving), range(moving.set.deviation, moving), budgets(moving),
                first.uncertainAttributes.filter[depends(moving.name)].map[name].toSet.join(', ')]
        ])
        document.paragraph('The master holds a copy of y for each known case of z, and gives one bound. The subproblem, in the last section, ' +
            'is the dual of operation. Its greatest value over the corners of Z is the worst case of the master’s plan, which gives the other ' +
            'bound and joins the master. This repeats until the bounds meet.')
    }

    def private String budgets(MovingSet moving) {
        study.points.flatMap[movingSets].filter[name == moving.name].map[number(set.budget)].toSet.join(', ')
    }

    def private static String range(Profile values, MovingSet moving) {
        (number(values.min) + (if (values.min == values.max) '' else ' to ' + number(values.max)) + ' ' + moving.set.unit).strip
    }

    def private static String number(double value) {
        new BigDecimal(value, SHOWN).stripTrailingZeros.toPlainString
    }
}
