package org.hubsmith.lang.values;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hubsmith.files.Column;
import org.hubsmith.files.FileFault;
import org.hubsmith.files.TableOptions;
import org.hubsmith.files.Tables;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.source.Unreadable;
import org.hubsmith.model.Expression;
import org.hubsmith.model.TextLiteral;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Position;
import org.hubsmith.system.TableReading;

/** Reads each column of a model once. Safe to call from several threads. */
public final class TableCache {
    private record Request(Path file, String column, Horizon horizon, Map<String, String> options) {}

    /** One of the two is present. */
    private record Answer(Optional<Column> column, Optional<FileFault> fault) {}

    private final Map<Request, Answer> answers = new ConcurrentHashMap<>();
    private final Map<Expression, Path> files = new ConcurrentHashMap<>();
    private final Map<Position, TableReading> readings = new ConcurrentHashMap<>();

    /** How each call read its table the last time that it was evaluated. */
    public Collection<TableReading> readings() {
        return Collections.unmodifiableCollection(readings.values());
    }

    void record(TableReading reading) {
        readings.put(reading.position(), reading);
    }

    /** The tables that were asked for, by the text that named each. */
    public Map<Expression, Path> files() {
        return Collections.unmodifiableMap(files);
    }

    Column column(TextLiteral fileName, String column, Horizon horizon, Map<String, String> options) {
        Path file;
        try {
            file = ModelFiles.beside(fileName, fileName.getValue());
        } catch (Unreadable unreadable) {
            throw new InvalidValue(Rule.FILE_MISSING, unreadable.getMessage());
        }
        files.put(fileName, file);
        Answer answer = answers.computeIfAbsent(new Request(file, column, horizon, options), TableCache::read);
        if (answer.fault().isPresent()) {
            throw new InvalidValue(
                    ruleOf(answer.fault().get()), answer.fault().get().getMessage());
        }
        return answer.column().orElseThrow();
    }

    private static Answer read(Request request) {
        try {
            TableOptions options = TableOptions.DEFAULT;
            for (Map.Entry<String, String> option : request.options().entrySet()) {
                options = options.with(option.getKey(), option.getValue());
            }
            return new Answer(
                    Optional.of(Tables.column(request.file(), request.column(), request.horizon(), options)),
                    Optional.empty());
        } catch (FileFault fault) {
            return new Answer(Optional.empty(), Optional.of(fault));
        }
    }

    private static Rule ruleOf(FileFault fault) {
        return Stream.of(Rule.values())
                .filter(rule -> rule.code().equals(fault.code()))
                .findFirst()
                .orElse(Rule.TABLE_FORMAT);
    }
}
