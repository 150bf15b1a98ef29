/** Writes a model's objects as .hub text. Internal: it may change in any release. */
package org.hubsmith.lang.serializer;
