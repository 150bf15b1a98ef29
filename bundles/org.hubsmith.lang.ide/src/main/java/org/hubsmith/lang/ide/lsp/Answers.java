package org.hubsmith.lang.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.hubsmith.lang.ide.answers.Fold;
import org.hubsmith.lang.ide.answers.Hover;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.ide.answers.OutlineItem;
import org.hubsmith.lang.ide.answers.Proposal;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.ide.text.Lines;

/** The answers about one file, in the protocol's terms and as far as the client understands them. */
record Answers(Path file, Positions positions, ClientTraits client) {
    private static final Pattern MARKDOWN = Pattern.compile("[\\\\`*_\\[\\]<>&#|~$!]");

    /** A client without snippets, such as Vim's menu, may not be able to insert several lines. */
    List<CompletionItem> items(List<Proposal> proposals) {
        List<CompletionItem> items = new ArrayList<>();
        proposals.stream()
                .filter(proposal -> client.snippets() || proposal.text().lines().count() == 1)
                .forEach(proposal -> items.add(item(proposal, items.size())));
        return items;
    }

    private CompletionItem item(Proposal proposal, int rank) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setKind(kind(proposal.category()));
        item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
        if (!proposal.documentation().isEmpty()) {
            item.setDocumentation(proposal.documentation());
        }
        item.setSortText(String.format(Locale.ROOT, "%06d", rank));
        boolean snippet = client.snippets() && !proposal.placeholders().isEmpty();
        item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        String text = snippet ? snippet(proposal) : proposal.text();
        if (snippet) {
            // Clients indent the further lines of a snippet themselves.
            String indent = positions.lines(file).indentAt(proposal.replaced().start());
            text = text.replace("\n" + indent, "\n");
        }
        item.setTextEdit(Either.forLeft(new TextEdit(positions.range(file, proposal.replaced()), text)));
        return item;
    }

    org.eclipse.lsp4j.Hover hover(Hover hover) {
        UnaryOperator<String> plain =
                text -> client.markdown() ? MARKDOWN.matcher(text).replaceAll("\\\\$0") : text;
        List<String> blocks = new ArrayList<>(List.of(code(hover.title())));
        hover.paragraphs().stream().map(plain).forEach(blocks::add);
        for (Hover.Section section : hover.sections()) {
            Stream<String> heading =
                    Stream.of(section.heading()).filter(text -> !text.isEmpty()).map(text -> plain.apply(text) + ":");
            Stream<String> facts =
                    section.facts().stream().map(fact -> "- " + plain.apply(fact.label()) + ": " + code(fact.value()));
            blocks.add(Stream.concat(heading, facts).collect(Collectors.joining("\n")));
        }
        MarkupContent content = new MarkupContent(
                client.markdown() ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, String.join("\n\n", blocks));
        return new org.eclipse.lsp4j.Hover(content, positions.range(file, hover.span()));
    }

    List<Either<SymbolInformation, DocumentSymbol>> symbols(List<OutlineItem> items) {
        return items.stream()
                .flatMap(item -> client.symbolTree()
                        ? Stream.of(Either.<SymbolInformation, DocumentSymbol>forRight(tree(item)))
                        : flat(item, null))
                .toList();
    }

    /** A closing bracket stays in sight. */
    Optional<FoldingRange> fold(Fold fold) {
        Lines lines = positions.lines(file);
        FoldingRange range = new FoldingRange(
                lines.lineOf(fold.span().start()), lines.lineOf(fold.span().end()));
        int lastLine = lines.start(range.getEndLine());
        if (fold.comment()) {
            range.setKind(FoldingRangeKind.Comment);
        } else if (positions
                .text(file)
                .substring(lastLine, fold.span().end() - 1)
                .isBlank()) {
            range.setEndLine(range.getEndLine() - 1);
        }
        return Optional.of(range).filter(found -> found.getEndLine() > found.getStartLine());
    }

    private String code(String text) {
        return client.markdown() ? "`" + text.replace('`', '\'') + "`" : text;
    }

    private DocumentSymbol tree(OutlineItem item) {
        return new DocumentSymbol(
                item.label(),
                kind(item),
                positions.range(file, item.span()),
                positions.range(file, item.selection()),
                item.detail(),
                item.children().stream().map(this::tree).toList());
    }

    @SuppressWarnings("deprecation") // It is all that a client without symbol trees understands.
    private Stream<Either<SymbolInformation, DocumentSymbol>> flat(OutlineItem item, String container) {
        SymbolInformation symbol = new SymbolInformation(
                item.label(), kind(item), positions.location(new Location(file, item.span(), 1)), container);
        return Stream.concat(
                Stream.of(Either.forLeft(symbol)),
                item.children().stream().flatMap(child -> flat(child, item.label())));
    }

    private static String snippet(Proposal proposal) {
        UnaryOperator<String> escaped = text -> text.replaceAll("[\\\\$]", "\\\\$0");
        StringBuilder snippet = new StringBuilder();
        int from = 0;
        int number = 1;
        for (Span placeholder : proposal.placeholders()) {
            snippet.append(escaped.apply(proposal.text().substring(from, placeholder.start())));
            snippet.append("${" + number++ + (placeholder.length() == 0 ? "" : ":")
                    + escaped.apply(placeholder.of(proposal.text())) + "}");
            from = placeholder.end();
        }
        return snippet + escaped.apply(proposal.text().substring(from));
    }

    private static SymbolKind kind(OutlineItem item) {
        return switch (item.keyword()) {
            case "import" -> SymbolKind.File;
            case "network" -> SymbolKind.Namespace;
            case "hub" -> SymbolKind.Class;
            case "template" -> SymbolKind.Interface;
            case "let", "carrier" -> SymbolKind.Constant;
            case "uncertain", "decision" -> SymbolKind.Variable;
            case "study" -> SymbolKind.Function;
            case "node" -> SymbolKind.Field;
            case "horizon", "minimize", "maximize", "follower", "simulate", "sweep", "without", "yields", "takes" ->
                SymbolKind.Property;
            default -> SymbolKind.Object;
        };
    }

    private static CompletionItemKind kind(Proposal.Category category) {
        return switch (category) {
            case ATTRIBUTE -> CompletionItemKind.Property;
            case UNIT -> CompletionItemKind.Unit;
            case CHOICE -> CompletionItemKind.EnumMember;
            case NAME -> CompletionItemKind.Variable;
            case FUNCTION -> CompletionItemKind.Function;
            case COLUMN -> CompletionItemKind.Field;
            case FILE -> CompletionItemKind.File;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
        };
    }
}
