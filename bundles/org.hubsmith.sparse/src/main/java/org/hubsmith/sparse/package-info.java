/** Sparse matrices, with no knowledge of what they stand for. Internal: it may change in any release. */
package org.hubsmith.sparse;
