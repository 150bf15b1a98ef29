package org.hubsmith.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubsmith.system.Carriers;

/**
 * Each carrier's colour, in the report and in the workbench's diagram. They follow Okabe and Ito's palette for
 * colour-blind readers, and show on a light and on a dark background.
 */
public final class CarrierColours {
    private static final Map<String, Integer> BUILT_IN = Map.of(
            Carriers.ELECTRICITY, 0xe69f00,
            Carriers.GAS, 0x2886c8,
            Carriers.HEAT, 0xd55e00,
            Carriers.COOLING, 0x56c8e9);
    private static final List<Integer> OTHERS = List.of(0x009e73, 0xcc79a7, 0x8c8c3c);

    private final List<String> declared;

    /** A model's own carriers take their colours in alphabetical order. */
    public CarrierColours(Stream<String> carriers) {
        declared = carriers.filter(name -> !BUILT_IN.containsKey(name))
                .distinct()
                .sorted()
                .toList();
    }

    /** As 0xRRGGBB. */
    public int of(String carrier) {
        return BUILT_IN.getOrDefault(carrier, OTHERS.get(Math.floorMod(declared.indexOf(carrier), OTHERS.size())));
    }
}
