package org.hubsmith.lang.syntax;

import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.model.HubPackage.Literals;

/**
 * One kind of declaration.
 *
 * @param carrier the word before the keyword
 * @param shape how it is written, for messages
 * @param header reads what follows the keyword, up to any block
 */
public record Form(String keyword, EClass type, Prefix carrier, String shape, Consumer<HeaderReader> header) {
    /** Whether a carrier is named before the keyword. */
    public enum Prefix {
        NONE,
        ANY_CARRIER,
        ELECTRICITY,
        GAS,
        HEAT;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether the metamodel lets it stand in a block of this type. A link is in no hub and in no network. */
    public boolean fitsIn(EClass owner) {
        if (type == Literals.LINK) {
            return owner == Literals.MODEL;
        }
        return owner.getEAllContainments().stream()
                .anyMatch(feature ->
                        feature.isMany() && feature.getEReferenceType().isSuperTypeOf(type));
    }

    boolean takesBlock() {
        return !keyword.equals("nodes") && (!AttributeSpec.of(type).isEmpty() || Forms.isContainer(type));
    }
}
