<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
    <context>
        <name>cli/convert</name>
        <message>
            <source>a .wdne, .tra, .graphml, .dot or .tex file</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>of a .tra file; default: prism</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>expand a block diagram into its state graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>repair crews; default: one for each part</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>OUT is the input file, which is never changed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>--crews goes with --to-graph, and must be 0 or more.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is a state graph already.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Its name must end in .wdne, .tra, .graphml, .dot or .tex.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/derive</name>
        <message>
            <source>keep every parameter that a rate names</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>keep a parameter as a symbol</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>with --symbolic: multiply out the abbreviations</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>of the formulas, without --json</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no parameter “{name}” to keep.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/examples</name>
        <message>
            <source>write the examples into DIR</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{path} exists and is not the bundled example. Move it, or choose another folder.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/lab</name>
        <message>
            <source>how long the units were tested</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>such as 2/100</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>needed for a structure with buses</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>on each bus; default: 1</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>parallel buses or panels; default: 4</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>default: the test time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>panel</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>module</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>reliability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>failure rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>95 % bounds</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Write it as FAILED/TESTED, not “{given}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This command takes one time.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>panels</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The structure “{name}” has modules, so it needs --module-test.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>modules</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/language</name>
        <message>
            <source>usage: </source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>positional arguments</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>options</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>show this help message and exit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>%(prog)s: error: %(message)s
</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>argument %(argument_name)s: %(message)s</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>unrecognized arguments: %s</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>the following arguments are required: %s</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>one of the arguments %s is required</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>not allowed with argument %s</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>ignored explicit argument %r</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>expected one argument</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>invalid %(type)s value: %(value)r</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>invalid choice: %(value)r (choose from %(choices)s)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>default: the system's language</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/main</name>
        <message>
            <source>compute measures of a model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>show the equations of a state graph, and their solution</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>differentiate a measure with respect to every parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>compute one number over ranges of parameters</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>find the value of a parameter that reaches a target</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>find the best design within a budget, or the cheapest that reaches a target</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>compute one structure of the lab exercise</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>write a project or a chain in another format</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>write a report as PDF, HTML or an XLSX workbook</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>list or copy the bundled examples</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>warning: {text}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability and safety of transport electronic systems. Without a command, opens the window.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>commands, each with its own --help:</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>show the version and exit</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/optimise</name>
        <message>
            <source>1..8 or 1,2,5 for a choice, LO:HI for a continuous range</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>an expression of the parameters</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a measure of which more is better</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a measure of which less is better</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>find the best design that costs at most C</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>find the cheapest design that reaches Y</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is a key of the JSON output. Rename the parameter to vary it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>cost</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The designs that no other beats on both cost and benefit:</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/options</name>
        <message>
            <source>print JSON instead of a table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a project, a .tra chain or an .xml fault tree</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>default: the first</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>replace parameters as this scenario does</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>replace a parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>up</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>failed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>degraded</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>of a .tra chain's states that are {role}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>default: the mission time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>N evenly spaced times from 0 to the last time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>--set takes NAME=EXPR, not “{given}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>--points is {given}, but both ends need at least 2.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The folder {path} cannot be made: {cause}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/progress_line</name>
        <message>
            <source>Working: {seconds} s, {percent} % of this step</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/report</name>
        <message>
            <source>default: every model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a .pdf, .html or .xlsx file</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>of {names}; default: all</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Its name must end in .pdf, .html or .xlsx.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no section “{name}”. There are: {all}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/seek</name>
        <message>
            <source>LO:HI, or whole numbers as 1..6; the name t is the time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>one number, such as mttf or states.S_B</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>the value to reach</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A goal seek varies one parameter.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/sensitivity</name>
        <message>
            <source>parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>derivative</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>elasticity</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/solve</name>
        <message>
            <source>default: a summary</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Method: {methods}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/study_options</name>
        <message>
            <source>--vary takes NAME=SPEC, not “{given}”.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/sweep</name>
        <message>
            <source>1,2,5 or 1..6 or LO:HI:COUNT or LO:HI:COUNT:log; the name t is the time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A parameter called “value” cannot be told from the result in JSON. Rename it.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>cli/window</name>
        <message>
            <source>the project to open</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>solve every example in the window, then exit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>with --self-test: save a picture of each</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>--screenshots goes with --self-test.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no display to open the window on. `wdne solve FILE` works without one.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/cells</name>
        <message>
            <source>Cell {cell}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This workbook is of the old kind, or has a password. Save it as XLSX or CSV.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Line {line} is not UTF-8 text. Save the file as UTF-8.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The table is empty.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Only the sheet “{name}” is read.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Row {row} has a stray quotation mark, or too long a cell.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/disk</name>
        <message>
            <source>The file cannot be read: {cause}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file cannot be written: {cause}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/explicit_chain</name>
        <message>
            <source>Say which label marks the states that are up, or failed (--up or --failed): {labels}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give the label of the up states or of the failed ones, not both.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no label “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It has: {labels}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No .lab file lies beside it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Line {number}: {cause}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is a {kind}. Only continuous-time chains (CTMC) are read.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Expected the numbers of states and of transitions, or the word ctmc.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file is empty.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file ends after {found} transitions, but its header declares {declared}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Expected a source state, a target state and a rate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{text}” is not the number of a state.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no state {state}: the states run from 0 to {last}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Line {number}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{text}” is not a rate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The rate {text} is negative, or outside the range from 1e-300 to 1e300.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Expected labels such as 0="init", or #DECLARATION.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The label “{name}” is not declared.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/explicit_chain_writer</name>
        <message>
            <source>A .lab file can only mark starting states, and cannot hold unequal initial probabilities.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/files</name>
        <message>
            <source>Labels are for a .tra file. A project gives the class of each state itself.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is a block diagram. Only a state graph can be written in this format.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Its name must end in .graphml, .dot or .tex.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is a block diagram. Only a state graph can be written as a chain.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/graphml</name>
        <message>
            <source>This is not a GraphML file with exactly one graph.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A state graph cannot have nested graphs or hyperedges.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The name is given twice.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The edge has no direction, which a transition needs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Line {line}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{text}” is not a number.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/json_text</name>
        <message>
            <source>The file is damaged, or is not a project: its JSON breaks at line {line}, column {column}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is not enough memory to read the file.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The name “{name}” is given twice in one place.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{word} is not a number that a project can hold.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/list_columns</name>
        <message>
            <source>Not used</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Name</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>MTBF</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>FIT</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Count</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>MTTR</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>From state</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>To state</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Class of target</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The unit “{unit}” does not suit this column. Write it like h, years or 10^-6/h.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/lists</name>
        <message>
            <source>Columns not used: {names}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Two columns mean “{role}”. Keep one.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no row below the header.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Row {row} has more cells than the header. Is a decimal comma splitting one?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>More than one column gives the rate, as rate, MTBF or FIT. Keep one.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A component list needs the columns name and rate, MTBF or FIT; a transition list from, to, rate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is listed twice. Rename one, or use a count.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” looks like a total, not a component. Remove the row.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>An earlier row gives “{name}” another class.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The name is missing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The number is missing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A count must be a whole number from 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A mean time must be above 0.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The class is “{given}”, but must be full, degraded or failed.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/measured_numbers</name>
        <message>
            <source>It is {value}, but it cannot be negative.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{text}” may be a decimal or {whole}. Write {decimal} or {whole}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/open_psa/definitions</name>
        <message>
            <source>“{name}” is defined by more than one formula.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” uses “{tag}”, which no block diagram can express.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is defined twice.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{owner}” uses the {kind} “{name}”, which is not defined.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/open_psa/events</name>
        <message>
            <source>“{name}”: a Weibull law is read only with no shift, over the mission time.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The parameter “{name}” has no value.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” has the value “{text}”, which is not a number.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is in {unit}, and whether “{owner}” converts it is unclear. Give it in hours.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{text}” is neither true nor false.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” uses “{tag}” in a way that is not read. Events may be constant, exponential or Weibull.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/open_psa/reader</name>
        <message>
            <source>This is not an Open-PSA file: its root is “{tag}”, not “opsa-mef”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file defines no gate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gates refer to each other in a circle: {circle}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The gate “{name}” has no formula.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{tag}” in “{name}” has no arguments.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” asks for at least {k} of {n} arguments.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/project_reader</name>
        <message>
            <source>This is not a WDNE project: its “format” is not “wdne”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a whole number from 1</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file has format version {version}, and this program reads up to version {known}. Use a newer WDNE.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{place}” must be {wanted}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>an object in curly brackets</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{place}” is missing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a list in square brackets</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>text in quotes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>true or false</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a number, or an expression in quotes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>two numbers, x and y, of at most ten million</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“graph” or “blocks”, not “{given}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a component's name, or one of: series, parallel, k with of, copies with each, model, network</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>two whole numbers, a column and a row</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a pair of names</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/safe_xml</name>
        <message>
            <source>Line {line}: {problem}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{tag}” has no “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file has more elements than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file uses the XML entity “{name}”. Entities are not read, for safety.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Line {line}: this is not well-formed XML ({cause}).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file declares an encoding that cannot be read. Save it as UTF-8.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/spectra</name>
        <message>
            <source>A table of spectra may have at most {size} MB.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No header was found. It needs “supply”, “field” and a column for each frequency, such as 50.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no spectrum below the header.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The unit “{unit}” does not fit here. Use one of: {known}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column “{name}” is given twice.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{text}” is not a frequency such as 50 Hz, nor “voltage” or “current”. Rename or remove it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column “{name}” was left out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rows {a} and {b} have the same supply, field and load.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The supply has no name.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The field must be E or B.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Without a unit, E is read in V/m and B in nT.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/workbook</name>
        <message>
            <source>Sheet</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A sheet holds at most 1,048,576 rows and 16,384 columns. Write a CSV file instead.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>formats/workbook_reader</name>
        <message>
            <source>The table has more cells than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unpacked, the workbook is larger than the limit of 500 MB.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The workbook is damaged, or is not an XLSX file.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a formula without a result</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>date or time {number}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/blocks</name>
        <message>
            <source>Exponential</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weibull</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lognormal</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gamma</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fixed probability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Standby group</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>State graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failure rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Repair rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Scale</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Shape</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean of ln T</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Deviation of ln T</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unreliability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Switch success</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Waiting factor</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Series of {n}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parallel of {n}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{k} out of {n}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{k} of {n} copies</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Network of {n}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/chain</name>
        <message>
            <source>The graph “{name}” has no states yet.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>State “{name}”: its class is “{given}”, but must be full, degraded or failed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The graph “{name}” has no state of safety failure, so it never fails.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>State “{name}” cannot be reached from the start.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Initial probability of “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The initial probabilities of “{name}” sum to {sum}, not 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Transition {arrow}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no state “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rate of {arrow}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Transition {arrow} is a self-loop and has no effect.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/checks</name>
        <message>
            <source>Mission time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In scenario “{name}”: {problem}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Scenario “{scenario}” sets “{name}”, which is not a parameter.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The key “{key}” in {place} is not known. It is kept, but not used.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>the project</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>study “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>component “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>model “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>state “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>transition {arrow}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/edits/names</name>
        <message>
            <source>A name cannot be empty.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The name “{name}” is already in use.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/edits/pasted_rows</name>
        <message>
            <source>Paste two filled columns: a name and a value in each row.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column “{header}” is not understood. Head it rate, MTBF or FIT.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Row “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/edits/path_sets</name>
        <message>
            <source>Type a path set on each line, such as: A, D</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Type the names on the first line, and then a row of 1s and 0s for each working state.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There are more rows than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The name “{name}” heads two columns.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first line must name the components.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Row {row} must have {count} cells, each 1 or 0.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rows {first} and {second} give one state two outcomes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The table must have a working state, and the system must fail when all its components do.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The table is not monotone: row {row} ({state}) works, but row {other} ({better}), where “{name}” works too, fails.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The table is not monotone: row {row} ({state}) works, but the row ({better}), where “{name}” works too, is missing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There are more path sets than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/edits/sharing</name>
        <message>
            <source>{name} spare</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sub-diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no such block diagram.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/edits/spectra</name>
        <message>
            <source>A study holds at most {spectra} spectra and {frequencies} frequencies.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is already a column for {frequency} Hz.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/edits/tree</name>
        <message>
            <source>Select a group, or two or more blocks, first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The selected blocks are in different groups. Drag them next to each other first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The blocks of a network are joined by its links, and cannot be grouped.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/expansion</name>
        <message>
            <source>The diagram “{name}” as states, with a repair crew for each part.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The diagram “{name}” as states. Repair crews: {crews}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name} as a graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is not exponential. Only exponential parts make a state graph.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The graph would have more states than the budget of {limit}. Draw parts that are alike as copies, or expand a sub-diagram.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failed: {parts}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Every part works</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/expressions</name>
        <message>
            <source>No value is entered.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Brackets must follow “{function}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{text}” ends too early.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A bracket is not closed in “{text}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is reserved and cannot be used in a value.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{text}” has two readings, {decimal} and {thousands}. Write the one you mean.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is not a function. The functions are ln, exp, sqrt and log10.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>An operator is missing before “{piece}” in “{text}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{piece}” is out of place in “{text}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The value is outside the range from 1e-300 to 1e300.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{function}({argument}) is not defined.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It divides by zero.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A negative number has no fractional power.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/graph</name>
        <message>
            <source>Full fitness</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Safety threat</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Safety failure</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/laws</name>
        <message>
            <source>Component “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A “{law}” law cannot have a repair rate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no law “{law}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{value} of “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give either its reliability or its unreliability.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose its state graph.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no state graph “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A standby group needs from 1 to {most} units.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The units of a standby group cannot have repair rates. Draw a state graph for that.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Waiting units can fail (“dormant” above 0) only if every unit is exponential.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name}, unit {number}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/limits</name>
        <message>
            <source>There are more states than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There are more transitions than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There are more blocks or copies than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The nesting is deeper than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The expression is longer than the limit of {limit} characters.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file is larger than the limit of 500 MB.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file has more objects and lists than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file has more values than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There are more times than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/problems</name>
        <message>
            <source>Did you mean “{name}”?</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/project</name>
        <message>
            <source>The project has no model.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no model “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/rate_forms</name>
        <message>
            <source>Value</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>R over a time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Over time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failed of tested</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Tested</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Test time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Repair time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{input}” is {value}, but it must be above zero.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The reliability is {value}, but it cannot be above 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>More units failed ({failed}) than were tested ({tested}).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Every unit failed, so the test gives only a lower bound on the rate.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/scope</name>
        <message>
            <source>“{name}” is reserved and cannot name a parameter.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” cannot name a parameter. Use letters, digits and _, a letter first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No unit failed in the test of {name}, so its rate is taken as 0. The true rate is higher.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no scenario “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is {value}, but it must be above 0.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is {value}, but a probability lies between 0 and 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is {value}, but it must be a whole number, 0 or more.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parameter “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parameters refer to each other in a circle: {circle}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is not defined.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/structure</name>
        <message>
            <source>The diagram “{name}” has no blocks yet.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Diagram “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no such component.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Block “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Diagrams contain each other in a circle: {circle}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It has no blocks yet.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sub-diagram “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Group “{label}” in “{model}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is empty.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There must be at least one copy.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It needs k = {k} working out of {n}, but k must be from 1 to {n}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” names an end of the network, and cannot name a block.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A link names “{name}”, which is not in it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No links lead from “in” to “out” of a network in “{model}”, so it never works.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” lies on no route from “in” to “out”, and has no effect.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is inside copies, so it cannot also be drawn outside them.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/studies/interference</name>
        <message>
            <source>Electric field E</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Magnetic induction B</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>model/study</name>
        <message>
            <source>Sweep</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Comparison</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Goal seek</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best design</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lab exercise</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Interference</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/circuits</name>
        <message>
            <source>The shared parts and networks need a decision diagram larger than the budget of {limit} nodes. Try solving a smaller piece of the diagram, and putting one block in its place.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/decision</name>
        <message>
            <source>The importances of so entangled a diagram did not reach nine digits.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/formula</name>
        <message>
            <source>The formula is too long to show. Open a sub-diagram to see its own, or list the path sets.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/integrals</name>
        <message>
            <source>The lives spread over too many orders of magnitude to integrate over them.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>An integral over time did not reach nine digits, so no value is given.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/minimal_families</name>
        <message>
            <source>The minimal sets are too entangled to find within the budget. The probabilities do not need them.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Exact Fussell–Vesely is past the budget for so entangled a diagram. Criticality is its lower bound.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/minimal_sets</name>
        <message>
            <source>There are {count} minimal sets. A list may have {sets} sets and {names} names. Ask for their count.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/solution</name>
        <message>
            <source>The reliability is too small to find its rate of fall with this standby group or large graph.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/tree</name>
        <message>
            <source>A k-out-of-n group is too large to solve. If its blocks are alike, draw them as copies.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/estimates</name>
        <message>
            <source>A test needs at least one unit, and a time above zero.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/graphs/long_run</name>
        <message>
            <source>The long-run solution did not converge, so no value is given. Try merging states that are alike.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/graphs/methods</name>
        <message>
            <source>series and squaring</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>sparse uniformisation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>GTH elimination</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>sparse elimination</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>regenerative series</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/graphs/over_time</name>
        <message>
            <source>A value for every state at every time is too many. Ask for fewer times, or for the classes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The probabilities did not settle, and stepping all the way to t = {time} would take too long, so no value is given. Try a shorter time, or merge the states joined by the fastest transitions.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/graphs/solution</name>
        <message>
            <source>The reliability is below 1e-100, too small to find its rate of fall in so large a graph.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failures are too rare to time in so large a graph: their frequency is below 1e-250.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A mean time is finite, but above 1e308, the largest number that can be shown.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/laws/closed_forms</name>
        <message>
            <source>A gamma law's shape of {shape} is too large to solve.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/laws/markov</name>
        <message>
            <source>A warm standby group has too many unequal units to solve. Twelve are within reach.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/laws/tables</name>
        <message>
            <source>A standby or repair law did not reach six digits, so no value is given.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/measures</name>
        <message>
            <source>{measure}, share</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>min/year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>State probabilities</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Class probabilities</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Availability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unavailability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yearly downtime</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability (no failure yet)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Hazard rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Equivalent failure rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time spent in states</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean time to failure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Long-run probabilities</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Long-run availability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Long-run unavailability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Long-run yearly downtime</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failure frequency</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean up time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean down time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time in states before failure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>State of the first failure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Birnbaum</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Birnbaum integral until t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Birnbaum integral over life</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Barlow–Proschan rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Barlow–Proschan until t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Barlow–Proschan over life</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Criticality</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fussell–Vesely</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Risk achievement worth</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Risk reduction worth</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Structural importance</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gain in R from duplicating</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gain in MTTF from duplicating</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability of components</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unreliability of components</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failure rates of components</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Number of minimal cut sets</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Number of minimal path sets</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Minimal cut sets</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Minimal path sets</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This model has no measure “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It has: {measures}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/results</name>
        <message>
            <source>“{name}” has several entries. Pick one, as in {example}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” has no entry “{entry}”.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/sensitivity</name>
        <message>
            <source>A count has no derivative.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” does not move with the rates, so it has no derivative.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/solve</name>
        <message>
            <source>There is no parameter “{name}” to set.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The times must be a number or a list of numbers.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A time is {time}, but it must be finite and not negative.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/inverse_in_numbers</name>
        <message>
            <source>The roots lie too close together to be told apart, so no closed form is given.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/polynomials</name>
        <message>
            <source>… ({count} more terms)</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/rates</name>
        <message>
            <source>A rate divides by zero.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The rates are too intricate to derive in symbols. Keep fewer parameters as symbols.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/steps</name>
        <message>
            <source>Kolmogorov–Chapman equations</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Laplace transform</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Solution of the transformed system</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Solution with numbers put in</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Inverse transform</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Long run, and mean time to failure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Generator matrix</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>At the present values two exit rates are equal, so the closed form in symbols is 0/0 there. The one in numbers is its limit.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/system</name>
        <message>
            <source>“{name}” is a block diagram. Only a state graph has a derivation.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The derivation is for graphs of up to {states} states and {arrows} transitions. This one is larger.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/transforms</name>
        <message>
            <source>This step is past its budget of {states} states and {terms} terms. The abbreviated form, or fewer symbols, may be within reach.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/comparison</name>
        <message>
            <source>Tick something to compare.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose a measure to plot.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/interference/countermeasures</name>
        <message>
            <source>Countermeasures are compared on a state graph. Add one to the project, and choose it here.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/interference/reactions</name>
        <message>
            <source>Immunity level</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Suppressed up to</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Permissible limit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Attenuation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It can be at most 1000 dB.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The levels must not fall from the immunity level to the permissible limit.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/interference/spectra</name>
        <message>
            <source>Unnamed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is too large or too small to be a measurement.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Frequencies</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One of them is given twice.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It has more values than there are frequencies.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spectrum {number}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/lab/choice</name>
        <message>
            <source>It must be above 0 and below 1.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/lab/inputs</name>
        <message>
            <source>One bus</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parallel buses</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parallel panels</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Test time T</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Panels tested</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Panels failed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Modules tested</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Modules failed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Panel reliability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Module reliability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Modules on a bus, K</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parallel buses, M</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parallel panels, M</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Operating time t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Required reliability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Every unit failed ({tested} of {tested}), so the failure rate has no finite estimate. The test shows only that it is above {low}; a shorter test is needed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A reliability of 0 gives no finite failure rate. It must be above 0.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is {value}, but it must be a whole number from {least} to {most}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{structure}, typed rate {i}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Test of panels</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Test of modules</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/lab/projects</name>
        <message>
            <source>Panel</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Module</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{structure}: graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{structure}: diagram</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/lab/six_studies</name>
        <message>
            <source>Range of “{name}”</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Its start must not lie above its end.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/optimise/designs</name>
        <message>
            <source>The time is not part of a design. Vary a parameter instead.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cost</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Budget</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Target</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The measure is undefined.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>With {design}: {cause}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/optimise/saved</name>
        <message>
            <source>Enter the cost as an expression of the parameters, such as {example}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/optimise/search</name>
        <message>
            <source>The cheapest design that reaches {target}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No design reaches {target}. This is the best attainable.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No design was found that reaches {target}. This one comes nearest.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The best design at any cost</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The best design within a budget of {budget}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Every design costs more than {budget}. This is the cheapest.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No design was found within a budget of {budget}. This is the cheapest found.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Proven optimal among all {count} designs: the subsystems are independent and their costs add up.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Proven optimal: every design was tried, {count} in all.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best found, not proven: the front passed {most} designs and was thinned.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best found, not proven: {count} designs are too many to try, so the search went from neighbour to neighbour, for up to {most} of them.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best found, not proven: continuous ranges are searched from several starting points.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Designs that cannot be solved are left out. {example}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No design could be solved. {example}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/ranges</name>
        <message>
            <source>There is no parameter “{name}” to vary.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>With “..”, give two whole numbers, the smaller first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Write it as LO:HI, LO:HI:COUNT or LO:HI:COUNT:log.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A logarithmic range must lie above 0.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It must have from 1 to {most} values.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose a parameter to vary.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is varied twice.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/seek</name>
        <message>
            <source>{measure} does not reach {target} in this range. The nearest is {value}, at {name} = {best}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{measure} is {value} at {name} = {best}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>That is the first of several such values in this range.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The measure is undefined over the whole range.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/subject</name>
        <message>
            <source>At {point}: {problem}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is a list, but a study needs a number.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>studies/sweep</name>
        <message>
            <source>The range of “{name}” needs a number of steps, as in LO:HI:COUNT.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The grid has more points than the limit of {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>text/numbers</name>
        <message>
            <source>undefined</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/autosave</name>
        <message>
            <source>Autosave failed. {cause}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unsaved work on “{name}” was recovered.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Untitled</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is from {time}, when WDNE did not close properly.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Restore</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Discard</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Later</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Opening…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” cannot be opened.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/chain_dialog</name>
        <message>
            <source>Open a Markov chain</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>up; all others are failed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>failed; all others are up</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>none</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>States with the label</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>are</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Label of degraded states</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time unit of the rates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>States: {all}. Failed: {failed}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/compute</name>
        <message>
            <source>Solving was stopped. Press F5 to solve again.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The program failed while solving: {fault}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/canvas</name>
        <message>
            <source>Double-click to add the first block.
Then add others in series or in parallel with it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Block diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>sub-diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>collapsed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How many must work</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Number of copies</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failure rate: 1e-5, or MTBF: 61300 h</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One and the same thing, drawn in {count} places.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/dialogs</name>
        <message>
            <source>Table of working states</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Path sets</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Type or paste the names, and then a row for each state in which the system works: 1 for a working component, 0 for a failed one. With a last column headed “system”, failed states may be listed too.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>On each line, name components that together keep the system working.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Replace the diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Minimal path sets: {count}. Components: {names}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Expand into a state graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Limit the repair crews to</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Repair crews</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The graph is added to the project. It gives the reliability with repair, and the derivation.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Without a limit, each part has a crew of its own. With one, crews serve the parts that were added first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Expand</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Enter structure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Expanding…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Expand into a graph</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/editor</name>
        <message>
            <source>Select a block to add beside it, type its rate or drag it. Rows of names and rates can be pasted.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add in &amp;series</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In series</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add in &amp;parallel</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In parallel</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add in series, &amp;before</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add in parallel, &amp;above</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Group as &amp;k out of n</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>k out of n</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Group in s&amp;eries</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Group in para&amp;llel</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Make &amp;copies</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copies</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Ungroup</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ungroup</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>C&amp;ollapse or expand</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Collapse</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Select the &amp;group around</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Paste in pa&amp;rallel</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Make a sub-&amp;diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Back &amp;to the outer diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Wire freely</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Network</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a block to the &amp;network</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A&amp;rrange the network</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>L&amp;ink or unlink the two blocks</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Link or unlink the network's input</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Link or unlink the network's output</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Network</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Enter the structure as</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a &amp;bridge</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Path sets…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A &amp;table of working states…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>E&amp;xpand into a state graph…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Paste</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The pasted rates are set. New blocks, added in series: {count}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy a block first.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/edits</name>
        <message>
            <source>Add block</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Move</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Group</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Make sub-diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change block</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Separate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Delete</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change group</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rename component</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change law</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change description</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/gestures</name>
        <message>
            <source>in series</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>in parallel</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/network_edits</name>
        <message>
            <source>Add a block first, or choose Draw → Network → Add a bridge.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Wire freely</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add bridge</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change links</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Arrange</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/table</name>
        <message>
            <source>Components</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Component</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Law</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Given as</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Description</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No diagram draws it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Edit it in the inspector.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change rate</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/canvas</name>
        <message>
            <source>Add parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name} is new. Type its value</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/editor</name>
        <message>
            <source>Select states or blocks first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The clipboard holds nothing that fits this kind of model.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/graph/canvas</name>
        <message>
            <source>Double-click to add a state.
Then drag from its rim to another state to add a transition.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>0.1,  10 h,  R = 0.99  or  mu = 0.1</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/graph/editor</name>
        <message>
            <source>Double-click adds a state. Drag from a state's rim to add a transition. Type to edit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add &amp;state</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>State</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add &amp;transition</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Transition</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Arrange automatically</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Start &amp;here</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Reverse transition</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>S&amp;plit into sub-states</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Split</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>From {state}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Both sub-states leave as the state did, until you change their rates.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/graph/edits</name>
        <message>
            <source>Add state</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add transition</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rename state</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change state</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Split state</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change starting state</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change transition</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/editors/graph/table</name>
        <message>
            <source>States</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Transitions</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Class</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Initial</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Probability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>From</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>To</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/exporting</name>
        <message>
            <source>Workbook (*.xlsx)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>CSV table (*.csv)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save the table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>GraphML (*.graphml)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Graphviz (*.dot)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>TikZ (*.tex)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Export the graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Saving…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” was not saved.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/faults</name>
        <message>
            <source>Your project is still open. The details are in {path}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>WDNE met a fault of its own: {fault}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/main_window</name>
        <message>
            <source>Tools</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;New state graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>New &amp;block diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>New &amp;lab exercise</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Open…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Save</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save &amp;as…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Export as a &amp;Markov chain…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Export as &amp;GraphML, DOT or TikZ…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Close project</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open &amp;recent</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open &amp;example</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open a &amp;table from the clipboard…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Quit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;File</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Edit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Draw</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Project</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;View</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Help</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;About WDNE</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>New project</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability and safety of transport electronic systems.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Built with Qt for Python, pyqtgraph, NumPy, SciPy, NetworkX, FLINT, OxiDD and Ziamath. Set in Inter.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>About WDNE</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/notation</name>
        <message>
            <source>standby of {count}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>graph: {name}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>fixed</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/diagram_pages</name>
        <message>
            <source>Same part as</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose a part that is drawn elsewhere, or a diagram, to make this block the same thing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name} (diagram)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Make this one a separate part</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Block, drawn in {count} places</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Block</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Another diagram of this project. Double-click the block to open it, or ungroup it to draw it here.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rename model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Both ways</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Link</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>input</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>output</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Structure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Must work</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Arrange the blocks</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Series</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parallel</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>all</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Works while all its members work.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Works while any member works.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Works while at least k of its members work.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Independent copies of one block or group. Either number may be a parameter.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Works while working blocks join its input to its output.

Drag from a blue dot to draw a link. Double-click inside the frame to add a block, and drag a block to move it.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/graph_pages</name>
        <message>
            <source>P at t = 0</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Start here</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Selected states: {count}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/inspector</name>
        <message>
            <source>They can be copied, moved or deleted together. The Draw menu has more.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Selected items: {count}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rates and parameters typed now change “{name}” only. Other edits change every scenario.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Define {name}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/law_form</name>
        <message>
            <source>η in R = exp(−(t/η)^β). By this time, 63 % have failed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Below 1: early failures. 1: a constant rate. Above 1: wear.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The mean life is the shape divided by this rate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>μ: the natural logarithm of the median life.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>σ: the standard deviation of the logarithm of the life.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The probability that a switch-over succeeds.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A waiting unit fails at this share of its rate: 0 is cold standby, 1 is hot.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Life law</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a state graph to the project first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a unit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove this unit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Repaired when it fails</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>1 − the other</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>give either</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{n} of {count}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change value</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove repair</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add unit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove unit</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/law_preview</name>
        <message>
            <source>Preview of the life law</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>mean life {time} {unit}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/project_page</name>
        <message>
            <source>Title</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time unit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The unit that all times and rates are in. Changing it converts nothing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Project</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change project</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change mission time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change time unit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The unit is only a label. No time or rate was converted.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/rate_field</name>
        <message>
            <source>Symbol</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Kept as the parameter {name}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The rate changes once every box is filled.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change symbol</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Used elsewhere too: {names}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{level} % Clopper–Pearson bounds: {low} to {high} /{unit}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/parameter_table</name>
        <message>
            <source>Parameters</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add &amp;parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a s&amp;lider for the parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Remove unused parameters</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Definition</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In {scenario}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Delete parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reset parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Click a parameter first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add slider</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove unused parameters</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rename parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Base value: {value}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/problems_list</name>
        <message>
            <source>Problems</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>More problems, not listed: {count}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No problems.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/project_tree</name>
        <message>
            <source>Click to edit it; tick to compare it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Models and scenarios</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add state &amp;graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add block &amp;diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add &amp;scenario</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add s&amp;tudy</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Move model &amp;up</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Move model do&amp;wn</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Delete this &amp;model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Delete this s&amp;cenario</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Delete this stud&amp;y</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Models</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Scenarios</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Studies</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The scenario on the drawing is always shown. Click another one first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rename study</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rename scenario</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add study</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Scenario</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add scenario</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Move model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The base values cannot be deleted. Choose a scenario first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Delete study</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Delete model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Delete scenario</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Rename</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Delete</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/sliders</name>
        <message>
            <source>Change the range</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove the slider</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Move slider</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>LO:HI:STEPS, LO:HI:STEPS:log, or whole numbers as 1..8</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Range of the slider</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change slider</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/panels/status</name>
        <message>
            <source>Stop solving</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/pictures/menus</name>
        <message>
            <source>Copy as a pictu&amp;re</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save as a picture (S&amp;VG, PDF, PNG)…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No drawing or plot is in view</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>SVG drawing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>PDF drawing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>PNG image, 600 dpi</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save as a picture</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/pictures/saving</name>
        <message>
            <source>Its name must end in one of these: {endings}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/project_files</name>
        <message>
            <source>Open</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Further problems: {count}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Pasted table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The clipboard cannot be opened as a table.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>PRISM chain (*.tra)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Storm chain (*.tra)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Export as a Markov chain</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The labels go into “{name}”, which exists. Replace it?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Wrote {path} and {labels}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save as</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>WDNE projects (*.wdne)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your work is still open.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save the changes to “{name}”?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>If you do not save them, they will be lost.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No recent files</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” was changed by something else while it was open here.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Saving over it would lose those changes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save &amp;elsewhere…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Overwrite</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your work is still open, and the old file is as it was.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Saved {path}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Projects, tables and models (*.wdne *.csv *.tsv *.txt *.xlsx *.graphml *.tra *.xml *.opsa)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All files (*)</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/questions</name>
        <message>
            <source>The graph has no state for which this measure is defined.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No failure yet</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Probability of failure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Without repair</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/as_pdf</name>
        <message>
            <source>Page {number} of {count}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/as_xlsx</name>
        <message>
            <source>Report</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This formula is too long for a cell.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/building</name>
        <message>
            <source>PDF document</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Web page</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Workbook</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Date</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Method</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A part's reliability over the test time T is the share of tested units that did not fail, unless it is given. Its failure rate is taken to be constant: λ = −ln R(T) / T. A system's failure rate is the constant rate that gives the same reliability at the operating time: −ln R(t) / t.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A state graph is a Markov chain in continuous time, and its probabilities solve the Kolmogorov–Chapman equations. Availability is the probability of a state of full fitness or of safety threat. Reliability is the same with the failed states made absorbing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Numerical methods used: {methods}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In a block diagram, components fail independently, and a name drawn twice is one part. The structure is evaluated exactly. Reliability assumes no repair; for availability each component is repaired on its own.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Small probabilities are computed in their own right, and none is rounded to 0 or 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Computed with WDNE {version}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/commands</name>
        <message>
            <source>Save…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save the report</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The report was saved as “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Preview</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Writing the report…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cancel</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/content</name>
        <message>
            <source>Inputs</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Drawings</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Derivation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Results</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Importance and sensitivity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Method and program version</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Table {number}. {caption}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Figure {number}. {caption}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/dialog</name>
        <message>
            <source>Sections</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It covers every model and scenario, at the time cursor: t = {time} {unit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choice</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Steps with no conclusion yet: {steps}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sign the report</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/entries</name>
        <message>
            <source>Export a p&amp;icture</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Repor&amp;t…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Print…</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/gathering</name>
        <message>
            <source>The table gives the first {shown} rows of {count}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The figure shows the {shown} largest of {count}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/inputs</name>
        <message>
            <source>Times are in {unit}, and rates in 1/{unit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What the scenarios change</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Value [1/{unit}]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Quantity</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/lab</name>
        <message>
            <source>Students</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Study {number}: {title}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choice of structure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Which structure do you recommend, and why?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The teacher's inputs; times are in {unit}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Input</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>These figures are made up: they are those of a new exercise.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{structure}: block diagram and state graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Transition rates [1/{unit}]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Graph: full fitness, R_0</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Graph: threat, Q_ZB</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Graph: failure, Q_B</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Diagram: system reliability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Diagram: failure rate [1/{unit}]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Graph: system reliability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Graph: failure rate [1/{unit}]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The structures at t = {time} {unit}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Figure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{title}, from {method}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Conclusion. {question}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No conclusion was written.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/models</name>
        <message>
            <source>State graph: {name}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Block diagram: {name}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where no scenario is named, it is “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Importance</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sensitivity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The graph is too large to draw.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>State graph, with the probabilities at {time}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Block diagram at {time}; the bars show Birnbaum importance</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Formulas are given for the first {count} states.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability formula</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{sets}: {count} in all</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{measure} at {time}: its % change for 1 % more of each parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Elasticity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Derivative</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/results</name>
        <message>
            <source>Measures; those that depend on time are at {time}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Measure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Of</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The scenario “{name}” has a fault, and is left out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Measures over time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Importance at {time}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/report/studies</name>
        <message>
            <source>This version does not know studies of the kind “{kind}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The question</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Setting</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Varied: {name}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>from {low} to {high}, {count} values in {kind}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>from {low} to {high}, {kind}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Not drawn: {count} more.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Source: {source}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/self_test</name>
        <message>
            <source>The bundled examples or icons are missing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The picture of {name} cannot be written.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Self-test failed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Self-test passed. Examples solved: {count}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No result was shown.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/session</name>
        <message>
            <source>Base</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/start_page</name>
        <message>
            <source>Start</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose an alarm system's structure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>New state graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>States and transition rates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>New block diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Series, parallel, k out of n</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A project, a fault tree or a Markov chain</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recent</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Examples</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Projects that you open or save will be listed here.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability and safety of transport electronic systems</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/compare</name>
        <message>
            <source>Plot</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change measure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Until</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>the mission time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Models and scenarios to compare</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Tick the models and scenarios to set side by side.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The table is at t = {time} {unit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change comparison</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/form</name>
        <message>
            <source>Change scenario</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>At time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change study</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/heat_map</name>
        <message>
            <source>Heat map</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/bar_plot</name>
        <message>
            <source>Harmonic [Hz]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>log y</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Logarithmic scale</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/countermeasures</name>
        <message>
            <source>Change model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a countermeasure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a scenario, and enter its rates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Figures in each scenario</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No rate follows from a field strength, so enter those that you expect.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>as the base</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The cells do not fit here.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Countermeasure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unavailability, as a multiple of the base</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Probability of {state}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/loads</name>
        <message>
            <source>Supply</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Field</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>First load</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Second</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Relative to</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spectra at each load</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change between loads</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>the second</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>the first</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>To see a change, enter this supply's field at two loads under Measurements.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change = (second − first) / first: relative to the first load, {load}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change = (second − first) / second: relative to the second load, {load}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change [% of the first]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change [% of the second]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Harmonic</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change [dB]</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/matching</name>
        <message>
            <source>A new spectrum and the nearest loads</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The new spectrum beside the nearest loads</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>any</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>New spectrum</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spectrum</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Distance [dB]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Compared</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>First enter spectra under Measurements.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The distance is the root mean square of the differences in dB, at the harmonics that both report.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No measured spectrum can be compared with this one.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Type or paste the new amplitudes in the first row.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Take care: the nearest was compared at fewer harmonics than others were.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Nearest, at a distance of {distance} dB: {loads}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Enter…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change the new spectrum</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Paste one row or one column of amplitudes, without their frequencies.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/measurements</name>
        <message>
            <source>Measured spectra</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Import…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add the spectra of a CSV file</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add cells copied from a spreadsheet</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a frequency</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a frequency [Hz]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Source</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change source</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Who measured them</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>An empty cell was not reported. Σ is the root sum of squares of a band's reported harmonics.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Type a supply's name to add a spectrum, or import or paste a table with these columns.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change spectra</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The cells do not fit here. Add the spectra and frequencies, or paste a header too.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Row {row}, {column}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>To have another unit converted, paste whole rows.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add frequency</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Delete spectra</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Delete frequency</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Import spectra</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spectra added: {added}. Replaced: {old}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/page</name>
        <message>
            <source>Measurements</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reaction</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Countermeasures</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Match</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/reaction</name>
        <message>
            <source>suppressed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>partial fitness</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>damage</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The system stays fully fit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Disturbed by E</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The electric field leaves it partly fit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Disturbed by B</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The magnetic field leaves it partly fit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The system fails</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Levels</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reactions</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Acting on the system</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Enter your system's own levels, then try an attenuation. No level is built in.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reaction, and the margin to each level (negative above it)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>States of the graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>not chosen</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Field and band</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>To immunity [dB]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>To suppression [dB]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>To the limit [dB]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Band total</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Attenuated</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose a spectrum and enter a band's three levels, to see the state it leads to.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A field is above its permissible limit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Both fields disturb it at once.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The state may be worse, because these were not judged: {bands}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is judged from full fitness, by the reported harmonics up to 6500 Hz.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>no measurement</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>needs its levels</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change levels</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/card</name>
        <message>
            <source>{structure}: block diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{structure}: state graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Transition rates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>See the transition rates, or type your own</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open it in the editor, as an ordinary model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>System reliability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Full fitness, R_0</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Threat, Q_ZB</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failure, Q_B</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Graph, typed rates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Type a rate for the graph. Clear it to go back to the usual one.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It follows from the inputs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Type to replace</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Transition rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Type rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open structure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is a copy to edit. To go back, click “{study}” at the left.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/choice_step</name>
        <message>
            <source>such as 0.99</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The block diagram is the judge: in the graph, adding buses lifts the system above the reliability of its own panel.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your conclusion</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Structures compared</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unreliability by the number of branches</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A part with no failures is taken never to fail, so these figures are too hopeful.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>reached</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>not reached</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Branches</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability, graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability, diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rate, diagram [1/{unit}]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Requirement</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Branches, M</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>System unreliability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All at t = {time} {unit}. The level grey line is 1 minus the required reliability: a point on or below it is good enough. Parallel panels are self-contained, so their figures count no modules.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It reaches {required} with no redundancy.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The fewest buses that reach {required}: &lt;b&gt;{count}&lt;/b&gt;, which gives {got}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The fewest panels that reach {required}: &lt;b&gt;{count}&lt;/b&gt;, which gives {got}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It does not reach {required}, and has no branches to add.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No number of buses reaches {required}: the panel alone rules it out, with a reliability of {panel}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Even {most} branches do not reach {required}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/inputs_step</name>
        <message>
            <source>Given</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change input</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>the test time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Clear the typed rates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Clear typed rates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A teacher can save the project, to hand these inputs out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The teacher's inputs</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Given: counts from a test</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Given: reliabilities</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>These figures are made up: type yours over them. Times are in {unit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The test gives the failure rates of a panel and a module. Times are in {unit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The graph and the diagram differ: typed rates reach only the graph, and its λ_B leaves S_PZ only.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>For parallel buses the graph can give more than the diagram: its λ_B leaves S_PZ only, so the panel cannot fail once a bus has.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>95 % Clopper–Pearson bounds: {low} to {high}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>None failed, yet the true rate may be up to {high} (95 % Clopper–Pearson bounds).</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/page</name>
        <message>
            <source>Steps of the exercise</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Inputs and structures</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Next step</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Write the report…</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/step</name>
        <message>
            <source>Write conclusion</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/study_step</name>
        <message>
            <source>Figures from</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Log scale</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Plot unreliability, on a log scale</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change plot</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>the state graph</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>the block diagram</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Panel, λ_c</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Module, λ_m</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failure rate [1/{unit}]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The table gives failure rates in 1/{unit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The table gives the system's failure rate in 1/{unit}, at t = {time} {unit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The figures are the system's reliability at t = {time} {unit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The shaded row is the teacher's input.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In the state graph, worse modules can seem to help parallel buses, because the panel cannot fail once a bus has. Judge a design by the block diagram, which has no such gap.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No counts were given, so failures are out of {count} tested.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The typed rates are not used here: they would not follow what is varied.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change range</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/wording</name>
        <message>
            <source>1  Failures</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failures found in the test</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>System reliability as more panels, or more modules, fail the test. The other count is held.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Which failures cost each structure more: of panels or of modules?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>2  Reliabilities</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability of a panel and a module</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>System reliability against a panel's, or a module's, over the test time. The other is held.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Which part is it better to improve, and in which structure?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>3  Buses</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Number of parallel buses</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>System reliability as buses are added to one panel. The graph runs above the diagram, because in it the panel cannot fail once a bus has.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>When does another bus stop helping, and why?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>4  Panels</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Number of parallel panels</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>System reliability as panels are added. With no series part, the graph and the diagram agree.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What does each further panel gain?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>5  Test time: parts</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Test time and the parts' rates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>λ_c and λ_m, had the same failures been found in a shorter or a longer test.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How do the estimated rates depend on the test time?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>6  Test time: system</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Test time and the system's rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The system's failure rate, had the same failures been found in a shorter or a longer test. The operating time is held.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Which structure's rate depends most on the test time?</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/optimise</name>
        <message>
            <source>Apply this design</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give the parameters these values. You can undo it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The best design within a budget, or the cheapest that reaches a target.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Double-click to apply this design.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>the answer</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>present design</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Apply the selected design</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Apply design</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/optimise_form</name>
        <message>
            <source>Better is</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Find</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>no limit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>such as 0.999 or 1e-12</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Note</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Higher</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lower</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best within a budget</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cheapest for a target</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/optimise_plot</name>
        <message>
            <source>cost = {cost}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cost against benefit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Click to apply this design.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best for their cost</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The answer</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Nearest to the goal</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Present design</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/page</name>
        <message>
            <source>Solving…</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/plotting</name>
        <message>
            <source>Plot the distance from 1</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>log</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Logarithmic values</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy table</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/ranges</name>
        <message>
            <source>Kind of range</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>from</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>to</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>steps</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Do not vary it</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>time t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>even steps</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>log steps</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>any value</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>whole numbers</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a list</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>1; 2; 5</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Vary a parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Vary</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no other parameter. Give a rate or a count a symbol first.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/seek</name>
        <message>
            <source>Type the target.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Use this value</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The value of a parameter, or the time, at which a figure reaches a target.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name} is now {value}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/studies/sweep</name>
        <message>
            <source>A sweep in the window varies one parameter or two.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Colours in place of curves</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How one figure follows a parameter, or two.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Some points are left out. {reason}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/table_dialog</name>
        <message>
            <source>Open a table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Columns</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>As it will open</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Decimal mark: detect</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Decimal point: 1,234.5</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Decimal comma: 1.234,5</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Decimal mark</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Click a meaning or a unit to correct it. Without a unit, times are in hours.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Column</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Meaning</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>First values</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A state graph that starts in “{name}”. States: {n}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rate [1/h]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A series diagram. Components: {n}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Failure rate [1/h]</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Repair rate [1/h]</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/curve_plots</name>
        <message>
            <source>Curves</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Pinned</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>(was {value})</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/curves</name>
        <message>
            <source>log t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Logarithmic time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Pin</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Keep these curves in grey, to compare with after an edit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Plot the difference from the pinned curves</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>By {methods}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/derivation/content</name>
        <message>
            <source>In symbols:</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The matrix is shown for up to {count} states.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>From the state of the row to that of the column, in this order: {states}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/derivation/view</name>
        <message>
            <source>Working…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Step</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Multiply out the abbreviations of step 3</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All states</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Show a formula for every state</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Symbols</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The parameters that step 4 leaves as symbols</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Numbers only</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/diagnosis/answers</name>
        <message>
            <source>The first {count} rank equally.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No part has a failure rate, so Barlow–Proschan cannot rank them. Choose Birnbaum.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No part can change whether the system works, so none is the weakest.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This criterion ranks nothing at this time. Move the time cursor.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>If the system fails at {time} {unit}, check in this order: {names}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>If the system has failed within {time} {unit}, check in this order: {names}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parts with a fixed probability have no time of failure, so the odds of a find are not given.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first is the cause in {share} of cases.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first is the cause in {share} of cases, and one of the first {count} in {more}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The weakest link is “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The weakest link is “{name}”: it causes {share} of the failures.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Duplicating “{name}” raises R({time} {unit}) from {old} to {new}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Duplicating “{name}” raises R({time} {unit}) from {old} to {new}, and the MTTF from {mttf} to {longer} {unit}.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/diagnosis/printing</name>
        <message>
            <source>Checked</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Found so far</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ranked by {criterion}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Checklist</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/diagnosis/view</name>
        <message>
            <source>What do I check first?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>After a failure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What is the weakest link?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>At design time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Criterion</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time of the failure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Print…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Put a spare of the same make in parallel with it. Click a bar to choose another.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Diagnosis</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>found so far: {share}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Duplicate {name}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>failed at t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>failed by t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Duplicate</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/formulas/copying</name>
        <message>
            <source>Copying…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Click a formula, then copy it</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy as &amp;LaTeX</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy as &amp;MathML, for Word</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy as a &amp;picture</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Click a formula first.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/importance</name>
        <message>
            <source>Importance measure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Divide by the sum over all components</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>at t = {time} {unit}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>over the whole life</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/legend</name>
        <message>
            <source>Legend</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Click to show or hide it.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/results_panel</name>
        <message>
            <source>Table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time cursor</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The time at which figures are shown. Empty it to go back to the mission time.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Problems ({count})</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/results_table</name>
        <message>
            <source>Content of the table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy at full precision, to paste into a spreadsheet</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Over time: {measure}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All measures at the time cursor</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/sensitivity</name>
        <message>
            <source>Label the bars with derivatives. Their lengths stay the elasticities.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The project has no parameters. Give a rate a symbol to see its effect here.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Derivatives</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>% change for 1 % more of each parameter</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/structure</name>
        <message>
            <source>Each R with a name is that component's reliability. With availabilities in their place, it gives the system's.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Content</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Minimal sets</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reliability of the system</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In all: {count}. Select one to see it on the drawing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In all: {count}. Listed: the {shown} of size up to {size}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In all: {count}. Even the smallest are too many to list.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All failed by {time} {unit}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All working at {time} {unit}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Size</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/views/view</name>
        <message>
            <source>The Problems tab lists the rest.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/widgets/sheet</name>
        <message>
            <source>&amp;Copy</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy the &amp;whole table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save as &amp;XLSX…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Save as CSV…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save as CSV for &amp;Polish Excel…</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/workspace</name>
        <message>
            <source>The project has no model. Add one from the Project menu.</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
    <context>
        <name>ui/workspace_commands</name>
        <message>
            <source>&amp;Undo</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Redo</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cu&amp;t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Paste</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Edit in p&amp;lace</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Edit in the &amp;inspector</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Select &amp;all</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Zoom &amp;out</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Zoom &amp;in</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Fit to the window</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Model as a ta&amp;ble</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Enlarge the results</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Next panel</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Solve again</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sto&amp;p solving</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Undo: {edit}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Redo: {edit}</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
</TS>
