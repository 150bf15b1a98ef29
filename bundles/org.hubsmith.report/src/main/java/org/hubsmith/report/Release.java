package org.hubsmith.report;

import java.util.Objects;

/** The release of Hubsmith that is running. */
public final class Release {
    private Release() {}

    /** The version that the build wrote into the jar. */
    public static String version() {
        return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
