package org.hubsmith.generator

import java.util.List
import org.hubsmith.formulation.algebra.Relation

/** Formulas for LaTeX, and for Markdown's mathematics. */
package final class LatexNotation implements Notation {
    override symbol(String name, List<String> indices) {
        val letter = switch name {
            case name.endsWith('Multiplier'): '\\lambda^{\\mathrm{' + name.replaceAll('Multiplier$', '') + '}}'
            case name.endsWith('Derivative'): '\\partial L / \\partial \\mathit{' + name.replaceAll('Derivative$', '') + '}'
            default: '\\mathit{' + name + '}'
        }
        letter + indices.join('_{', ',', '}')[it]
    }

    override word(String text) {
        '\\text{' + text + '}'
    }

    override product(List<String> factors, List<String> divisors) {
        val numerator = factors.join(' \\cdot ')
        if (divisors.empty) numerator else '\\frac{' + numerator + '}{' + divisors.join(' \\cdot ') + '}'
    }

    override sum(String range, String summand) {
        '\\sum_{' + range + '} ' + summand
    }

    override provided(String term, String condition) {
        term + ' \\, {\\scriptstyle [' + condition + ']}'
    }

    override sign(String sign) {
        #{'≤' -> '\\le', '≥' -> '\\ge', '∈' -> '\\in', 'min' -> '\\min', 'max' -> '\\max'}.get(sign)
    }

    override template(Relation relation) {
        relation.latex
    }

    override showsRow() {
        true
    }
}
