package org.hubsmith.generator

import java.util.List
import org.hubsmith.formulation.Program
import org.hubsmith.formulation.algebra.Call
import org.hubsmith.formulation.algebra.Comparison
import org.hubsmith.formulation.algebra.Condition
import org.hubsmith.formulation.algebra.Domain
import org.hubsmith.formulation.algebra.Equation
import org.hubsmith.formulation.algebra.Limit
import org.hubsmith.formulation.algebra.Objective
import org.hubsmith.formulation.algebra.Parameter
import org.hubsmith.formulation.algebra.Part
import org.hubsmith.formulation.algebra.Quantity
import org.hubsmith.formulation.algebra.Report
import org.hubsmith.formulation.algebra.Statement
import org.hubsmith.formulation.algebra.Sum
import org.hubsmith.formulation.algebra.Term
import org.hubsmith.formulation.algebra.Variable
import org.hubsmith.formulation.algebra.Word

import static extension org.hubsmith.generator.JavaText.*

/** Prints one part of the algebra as a class, with a method for each family of variables, sums and constraints. */
package final class PartPrinter {
    val Program program
    val Part part
    val Formulas formulas

    new(Program program, Part part) {
        this.program = program
        this.part = part
        formulas = new Formulas(program, new PlainNotation)
    }

    def String print() {
        val needs = program.needs(part)
        val quantities = program.variables(part) + program.sums(part)
        sourceFile('''
            /** «part.meaning» */
            final class «part.name» {
                private final Block block;
                private final IloCplex cplex;
                private final Data data;
                private final int steps;
                «FOR need : needs»
                    private final «need.name» «need.name.toFirstLower»;
                «ENDFOR»

                «FOR quantity : quantities»
                    final «quantity.type» «quantity.name»;
                «ENDFOR»

                «part.name»(Block block, Data data«FOR need : needs», «need.name» «need.name.toFirstLower»«ENDFOR») throws IloException {
                    this.block = block;
                    this.cplex = block.cplex();
                    this.data = data;
                    this.steps = data.steps();
                    «FOR need : needs»
                        this.«need.name.toFirstLower» = «need.name.toFirstLower»;
                    «ENDFOR»

                    «FOR quantity : quantities»
                        «quantity.name» = «quantity.name»();
                    «ENDFOR»

                    «FOR statement : program.statements(part)»
                        «statement.name»();
                    «ENDFOR»
                    «IF !program.reports(part).empty»
                        nameResults();
                    «ENDIF»
                }
                «FOR quantity : quantities»

                    /** «quantity.meaning». */
                    private «quantity.type» «quantity.name»() throws IloException {
                        «quantity.body»
                    }
                «ENDFOR»
                «FOR statement : program.statements(part)»

                    /** «statement.meaning» */
                    private void «statement.name»() throws IloException {
                        // «formulas.of(statement).join(' ')»
                        «statement.body»
                    }
                «ENDFOR»
                «IF !program.reports(part).empty»

                    «results»
                «ENDIF»
            }
        ''', program.tables)
    }

    def private static type(Quantity quantity) {
        return (if (quantity instanceof Variable) 'IloNumVar' else 'IloLinearNumExpr') + quantity.extents.join('')['[]']
    }

    def private static List<String> extents(Quantity quantity) {
        val table = quantity.domain.table
        #[if (!table.whole) 'data.' + table.plural + '().length', if (quantity.perStep) 'steps'].filterNull.toList
    }

    def private dispatch String body(Variable variable) {
        val java = variable.domain.java
        val lower = variable.lower.map[java.number(program.terms(variable.domain, it))].orElse('Double.NEGATIVE_INFINITY')
        val upper = variable.upper.map[java.number(program.terms(variable.domain, it))].orElse('Double.POSITIVE_INFINITY')
        '''
            Variables family = block.variables("«variable.name»")«IF variable.shared».shared()«ENDIF»«variable.limit.map[limits].orElse('')»;
            «variable.type» «variable.name»«IF !variable.extents.empty» = new IloNumVar«variable.extents.join('')['[' + it + ']']»«ENDIF»;
            «loop(variable.domain, variable.perStep, '''
                IloNumVar x = «IF variable.isBinary»cplex.boolVar()«ELSE»cplex.numVar(«lower», «upper»«IF variable.isInteger», IloNumVarType.Int«ENDIF»)«ENDIF»;
                «java.row(variable, null)»«IF variable.perStep»[t]«ENDIF» = family.add(«java.element», «step(variable.perStep)», x);
            ''')»
            return «variable.name»;
        '''
    }

    def private static String limits(Limit limit) {
        val attributes = #[limit.lower, limit.upper].join(', ')[map['"' + it + '"'].orElse('null')]
        val scope = limit.scope.map['.scope(LimitScope.' + when + ', "' + variable.name + '")'].orElse('')
        '''.limits(Tier.«limit.tier», LimitKind.«limit.kind», «attributes», "«limit.unit»")«scope»'''
    }

    def private dispatch String body(Sum sum) '''
        // «formulas.definition(sum).join(' ')»
        «sum.type» «sum.name» = «IF sum.extents.empty»cplex.linearNumExpr()«ELSE»zeros(cplex, «sum.extents.join(', ')»)«ENDIF»;
        «FOR together : program.contributions(sum).groupBy[from.table -> program.conditions(from)].values»
            «loop(together.head.from, sum.perStep, together.join('')[sum.additions(it)])»
        «ENDFOR»
        return «sum.name»;
    '''

    def private String additions(Sum sum, Sum.Contribution added) {
        val java = added.from.java
        java.additions(java.at(sum, added.via.orElse(null), added.when, 't'), program.terms(added.from, added.amount), sum.perStep)
    }

    def private dispatch String body(Equation equation) {
        val java = equation.domain.java
        val comparison = equation.comparison
        val right = program.terms(equation.domain, comparison.right)
        val left = program.terms(equation.domain, comparison.left) + right.filter[operand.present].map[times(-1)]
        val bound = java.number(right.filter[operand.empty].toList)
        val row = switch comparison.sense {
            case Comparison.Sense.AT_MOST: '''cplex.addLe(row, «bound»)'''
            case EQUAL: '''cplex.addEq(row, «bound»)'''
            case AT_LEAST: '''cplex.addGe(row, «bound»)'''
            case WITHIN: '''cplex.addRange(-«bound», row, «bound»)'''
        }
        val limit = equation.limit.map[limits].orElse('')
        '''
            Rows family = block.rows("«equation.name»")«IF equation.isSummedOverScenarios».summedOverScenarios()«ENDIF»«limit»«equation.pricedHours.map['.priced(' + java.column(it, '') + ')'].orElse('')»;
            «loop(equation.domain, equation.perStep, '''
                IloLinearNumExpr row = cplex.linearNumExpr();
                «java.additions('row', left.toList, equation.perStep)»
                family.add(«java.element», «step(equation.perStep)», «row»);
            ''')»
        '''
    }

    def private dispatch String body(Objective objective) '''
        IloLinearNumExpr objective = cplex.linearNumExpr();
        «objective.domain.java.additions('objective', program.terms(objective.domain, objective.share), false)»
        block.optimise(cplex.«IF objective.maximised»addMaximize«ELSE»addMinimize«ENDIF»(objective));
    '''

    def private dispatch String body(Call call) {
        val java = call.domain.java
        val relation = new RelationCall(call)
        val indices = 0 ..< call.expressions.size
        val built = indices.filter[call.isBuilt(it)].toList
        val local = [int index|if (built.size == 1) 'value' else 'value' + (built.indexOf(index) + 1)]
        val arguments = indices.map[if (built.contains(it)) local.apply(it) else call.argument(it)]
        '''
            «relation.family»
            «loop(call.domain, call.perStep, '''
                «FOR index : built»
                    IloLinearNumExpr «local.apply(index)» = cplex.linearNumExpr();
                    «java.additions(local.apply(index), call.termsOf(index), call.perStep)»
                «ENDFOR»
                «relation.method»(«((if (relation.labelled) #[java.element, step(call.perStep)] else #[]) + arguments).join(', ')»);
            ''')»
        '''
    }

    def private List<Term> termsOf(Statement statement, int index) {
        program.terms(statement.domain, statement.expressions.get(index))
    }

    def private static kindOf(Call call, int index) {
        call.relation.arguments.substring(index, index + 1)
    }

    /** Whether an argument is an expression that takes statements to build. */
    def private isBuilt(Call call, int index) {
        val terms = call.termsOf(index)
        call.kindOf(index) == 'E' && terms.exists[operand.present] && !(terms.size == 1 && terms.head.bare)
    }

    def private String argument(Call call, int index) {
        val java = call.domain.java
        val expression = call.expressions.get(index)
        val terms = call.termsOf(index)
        switch expression {
            Word: if (#['true', 'false'].contains(expression.text)) expression.text else '"' + expression.text + '"'
            Parameter case call.kindOf(index) == 'W': java.column(expression, 't')
            case terms.exists[operand.present]: java.operand(terms.head.operand.get, 't')
            case call.kindOf(index) == 'E': 'cplex.linearNumExpr(' + java.number(terms) + ')'
            default: java.number(terms)
        }
    }

    def private results() '''
        /** The names under which results are reported. */
        private void nameResults() {
            Results results = block.results();
            «FOR reports : program.reports(part).groupBy[domain.table -> program.conditions(domain)].values»
                «loop(reports.head.domain, false, reports.join('\n')[result])»
            «ENDFOR»
        }
    '''

    def private String result(Report report) {
        val java = report.domain.java
        val name = switch report {
            case report.name.present: java.column(report.name.get, '')
            case report.domain.table.whole: '"' + report.suffix + '"'
            default: java.element + '.name()' + (if (report.suffix.empty) '' else ' + ".' + report.suffix + '"')
        }
        '''results.«IF report.root»addRoot«ELSE»add«ENDIF»(«name», «java.row(report.quantity, null)»);'''
    }

    def private java(Domain<?> domain) {
        new JavaExpressions(part, domain.table)
    }

    def private static step(boolean perStep) {
        if (perStep) 't' else 'Block.HORIZON'
    }

    /** Runs statements for each row of a domain, and in each of its steps. */
    def private String loop(Domain<?> domain, boolean perStep, CharSequence statements) {
        val table = domain.table
        val conditions = program.conditions(domain)
        val flags = conditions.filter[it instanceof Condition.Flag].toList
        val finite = provided(domain, conditions.filter[it instanceof Condition.Finite || it instanceof Condition.During].toList, statements)
        val inSteps = if (perStep) stepLoop(conditions, finite) else finite
        val body = provided(domain, flags, (if (inSteps.contains('[i]')) 'int i = ' + table.singular + '.index();\n' else '') + inSteps)
        if (table.whole) return body
        '''
            for («table.typeName» «table.singular» : data.«table.plural»()) {
                «body»
            }
        '''
    }

    def private String provided(Domain<?> domain, List<Condition> conditions, CharSequence statements) '''
        «IF conditions.empty»
            «statements»
        «ELSE»
            if («domain.java.condition(conditions, 't')») {
                «statements»
            }
        «ENDIF»
    '''

    def private static String stepLoop(List<Condition> conditions, CharSequence statements) '''
        «IF conditions.contains(Condition.Step.FIRST) || conditions.contains(Condition.Step.LAST)»
            int t = «IF conditions.contains(Condition.Step.FIRST)»0«ELSE»steps - 1«ENDIF»;
            «statements»
        «ELSE»
            for (int t = «IF conditions.contains(Condition.Step.LATER)»1«ELSE»0«ENDIF»; t < steps; t++) {
                «statements»
            }
        «ENDIF»
    '''
}
