package org.hubsmith.lang.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;

/** A .hub file. It is UTF-8 unless an option says otherwise, and a save that fails leaves the file as it was. */
public class HubResource extends LazyLinkingResource {
    @Override
    protected void setEncodingFromOptions(Map<?, ?> options) {
        Object given = options == null ? null : options.get(OPTION_ENCODING);
        super.setEncodingFromOptions(Map.of(OPTION_ENCODING, given == null ? StandardCharsets.UTF_8.name() : given));
    }

    @Override
    public void save(Map<?, ?> options) throws IOException {
        // With this option EMF writes to memory before it opens the file.
        Map<Object, Object> buffered = new HashMap<>(options == null ? Map.of() : options);
        buffered.put(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
        super.save(buffered);
    }
}
