package org.hubsmith.lang.validation;

import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.model.Horizon;
import org.hubsmith.model.Model;
import org.hubsmith.model.Network;
import org.hubsmith.model.Node;
import org.hubsmith.model.Study;

/** A model has a horizon and a study, a network has nodes, and a constraint says something. */
final class CompletenessCheck {
    private CompletenessCheck() {}

    static void check(Subject subject) {
        if (subject.resolution().isIncomplete()) {
            return;
        }
        Sources sources = subject.sources();
        Model model = ModelFiles.model(sources.root());
        if (sources.all(Horizon.class).isEmpty()) {
            subject.faults()
                    .add(
                            Rule.MISSING_HORIZON,
                            model,
                            "the model has no horizon; add one, as in 'horizon 24 steps of 1 h'");
        }
        if (sources.all(Study.class).isEmpty()) {
            subject.faults()
                    .add(
                            Rule.MISSING_STUDY,
                            model,
                            "the model has no study; add one, as in 'study Main { minimize cost }'");
        }
        for (Network network : sources.all(Network.class)) {
            if (Topology.parts(network, Node.class).isEmpty()) {
                subject.faults().add(Rule.MISSING_ATTRIBUTE, network, "this network needs nodes, as in 'nodes a, b'");
            }
        }
        for (org.hubsmith.model.Constraint constraint : sources.everywhere(org.hubsmith.model.Constraint.class)) {
            if (constraint.getRelations().isEmpty()) {
                subject.faults().add(Rule.NO_EFFECT, constraint, "this constraint is empty");
            }
        }
    }
}
