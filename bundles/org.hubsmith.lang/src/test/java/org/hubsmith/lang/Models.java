package org.hubsmith.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.study.Study;

/** Loads models for tests. */
public final class Models {
    public static final List<String> SOUND_SAMPLES = List.of(
            "cogeneration",
            "trigeneration",
            "leader-tariff",
            "feeder",
            "gas-compressor",
            "heat-flow",
            "sizing",
            "part-load",
            "trade-off",
            "own-algebra",
            "fleet-interval",
            "flexibility",
            "price-budget",
            "wind-sampling",
            "reduction",
            "outages");

    private static final Path FILE = Path.of("model.hub");

    private Models() {}

    public static LoadedModel load(String text) {
        return load(text, Map.of());
    }

    public static LoadedModel load(String text, Map<String, String> overrides) {
        return new ModelLoader().load(FILE, Map.of(FILE, text), overrides);
    }

    /** The last study of a model that has no errors. */
    public static Study study(String text) {
        LoadedModel model = load(text);
        assertThat(model.hasErrors()).as("errors in %s", model.diagnostics()).isFalse();
        return model.study(model.studyNames().get(model.studyNames().size() - 1));
    }

    public static <D extends Device> D device(String text, Class<D> kind) {
        return study(text).forecast().devices(kind).get(0);
    }

    public static String sample(String name) {
        return resource("samples/" + name + ".hub");
    }

    public static String resource(String path) {
        try (InputStream in = Models.class.getResourceAsStream(path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Each diagnostic as its line and code. */
    public static List<String> codes(LoadedModel model) {
        return model.diagnostics().stream()
                .map(found -> found.position().line() + " " + found.code())
                .toList();
    }
}
