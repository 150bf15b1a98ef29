/** Derives the dual of a linear part of the algebra, as variables and constraint families like any others. */
package org.hubsmith.formulation.dual;
