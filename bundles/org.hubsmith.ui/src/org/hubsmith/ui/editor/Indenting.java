package org.hubsmith.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.hubsmith.ui.Ui;

/** Indents the line after an opening brace, and puts the closing one below it, further left. */
public final class Indenting extends DefaultIndentLineAutoEditStrategy {
    private static final String STEP = "  ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        try {
            int lineStart = document.getLineInformationOfOffset(command.offset).getOffset();
            String before = document.get(lineStart, command.offset - lineStart);
            if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
                super.customizeDocumentCommand(document, command);
                if (before.stripTrailing().endsWith("{")) {
                    String lineEnd = command.text;
                    command.text += STEP;
                    if (command.offset < document.getLength() && document.getChar(command.offset) == '}') {
                        command.shiftsCaret = false;
                        command.caretOffset = command.offset + command.text.length();
                        command.text += lineEnd;
                    }
                }
            } else if ("}".equals(command.text) && before.isBlank() && before.endsWith(STEP)) {
                command.offset -= STEP.length();
                command.length += STEP.length();
            }
        } catch (BadLocationException problem) {
            Ui.log(problem);
        }
    }
}
