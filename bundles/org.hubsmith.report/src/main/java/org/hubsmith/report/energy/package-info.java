/** Where a solution's energy goes, derived from the devices' ports. Internal: it may change in any release. */
package org.hubsmith.report.energy;
