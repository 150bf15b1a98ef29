package org.hubsmith.lang.source;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.hubsmith.lang.HubStandaloneSetup;

/** The language's injector, made when it is first needed and shared from then on. */
public final class HubLanguage {
    private static final Injector INJECTOR = new HubStandaloneSetup().createInjectorAndRegisterPackages();

    private HubLanguage() {}

    public static Injector injector() {
        return INJECTOR;
    }

    public static XtextResource parse(URI uri, String text) {
        XtextResource resource = INJECTOR.getInstance(XtextResource.class);
        resource.setURI(uri);
        try {
            resource.load(new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return resource;
    }
}
