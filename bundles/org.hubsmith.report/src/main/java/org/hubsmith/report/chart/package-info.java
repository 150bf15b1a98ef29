/** Charts as plain data, which the page's scripts draw. Internal: it may change in any release. */
package org.hubsmith.report.chart;
