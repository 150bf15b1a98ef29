package org.hubsmith.lang.serializer;

import com.google.inject.Inject;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;
import org.hubsmith.lang.serializer.Piece.Statement;
import org.hubsmith.lang.serializer.Piece.Token;
import org.hubsmith.lang.source.HubLanguage;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.lang.syntax.Words;
import org.hubsmith.model.Model;

/**
 * Writes objects as text, with the comments of any text that they were read from. Xtext's own serializer cannot, since
 * line ends separate statements and the grammar does not hold them.
 */
public class HubSerializer implements ISerializer {
    @Inject
    private IGrammarAccess grammar;

    /** @throws UnwritableModel if the text would not say the same as the objects */
    @Override
    public String serialize(EObject element) {
        List<Piece> pieces = GrammarWalk.of(grammar.getGrammar(), element);
        TextLayout layout = new TextLayout(new Comments(element));
        if (!(element instanceof Model)) {
            return String.join("\n", layout.lines(pieces, ""));
        }
        requireWellFormed(
                element.eResource(), "the text that it was read from has a fault, and a part would be lost: ");
        String text = layout.file(pieces);
        Resource again = HubLanguage.parse(URI.createURI("written.hub"), text);
        requireWellFormed(again, "");
        List<String> meant = tokens(pieces).toList();
        List<String> read = tokens(GrammarWalk.of(grammar.getGrammar(), ModelFiles.model(again)))
                .toList();
        for (int i = 0; i < meant.size(); i++) {
            if (i == read.size() || !meant.get(i).equals(read.get(i))) {
                throw new UnwritableModel("'" + meant.get(i) + "' would be read as something else");
            }
        }
        return text;
    }

    @Override
    public String serialize(EObject element, SaveOptions options) {
        return serialize(element);
    }

    @Override
    public void serialize(EObject element, Writer writer, SaveOptions options) throws IOException {
        writer.append(serialize(element)).flush();
    }

    @Override
    public ReplaceRegion serializeReplacement(EObject element, SaveOptions options) {
        INode node = NodeModelUtils.findActualNodeFor(element);
        if (node == null) {
            throw new IllegalStateException("This " + element.eClass().getName() + " has no text to replace");
        }
        return new ReplaceRegion(
                element instanceof Model ? node.getRootNode().getTotalTextRegion() : node.getTextRegion(),
                serialize(element));
    }

    private static void requireWellFormed(Resource file, String context) {
        Sources.reading(file)
                .flatMap(reading -> reading.faults().stream().findFirst())
                .ifPresent(fault -> {
                    throw new UnwritableModel(context + fault.message());
                });
    }

    private static Stream<String> tokens(List<Piece> pieces) {
        return pieces.stream()
                .flatMap(piece -> piece instanceof Statement statement
                        ? tokens(statement.pieces())
                        : Stream.of(Words.canonical(((Token) piece).text())));
    }
}
