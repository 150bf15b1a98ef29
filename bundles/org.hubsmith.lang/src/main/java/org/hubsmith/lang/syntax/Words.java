package org.hubsmith.lang.syntax;

import java.text.Normalizer;
import java.util.Set;

/** What may be a name. */
public final class Words {
    public static final Set<String> RESERVED = Set.of("for", "per", "at", "from", "steps", "repeats");

    private Words() {}

    public static boolean isName(String word) {
        return !word.isEmpty()
                && (Character.isLetter(word.codePointAt(0)) || word.charAt(0) == '_')
                && word.codePoints().allMatch(Words::continuesName)
                && !RESERVED.contains(word);
    }

    /** One spelling for names that look the same, such as an ü typed as one character or as two. */
    public static String canonical(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Whether a declaration begins with this word. */
    public static boolean isKeyword(String word) {
        return Forms.isKeyword(word);
    }

    public static boolean mayNameCarrier(String word) {
        return Forms.mayNameCarrier(word);
    }

    /** Whether a statement that begins with these three has a carrier before its keyword. */
    public static boolean beginsWithCarrier(String first, String second, String third) {
        return Forms.beginsWithCarrier(first, second, third);
    }

    static boolean continuesName(int c) {
        return Character.isLetterOrDigit(c)
                || c == '_'
                || Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    }
}
