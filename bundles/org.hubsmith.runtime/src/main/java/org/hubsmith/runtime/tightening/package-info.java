/** Narrower bounds on flows and voltages, and the tighter relaxation that they allow. Internal: it may change in any release. */
package org.hubsmith.runtime.tightening;
