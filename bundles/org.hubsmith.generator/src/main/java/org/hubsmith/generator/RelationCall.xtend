package org.hubsmith.generator

import java.util.Locale
import org.hubsmith.formulation.algebra.Call
import org.hubsmith.formulation.algebra.Relation

/** How generated code tells the runtime about a relation. */
package final class RelationCall {
    val Call call

    new(Call call) {
        this.call = call
    }

    /** The statement that opens its family, if it has one. */
    def String family() {
        switch call.relation {
            case NETWORK_RATING: '''Ratings family = block.ratings("«call.name»", Tier.SYSTEM);'''
            case DEVICE_RATING: '''Ratings family = block.ratings("«call.name»", Tier.DEVICE);'''
            default: if (receiver == 'family') '''Laws family = block.laws("«call.name»");''' else ''
        }
    }

    def String method() {
        val words = call.relation.name.toLowerCase(Locale.ROOT).split('_')
        receiver + '.' + (if (words.contains('rating')) 'circle' else words.join('')[toFirstUpper].toFirstLower)
    }

    /** Whether the element and the step come before its own arguments. */
    def boolean isLabelled() {
        receiver == 'family' || #[Relation.EXCLUSIVE, Relation.HIGHEST, Relation.STORED, Relation.EXPOSURE].contains(call.relation)
    }

    def private receiver() {
        switch call.relation {
            case EXCLUSIVE, case STORED, case AVERAGE, case ONLY_IF_USED, case HIGHEST, case EXCESS: 'block'
            case UNDEFINED: 'block.results()'
            case OUTCOME, case EXPOSURE, case PAYMENT, case HOLDS_PAYMENTS: 'block.goals()'
            case COMPLEMENTARY, case DUAL_OBJECTIVE, case DUAL_PRODUCT: 'block.conditions()'
            default: 'family'
        }
    }
}
