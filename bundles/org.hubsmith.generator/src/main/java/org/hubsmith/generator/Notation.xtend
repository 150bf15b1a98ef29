package org.hubsmith.generator

import java.util.List
import org.hubsmith.formulation.algebra.Relation

/** How the pieces of a formula are written. */
package interface Notation {
    def String symbol(String name, List<String> indices)

    def String word(String text)

    def String product(List<String> factors, List<String> divisors)

    def String sum(String range, String summand)

    /** A term that is there only under a condition. */
    def String provided(String term, String condition)

    /** One of ≤, ≥, ∈, min and max. */
    def String sign(String sign)

    def String template(Relation relation)

    /** Whether the row's own index is written. */
    def boolean showsRow()
}
