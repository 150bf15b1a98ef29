package org.hubsmith.ui.editor;

import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.hubsmith.ui.Ui;

/** Closes a bracket or a quotation mark as it is typed. Typing the closing one then steps over it. */
public final class ClosingMarks implements IAutoEditStrategy {
    private static final String OPENING = "([{\"";
    private static final String CLOSING = ")]}\"";
    private static final Pattern TEXT_OR_COMMENT = Pattern.compile("\"[^\"\\n]*\"|//.*|/\\*(?s:.*?)\\*/");

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.length > 0 || command.text == null || command.text.length() != 1) {
            return;
        }
        try {
            IRegion line = document.getLineInformationOfOffset(command.offset);
            String before = document.get(line.getOffset(), command.offset - line.getOffset());
            String after = document.get(command.offset, line.getOffset() + line.getLength() - command.offset);
            char typed = command.text.charAt(0);
            boolean inText = count(before, '"') % 2 == 1;
            if (CLOSING.indexOf(typed) >= 0 && after.startsWith(command.text) && isClosed(document.get(), typed)) {
                command.text = "";
                putCaretAfterTyped(command);
            } else if (OPENING.indexOf(typed) >= 0
                    && !inText
                    && !before.contains("//")
                    && after.matches("|[\\s,)\\]}].*")
                    && isClosed(document.get(), CLOSING.charAt(OPENING.indexOf(typed)))) {
                command.text += CLOSING.charAt(OPENING.indexOf(typed));
                putCaretAfterTyped(command);
            }
        } catch (BadLocationException problem) {
            Ui.log(problem);
        }
    }

    /** If not, the typed mark is the missing one, and stands alone. */
    private static boolean isClosed(String text, char closing) {
        char opening = OPENING.charAt(CLOSING.indexOf(closing));
        String code = TEXT_OR_COMMENT.matcher(text).replaceAll("");
        return opening == closing ? count(code, closing) == 0 : count(code, opening) == count(code, closing);
    }

    private static void putCaretAfterTyped(DocumentCommand command) {
        command.shiftsCaret = false;
        command.caretOffset = command.offset + 1;
    }

    private static long count(String text, char mark) {
        return text.chars().filter(letter -> letter == mark).count();
    }
}
