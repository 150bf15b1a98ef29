/** Derives from a problem the bounds that its either/or conditions need. Internal: it may change in any release. */
package org.hubsmith.runtime.bounds;
