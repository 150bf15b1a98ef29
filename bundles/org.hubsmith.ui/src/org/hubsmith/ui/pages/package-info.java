/** Views that show Markdown: the manual, and a study's mathematics. */
package org.hubsmith.ui.pages;
