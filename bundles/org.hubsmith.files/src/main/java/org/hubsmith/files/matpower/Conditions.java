package org.hubsmith.files.matpower;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Follows {@code if}, {@code elseif}, {@code else} and their {@code end}, and so knows which statements do not run. */
final class Conditions {
    /** Reads the value that starts at a cursor. */
    interface Values {
        Matrix read(Cursor cursor) throws ScriptFault;
    }

    private enum State {
        RUNNING,
        WAITING_FOR_A_TRUE_BRANCH,
        SKIPPING_TO_THE_END
    }

    private record Block(Token start, State state) {}

    private final Values values;
    private final Deque<Block> open = new ArrayDeque<>();

    Conditions(Values values) {
        this.values = values;
    }

    /** Whether nothing more is to be done with a statement: it is one of these four, or it is in a branch that does not run. */
    boolean consumes(List<Token> statement) throws ScriptFault {
        Token first = statement.get(0);
        boolean running = open.isEmpty() || open.peek().state() == State.RUNNING;
        if (!running && first.is("if", "for", "parfor", "while", "switch", "try")) {
            open.push(new Block(first, State.SKIPPING_TO_THE_END));
        } else if (first.is("if")) {
            open.push(new Block(first, branch(statement)));
        } else if (!open.isEmpty() && first.is("elseif", "else")) {
            Block block = open.pop();
            open.push(new Block(
                    block.start(),
                    block.state() == State.WAITING_FOR_A_TRUE_BRANCH ? branch(statement) : State.SKIPPING_TO_THE_END));
        } else if (!open.isEmpty() && first.is("end", "endif", "endfor", "endwhile", "endswitch")) {
            open.pop();
        } else {
            return !running;
        }
        return true;
    }

    void checkClosed() throws ScriptFault {
        if (!open.isEmpty()) {
            throw open.peek().start().fault("this '" + open.peek().start().text() + "' has no 'end'");
        }
    }

    /** As in MATLAB, a condition holds if it has elements and none is 0. */
    private State branch(List<Token> statement) throws ScriptFault {
        Cursor cursor = new Cursor(statement);
        boolean holds = cursor.next().is("else");
        if (!holds) {
            Matrix condition = values.read(cursor);
            holds = condition.size() > 0 && Arrays.stream(condition.values()).allMatch(value -> value != 0);
        }
        cursor.expectEnd();
        return holds ? State.RUNNING : State.WAITING_FOR_A_TRUE_BRANCH;
    }
}
