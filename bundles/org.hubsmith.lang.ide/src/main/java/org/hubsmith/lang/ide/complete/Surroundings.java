package org.hubsmith.lang.ide.complete;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.ide.names.Meanings;
import org.hubsmith.lang.ide.text.Statement;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Carrier;
import org.hubsmith.model.Named;
import org.hubsmith.model.Symbol;
import org.hubsmith.system.Carriers;

/** What the model declares, as seen from one block. */
record Surroundings(Path file, Statement block, CheckedModel model) {
    List<String> carriers() {
        return Stream.concat(
                        Stream.of(Carriers.ELECTRICITY, Carriers.GAS, Carriers.HEAT, Carriers.COOLING),
                        names(Carrier.class).stream())
                .toList();
    }

    List<String> names(Class<? extends Named> kind) {
        return model.all(kind).stream().map(Named::getName).toList();
    }

    /** The element of this kind that is or holds the block. */
    <T extends EObject> Optional<T> enclosing(Class<T> kind) {
        return Stream.iterate(Optional.of(block), Optional::isPresent, inner -> inner.flatMap(Statement::parent))
                .flatMap(Optional::stream)
                .flatMap(statement -> statement.opener().stream())
                .flatMap(brace -> model.elementAt(file, brace.offset()).stream())
                .map(element -> EcoreUtil2.getContainerOfType(element, kind))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The named values in reach, the hub's own first. */
    List<Symbol> symbols() {
        List<Symbol> symbols = new ArrayList<>();
        enclosing(Assembly.class).ifPresent(assembly -> symbols.addAll(Meanings.members(assembly, Symbol.class)));
        symbols.addAll(model.all(Symbol.class));
        return symbols;
    }
}
