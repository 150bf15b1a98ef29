package org.hubsmith.lang.ide.words;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.syntax.Form;
import org.hubsmith.model.HubPackage.Literals;

/** Values to start from. {@code «…»} marks what the user replaces, and "money" stands for the currency. */
public final class Examples {
    private static final Map<String, String> BY_ATTRIBUTE = Map.ofEntries(
            Map.entry("efficiency", "«90» %"),
            Map.entry("electricEfficiency", "«40» %"),
            Map.entry("heatEfficiency", "«45» %"),
            Map.entry("availability", "«100» %"),
            Map.entry("probability", "«100» %"),
            Map.entry("cop", "«3»"),
            Map.entry("fuelCapacity", "«3» MW"),
            Map.entry("ratio", "«1» .. «1.2»"),
            Map.entry("diameter", "«0.2» m"),
            Map.entry("length", "«1» km"),
            Map.entry("heatingValue", "«36» MJ/m3"),
            Map.entry("returnLimits", "«30» degC .. «50» degC"));
    private static final Map<String, String> BY_UNIT = Map.of(
            "money/MWh", "«50» money/MWh",
            "kV", "«20» kV",
            "bar", "«8» bar .. «12» bar",
            "degC", "«70» degC .. «90» degC",
            "kg/s", "«2» kg/s .. «8» kg/s");

    private Examples() {}

    /** Such as {@code capacity = «1» MW}. */
    public static String assignment(AttributeSpec attribute) {
        String plain = attribute.words().isEmpty()
                ? ("«1» " + attribute.unit()).strip()
                : "«" + attribute.words().get(0) + "»";
        return attribute.name() + " = "
                + BY_ATTRIBUTE.getOrDefault(attribute.name(), BY_UNIT.getOrDefault(attribute.unit(), plain));
    }

    /** A whole declaration with all that it needs, from its keyword on; empty if the keyword says it all. */
    public static Optional<String> declaration(Form form, boolean inNetwork) {
        String keyword = form.keyword();
        String site = inNetwork ? " at «node»" : "";
        return Optional.ofNullable(
                switch (keyword) {
                    case "horizon" -> "horizon «24» steps of «1» h";
                    case "let" -> "let «name» = «1 MW»";
                    case "uncertain" -> "uncertain «name» = normal(«1», «0.1»)";
                    case "decision" -> "decision «name» in «0» money/MWh .. «5» money/MWh";
                    case "variable" -> "variable «name» in «0» MW .. «1» MW";
                    case "integer" -> "integer variable «name» in «0» .. «1»";
                    case "cost" -> "cost «Name» = «25» money/t * «emissions»";
                    case "market" -> "market" + block(form);
                    case "reserve", "scenario" -> keyword + " «Name»" + block(form);
                    case "connection" -> "connection { import = «1» MW, export = «1» MW }";
                    case "network" -> network(form.type());
                    case "line", "dcLine", "compressor" -> keyword + " «a» -> «b»" + block(form);
                    case "pipe" ->
                        "pipe «a» -> «b»" + block(form, form.type() == Literals.GAS_PIPE ? "weymouth" : "flow");
                    case "supply" -> "supply «Name» at «node» { price = «50» money/MWh }";
                    case "link" -> "link «Name» «HubA» -> «HubB»" + block(form, "capacity", "efficiency");
                    case "shunt" -> "shunt at «node» { susceptance = «1» mS }";
                    case "hub", "template", "constraint" -> keyword + " «Name» {\n  «»\n}";
                    case "scenarios" ->
                        "scenarios «Name» {\n  scenario «Low» { probability = «50» % }\n  scenario «High» { probability = «50» % }\n}";
                    case "study" -> "study «Name» { minimize «cost» }";
                    case "converter" ->
                        "converter «Name» from «electricity»" + site + " { capacity = «1» MW, yields «heat» = «90» % }";
                    case "generator" -> "generator «Name»" + site + block(form, "cost");
                    default ->
                        Literals.DEVICE.isSuperTypeOf(form.type()) ? keyword + " «Name»" + site + block(form) : null;
                });
    }

    private static String network(EClass type) {
        String parts = type == Literals.ELECTRICITY_NETWORK
                ? """
                  voltage = «20» kV
                  nodes b1, b2
                  line b1 -> b2 { resistance = «1» ohm, reactance = «1» ohm }
                  supply Substation at b1 { voltage = «1» pu }
                """
                : type == Literals.GAS_NETWORK
                        ? """
                          limits = «8» bar .. «12» bar
                          nodes g1, g2
                          pipe g1 -> g2 { weymouth = «1» MW/bar }
                          supply Gate at g1 { pressure = «10» bar }
                        """
                        : """
                          limits = «70» degC .. «90» degC, returnLimits = «30» degC .. «50» degC
                          nodes h1, h2
                          pipe h1 -> h2 { flow = «2» kg/s .. «8» kg/s }
                          supply Plant at h1 { price = «50» money/MWh }
                        """;
        return "network «Name» {\n" + parts + "}";
    }

    private static String block(Form form, String... extras) {
        return AttributeSpec.of(form.type()).values().stream()
                .filter(attribute ->
                        attribute.defaultText().isEmpty() || List.of(extras).contains(attribute.name()))
                .sorted(Comparator.comparing(attribute -> !attribute.name().equals("capacity")))
                .map(Examples::assignment)
                .collect(Collectors.joining(", ", " { ", " }"));
    }

    /** The text without its marks. */
    public static String plain(String example, String currency) {
        return example.replace("money", currency).replaceAll("[«»]", "");
    }
}
