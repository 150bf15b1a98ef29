package org.hubsmith.report.section;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubsmith.report.Inputs;

/** The first sentence of the comment that opens a model, and the rest of that comment. */
record Title(String heading, String description) {
    private static final int LONGEST_HEADING = 140;
    private static final Pattern OPENING_COMMENT =
            Pattern.compile("\\A[\\s\\x{feff}]*+(/\\*(?s:.*?)\\*/|(?://.*+\\R?+[ \\t]*+)++)");
    private static final Pattern LEGAL = Pattern.compile("(?i)copyright|©|SPDX-|licen[cs]ed under");

    /** Without such a comment, the heading is the model's name. */
    static Title of(Inputs inputs) {
        Matcher comment = OPENING_COMMENT.matcher(
                inputs.files().isEmpty() ? "" : inputs.files().get(0).text());
        List<String> lines = comment.find() && !LEGAL.matcher(comment.group(1)).find()
                ? comment.group(1)
                        .lines()
                        .map(line -> line.replaceAll("^[\\s/*]+|\\*+/\\s*$", "").strip())
                        .filter(line -> line.codePoints().anyMatch(Character::isLetter))
                        .toList()
                : List.of();
        String text = String.join(" ", lines);
        // A sentence ends with a full stop before a capital letter, or with a line that the next does not continue.
        String[] parts = String.join("\n", lines).split("(?<=\\S{3})\\.(\\s+(?=\\p{Lu})|$)|\\n(?=\\p{Lu})", 2);
        if (lines.isEmpty() || parts[0].length() > LONGEST_HEADING) {
            return new Title(inputs.name(), text);
        }
        return new Title(parts[0].replace('\n', ' '), parts.length > 1 ? parts[1].replace('\n', ' ') : "");
    }
}
