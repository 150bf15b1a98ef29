package org.hubsmith.ui.launch;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.ui.workspace.Markers;
import org.hubsmith.ui.workspace.Models;

/** Marks the lines that a run blames, such as the limits that make a study infeasible. */
final class RunMarkers {
    /** Holds the path of the model that was run, since a marker may be in a file that it imports. */
    private static final String MODEL = "model";

    private RunMarkers() {}

    static void clear(Path model) {
        Markers.change(Models.root(), monitor -> {
            for (IMarker marker : Models.root().findMarkers(Markers.RUN, false, IResource.DEPTH_INFINITE)) {
                if (marker.getAttribute(MODEL, "").equals(model.toString())) {
                    marker.delete();
                }
            }
        });
    }

    /** That the user stopped a run says nothing about the model. */
    static void show(Path model, Path resultJson, boolean wasStopped) throws IOException {
        JsonObject result;
        try (Reader reader = Files.newBufferedReader(resultJson)) {
            result = JsonParser.parseReader(reader).getAsJsonObject();
        }
        List<JsonElement> studies =
                result.has("studies") ? result.getAsJsonArray("studies").asList() : List.of(result);
        for (JsonElement study : studies) {
            for (JsonElement diagnostic : study.getAsJsonObject().getAsJsonArray("diagnostics")) {
                if (!(wasStopped
                        && diagnostic
                                .getAsJsonObject()
                                .get("code")
                                .getAsString()
                                .equals("stopped"))) {
                    mark(model, study.getAsJsonObject().get("study").getAsString(), diagnostic.getAsJsonObject());
                }
            }
        }
    }

    private static void mark(Path model, String study, JsonObject diagnostic) {
        Map<String, Object> attributes = Markers.attributes(
                Diagnostic.Severity.valueOf(
                        diagnostic.get("severity").getAsString().toUpperCase(Locale.ROOT)),
                diagnostic.get("code").getAsString(),
                diagnostic.get("message").getAsString() + " (in the last run of " + study + ")",
                diagnostic.get("line").getAsInt());
        attributes.put(MODEL, model.toString());
        Models.inWorkspace(model.resolveSibling(diagnostic.get("file").getAsString())
                        .normalize())
                .ifPresent(file -> Markers.change(file, monitor -> file.createMarker(Markers.RUN, attributes)));
    }
}
