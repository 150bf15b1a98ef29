package org.hubsmith.generator

import java.util.List
import java.util.Locale
import java.util.TreeSet
import org.hubsmith.formulation.Formulation

/** Prints a study's mathematics as a LaTeX document that needs only the standard packages. */
final class LatexPrinter implements Document {
    static val SPELLINGS = #{'\\' -> '\\textbackslash{}', '~' -> '\\textasciitilde{}', '^' -> '\\textasciicircum{}', '<' -> '$<$',
        '>' -> '$>$', '|' -> '$|$', '_' -> '\\texttt{\\char95}', '²' -> '$^2$', '≤' -> '$\\le$', '’' -> "'", '…' -> '\\dots{}'}

    /** Letters that the standard fonts have. */
    static val LETTERS = 'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿČčĚěŁłŃńŐőŒœŘřŚśŠšŰűŹźŻżŽž'

    /** Tells TeX editors, and our own callers, that names in the document need this engine. */
    public static val NEEDS_LUALATEX = '% !TEX program = lualatex'

    /** Tried in turn for a letter that the document's font lacks. Each system has some of them. */
    static val FONTS = #['DejaVu Serif', 'Times New Roman', 'Noto Serif CJK SC', 'Noto Sans CJK SC', 'WenQuanYi Micro Hei',
        'Microsoft YaHei', 'Malgun Gothic', 'Nirmala UI', 'Arial Unicode MS', 'FreeSerif']

    val text = new StringBuilder
    val otherLetters = new TreeSet<Integer>

    private new() {
    }

    def static String print(Formulation formulation) {
        val printer = new LatexPrinter
        new Mathematics(formulation, printer).write
        val title = printer.escaped(formulation.study.name)
        '''
            «IF !printer.otherLetters.empty»«NEEDS_LUALATEX»«ENDIF»
            \documentclass[10pt,fleqn]{article}
            «printer.fonts»
            \usepackage[margin=2cm]{geometry}
            \usepackage{amsmath,amssymb}
            \allowdisplaybreaks
            \setlength{\parindent}{0pt}
            \title{Study «title»}
            \author{}
            \date{}
            \begin{document}
            \maketitle
            «printer.text»
            \end{document}
        '''
    }

    /** pdfLaTeX has no fonts for other scripts, so it shows a letter's number in a box. */
    def private fonts() '''
        «IF otherLetters.empty»
            \usepackage[utf8]{inputenc}
        «ELSE»
            \usepackage{iftex}
            \ifPDFTeX
              \PackageWarningNoLine{hubsmith}{Use lualatex to set the names in this document}
              \DeclareRobustCommand{\anyscript}[1]{#1}
              «FOR code : otherLetters.map[String.format(Locale.ROOT, '%04X', it)]»
                  \DeclareUnicodeCharacter{«code»}{\fbox{\tiny «code»}}
              «ENDFOR»
            \else
              \usepackage{fontspec}
              \newcommand{\tryfont}[2]{\iffontchar\font`#2\else\IfFontExistsTF{#1}{\fontspec{#1}}{}\fi}
              % If a letter is missing in the PDF, add a font that has it.
              \DeclareRobustCommand{\anyscript}[1]{{%
                «FOR font : FONTS»
                    \tryfont{«font»}{#1}%
                «ENDFOR»
                #1}}
            \fi
        «ENDIF»
    '''

    override heading(String title) {
        text.append('\n\\section{' + title.escaped + '}\n')
    }

    override paragraph(String prose) {
        text.append('\n' + prose.escaped + '\n')
    }

    /** As a list, which may run over pages. */
    override table(List<String> header, List<List<String>> rows) {
        text.append('\\begin{flushleft}\n')
        for (row : rows)
            text.append('\\textbf{' + row.head.escaped + '} (' + row.get(1).escaped + '): ' + row.get(2).escaped + '\\par\n')
        text.append('\\end{flushleft}\n')
    }

    override formula(String aligned) {
        text.append('\\begin{align*}\n' + aligned + '\n\\end{align*}\n')
    }

    def private String escaped(String prose) {
        prose.codePoints.toArray.map [ code |
            val character = Character.toString(code)
            switch character {
                case SPELLINGS.containsKey(character): SPELLINGS.get(character)
                case '{}$&#%'.contains(character): '\\' + character
                case code >= 0x20 && code < 0x7f || LETTERS.contains(character): character
                case Character.isISOControl(code): ' '
                default: {
                    otherLetters.add(code)
                    '\\anyscript{' + character + '}'
                }
            }
        ].join
    }
}
