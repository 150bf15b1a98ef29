/** The reports, and their sections, each of which answers one question. Internal: it may change in any release. */
package org.hubsmith.report.section;
