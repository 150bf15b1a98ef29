package org.hubsmith.lang.ide;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.hubsmith.lang.ide.answers.Diagram;
import org.hubsmith.lang.ide.answers.Edit;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.hubsmith.lang.ide.answers.Fix;
import org.hubsmith.lang.ide.answers.Hover;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.ide.answers.Proposal;
import org.hubsmith.lang.ide.answers.Refusal;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.ide.complete.Completion;
import org.hubsmith.lang.ide.fix.Fixes;
import org.hubsmith.lang.ide.format.Formatter;
import org.hubsmith.lang.ide.hover.Hovers;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.ide.model.Diagrams;
import org.hubsmith.lang.ide.model.Imports;
import org.hubsmith.lang.ide.model.Problems;
import org.hubsmith.lang.ide.model.Texts;
import org.hubsmith.lang.ide.names.Family;
import org.hubsmith.lang.ide.names.Mention;
import org.hubsmith.lang.ide.names.Mentions;
import org.hubsmith.lang.ide.names.Renaming;

/**
 * The editor services for one file at one moment. Make a new one after each change: that costs nothing, since the model
 * is read when it is first needed, and then kept. Any thread may call it, and broken text makes nothing throw.
 *
 * <p>Offsets in a file that is not open refer to its text without a byte order mark.
 */
public final class HubDocument {
    private final Path file;
    private final Texts texts;
    private final Imports imports;
    private final Supplier<CheckedModel> model;

    /**
     * @param unsaved the texts of open files, which take the place of those on the disk
     * @param folders where else to look for files that import this one, such as its project
     */
    public HubDocument(Path file, Map<Path, String> unsaved, List<Path> folders) {
        this.file = Texts.normal(file);
        texts = new Texts(unsaved);
        imports = new Imports(texts, List.copyOf(folders));
        model = Suppliers.memoize(() -> CheckedModel.around(this.file, texts, imports));
    }

    /** Those of this file. One in a file that it imports is shown at the import. */
    public synchronized List<EditorProblem> problems() {
        return Problems.of(file, model.get());
    }

    /** The models and tables on which the problems depend, whether or not they exist. */
    public synchronized Set<Path> inputFiles() {
        Set<Path> files = new LinkedHashSet<>(imports.closure(model.get().root()));
        files.addAll(model.get().inputFiles());
        return files;
    }

    public synchronized Diagram diagram() {
        return Diagrams.of(model.get());
    }

    /** Those that fit what is typed before the caret, the likeliest first. */
    public synchronized List<Proposal> complete(int offset) {
        return Completion.at(file, within(offset), model.get());
    }

    public synchronized Optional<Hover> hover(int offset) {
        return Hovers.at(file, within(offset), model.get());
    }

    /** The declaration of the name at an offset, or the file that the path there names. */
    public synchronized Optional<Location> definition(int offset) {
        return mention(offset).map(Mention::declaration).or(() -> texts.structure(file)
                .lexemeAt(offset)
                .flatMap(lexeme -> Imports.beside(file, lexeme))
                .filter(named -> Files.isRegularFile(named) || texts.unsaved().containsKey(named))
                .map(named -> new Location(named, new Span(0, 0), 1)));
    }

    /** The declaration and the uses of the name at an offset, also in the files that import this one. */
    public synchronized List<Location> references(int offset) {
        return mention(offset)
                .map(mention -> new Family(mention.at(), model.get(), imports).places())
                .orElse(List.of());
    }

    /** The name that a rename at this offset would change. */
    public synchronized Span renameTarget(int offset) throws Refusal {
        return renamable(offset).at().span();
    }

    /** Refuses a name that is not allowed, or that would clash with another. */
    public synchronized List<Edit> rename(int offset, String newName) throws Refusal {
        return Renaming.edits(renamable(offset), newName, model.get(), imports);
    }

    /** Small edits that format the file. Refuses a text with syntax errors. */
    public synchronized List<Edit> format() throws Refusal {
        return Formatter.edits(file, texts.structure(file));
    }

    /** For the problems that touch a stretch of this file. */
    public synchronized List<Fix> fixes(Span span) {
        return Fixes.within(file, span, model.get());
    }

    private int within(int offset) {
        return Math.max(0, Math.min(offset, texts.text(file).length()));
    }

    private Optional<Mention> mention(int offset) {
        return Mentions.at(model.get(), file, offset).stream().findFirst();
    }

    private Mention renamable(int offset) throws Refusal {
        return mention(offset).orElseThrow(() -> new Refusal("There is no name here that the model declares."));
    }
}
