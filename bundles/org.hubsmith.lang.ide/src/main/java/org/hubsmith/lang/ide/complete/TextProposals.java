package org.hubsmith.lang.ide.complete;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.files.FileFault;
import org.hubsmith.files.TableOptions;
import org.hubsmith.files.Tables;
import org.hubsmith.lang.ide.answers.Proposal;
import org.hubsmith.lang.ide.answers.Proposal.Category;
import org.hubsmith.lang.ide.model.Imports;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.syntax.Lexeme;
import org.hubsmith.lang.syntax.Lexeme.Kind;
import org.hubsmith.model.Let;
import org.hubsmith.model.TextLiteral;

/** What may stand in quotes: files, the columns of a table, and the options of {@code csv}. */
record TextProposals(Caret caret, Surroundings around, Proposals proposals) {
    private static final Map<String, List<String>> OPTIONS = Map.of(
            "decimal",
            List.of(".", ","),
            "dates",
            List.of("DMY", "MDY", "YMD"),
            "stamps",
            List.of("start", "middle", "end"),
            "perRow",
            List.of("kWh", "MWh"),
            "year",
            List.of("any"),
            "length",
            List.of("15 min", "30 min", "1 h"),
            "missing",
            List.of("interpolate", "previous", "zero"));

    void propose() {
        if (caret.before().size() == 1 && caret.back(1).equals("import")) {
            files(List.of(".hub"));
        }
        caret.call().filter(call -> call.function().equals("csv")).ifPresent(call -> {
            switch (call.parameter()) {
                case "file" -> files(List.of(".csv", ".tsv", ".txt", ".xlsx"));
                case "column", "time" -> columns(call).forEach(column -> add(Category.COLUMN, column));
                default ->
                    OPTIONS.getOrDefault(call.parameter(), List.of()).forEach(word -> add(Category.CHOICE, word));
            }
        });
    }

    private void files(List<String> endings) {
        String typed = caret.structure().text().substring(caret.word().start(), caret.offset());
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        for (Path entry : Imports.beside(around.file(), folder + ".")
                .map(Imports::entries)
                .orElse(List.of())) {
            String name = entry.getFileName().toString();
            if (name.startsWith(".") || entry.equals(around.file())) {
                continue;
            }
            if (endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
                add(Category.FILE, folder + name);
            } else if (caret.quoted() && Files.isDirectory(entry)) {
                proposals.add(caret, Category.FILE, folder + name + "/", "");
            }
        }
    }

    private List<String> columns(Caret.OpenCall call) {
        Optional<Path> table = Optional.empty();
        TableOptions options = TableOptions.DEFAULT;
        try {
            for (List<Lexeme> argument : call.arguments()) {
                boolean named = argument.size() == 3 && argument.get(1).text().equals("=");
                if (named
                        ? argument.get(0).text().equals("file")
                        : argument == call.arguments().get(0) && !argument.isEmpty()) {
                    table = table(argument.get(argument.size() - 1));
                } else if (named
                        && !List.of("column", "time").contains(argument.get(0).text())) {
                    Lexeme value = argument.get(2);
                    options = options.with(
                            argument.get(0).text(), value.kind() == Kind.TEXT ? Imports.unquoted(value) : value.text());
                }
            }
            return table.isPresent() ? Tables.columnNames(table.get(), options) : List.of();
        } catch (FileFault shownAsProblem) {
            return List.of();
        }
    }

    /** The path is written here, or in a {@code let}, to whose file it is then relative. */
    private Optional<Path> table(Lexeme argument) {
        if (argument.kind() == Kind.TEXT) {
            return Imports.beside(around.file(), argument);
        }
        return around.symbols().stream()
                .filter(symbol -> symbol.getName().equals(argument.text()))
                .findFirst()
                .flatMap(symbol -> symbol instanceof Let let && let.getValue() instanceof TextLiteral text
                        ? Imports.beside(ModelFiles.file(let.eResource()), text.getValue())
                        : Optional.empty());
    }

    /** Text has no escapes, so it is cut before what it cannot hold: the start of a name finds a column too. */
    private void add(Category category, String name) {
        String quote = caret.quoted()
                ? caret.structure()
                        .text()
                        .substring(caret.word().start() - 1, caret.word().start())
                : "\"";
        String content = name.split("[\r\n" + quote + "]", -1)[0];
        boolean closed = caret.structure()
                .lexemeAt(caret.offset() - 1)
                .filter(lexeme -> lexeme.kind() == Kind.TEXT)
                .isPresent();
        String text = (caret.quoted() ? "" : quote) + content + (closed ? "" : quote);
        if (!content.isBlank()) {
            proposals.add(caret, new Proposal(content, category, "", "", caret.word(), text, List.of()));
        }
    }
}
