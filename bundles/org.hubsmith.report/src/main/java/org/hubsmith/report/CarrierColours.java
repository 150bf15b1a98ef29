package org.hubsmith.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubsmith.system.Carriers;

/**
 * Each carrier's colour, in the report and in the workbench's diagram. They show on a light and on a dark
 * background. Heat is crimson, since a colour-blind reader takes orange for the amber of electricity.
 */
public final class CarrierColours {
    private static final Map<String, Integer> BUILT_IN = Map.of(
            Carriers.ELECTRICITY, 0xe69f00,
            Carriers.GAS, 0x2886c8,
            Carriers.HEAT, 0xcf2f5a,
            Carriers.COOLING, 0x56c8e9);
    private static final List<Integer> OTHERS = List.of(0x009e73, 0x8a5fc4, 0x8c8c3c);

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
