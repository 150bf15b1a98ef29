package org.hubsmith.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** A command that has run without a Java process of its own, with its output and its errors in one text. */
public record InProcess(int exitCode, String printed) {
    public static InProcess run(List<String> arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        int exitCode = Main.execute(arguments.toArray(String[]::new), writer, writer, stop -> {});
        return new InProcess(exitCode, printed.toString());
    }
}
