/** Solves a simulation as a system of equations. Internal: it may change in any release. */
package org.hubsmith.runtime.flow;
