package org.hubsmith.lang.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.model.Argument;
import org.hubsmith.model.Call;
import org.hubsmith.model.Expression;

/** The arguments of a call, matched to its parameters by place or by name. */
public final class Arguments {
    private final Call call;
    private final List<String> parameters;
    private final Map<String, Expression> given = new LinkedHashMap<>();

    /** The first {@code required} parameters must be given. */
    private Arguments(Call call, int required, List<String> parameters) {
        this.call = call;
        this.parameters = parameters;
        boolean named = false;
        for (Argument argument : call.getArguments()) {
            if (argument.getParameter() == null && (named || given.size() == parameters.size())) {
                throw invalid(
                        argument,
                        named
                                ? "an argument without a name cannot follow a named one"
                                : "there are too many arguments");
            }
            named |= argument.getParameter() != null;
            String name = named ? argument.getParameter() : parameters.get(given.size());
            if (!parameters.contains(name)) {
                throw invalid(
                        argument,
                        "there is no parameter " + Phrases.quote(name)
                                + Suggestions.closest(name, parameters)
                                        .map(meant -> " (did you mean '" + meant + "'?)")
                                        .orElse(""));
            }
            if (given.put(name, argument.getValue()) != null) {
                throw invalid(argument, "'" + name + "' is given twice");
            }
        }
        for (String name : parameters.subList(0, required)) {
            if (!given.containsKey(name)) {
                throw invalid(call, "'" + name + "' is missing");
            }
        }
    }

    /** The call is one of a function that {@link Signature} lists. */
    public static Arguments of(Call call) {
        Signature signature = Signature.named(call.getFunction()).orElseThrow();
        return new Arguments(call, signature.required(), signature.allParameters());
    }

    public Expression get(String name) {
        return given.get(name);
    }

    public Optional<Expression> optional(String name) {
        return Optional.ofNullable(given.get(name));
    }

    private InvalidValue invalid(EObject place, String problem) {
        return new InvalidValue(
                Rule.ARGUMENTS,
                place,
                problem + "; the form is " + call.getFunction() + "(" + String.join(", ", parameters) + ")");
    }
}
