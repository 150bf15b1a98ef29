package org.hubsmith.files;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds a column by its name, in any letter case, without its unit, or by an unambiguous start. */
final class ColumnNames {
    private ColumnNames() {}

    static boolean has(List<String> names, String wanted) {
        return !matches(names, wanted).isEmpty();
    }

    static int find(Table table, String wanted) throws FileFault {
        List<String> names = table.names();
        List<Integer> matches = matches(names, wanted);
        if (matches.size() == 1) {
            return matches.get(0);
        }
        if (matches.isEmpty()) {
            List<String> likestFirst = names.stream()
                    .filter(name -> !name.isEmpty())
                    .sorted(Comparator.comparing(name -> -sharedPairs(folded(name), folded(wanted))))
                    .toList();
            String hint = String.join("", names).matches(".*[\\u0080-\\u00BF\\uFFFD].*")
                    ? "; if letters look wrong, name the encoding, as in csv(…, encoding = \"windows-1250\")"
                    : "";
            throw table.sheet()
                    .fault(
                            "table-column",
                            table.header(),
                            "there is no column " + Wording.quoted(wanted) + "; the columns are "
                                    + Wording.list(likestFirst) + hint);
        }
        List<String> found = matches.stream().map(names::get).toList();
        String cure = Set.copyOf(found).size() == 1 ? "rename all but one" : "write more of the name";
        throw table.sheet()
                .fault(
                        "table-column-ambiguous",
                        table.header(),
                        Wording.quoted(wanted) + " could be any of the columns " + Wording.list(found) + "; " + cure);
    }

    static List<Integer> matches(List<String> names, String wanted) {
        String key = folded(wanted);
        List<Predicate<String>> rules = List.of(
                wanted::equals,
                name -> folded(name).equals(key),
                name -> folded(name.replaceFirst("[\\[(].*", "")).equals(key),
                name -> startsWith(folded(name), key));
        return rules.stream()
                .map(rule -> IntStream.range(0, names.size())
                        .filter(i -> !key.isEmpty() && rule.test(names.get(i)))
                        .boxed()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** "bus1" is not a start of "bus12". */
    private static boolean startsWith(String name, String start) {
        return name.length() > start.length()
                && name.startsWith(start)
                && !(Character.isDigit(name.charAt(start.length() - 1))
                        && Character.isDigit(name.charAt(start.length())));
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replaceAll("[\\s_]+", " ")
                .strip();
    }

    private static long sharedPairs(String name, String wanted) {
        return IntStream.range(1, wanted.length())
                .filter(i -> name.contains(wanted.substring(i - 1, i + 1)))
                .count();
    }
}
