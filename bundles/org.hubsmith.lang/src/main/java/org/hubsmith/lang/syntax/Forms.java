package org.hubsmith.lang.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.hubsmith.lang.syntax.Form.Prefix;
import org.hubsmith.model.HubPackage.Literals;

/** Every kind of declaration, as the grammar spells it. */
public final class Forms {
    public static final List<Form> ALL = List.of(
            plain("import", Literals.IMPORT, "import \"file.hub\"", HeaderReader::text),
            plain("horizon", Literals.HORIZON, "horizon 24 steps of 1 h", HeaderReader::horizon),
            plain("carrier", Literals.CARRIER, "carrier name", HeaderReader::name),
            plain("let", Literals.LET, "let name = value", HeaderReader::binding),
            plain("uncertain", Literals.RANDOM_VARIABLE, "uncertain name = normal(mean, sd)", HeaderReader::uncertain),
            plain("decision", Literals.DECISION, "decision name in least .. most", HeaderReader::decision),
            plain("variable", Literals.VARIABLE, "variable name in least .. most", HeaderReader::decision),
            plain(
                    "integer",
                    Literals.VARIABLE,
                    "integer variable name in least .. most",
                    HeaderReader::integerVariable),
            plain("cost", Literals.COST, "cost Name = amount", HeaderReader::binding),
            carried("market", Literals.MARKET, "electricity market { … }", HeaderReader::nothing),
            carried("reserve", Literals.RESERVE, "electricity reserve Name { … }", HeaderReader::name),
            network(Prefix.ELECTRICITY, Literals.ELECTRICITY_NETWORK),
            network(Prefix.GAS, Literals.GAS_NETWORK),
            network(Prefix.HEAT, Literals.HEAT_NETWORK),
            plain("nodes", Literals.ELECTRICITY_NODE, "nodes a, b", HeaderReader::names),
            plain("nodes", Literals.GAS_NODE, "nodes a, b", HeaderReader::names),
            plain("nodes", Literals.HEAT_NODE, "nodes a, b", HeaderReader::names),
            plain("node", Literals.ELECTRICITY_NODE, "node name { … }", HeaderReader::name),
            plain("node", Literals.GAS_NODE, "node name { … }", HeaderReader::name),
            plain("node", Literals.HEAT_NODE, "node name { … }", HeaderReader::name),
            branch("line", Literals.LINE),
            branch("dcLine", Literals.DC_LINE),
            branch("pipe", Literals.GAS_PIPE),
            branch("pipe", Literals.HEAT_PIPE),
            branch("compressor", Literals.COMPRESSOR),
            atNode("supply", Literals.ELECTRICITY_SUPPLY),
            atNode("supply", Literals.GAS_SUPPLY),
            atNode("supply", Literals.HEAT_SUPPLY),
            atNode("shunt", Literals.SHUNT),
            plain("hub", Literals.HUB, "hub Name [extends Template] [at Network.node] { … }", HeaderReader::hub),
            plain("template", Literals.TEMPLATE, "template Name [extends Other] { … }", HeaderReader::heir),
            carried("connection", Literals.CONNECTION, "electricity connection { … }", HeaderReader::nothing),
            carried("load", Literals.LOAD, "electricity load Name { … }", HeaderReader::device),
            carried("renewable", Literals.RENEWABLE, "renewable Name { … }", HeaderReader::device),
            carried("generator", Literals.GENERATOR, "generator Name { … }", HeaderReader::device),
            carried("storage", Literals.STORAGE, "electricity storage Name { … }", HeaderReader::device),
            carried("fleet", Literals.FLEET, "fleet Name { … }", HeaderReader::device),
            carried("link", Literals.LINK, "heat link Name HubA -> HubB { … }", HeaderReader::link),
            plain("chp", Literals.CHP, "chp Name { … }", HeaderReader::device),
            plain("cchp", Literals.CCHP, "cchp Name { … }", HeaderReader::device),
            plain("boiler", Literals.BOILER, "boiler Name { … }", HeaderReader::device),
            plain("heatPump", Literals.HEAT_PUMP, "heatPump Name { … }", HeaderReader::device),
            plain(
                    "converter",
                    Literals.GENERAL_CONVERTER,
                    "converter Name from carrier { … }",
                    HeaderReader::converter),
            plain("yields", Literals.YIELD, "yields carrier = 70 %", HeaderReader::binding),
            plain("takes", Literals.INTAKE, "takes carrier = 5 %", HeaderReader::binding),
            plain("scenarios", Literals.SCENARIO_SET, "scenarios Name { … }", HeaderReader::name),
            plain("scenario", Literals.SCENARIO, "scenario Name { … }", HeaderReader::name),
            plain("constraint", Literals.CONSTRAINT, "constraint Name { a <= b }", HeaderReader::name),
            plain("study", Literals.STUDY, "study Name [extends Other] { … }", HeaderReader::heir),
            plain("minimize", Literals.OBJECTIVE, "minimize cost", HeaderReader::objective),
            plain("maximize", Literals.OBJECTIVE, "maximize profit", HeaderReader::objective),
            plain("follower", Literals.FOLLOWER, "follower maximize profit", HeaderReader::follower),
            plain("simulate", Literals.SIMULATION, "simulate", HeaderReader::nothing),
            plain("sweep", Literals.SWEEP, "sweep name = [1, 2, 3]", HeaderReader::binding),
            plain("without", Literals.REMOVAL, "without Name, or without [A, B]", HeaderReader::removal));

    private static final Map<String, List<Form>> BY_KEYWORD =
            ALL.stream().collect(Collectors.groupingBy(Form::keyword));

    /** Keywords that the first release did not have. Its models may use them as the names of carriers. */
    private static final Set<String> ALSO_CARRIERS = Set.of("takes", "link", "variable", "integer", "cost");

    private Forms() {}

    static boolean mayNameCarrier(String word) {
        return !isKeyword(word) || ALSO_CARRIERS.contains(word);
    }

    /** Whether a statement that begins with these three has a carrier before its keyword. */
    static boolean beginsWithCarrier(String first, String second, String third) {
        return !isKeyword(first)
                ? isKeyword(second)
                : mayNameCarrier(first)
                        && !third.equals("=")
                        && !(first.equals("variable") && third.equals("in"))
                        && withKeyword(second).stream().anyMatch(form -> form.carrier() == Prefix.ANY_CARRIER);
    }

    /** The word that declares elements of this type. */
    public static String keyword(EClass type) {
        return ALL.stream()
                .filter(form -> form.type() == type && !form.keyword().equals("nodes"))
                .map(Form::keyword)
                .findFirst()
                .orElse(type.getName().toLowerCase(Locale.ROOT));
    }

    static List<Form> withKeyword(String word) {
        return BY_KEYWORD.getOrDefault(word, List.of());
    }

    static boolean isKeyword(String word) {
        return BY_KEYWORD.containsKey(word);
    }

    static boolean isContainer(EClass type) {
        return type == Literals.CONSTRAINT || ALL.stream().anyMatch(form -> form.fitsIn(type));
    }

    private static Form plain(String keyword, EClass type, String shape, Consumer<HeaderReader> header) {
        return new Form(keyword, type, Prefix.NONE, shape, header);
    }

    private static Form carried(String keyword, EClass type, String shape, Consumer<HeaderReader> header) {
        return new Form(keyword, type, Prefix.ANY_CARRIER, shape, header);
    }

    private static Form network(Prefix carrier, EClass type) {
        return new Form("network", type, carrier, carrier.word() + " network Name { … }", HeaderReader::name);
    }

    private static Form branch(String keyword, EClass type) {
        return plain(keyword, type, keyword + " [Name] a -> b { … }", HeaderReader::branch);
    }

    private static Form atNode(String keyword, EClass type) {
        return plain(keyword, type, keyword + " [Name] at node { … }", HeaderReader::atNode);
    }
}
