package org.hubsmith.files.matpower;

import java.util.List;
import java.util.Map;

/**
 * A case as its file lists it, with sound numbers.
 *
 * @param buses by their number
 * @param costs one for each generator; none if the case has none that a model can express
 */
record PowerCase(
        double baseMva,
        Map<Integer, Entry> buses,
        List<String> busNames,
        List<Entry> generators,
        List<Entry> branches,
        List<Entry> dcLines,
        List<Cost> costs) {}
