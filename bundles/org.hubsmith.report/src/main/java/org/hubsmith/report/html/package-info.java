/** One HTML file that holds its own styles, scripts and data. Internal: it may change in any release. */
package org.hubsmith.report.html;
