/** How near a network comes to its limits, and how it is laid out. Internal: it may change in any release. */
package org.hubsmith.report.network;
