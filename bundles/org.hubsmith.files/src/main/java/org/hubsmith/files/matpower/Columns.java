package org.hubsmith.files.matpower;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** MATPOWER's names for the columns of its matrices, in the order in which its {@code idx_} functions return them. */
final class Columns {
    private static final Map<String, String> BY_FUNCTION = Map.of(
            "idx_bus",
            "PQ=1 PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN"
                    + " LAM_P LAM_Q MU_VMAX MU_VMIN",
            "idx_brch",
            "F_BUS=1 T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT MU_SF MU_ST"
                    + " ANGMIN=12 ANGMAX MU_ANGMIN=20 MU_ANGMAX",
            "idx_gen",
            "GEN_BUS=1 PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX MU_QMIN"
                    + " PC1=11 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF",
            "idx_cost",
            "PW_LINEAR=1 POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST");

    static final Map<String, Integer> ALL = numbered(String.join(" ", BY_FUNCTION.values()));

    /** Those of {@code dcline}, which MATPOWER keeps in a structure, since they differ from the others of these names. */
    static final Map<String, Integer> OF_DC_LINES =
            numbered("F_BUS=1 T_BUS BR_STATUS PF PT QF QT VF VT PMIN PMAX QMINF QMAXF QMINT QMAXT LOSS0 LOSS1");

    private Columns() {}

    /** None, if there is no such function. */
    static List<Integer> returnedBy(String function) {
        return BY_FUNCTION.containsKey(function)
                ? List.copyOf(numbered(BY_FUNCTION.get(function)).values())
                : List.of();
    }

    /** A name without a number follows the one before it. */
    private static Map<String, Integer> numbered(String names) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int number = 0;
        for (String entry : names.split(" ")) {
            String[] parts = entry.split("=");
            number = parts.length > 1 ? Integer.parseInt(parts[1]) : number + 1;
            numbers.put(parts[0], number);
        }
        return Collections.unmodifiableMap(numbers);
    }
}
