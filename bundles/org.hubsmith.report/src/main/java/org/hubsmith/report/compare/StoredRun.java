package org.hubsmith.report.compare;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.ResultJson;

/** The studies in a run's result.json, of this release or an earlier one. */
public record StoredRun(String name, Path file, List<StoredStudy> studies) {
    /** Why a folder cannot be compared, in words for the user. */
    public static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        Unreadable(String message) {
            super(message);
        }
    }

    /** Takes folders, or their result.json. Each run is named by its folder, or by its path if two folders are alike. */
    public static List<StoredRun> read(List<Path> paths) throws Unreadable {
        List<String> names = paths.stream().map(StoredRun::shortName).toList();
        boolean distinct = Set.copyOf(names).size() == names.size();
        List<StoredRun> runs = new ArrayList<>();
        for (Path path : paths) {
            runs.add(read(distinct ? shortName(path) : path.toString(), path));
        }
        return runs;
    }

    private static String shortName(Path path) {
        Path full = path.toAbsolutePath().normalize();
        Path named = full.endsWith(ResultFiles.JSON) ? full.getParent() : full;
        return String.valueOf(Objects.requireNonNullElse(named.getFileName(), named));
    }

    private static StoredRun read(String name, Path path) throws Unreadable {
        Path file = Files.isDirectory(path) ? path.resolve(ResultFiles.JSON) : path;
        if (!Files.isRegularFile(file)) {
            throw new Unreadable("there is no " + file + "; name a folder that 'hubsmith run' wrote");
        }
        try {
            JsonObject json = new GsonBuilder()
                    .setStrictness(Strictness.STRICT)
                    .create()
                    .fromJson(Files.readString(file), JsonObject.class);
            if (json.has("kind")) {
                throw new Unreadable(
                        file + " is an evaluation, and not a run; 'hubsmith evaluate --study A,B' compares plans");
            }
            if (json.get("formatVersion").getAsInt() > ResultJson.FORMAT_VERSION) {
                throw new Unreadable(file + " is in the format of a later release");
            }
            return new StoredRun(name, file, studies(name, json));
        } catch (CharacterCodingException | RuntimeException damaged) {
            Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(damaged.getMessage()));
            throw new Unreadable(file + " is damaged" + (place.find() ? " at " + place.group() : "")
                    + ", or is not a result of 'hubsmith run'");
        } catch (IOException problem) {
            throw new Unreadable("cannot read " + file);
        }
    }

    private static List<StoredStudy> studies(String name, JsonObject json) {
        if (!json.has("studies")) {
            return List.of(StoredStudy.of(name, json));
        }
        List<StoredStudy> studies = json.getAsJsonArray("studies").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(study -> StoredStudy.of(name + ": " + study.get("study").getAsString(), study))
                .toList();
        if (studies.isEmpty()) {
            throw new JsonParseException("No study");
        }
        return studies;
    }
}
