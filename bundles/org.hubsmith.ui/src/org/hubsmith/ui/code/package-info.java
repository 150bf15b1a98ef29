/** The generated Java: projects of it, and the ways between it and the model. */
package org.hubsmith.ui.code;
