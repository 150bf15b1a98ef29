package org.hubsmith.generator

import org.hubsmith.formulation.Formulation
import org.hubsmith.formulation.Program
import org.hubsmith.formulation.algebra.Part
import org.hubsmith.system.study.Reformulation

import static extension org.hubsmith.generator.JavaText.*

/** Prints the class that puts a study's parts together, and holds its calls of the solver. */
package final class MainPrinter {
    val Program program
    val Reformulation follower
    val String method
    val Part subproblem

    new(Formulation formulation, String method) {
        this.program = formulation.program
        this.follower = formulation.follower.orElse(null)
        this.method = method
        this.subproblem = formulation.subproblem.orElse(null)
    }

    def String print() {
        sourceFile('''
            /**
             * Builds the study in data.json, one scenario after another, and solves it.
             *
             * <p>«method»
             */
            public final class Main implements Model<Data> {
                public static final Runner<Data> RUNNER = new Runner<>(Data.class, new Main());

                private Main() {}

                public static void main(String[] arguments) throws IloException, IOException {
                    System.exit(Launcher.launch(arguments, Main::run));
                }

                public static Outcome run(Reader data, RunControl control) throws IloException {
                    return RUNNER.run(data, control);
                }

                /** Writes one scenario's variables, constraints and share of the objective. */
                @Override
                public void build(Block block, Data data) throws IloException {
                    «FOR part : program.parts.filter[it != subproblem]»
                        «IF part.level != part.levelBefore»
                            «IF part != program.parts.head»

                            «ENDIF»
                            block.enter(Level.«part.level»);
                        «ENDIF»
                        «part.construction»
                    «ENDFOR»
                }
                «IF subproblem !== null»

                    «robust»
                «ENDIF»
                «IF follower !== null»

                    «lowerLevel»
                «ENDIF»

                /**
                 * «IF follower == Reformulation.AUTOMATIC»The second solve: the leader chooses among the follower's optima.«ELSE»Solves the problem.«ENDIF»
                 * The runtime calls this again when it has added cuts or binaries, and to check an answer or break a tie.
                 */
                @Override
                public boolean solve(IloCplex cplex) throws IloException {
                    return cplex.solve();
                }
            }
        ''')
    }

    def private Part.Level levelBefore(Part part) {
        val index = program.parts.indexOf(part)
        if (index == 0) Part.Level.LEADER else program.parts.get(index - 1).level
    }

    def private String construction(Part part) {
        val isNeeded = program.parts.exists[program.needs(it).contains(part)]
        '''«IF isNeeded»«part.name» «part.name.toFirstLower» = «ENDIF»new «part.name»(block, data«FOR need : program.needs(part)», «need.name.toFirstLower»«ENDFOR»);'''
    }

    def private String robust() '''
        /** Writes the dual of operation. The runtime maximises its objective over the corners of the sets too. */
        @Override
        public void buildSubproblem(Block block, Data data) throws IloException {
            «FOR part : program.parts.filter[it != subproblem]»
                «part.construction»
            «ENDFOR»

            block.enter(Level.«subproblem.level»);
            «subproblem.construction»
        }

        /**
         * Column-and-constraint generation. The master is {@link #build}, once for each known case of the
         * sets. All its copies share the plan, and it optimises the worst of them. The subproblem finds a case that
         * is worse for that plan.
         */
        @Override
        public void findRobustPlan(RobustRounds rounds) throws IloException {
            while (rounds.solveMaster(master -> master.solve())) {
                rounds.solveSubproblem(subproblem -> subproblem.solve());
                if (rounds.boundsHaveMet() || !rounds.addWorstCasesToMaster()) {
                    return;
                }
            }
        }
    '''

    def private String lowerLevel() '''
        «IF follower == Reformulation.AUTOMATIC»
            /** The first solve: no decision of the leader enters the follower's problem, so it is solved alone. */
            @Override
            public Status makeOptimal(Follower follower) throws IloException {
                Status status = follower.solveAlone(cplex -> cplex.solve());
                if (status == Status.OPTIMAL) {
                    // Its optima are the solutions that are tight wherever its dual is not zero.
                    follower.confineToOptima();
                }
                return status;
            }
        «ELSE»
            /** The follower's «IF follower == Reformulation.KKT»KKT conditions«ELSE»dual and equal objectives«ENDIF» keep it at its optimum, within the leader's problem. */
            @Override
            public Status makeOptimal(Follower follower) throws IloException {
                return follower.imposeConditions();
            }
        «ENDIF»
    '''
}
