/** Lets equations that were written for a whole horizon be built for one window of it, or for its typical periods. */
package org.hubsmith.runtime.horizon;
