package org.hubsmith.generator

import java.util.Map
import org.hubsmith.formulation.Formulation
import org.hubsmith.formulation.Program
import org.hubsmith.formulation.algebra.Parameter
import org.hubsmith.formulation.algebra.Table

import static extension org.hubsmith.generator.JavaText.*

/**
 * Prints a study as Java/CPLEX sources. They hold no name and no number from the model, so nothing that a user writes
 * can become code, and they change only when the kinds of things in the model do.
 */
final class JavaPrinter {
    val Program program

    private new(Program program) {
        this.program = program
    }

    /** The text of each source file, by its relative path. {@code method} is a sentence on how the study is solved. */
    def static Map<String, String> print(Formulation formulation, String method) {
        val printer = new JavaPrinter(formulation.program)
        val Map<String, String> files = newLinkedHashMap('study/Main.java' -> new MainPrinter(formulation, method).print, 'study/Data.java' -> printer.data)
        for (part : formulation.program.parts)
            files.put('study/' + part.name + '.java', new PartPrinter(formulation.program, part).print)
        files
    }

    def private data() {
        sourceFile('''
            /**
             * One scenario's numbers, in MW, MWh, hours, pu, bar, degC, kg/s, t and the model's currency. An int that is named
             * after a table is the index of one of its rows, and a column is absent from a row that has no use for it.
             */
            public record Data(
                    int steps,
                    «FOR member : program.columns(program.whole).map[declaration] + program.tables.map[typeName + '[] ' + plural] SEPARATOR ',' + '\n'»«member»«ENDFOR») {
                «FOR table : program.tables»

                    «table.record»
                «ENDFOR»
            }
        ''')
    }

    def private record(Table table) '''
        public record «table.typeName»(
                «FOR member : #['int index', 'String name', 'String source'] + program.columns(table).map[declaration] SEPARATOR ',' + '\n'»«member»«ENDFOR»)
                implements Element {}
    '''

    def private static declaration(Parameter column) {
        val type = switch column.kind {
            case NUMBER: 'double'
            case SERIES: 'Series'
            case FLAG: 'boolean'
            case TEXT: 'String'
            default: 'int'
        }
        type + ' ' + column.name
    }
}
