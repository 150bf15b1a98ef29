/** Studies, points and finished runs, set against the first. Internal: it may change in any release. */
package org.hubsmith.report.compare;
