package org.hubsmith.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubsmith.lang.ModelLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorValidationTest {
    /** The workbench and the language server both ask a {@link HubDocument}. */
    @Test
    void anEditorSeesWhatTheCommandLineSees(@TempDir Path folder) throws IOException {
        String text = Marked.START
                + """
                let spare = 1 MWW
                electricity load L { demnad = 1 MW }
                generator G { capacity = 1 MWh, cost = prize }
                heat load H { demand = 1 MW
                """;
        Path file = Files.writeString(folder.resolve("model.hub"), text);

        assertThat(new HubDocument(file, Map.of(), List.of(folder)).problems())
                .extracting(found -> List.of(
                        found.location().line(), found.location().span().length(), found.code(), found.message()))
                .hasSizeGreaterThan(4)
                .isEqualTo(new ModelLoader()
                        .load(file, Map.of()).diagnostics().stream()
                                .map(found ->
                                        List.of(found.position().line(), found.length(), found.code(), found.message()))
                                .toList());
    }
}
