package org.hubsmith.system;

import java.util.Optional;

/**
 * A size in its place.
 *
 * @param element the device, branch, supply or connection that it limits
 * @param hub the one that pays for it; otherwise the cost is the system's alone
 */
public record Investment(Size size, Element element, Optional<String> hub) {}
