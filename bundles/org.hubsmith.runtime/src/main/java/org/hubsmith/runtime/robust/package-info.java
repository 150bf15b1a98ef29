/** The subproblem of a two-stage robust study: the corner of the uncertainty sets that is worst for a given plan. */
package org.hubsmith.runtime.robust;
