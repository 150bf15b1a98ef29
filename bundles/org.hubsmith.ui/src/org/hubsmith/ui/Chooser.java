package org.hubsmith.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;

/** A dialog that asks for one row of a list. */
public record Chooser<T>(String title, String question, String icon, Function<T, String> label) {
    /** Asks only if there are several. */
    public Optional<T> oneOf(List<T> rows) {
        return rows.size() > 1 ? choose(rows, rows.get(0)) : rows.stream().findFirst();
    }

    /** Empty if the user cancels. */
    public Optional<T> choose(List<T> rows, T suggested) {
        Function<Object, T> typed = row -> rows.get(rows.indexOf(row));
        ListDialog dialog = new ListDialog(Ui.shell());
        dialog.setTitle(title);
        dialog.setMessage(question);
        dialog.setHelpAvailable(false);
        dialog.setHeightInChars(12);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextImageProvider(typed.andThen(label), row -> Icons.image(icon)));
        dialog.setInput(rows);
        dialog.setInitialElementSelections(List.of(suggested));
        return dialog.open() == Window.OK && dialog.getResult().length > 0
                ? Optional.of(typed.apply(dialog.getResult()[0]))
                : Optional.empty();
    }
}
