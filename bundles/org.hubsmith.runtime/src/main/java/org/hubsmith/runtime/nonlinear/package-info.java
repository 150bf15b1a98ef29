/** A local optimum of a problem with its true equations, by an interior-point method. Internal: it may change in any release. */
package org.hubsmith.runtime.nonlinear;
