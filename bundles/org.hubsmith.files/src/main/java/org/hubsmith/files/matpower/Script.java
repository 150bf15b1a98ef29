package org.hubsmith.files.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Follows the assignments of a case. One that cannot be followed leaves its variable unknown, which is an error as soon
 * as the power flow depends on it.
 */
final class Script {
    private static final List<String> ESSENTIAL = List.of("baseMVA", "bus", "gen", "branch", "dcline");
    private static final String CURE = "; load the case in MATPOWER and write it again with savecase";

    private final Messages messages;
    private final Arithmetic arithmetic = new Arithmetic();
    private final Map<String, Matrix> variables = new HashMap<>();
    private final Map<String, List<String>> texts = new HashMap<>();
    private final Map<String, Integer> assignedAt = new LinkedHashMap<>();
    private String prefix = "mpc.";

    Script(Messages messages) {
        this.messages = messages;
    }

    void run(List<Token> tokens) throws ScriptFault {
        List<List<Token>> statements = Statements.of(tokens);
        Conditions conditions = new Conditions(cursor -> new Expression(cursor, variables, arithmetic).value());
        for (int i = 0; i < statements.size() && !messages.hasErrors(); i++) {
            List<Token> statement = statements.get(i);
            Token first = statement.get(0);
            if (conditions.consumes(statement)) {
                continue;
            }
            if (first.is("function") && i == 0) {
                prefix = outputOf(new Cursor(statement));
            } else if (first.is("function", "return")) {
                return;
            } else if (first.is("end", "endfunction") && statement.size() == 1) {
                checkNothingFollows(statements.subList(i + 1, statements.size()));
                return;
            } else {
                follow(statement);
            }
        }
        if (!messages.hasErrors()) {
            conditions.checkClosed();
        }
    }

    Optional<Matrix> field(String name) {
        return Optional.ofNullable(variables.get(prefix + name));
    }

    List<String> texts(String name) {
        return texts.getOrDefault(prefix + name, List.of());
    }

    /** The fields of the case, with the line that first sets each. */
    Map<String, Integer> fields() {
        Map<String, Integer> fields = new LinkedHashMap<>();
        assignedAt.forEach((name, line) -> {
            if (name.startsWith(prefix) && (!prefix.isEmpty() || ESSENTIAL.contains(name) || name.equals("gencost"))) {
                fields.putIfAbsent(name.substring(prefix.length()).split("\\.")[0], line);
            }
        });
        return fields;
    }

    /** Version 1 of the format returns its matrices one by one, and not as fields. */
    private static String outputOf(Cursor header) {
        header.next();
        if (header.accept("[") && !header.ahead(1).is("]")) {
            return "";
        }
        return header.ahead(1).is("=", "]") ? header.peek().text() + "." : "mpc.";
    }

    private static void checkNothingFollows(List<List<Token>> rest) throws ScriptFault {
        if (!rest.isEmpty() && !rest.get(0).get(0).is("function")) {
            throw rest.get(0).get(0).fault("this statement stands after the end of the function");
        }
    }

    private void follow(List<Token> statement) throws ScriptFault {
        Token first = statement.get(0);
        boolean assigns = statement.stream().anyMatch(token -> token.is("="));
        if (first.is("define_constants") && statement.size() == 1) {
            Columns.ALL.forEach((name, number) -> variables.put(name, Matrix.of(number, first.line())));
        } else if (first.is("disp", "fprintf", "printf", "warning", "format", "clc") && !assigns) {
            messages.warning(
                    first.line(), "matpower-statement", "'" + first.text() + "' is skipped: a case is never run");
        } else if (first.is("[") && assigns) {
            nameColumns(new Cursor(statement));
        } else if (assigns
                && first.kind() == Token.Kind.NAME
                && statement.get(1).is("=", "(", "{")
                && !first.is("if", "for", "while", "switch", "parfor")) {
            assignOrForget(statement);
        } else {
            throw first.fault("a statement that starts with '" + HubText.shortened(first.text())
                    + "' cannot be followed, and might change the case" + CURE);
        }
    }

    private void nameColumns(Cursor cursor) throws ScriptFault {
        List<Token> names = new ArrayList<>();
        cursor.expect("[");
        while (cursor.peek().kind() == Token.Kind.NAME || cursor.peek().is("~")) {
            names.add(cursor.next());
            cursor.accept(",");
        }
        cursor.expect("]");
        cursor.expect("=");
        Token function = cursor.next();
        List<Integer> numbers = Columns.returnedBy(function.text());
        if (numbers.isEmpty() || names.size() > numbers.size()) {
            throw function.fault(
                    "'" + HubText.shortened(function.text()) + "' is not known to give these values" + CURE);
        }
        if (cursor.accept("(")) {
            cursor.expect(")");
        }
        cursor.expectEnd();
        for (int i = 0; i < names.size(); i++) {
            variables.put(names.get(i).text(), Matrix.of(numbers.get(i), function.line()));
        }
    }

    private void assignOrForget(List<Token> statement) throws ScriptFault {
        Token target = statement.get(0);
        String name = target.text();
        boolean essential =
                prefix.equals(name + ".") || ESSENTIAL.stream().anyMatch(field -> name.equals(prefix + field));
        assignedAt.putIfAbsent(name, target.line());
        texts.remove(name);
        if (!essential
                && statement.size() > 2
                && statement.get(1).is("=")
                && isText(statement.subList(2, statement.size()))) {
            variables.remove(name);
            texts.put(
                    name,
                    statement.stream()
                            .filter(token -> token.kind() == Token.Kind.TEXT)
                            .map(Token::text)
                            .toList());
            return;
        }
        try {
            assign(new Cursor(statement));
        } catch (ScriptFault fault) {
            // Whatever is called might change the case too, if it can run code.
            if (essential
                    || !fault.code().equals("matpower-statement")
                    || statement.stream().anyMatch(Script::runsCode)) {
                throw fault;
            }
            variables.remove(name);
            messages.warning(
                    fault.line(),
                    fault.code(),
                    fault.getMessage() + ", so " + HubText.shortened(name) + " is left out");
        }
    }

    private static boolean runsCode(Token token) {
        return token.is("eval", "evalc", "evalin", "assignin", "feval");
    }

    private static boolean isText(List<Token> value) {
        return value.stream().allMatch(token -> token.kind() == Token.Kind.TEXT || token.is("{", "}", ";", ",", "\n"));
    }

    private void assign(Cursor cursor) throws ScriptFault {
        Token target = cursor.next();
        Expression expression = new Expression(cursor, variables, arithmetic);
        if (prefix.equals(target.text() + ".")) {
            throw target.fault("the case must be set field by field, in this file" + CURE);
        }
        Optional<Selection> part = Optional.empty();
        if (cursor.peek().is("(")) {
            if (!variables.containsKey(target.text())) {
                throw target.fault("'" + HubText.shortened(target.text()) + "' has no known value here");
            }
            part = Optional.of(expression.selection(variables.get(target.text()), target));
        }
        cursor.expect("=");
        boolean removes = cursor.peek().is("[") && cursor.ahead(1).is("]");
        Matrix value = expression.value();
        cursor.expectEnd();
        if (part.isPresent()) {
            value = removes ? part.get().removed() : part.get().replacedBy(value);
        }
        variables.put(target.text(), value);
    }
}
