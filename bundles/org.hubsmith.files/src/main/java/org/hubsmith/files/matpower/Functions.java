package org.hubsmith.files.matpower;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** The only functions and constants that a case may use. None reaches outside its arguments. */
final class Functions {
    private static final Map<String, Double> CONSTANTS = Map.of(
            "pi",
            Math.PI,
            "Inf",
            Double.POSITIVE_INFINITY,
            "inf",
            Double.POSITIVE_INFINITY,
            "NaN",
            Double.NaN,
            "nan",
            Double.NaN,
            "true",
            1.0,
            "false",
            0.0);
    private static final Map<String, DoubleUnaryOperator> ELEMENTWISE = Map.of(
            "sqrt",
            Math::sqrt,
            "abs",
            Math::abs,
            "exp",
            Math::exp,
            "log",
            Math::log,
            "sin",
            Math::sin,
            "cos",
            Math::cos,
            "tan",
            Math::tan,
            "asin",
            Math::asin,
            "acos",
            Math::acos,
            "atan",
            Math::atan);

    private Functions() {}

    static boolean takesArguments(Token name) {
        return ELEMENTWISE.containsKey(name.text()) || name.is("min", "max", "zeros", "ones", "size", "find", "isinf");
    }

    static Matrix call(Token name, List<Matrix> arguments, Arithmetic arithmetic) throws ScriptFault {
        if (arguments.isEmpty() && CONSTANTS.containsKey(name.text())) {
            return Matrix.of(CONSTANTS.get(name.text()), name.line()).asLogical(name.is("true", "false"));
        }
        if (arguments.size() == 1 && ELEMENTWISE.containsKey(name.text())) {
            return arithmetic.map(arguments.get(0), ELEMENTWISE.get(name.text()), name);
        }
        return switch (name.text() + "/" + arguments.size()) {
            case "min/2" -> arithmetic.combine(arguments.get(0), arguments.get(1), Math::min, name);
            case "max/2" -> arithmetic.combine(arguments.get(0), arguments.get(1), Math::max, name);
            case "zeros/2", "ones/2" -> {
                Matrix zeros = arithmetic.zeros(count(arguments.get(0), name), count(arguments.get(1), name), name);
                yield name.is("zeros") ? zeros : arithmetic.map(zeros, zero -> 1, name);
            }
            case "size/2" -> {
                long dimension = count(arguments.get(1), name);
                Matrix matrix = arguments.get(0);
                yield Matrix.of(dimension == 1 ? matrix.rows() : dimension == 2 ? matrix.columns() : 1, name.line());
            }
            case "isinf/1" ->
                arithmetic
                        .map(arguments.get(0), value -> Double.isInfinite(value) ? 1 : 0, name)
                        .asLogical(true);
            case "find/1" -> find(arguments.get(0), arithmetic, name);
            default -> throw name.fault("'" + HubText.shortened(name.text()) + "' has no known value here");
        };
    }

    static double scalar(Matrix matrix, Token at) throws ScriptFault {
        if (matrix.size() != 1) {
            throw at.fault("one number is needed here, not " + matrix.shape());
        }
        return matrix.values()[0];
    }

    private static long count(Matrix matrix, Token at) throws ScriptFault {
        return (long) Math.max(scalar(matrix, at), 0);
    }

    private static Matrix find(Matrix matrix, Arithmetic arithmetic, Token at) throws ScriptFault {
        Matrix row = arithmetic.range(1, 1, matrix.size(), at);
        Matrix all = matrix.rows() == 1 ? row : arithmetic.transpose(row, at);
        return new Selection(all, List.of(matrix.asLogical(true)), arithmetic, at).read();
    }
}
