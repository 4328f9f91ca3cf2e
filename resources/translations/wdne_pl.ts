<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
    <context>
        <name>cli/check</name>
        <message>
            <source>a project</source>
            <translation>projekt</translation>
        </message>
        <message>
            <source>The project has no requirements.</source>
            <translation>Projekt nie ma wymagań.</translation>
        </message>
        <message>
            <source>requirement</source>
            <translation>wymaganie</translation>
        </message>
        <message>
            <source>value</source>
            <translation>wartość</translation>
        </message>
        <message>
            <source>limit</source>
            <translation>granica</translation>
        </message>
        <message>
            <source>verdict</source>
            <translation>ocena</translation>
        </message>
        <message>
            <source>margin</source>
            <translation>zapas</translation>
        </message>
    </context>
    <context>
        <name>cli/convert</name>
        <message>
            <source>a {suffixes} file</source>
            <translation>plik {suffixes}</translation>
        </message>
        <message>
            <source>of a .tra file; default: prism</source>
            <translation>odmiana pliku .tra; domyślnie: prism</translation>
        </message>
        <message>
            <source>expand a block diagram into its state graph</source>
            <translation>rozwiń schemat niezawodnościowy w graf stanów</translation>
        </message>
        <message>
            <source>repair crews; default: one for each part</source>
            <translation>liczba ekip naprawczych; domyślnie: po jednej na element</translation>
        </message>
        <message>
            <source>OUT is the input file, which is never changed.</source>
            <translation>OUT to plik wejściowy, a ten nigdy nie jest zmieniany.</translation>
        </message>
        <message>
            <source>--crews goes with --to-graph, and must be 0 or more.</source>
            <translation>Opcja --crews wymaga --to-graph i nie może być ujemna.</translation>
        </message>
        <message>
            <source>“{name}” is a state graph already.</source>
            <translation>„{name}” już jest grafem stanów.</translation>
        </message>
    </context>
    <context>
        <name>cli/derive</name>
        <message>
            <source>keep every parameter that a rate names</source>
            <translation>zostaw jako symbole wszystkie parametry użyte w intensywnościach</translation>
        </message>
        <message>
            <source>keep a parameter as a symbol</source>
            <translation>zostaw parametr jako symbol</translation>
        </message>
        <message>
            <source>with --symbolic: multiply out the abbreviations</source>
            <translation>z --symbolic: rozwiń oznaczenia skrótowe</translation>
        </message>
        <message>
            <source>of the formulas, without --json</source>
            <translation>postać wzorów, gdy nie podano --json</translation>
        </message>
        <message>
            <source>There is no parameter “{name}” to keep.</source>
            <translation>Nie ma parametru „{name}”, który można by zostawić jako symbol.</translation>
        </message>
    </context>
    <context>
        <name>cli/examples</name>
        <message>
            <source>write the examples into DIR</source>
            <translation>zapisz przykłady w folderze DIR</translation>
        </message>
        <message>
            <source>{path} exists and is not the bundled example. Move it, or choose another folder.</source>
            <translation>Plik {path} istnieje i różni się od dołączonego przykładu. Przenieś go lub wybierz inny folder.</translation>
        </message>
    </context>
    <context>
        <name>cli/fit</name>
        <message>
            <source>a table of times, inspections or dates</source>
            <translation>tabela czasów, przeglądów lub dat</translation>
        </message>
        <message>
            <source>fit only one of: {laws}</source>
            <translation>dopasuj tylko jeden z rozkładów: {laws}</translation>
        </message>
        <message>
            <source>of the bounds; default: 0.95</source>
            <translation>poziom ufności przedziałów; domyślnie 0.95</translation>
        </message>
        <message>
            <source>the end of observation, for a log of dates</source>
            <translation>koniec obserwacji, dla rejestru dat</translation>
        </message>
        <message>
            <source>Failures: {failures}. Survivors: {survivors}.</source>
            <translation>Uszkodzone: {failures}. Nieuszkodzone: {survivors}.</translation>
        </message>
        <message>
            <source>Law</source>
            <translation>Rozkład</translation>
        </message>
        <message>
            <source>Parameter</source>
            <translation>Parametr</translation>
        </message>
        <message>
            <source>Estimate</source>
            <translation>Oszacowanie</translation>
        </message>
        <message>
            <source>Lower bound</source>
            <translation>Dolna granica</translation>
        </message>
        <message>
            <source>Upper bound</source>
            <translation>Górna granica</translation>
        </message>
        <message>
            <source>Lowest AIC: {law}. Confidence of the bounds: {confidence}.</source>
            <translation>Najniższe AIC: {law}. Poziom ufności: {confidence}.</translation>
        </message>
        <message>
            <source>Times are in hours.</source>
            <translation>Czasy podano w godzinach.</translation>
        </message>
        <message>
            <source>Times are in the unit of the table.</source>
            <translation>Czasy są w jednostce tabeli.</translation>
        </message>
    </context>
    <context>
        <name>cli/lab</name>
        <message>
            <source>how long the units were tested</source>
            <translation>czas badań egzemplarzy</translation>
        </message>
        <message>
            <source>such as 2/100</source>
            <translation>na przykład 2/100</translation>
        </message>
        <message>
            <source>needed for a structure with buses</source>
            <translation>wymagane dla struktury z magistralami</translation>
        </message>
        <message>
            <source>on each bus; default: 1</source>
            <translation>na każdej magistrali; domyślnie: 1</translation>
        </message>
        <message>
            <source>parallel buses or panels; default: 4</source>
            <translation>równoległe magistrale lub centrale; domyślnie: 4</translation>
        </message>
        <message>
            <source>default: the test time</source>
            <translation>domyślnie: czas badań</translation>
        </message>
        <message>
            <source>panel</source>
            <translation>centrala</translation>
        </message>
        <message>
            <source>module</source>
            <translation>moduł</translation>
        </message>
        <message>
            <source>graph</source>
            <translation>graf</translation>
        </message>
        <message>
            <source>diagram</source>
            <translation>schemat</translation>
        </message>
        <message>
            <source>reliability</source>
            <translation>nieuszkadzalność</translation>
        </message>
        <message>
            <source>failure rate</source>
            <translation>intensywność uszkodzeń</translation>
        </message>
        <message>
            <source>95 % bounds</source>
            <translation>przedział ufności 95 %</translation>
        </message>
        <message>
            <source>This command takes one time.</source>
            <translation>To polecenie przyjmuje jedną wartość czasu.</translation>
        </message>
        <message>
            <source>panels</source>
            <translation>centrale</translation>
        </message>
        <message>
            <source>modules</source>
            <translation>moduły</translation>
        </message>
        <message>
            <source>The structure “{name}” has modules, so it needs --module-test.</source>
            <translation>Struktura „{name}” ma moduły, więc wymaga opcji --module-test.</translation>
        </message>
        <message>
            <source>Write it as FAILED/TESTED, not “{given}”.</source>
            <translation>Zapisz to jako USZKODZONE/BADANE, a nie „{given}”.</translation>
        </message>
    </context>
    <context>
        <name>cli/language</name>
        <message>
            <source>usage: </source>
            <translation>użycie: </translation>
        </message>
        <message>
            <source>positional arguments</source>
            <translation>argumenty pozycyjne</translation>
        </message>
        <message>
            <source>options</source>
            <translation>opcje</translation>
        </message>
        <message>
            <source>show this help message and exit</source>
            <translation>pokaż tę pomoc i zakończ</translation>
        </message>
        <message>
            <source>%(prog)s: error: %(message)s
</source>
            <translation>%(prog)s: błąd: %(message)s
</translation>
        </message>
        <message>
            <source>argument %(argument_name)s: %(message)s</source>
            <translation>argument %(argument_name)s: %(message)s</translation>
        </message>
        <message>
            <source>unrecognized arguments: %s</source>
            <translation>nieznane argumenty: %s</translation>
        </message>
        <message>
            <source>the following arguments are required: %s</source>
            <translation>brak wymaganych argumentów: %s</translation>
        </message>
        <message>
            <source>one of the arguments %s is required</source>
            <translation>wymagany jest jeden z argumentów %s</translation>
        </message>
        <message>
            <source>not allowed with argument %s</source>
            <translation>nie można łączyć z argumentem %s</translation>
        </message>
        <message>
            <source>ignored explicit argument %r</source>
            <translation>zbędna wartość %r</translation>
        </message>
        <message>
            <source>expected one argument</source>
            <translation>oczekiwano jednej wartości</translation>
        </message>
        <message>
            <source>invalid %(type)s value: %(value)r</source>
            <translation>nieprawidłowa wartość typu %(type)s: %(value)r</translation>
        </message>
        <message>
            <source>invalid choice: %(value)r (choose from %(choices)s)</source>
            <translation>nieprawidłowy wybór: %(value)r (do wyboru: %(choices)s)</translation>
        </message>
        <message>
            <source>default: the system's language</source>
            <translation>domyślnie: język systemu</translation>
        </message>
    </context>
    <context>
        <name>cli/main</name>
        <message>
            <source>compute measures of a model</source>
            <translation>oblicz miary modelu</translation>
        </message>
        <message>
            <source>show the equations of a state graph, and their solution</source>
            <translation>pokaż równania grafu stanów i ich rozwiązanie</translation>
        </message>
        <message>
            <source>differentiate a measure with respect to every parameter</source>
            <translation>oblicz pochodne miary względem każdego parametru</translation>
        </message>
        <message>
            <source>find how sure a figure is, when its parameters are uncertain</source>
            <translation>wyznacz niepewność wyniku, gdy parametry są niepewne</translation>
        </message>
        <message>
            <source>compute one number over ranges of parameters</source>
            <translation>oblicz jedną wielkość w zakresach parametrów</translation>
        </message>
        <message>
            <source>find the value of a parameter that reaches a target</source>
            <translation>znajdź wartość parametru, przy której cel jest osiągnięty</translation>
        </message>
        <message>
            <source>find the best design within a budget, or the cheapest that reaches a target</source>
            <translation>znajdź najlepszy wariant w budżecie lub najtańszy, który osiąga cel</translation>
        </message>
        <message>
            <source>fit life laws to records of failures</source>
            <translation>dopasuj rozkłady czasu zdatności do danych o uszkodzeniach</translation>
        </message>
        <message>
            <source>say whether a project meets its requirements</source>
            <translation>sprawdź, czy projekt spełnia wymagania</translation>
        </message>
        <message>
            <source>run a study that a project has saved</source>
            <translation>wykonaj analizę zapisaną w projekcie</translation>
        </message>
        <message>
            <source>compute one structure of the lab exercise</source>
            <translation>oblicz jedną strukturę z ćwiczenia laboratoryjnego</translation>
        </message>
        <message>
            <source>write a lab exercise for each group, and an answer key</source>
            <translation>zapisz wariant ćwiczenia dla każdej grupy oraz klucz odpowiedzi</translation>
        </message>
        <message>
            <source>make one table of a folder of handed-in lab exercises</source>
            <translation>zestaw w jednej tabeli ćwiczenia oddane w folderze</translation>
        </message>
        <message>
            <source>write a project or a chain in another format</source>
            <translation>zapisz projekt lub łańcuch w innym formacie</translation>
        </message>
        <message>
            <source>write a report as PDF, HTML or an XLSX workbook</source>
            <translation>zapisz raport jako PDF, HTML lub skoroszyt XLSX</translation>
        </message>
        <message>
            <source>list or copy the bundled examples</source>
            <translation>wypisz lub skopiuj dołączone przykłady</translation>
        </message>
        <message>
            <source>warning: {text}</source>
            <translation>ostrzeżenie: {text}</translation>
        </message>
        <message>
            <source>Reliability and safety of transport electronic systems. Without a command, opens the window.</source>
            <translation>Niezawodność i bezpieczeństwo elektronicznych systemów transportowych. Bez polecenia otwiera okno.</translation>
        </message>
        <message>
            <source>commands, each with its own --help:</source>
            <translation>polecenia, każde z własną opcją --help:</translation>
        </message>
        <message>
            <source>show the version and exit</source>
            <translation>pokaż wersję i zakończ</translation>
        </message>
    </context>
    <context>
        <name>cli/mark</name>
        <message>
            <source>the folder of handed-in files</source>
            <translation>folder z oddanymi plikami</translation>
        </message>
        <message>
            <source>the answer key; without it, the inputs are not compared</source>
            <translation>klucz odpowiedzi; bez niego dane nie są porównywane</translation>
        </message>
        <message>
            <source>save the table too, as .xlsx or .csv</source>
            <translation>zapisz też tabelę, jako .xlsx lub .csv</translation>
        </message>
    </context>
    <context>
        <name>cli/optimise</name>
        <message>
            <source>1..8 or 1,2,5 for a choice, LO:HI for a continuous range</source>
            <translation>1..8 lub 1,2,5 dla wyboru z listy, LO:HI dla zakresu ciągłego</translation>
        </message>
        <message>
            <source>an expression of the parameters</source>
            <translation>wyrażenie zależne od parametrów</translation>
        </message>
        <message>
            <source>a measure of which more is better</source>
            <translation>miara, która ma być jak największa</translation>
        </message>
        <message>
            <source>a measure of which less is better</source>
            <translation>miara, która ma być jak najmniejsza</translation>
        </message>
        <message>
            <source>find the best design that costs at most C</source>
            <translation>znajdź najlepszy wariant o koszcie najwyżej C</translation>
        </message>
        <message>
            <source>find the cheapest design that reaches Y</source>
            <translation>znajdź najtańszy wariant, który osiąga Y</translation>
        </message>
        <message>
            <source>“{name}” is a key of the JSON output. Rename the parameter to vary it.</source>
            <translation>„{name}” jest kluczem wyniku JSON. Aby zmieniać ten parametr, nadaj mu inną nazwę.</translation>
        </message>
        <message>
            <source>cost</source>
            <translation>koszt</translation>
        </message>
        <message>
            <source>The designs that no other beats on both cost and benefit:</source>
            <translation>Warianty, od których żaden inny nie jest zarazem tańszy i lepszy:</translation>
        </message>
    </context>
    <context>
        <name>cli/options</name>
        <message>
            <source>print JSON instead of a table</source>
            <translation>wypisz JSON zamiast tabeli</translation>
        </message>
        <message>
            <source>a project, a table, a chain, a GraphML graph or a fault tree</source>
            <translation>projekt, tabela, łańcuch, graf GraphML lub drzewo niezdatności</translation>
        </message>
        <message>
            <source>default: the first</source>
            <translation>domyślnie: pierwszy</translation>
        </message>
        <message>
            <source>replace parameters as this scenario does</source>
            <translation>zastąp parametry zgodnie z tym scenariuszem</translation>
        </message>
        <message>
            <source>replace a parameter</source>
            <translation>zastąp parametr</translation>
        </message>
        <message>
            <source>up</source>
            <translation>zdatne</translation>
        </message>
        <message>
            <source>failed</source>
            <translation>niezdatne</translation>
        </message>
        <message>
            <source>degraded</source>
            <translation>częściowo zdatne</translation>
        </message>
        <message>
            <source>of a .tra chain's states that are {role}</source>
            <translation>etykieta, którą w łańcuchu .tra mają stany {role}</translation>
        </message>
        <message>
            <source>a further file of an Open-PSA model</source>
            <translation>kolejny plik modelu Open-PSA</translation>
        </message>
        <message>
            <source>the unit of a table's column</source>
            <translation>jednostka kolumny tabeli</translation>
        </message>
        <message>
            <source>which column of a table has this meaning</source>
            <translation>która kolumna tabeli ma to znaczenie</translation>
        </message>
        <message>
            <source>default: the mission time</source>
            <translation>domyślnie: czas misji</translation>
        </message>
        <message>
            <source>N evenly spaced times from 0 to the last time</source>
            <translation>N równo rozłożonych chwil od 0 do ostatniej</translation>
        </message>
        <message>
            <source>--unit takes COLUMN=UNIT, not “{given}”.</source>
            <translation>Opcja --unit przyjmuje KOLUMNA=JEDNOSTKA, a nie „{given}”.</translation>
        </message>
        <message>
            <source>--column takes MEANING=COLUMN, not “{given}”.</source>
            <translation>Opcja --column przyjmuje ZNACZENIE=KOLUMNA, a nie „{given}”.</translation>
        </message>
        <message>
            <source>--set takes NAME=EXPR, not “{given}”.</source>
            <translation>Opcja --set przyjmuje NAZWA=WYRAŻENIE, a nie „{given}”.</translation>
        </message>
        <message>
            <source>--points is {given}, but both ends need at least 2.</source>
            <translation>Opcja --points ma wartość {given}, a na oba końce potrzeba co najmniej 2.</translation>
        </message>
        <message>
            <source>The folder {path} cannot be made: {cause}.</source>
            <translation>Nie można utworzyć folderu {path}: {cause}.</translation>
        </message>
    </context>
    <context>
        <name>cli/progress_line</name>
        <message>
            <source>Working: {seconds} s, {percent} % of this step</source>
            <translation>Obliczanie: {seconds} s, {percent} % tego kroku</translation>
        </message>
    </context>
    <context>
        <name>cli/qt_check</name>
        <message>
            <source>The window needs system libraries that are missing. Install the packages that hold them:</source>
            <translation>Brakuje bibliotek systemowych, których wymaga okno programu. Zainstaluj pakiety, które je zawierają:</translation>
        </message>
        <message>
            <source>The window needs system libraries that are missing. Run this line, then start again:</source>
            <translation>Brakuje bibliotek systemowych, których wymaga okno programu. Wykonaj to polecenie i uruchom program ponownie:</translation>
        </message>
    </context>
    <context>
        <name>cli/report</name>
        <message>
            <source>default: every model</source>
            <translation>domyślnie: wszystkie modele</translation>
        </message>
        <message>
            <source>a .pdf, .html or .xlsx file</source>
            <translation>plik .pdf, .html lub .xlsx</translation>
        </message>
        <message>
            <source>default: {usual}; there are also {others}, and the words default and all</source>
            <translation>domyślnie: {usual}; są też {others} oraz słowa default i all</translation>
        </message>
        <message>
            <source>“{field}” on the first page</source>
            <translation>„{field}” na pierwszej stronie</translation>
        </message>
        <message>
            <source>Its name must end in .pdf, .html or .xlsx.</source>
            <translation>Nazwa musi kończyć się na .pdf, .html lub .xlsx.</translation>
        </message>
        <message>
            <source>There is no section “{name}”. There are: {all}.</source>
            <translation>Nie ma części „{name}”. Dostępne: {all}.</translation>
        </message>
    </context>
    <context>
        <name>cli/seek</name>
        <message>
            <source>LO:HI, or whole numbers as 1..6; the name t is the time</source>
            <translation>LO:HI lub liczby całkowite jako 1..6; nazwa t oznacza czas</translation>
        </message>
        <message>
            <source>one number, such as mttf or states.S_B</source>
            <translation>jedna wielkość, na przykład mttf lub states.S_B</translation>
        </message>
        <message>
            <source>the value to reach</source>
            <translation>wartość do osiągnięcia</translation>
        </message>
        <message>
            <source>A goal seek varies one parameter.</source>
            <translation>Szukanie wyniku zmienia jeden parametr.</translation>
        </message>
    </context>
    <context>
        <name>cli/sensitivity</name>
        <message>
            <source>parameter</source>
            <translation>parametr</translation>
        </message>
        <message>
            <source>derivative</source>
            <translation>pochodna</translation>
        </message>
        <message>
            <source>elasticity</source>
            <translation>elastyczność</translation>
        </message>
    </context>
    <context>
        <name>cli/solve</name>
        <message>
            <source>default: a summary</source>
            <translation>domyślnie: podsumowanie</translation>
        </message>
        <message>
            <source>Method: {methods}</source>
            <translation>Metoda: {methods}</translation>
        </message>
        <message>
            <source>With repair, at t</source>
            <translation>Z naprawami, w chwili t</translation>
        </message>
        <message>
            <source>With repair, from 0 to t</source>
            <translation>Z naprawami, od 0 do t</translation>
        </message>
        <message>
            <source>With repair, in the long run</source>
            <translation>Z naprawami, w stanie ustalonym</translation>
        </message>
        <message>
            <source>The weakest links, from 0 to t</source>
            <translation>Najsłabsze ogniwa, od 0 do t</translation>
        </message>
        <message>
            <source>Other figures</source>
            <translation>Pozostałe wskaźniki</translation>
        </message>
        <message>
            <source>Without repair</source>
            <translation>Bez napraw</translation>
        </message>
    </context>
    <context>
        <name>cli/study</name>
        <message>
            <source>the name of a study in it</source>
            <translation>nazwa zapisanej w nim analizy</translation>
        </message>
        <message>
            <source>The project has no saved study.</source>
            <translation>W projekcie nie zapisano żadnej analizy.</translation>
        </message>
        <message>
            <source>There is no study “{name}”. There are: {all}.</source>
            <translation>Nie ma analizy „{name}”. Dostępne: {all}.</translation>
        </message>
    </context>
    <context>
        <name>cli/study_options</name>
        <message>
            <source>--vary takes NAME=SPEC, not “{given}”.</source>
            <translation>Opcja --vary przyjmuje NAZWA=ZAKRES, a nie „{given}”.</translation>
        </message>
    </context>
    <context>
        <name>cli/sweep</name>
        <message>
            <source>1,2,5 or 1..6 or LO:HI:COUNT or LO:HI:COUNT:log; the name t is the time</source>
            <translation>1,2,5 lub 1..6 lub LO:HI:LICZBA lub LO:HI:LICZBA:log; nazwa t oznacza czas</translation>
        </message>
        <message>
            <source>A parameter called “value” cannot be told from the result in JSON. Rename it.</source>
            <translation>Parametru o nazwie „value” nie da się w JSON odróżnić od wyniku. Zmień jego nazwę.</translation>
        </message>
    </context>
    <context>
        <name>cli/uncertainty</name>
        <message>
            <source>of the bounds; default: 0.9</source>
            <translation>poziom ufności granic; domyślnie 0.9</translation>
        </message>
        <message>
            <source>the most work to spend, in draws solved singly; default: 8192</source>
            <translation>największy nakład pracy, w losowaniach liczonych pojedynczo; domyślnie 8192</translation>
        </message>
        <message>
            <source>--effort must be at least {least}.</source>
            <translation>--effort musi wynosić co najmniej {least}.</translation>
        </message>
        <message>
            <source>mean</source>
            <translation>średnia</translation>
        </message>
        <message>
            <source>median</source>
            <translation>mediana</translation>
        </message>
        <message>
            <source>{confidence} bounds</source>
            <translation>granice {confidence}</translation>
        </message>
        <message>
            <source>draws</source>
            <translation>losowania</translation>
        </message>
        <message>
            <source>error of these figures</source>
            <translation>błąd tych wartości</translation>
        </message>
        <message>
            <source>error of a share</source>
            <translation>błąd udziału</translation>
        </message>
        <message>
            <source>share of the variance</source>
            <translation>udział w wariancji</translation>
        </message>
    </context>
    <context>
        <name>cli/variants</name>
        <message>
            <source>where the files and the answer key go</source>
            <translation>folder na pliki i klucz odpowiedzi</translation>
        </message>
        <message>
            <source>the groups' names</source>
            <translation>nazwy grup</translation>
        </message>
        <message>
            <source>a text file with a group on each line</source>
            <translation>plik tekstowy z jedną grupą w każdym wierszu</translation>
        </message>
        <message>
            <source>any word or number; the same seed gives the same files</source>
            <translation>dowolne słowo lub liczba; to samo ziarno daje te same pliki</translation>
        </message>
        <message>
            <source>ranges of the inputs</source>
            <translation>zakresy danych</translation>
        </message>
        <message>
            <source>Each is a number, a list such as 50; 100; 200, or a range such as 1..6.</source>
            <translation>Każdy to liczba, lista, np. 50; 100; 200, albo przedział, np. 1..6.</translation>
        </message>
        <message>
            <source>show the band that the counts imply</source>
            <translation>pokaż pasmo niepewności wynikające z liczby uszkodzeń</translation>
        </message>
        <message>
            <source>Give the counts from a test or the reliabilities, but not both.</source>
            <translation>Podaj wyniki badań albo nieuszkadzalności, ale nie jedno i drugie.</translation>
        </message>
        <message>
            <source>These ranges are missing: {flags}.</source>
            <translation>Brakuje zakresów: {flags}.</translation>
        </message>
        <message>
            <source>Line {line} is not UTF-8 text. Save the file as UTF-8.</source>
            <translation>Wiersz {line} nie jest tekstem UTF-8. Zapisz plik w kodowaniu UTF-8.</translation>
        </message>
    </context>
    <context>
        <name>cli/window</name>
        <message>
            <source>the project to open</source>
            <translation>projekt do otwarcia</translation>
        </message>
        <message>
            <source>solve every example in the window, then exit</source>
            <translation>rozwiąż w oknie każdy przykład i zakończ</translation>
        </message>
        <message>
            <source>with --self-test: save a picture of each</source>
            <translation>z --self-test: zapisz obraz każdego przykładu</translation>
        </message>
        <message>
            <source>--screenshots goes with --self-test.</source>
            <translation>Opcja --screenshots wymaga --self-test.</translation>
        </message>
        <message>
            <source>There is no display to open the window on. `wdne solve FILE` works without one.</source>
            <translation>Brak ekranu, na którym można otworzyć okno. Polecenie `wdne solve PLIK` działa bez niego.</translation>
        </message>
    </context>
    <context>
        <name>findings/models/advice</name>
        <message>
            <source>What do I check first?</source>
            <translation>Co sprawdzić najpierw?</translation>
        </message>
        <message>
            <source>What is the weakest link?</source>
            <translation>Najsłabsze ogniwo?</translation>
        </message>
        <message>
            <source>These figures count no repair.</source>
            <translation>Te wyniki nie uwzględniają napraw.</translation>
        </message>
        <message>
            <source>Component</source>
            <translation>Element</translation>
        </message>
        <message>
            <source>Common cause</source>
            <translation>Wspólna przyczyna</translation>
        </message>
        <message>
            <source>Checked</source>
            <translation>Sprawdzono</translation>
        </message>
        <message>
            <source>No.</source>
            <translation>Lp.</translation>
        </message>
        <message>
            <source>Share</source>
            <translation>Udział</translation>
        </message>
        <message>
            <source>Found so far</source>
            <translation>Narastająco</translation>
        </message>
        <message>
            <source>Description</source>
            <translation>Opis</translation>
        </message>
        <message>
            <source>Checklist</source>
            <translation>Lista kontrolna</translation>
        </message>
        <message>
            <source>found so far: {share}</source>
            <translation>narastająco: {share}</translation>
        </message>
        <message>
            <source>Gain in R if duplicated</source>
            <translation>Przyrost R po zdublowaniu</translation>
        </message>
        <message>
            <source>Gain in MTTF if duplicated</source>
            <translation>Przyrost MTTF po zdublowaniu</translation>
        </message>
        <message numerus="yes">
            <source>The first {count} rank equally.</source>
            <extracomment>The first ranks alone.</extracomment>
            <translation>
                <numerusform>Pierwszy jest najważniejszy.</numerusform>
                <numerusform>Pierwsze {count} są równie ważne.</numerusform>
                <numerusform>Pierwszych {count} jest równie ważnych.</numerusform>
            </translation>
        </message>
        <message>
            <source>If the system fails at {time} {unit}, check in this order: {names}</source>
            <translation>Jeśli system uszkodzi się w chwili {time} {unit}, sprawdzaj w kolejności: {names}</translation>
        </message>
        <message>
            <source>If the system has failed within {time} {unit}, check in this order: {names}</source>
            <translation>Jeśli system uszkodził się w ciągu {time} {unit}, sprawdzaj w kolejności: {names}</translation>
        </message>
        <message>
            <source>Parts with a fixed probability have no time of failure, so the odds of a find are not given.</source>
            <translation>Elementy o stałym prawdopodobieństwie nie mają chwili uszkodzenia, więc nie podano prawdopodobieństwa znalezienia przyczyny.</translation>
        </message>
        <message>
            <source>The first is the cause in {share} of cases.</source>
            <translation>Pierwszy jest przyczyną w {share} przypadków.</translation>
        </message>
        <message>
            <source>The first is the cause in {share} of cases, and one of the first {count} in {more}.</source>
            <translation>Pierwszy jest przyczyną w {share} przypadków, a jeden z pierwszych {count} w {more}.</translation>
        </message>
        <message>
            <source>The weakest link is “{name}”.</source>
            <translation>Najsłabszym ogniwem jest „{name}”.</translation>
        </message>
        <message>
            <source>The weakest link is “{name}”: it causes {share} of the failures over the whole life.</source>
            <translation>Najsłabszym ogniwem jest „{name}”: powoduje {share} uszkodzeń w całym okresie eksploatacji.</translation>
        </message>
        <message>
            <source>A common cause cannot be duplicated.</source>
            <translation>Wspólnej przyczyny nie można zdublować.</translation>
        </message>
        <message>
            <source>Duplicating “{name}” raises R({time} {unit}) from {old} to {new}.</source>
            <translation>Zdublowanie „{name}” podnosi R({time} {unit}) z {old} do {new}.</translation>
        </message>
        <message>
            <source>Duplicating “{name}” raises R({time} {unit}) from {old} to {new}, and the MTTF from {mttf} to {longer} {unit}.</source>
            <translation>Zdublowanie „{name}” podnosi R({time} {unit}) z {old} do {new}, a MTTF z {mttf} do {longer} {unit}.</translation>
        </message>
        <message>
            <source>Up to that time, duplicating “{name}” gains more.</source>
            <translation>Do tej chwili więcej daje zdublowanie elementu „{name}”.</translation>
        </message>
    </context>
    <context>
        <name>findings/models/assumptions</name>
        <message>
            <source>Diagnostics find the given share of the failures at once in: {names}.</source>
            <translation>Diagnostyka wykrywa od razu podany udział uszkodzeń w: {names}.</translation>
        </message>
        <message>
            <source>A failure that the tests cannot find stays until a planned replacement in: {names}.</source>
            <translation>Uszkodzenie, którego testy nie wykrywają, pozostaje do wymiany profilaktycznej w: {names}.</translation>
        </message>
        <message>
            <source>These parts are replaced at a set age, in no time: {names}.</source>
            <translation>Te elementy są wymieniane w ustalonym wieku, bez straty czasu: {names}.</translation>
        </message>
        <message>
            <source>These parts are replaced by the calendar, in no time: {names}.</source>
            <translation>Te elementy są wymieniane okresowo, bez straty czasu: {names}.</translation>
        </message>
        <message>
            <source>The system starts in: {names}.</source>
            <translation>Stan początkowy systemu: {names}.</translation>
        </message>
        <message>
            <source>The system is up in the states of full fitness and of safety threat.</source>
            <translation>System jest zdatny w stanach pełnej zdatności i zagrożenia bezpieczeństwa.</translation>
        </message>
        <message>
            <source>Reliability and the MTTF count the repairs that are made before the first safety failure.</source>
            <translation>Nieuszkadzalność i MTTF uwzględniają naprawy wykonane przed pierwszym wejściem w stan zawodności bezpieczeństwa.</translation>
        </message>
        <message>
            <source>No repair leads out of a safety failure.</source>
            <translation>Żadna naprawa nie wyprowadza ze stanu zawodności bezpieczeństwa.</translation>
        </message>
        <message>
            <source>Every transition has a constant rate, so the future depends on the present state alone.</source>
            <translation>Każde przejście ma stałą intensywność, więc przyszłość zależy tylko od bieżącego stanu.</translation>
        </message>
        <message>
            <source>These transitions fire when the stay in their state has lasted a time, counted anew at every entry: {names}.</source>
            <translation>Te przejścia następują po pewnym czasie pobytu w stanie, liczonym od nowa przy każdym wejściu: {names}.</translation>
        </message>
        <message>
            <source>These transitions fire only at set instants, if the system is then in their state: {names}.</source>
            <translation>Te przejścia następują tylko w ustalonych chwilach, jeśli system jest wtedy w ich stanie wyjściowym: {names}.</translation>
        </message>
        <message>
            <source>Every other transition has a constant rate.</source>
            <translation>Każde inne przejście ma stałą intensywność.</translation>
        </message>
        <message>
            <source>Components fail independently of each other, except for these common causes, each of which fails all its members at once (the β-factor model): {names}.</source>
            <translation>Elementy uszkadzają się niezależnie od siebie, z wyjątkiem tych wspólnych przyczyn, z których każda uszkadza naraz wszystkie elementy swojej grupy (model współczynnika β): {names}.</translation>
        </message>
        <message>
            <source>Components fail independently of each other: no common cause is counted unless it is drawn.</source>
            <translation>Elementy uszkadzają się niezależnie od siebie: wspólne przyczyny liczą się tylko wtedy, gdy je narysowano.</translation>
        </message>
        <message>
            <source>A name that is drawn more than once is one part: {names}.</source>
            <translation>Nazwa narysowana więcej niż raz oznacza jeden element: {names}.</translation>
        </message>
        <message>
            <source>Failure rates are constant, except as follows.</source>
            <translation>Intensywności uszkodzeń są stałe, z następującymi wyjątkami.</translation>
        </message>
        <message>
            <source>Every part works at the start and has a constant failure rate: nothing wears out.</source>
            <translation>Każdy element jest na początku zdatny i ma stałą intensywność uszkodzeń: nic się nie zużywa.</translation>
        </message>
        <message>
            <source>Nothing is repaired.</source>
            <translation>Nic nie jest naprawiane.</translation>
        </message>
        <message>
            <source>Each failure is found at once and repaired on its own, with no wait for a crew or a spare. Repair times are exponential, and a repaired part is as good as new.</source>
            <translation>Każde uszkodzenie jest wykrywane od razu i usuwane niezależnie od innych, bez czekania na ekipę ani część zamienną. Czasy napraw mają rozkład wykładniczy, a naprawiony element jest jak nowy.</translation>
        </message>
        <message>
            <source>Parts go on failing while the system is down.</source>
            <translation>Elementy uszkadzają się także podczas przestoju systemu.</translation>
        </message>
        <message>
            <source>These parts are never repaired: {names}.</source>
            <translation>Te elementy nigdy nie są naprawiane: {names}.</translation>
        </message>
        <message>
            <source>Reliability and the MTTF count no repair, test or replacement, unless they say so.</source>
            <translation>Nieuszkadzalność i MTTF nie uwzględniają napraw, testów ani wymian, chyba że zaznaczono inaczej.</translation>
        </message>
        <message>
            <source>Reliability and the MTTF count no repair, unless they say so.</source>
            <translation>Nieuszkadzalność i MTTF nie uwzględniają napraw, chyba że zaznaczono inaczej.</translation>
        </message>
        <message>
            <source>These parts follow state graphs with timed transitions: {names}.</source>
            <translation>Te elementy są opisane grafami stanów z przejściami czasowymi: {names}.</translation>
        </message>
        <message>
            <source>Undiagnosed failures of these parts stay hidden until a test finds them, and tests take no time: {names}.</source>
            <translation>Uszkodzenia tych elementów, których nie wykryła diagnostyka, pozostają ukryte, aż wykryje je test, a testy nie zajmują czasu: {names}.</translation>
        </message>
        <message>
            <source>Any other failure is found at once.</source>
            <translation>Każde inne uszkodzenie jest wykrywane od razu.</translation>
        </message>
        <message>
            <source>Each failure that is found is repaired on its own, with no wait for a crew or a spare. Repair times are exponential, and a repaired part is as good as new.</source>
            <translation>Każde wykryte uszkodzenie jest naprawiane osobno, bez czekania na ekipę lub część zamienną. Czasy napraw są wykładnicze, a naprawiony element jest jak nowy.</translation>
        </message>
        <message>
            <source>These parts are made new in no time once their failure is found: {names}.</source>
            <translation>Te elementy są odnawiane natychmiast po wykryciu uszkodzenia: {names}.</translation>
        </message>
        <message>
            <source>“{name}”</source>
            <translation>„{name}”</translation>
        </message>
    </context>
    <context>
        <name>findings/models/bands</name>
        <message>
            <source>The band holds the true curve at each time with a probability of {confidence}. Draws: {count}. Error of its edges: {error}.</source>
            <translation>W każdej chwili pasmo obejmuje prawdziwą krzywą z prawdopodobieństwem {confidence}. Losowania: {count}. Błąd krawędzi: {error}.</translation>
        </message>
        <message>
            <source>There is no band. {reason}</source>
            <translation>Pasma nie wyznaczono. {reason}</translation>
        </message>
    </context>
    <context>
        <name>findings/models/basis</name>
        <message>
            <source>in the long run</source>
            <translation>w stanie ustalonym</translation>
        </message>
        <message>
            <source>from 0 to {time} {unit}</source>
            <translation>od 0 do {time} {unit}</translation>
        </message>
        <message>
            <source>at t = {time} {unit}</source>
            <translation>dla t = {time} {unit}</translation>
        </message>
        <message>
            <source>until the first failure</source>
            <translation>do pierwszego uszkodzenia</translation>
        </message>
        <message>
            <source>with repair</source>
            <translation>z naprawami</translation>
        </message>
        <message>
            <source>without repair</source>
            <translation>bez napraw</translation>
        </message>
    </context>
    <context>
        <name>findings/models/costs</name>
        <message>
            <source>Time in states</source>
            <translation>Przebywanie w stanach</translation>
        </message>
        <message>
            <source>Transitions</source>
            <translation>Przejścia</translation>
        </message>
        <message>
            <source>Failures</source>
            <comment>as a cause of cost</comment>
            <translation>Uszkodzenia</translation>
        </message>
        <message>
            <source>Planned replacements</source>
            <translation>Wymiany profilaktyczne</translation>
        </message>
        <message>
            <source>Tests</source>
            <comment>as a cause of cost</comment>
            <translation>Testy</translation>
        </message>
        <message>
            <source>States and transitions</source>
            <translation>Stany i przejścia</translation>
        </message>
        <message>
            <source>Downtime of the system</source>
            <translation>Przestój systemu</translation>
        </message>
        <message>
            <source>Cost by cause</source>
            <translation>Koszt według przyczyn</translation>
        </message>
        <message>
            <source>In the long run the cost is {amount} for each {unit}</source>
            <translation>W stanie ustalonym koszt wynosi {amount} na {unit}</translation>
        </message>
        <message>
            <source>The expected cost {span} is {amount}</source>
            <translation>Oczekiwany koszt {span} wynosi {amount}</translation>
        </message>
        <message>
            <source>Cause</source>
            <translation>Przyczyna</translation>
        </message>
        <message>
            <source>Cost</source>
            <translation>Koszt</translation>
        </message>
        <message>
            <source>The system as a whole</source>
            <translation>System jako całość</translation>
        </message>
        <message>
            <source>Total</source>
            <translation>Razem</translation>
        </message>
        <message>
            <source>Cost by part</source>
            <translation>Koszt według elementów</translation>
        </message>
    </context>
    <context>
        <name>findings/models/curves</name>
        <message>
            <source>Thin line: the mean, {value}</source>
            <translation>Cienka linia: średnia, {value}</translation>
        </message>
        <message>
            <source>Thin lines: the means</source>
            <translation>Cienkie linie: średnie</translation>
        </message>
    </context>
    <context>
        <name>findings/models/derivation</name>
        <message>
            <source>A star marks the Laplace transform of a probability, and s is its variable.</source>
            <translation>Gwiazdka oznacza transformatę Laplace'a prawdopodobieństwa, a s jest jej zmienną.</translation>
        </message>
        <message>
            <source>A value at ∞ is the limit of a probability as t grows. MTTF is the mean time to the first safety failure.</source>
            <translation>Wartość w ∞ to granica prawdopodobieństwa przy t dążącym do nieskończoności. MTTF to średni czas do pierwszego wejścia w stan zawodności bezpieczeństwa.</translation>
        </message>
        <message>
            <source>Each function of t is the probability of one state at the time t, and a prime marks its derivative. Its factors are the rates on the arrows. The equations are those of these states, in order: {states}</source>
            <translation>Każda funkcja t to prawdopodobieństwo przebywania w jednym ze stanów w chwili t, a prim oznacza jej pochodną. Współczynniki to intensywności przejść. Równania dotyczą kolejno stanów: {states}</translation>
        </message>
        <message>
            <source>In symbols:</source>
            <translation>W symbolach:</translation>
        </message>
        <message>
            <source>The matrix is shown for up to {count} states.</source>
            <translation>Macierz jest pokazywana dla najwyżej {count} stanów.</translation>
        </message>
        <message>
            <source>Λ holds the rates from a row's state to a column's, in this order: {states}</source>
            <translation>Λ zawiera intensywności przejść ze stanu wiersza do stanu kolumny, w kolejności: {states}</translation>
        </message>
    </context>
    <context>
        <name>findings/models/diagnosis</name>
        <message>
            <source>No part has a failure rate, so Barlow–Proschan cannot rank them. Choose Birnbaum.</source>
            <translation>Żaden element nie ma intensywności uszkodzeń, więc miara Barlowa–Proschana ich nie uszereguje. Wybierz miarę Birnbauma.</translation>
        </message>
        <message>
            <source>No part can change whether the system works, so none is the weakest.</source>
            <translation>Żaden element nie wpływa na zdatność systemu, więc żaden nie jest najsłabszy.</translation>
        </message>
        <message>
            <source>This criterion ranks nothing at this time. Move the time cursor.</source>
            <translation>W tej chwili to kryterium niczego nie szereguje. Przesuń kursor czasu.</translation>
        </message>
    </context>
    <context>
        <name>findings/models/distributions</name>
        <message>
            <source>Drawn together, from a normal approximation of their fit: {names}</source>
            <translation>Losowane łącznie, z normalnego przybliżenia dopasowania: {names}</translation>
        </message>
        <message>
            <source>Jeffreys' prior</source>
            <translation>rozkład a priori Jeffreysa</translation>
        </message>
        <message>
            <source>Uncertain parameters</source>
            <translation>Parametry niepewne</translation>
        </message>
        <message>
            <source>Distribution</source>
            <translation>Rozkład</translation>
        </message>
    </context>
    <context>
        <name>findings/models/drawing</name>
        <message>
            <source>State graph</source>
            <translation>Graf stanów</translation>
        </message>
        <message>
            <source>State graph, with the probabilities at {time}</source>
            <translation>Graf stanów z prawdopodobieństwami dla {time}</translation>
        </message>
        <message>
            <source>Block diagram</source>
            <translation>Schemat niezawodnościowy</translation>
        </message>
        <message>
            <source>Block diagram at {time}; the bars show Birnbaum importance</source>
            <translation>Schemat niezawodnościowy dla {time}; paski pokazują ważność według Birnbauma</translation>
        </message>
        <message>
            <source>Block diagram, with each block's availability A at {time}; the tint and the bar show the downtime saved if it never failed</source>
            <translation>Schemat niezawodnościowy z gotowością A każdego bloku dla {time}; odcień i pasek pokazują, o ile skróciłby się przestój, gdyby blok nigdy się nie uszkadzał</translation>
        </message>
        <message>
            <source>The graph is too large to draw.</source>
            <translation>Graf jest za duży, aby go narysować.</translation>
        </message>
    </context>
    <context>
        <name>findings/models/headline</name>
        <message>
            <source>Headline figures</source>
            <translation>Główne wskaźniki</translation>
        </message>
        <message>
            <source>Measure</source>
            <translation>Miara</translation>
        </message>
        <message>
            <source>Basis</source>
            <translation>Warunki</translation>
        </message>
    </context>
    <context>
        <name>findings/models/importance</name>
        <message>
            <source>over the whole life</source>
            <translation>w całym okresie eksploatacji</translation>
        </message>
        <message>
            <source>Importance at {time}</source>
            <translation>Ważność dla {time}</translation>
        </message>
    </context>
    <context>
        <name>findings/models/inputs</name>
        <message>
            <source>Mission time</source>
            <translation>Czas misji</translation>
        </message>
        <message>
            <source>Value</source>
            <translation>Wartość</translation>
        </message>
        <message>
            <source>Parameters</source>
            <translation>Parametry</translation>
        </message>
        <message>
            <source>Given as</source>
            <translation>Podano jako</translation>
        </message>
        <message>
            <source>What the scenarios change</source>
            <translation>Zmiany w scenariuszach</translation>
        </message>
        <message>
            <source>Scenario</source>
            <translation>Scenariusz</translation>
        </message>
        <message>
            <source>State</source>
            <translation>Stan</translation>
        </message>
        <message>
            <source>Class</source>
            <translation>Klasa</translation>
        </message>
        <message>
            <source>Initial</source>
            <translation>P(0)</translation>
        </message>
        <message>
            <source>Cost per unit of time</source>
            <translation>Koszt na jednostkę czasu</translation>
        </message>
        <message>
            <source>States</source>
            <translation>Stany</translation>
        </message>
        <message>
            <source>From</source>
            <translation>Ze stanu</translation>
        </message>
        <message>
            <source>To</source>
            <translation>Do stanu</translation>
        </message>
        <message>
            <source>Rate</source>
            <translation>Intensywność</translation>
        </message>
        <message>
            <source>Value [1/{unit}]</source>
            <translation>Wartość [1/{unit}]</translation>
        </message>
        <message>
            <source>Fires</source>
            <translation>Następuje</translation>
        </message>
        <message>
            <source>Cost each time</source>
            <translation>Koszt przejścia</translation>
        </message>
    </context>
    <context>
        <name>findings/models/prospects</name>
        <message>
            <source>not judged</source>
            <translation>nie oceniono</translation>
        </message>
        <message>
            <source>Probability that it is met</source>
            <translation>Prawdopodobieństwo spełnienia</translation>
        </message>
    </context>
    <context>
        <name>findings/models/requirements</name>
        <message>
            <source>Requirement</source>
            <translation>Wymaganie</translation>
        </message>
        <message>
            <source>Limit</source>
            <translation>Granica</translation>
        </message>
        <message>
            <source>Verdict</source>
            <translation>Ocena</translation>
        </message>
        <message>
            <source>Requirements</source>
            <translation>Wymagania</translation>
        </message>
        <message>
            <source>Requirements met: {met} of {count}.</source>
            <translation>Spełnione wymagania: {met} z {count}.</translation>
        </message>
        <message>
            <source>{mark} marks the scenario in which a requirement binds.</source>
            <translation>{mark} oznacza scenariusz, w którym wymaganie obowiązuje.</translation>
        </message>
        <message>
            <source>The margin is the room left, as a share of the limit (of 1 − the limit, for a probability above 0.5).</source>
            <translation>Zapas to część granicy L, a dla prawdopodobieństwa z granicą powyżej 0,5 część 1 − L.</translation>
        </message>
    </context>
    <context>
        <name>findings/models/safety</name>
        <message>
            <source>above every band: {edge} or more</source>
            <translation>powyżej przedziałów: {edge} lub więcej</translation>
        </message>
        <message>
            <source>in the band of SIL {level}: {low} to below {high}</source>
            <translation>w przedziale SIL {level}: od {low} do poniżej {high}</translation>
        </message>
        <message>
            <source>below every band: under {edge}</source>
            <translation>poniżej przedziałów: mniej niż {edge}</translation>
        </message>
        <message>
            <source>PFDavg: failure on demand</source>
            <translation>PFDavg: niezadziałanie na żądanie</translation>
        </message>
        <message>
            <source>PFH: undiagnosed failures</source>
            <translation>PFH: uszkodzenia ukryte</translation>
        </message>
        <message>
            <source>Frequency of every loss of function</source>
            <translation>Częstość każdej utraty funkcji</translation>
        </message>
        <message>
            <source>Every loss</source>
            <translation>Każda utrata</translation>
        </message>
        <message>
            <source>A figure lies in a band. That gives the system no SIL, which also depends on architecture and process.</source>
            <translation>Wartość leży w przedziale. Nie nadaje to systemowi poziomu SIL, który zależy też od architektury i procesu.</translation>
        </message>
        <message>
            <source>PFH leaves out diagnosed failures, as IEC 61508-6 does, on the view that the system then shuts down safely. If yours does not, go by the frequency of every loss of function.</source>
            <translation>PFH, tak jak IEC 61508-6, pomija uszkodzenia wykrywane przez diagnostykę, zakładając, że system wyłącza się wtedy bezpiecznie. Jeśli Twój tego nie robi, kieruj się częstością każdej utraty funkcji.</translation>
        </message>
        <message>
            <source>The bands of frequencies are per hour, and “{unit}” is no known unit of time.</source>
            <translation>Przedziały częstości są podane na godzinę, a „{unit}” nie jest znaną jednostką czasu.</translation>
        </message>
        <message>
            <source>Safety figures, {span}</source>
            <translation>Wskaźniki bezpieczeństwa, {span}</translation>
        </message>
        <message>
            <source>Band</source>
            <translation>Przedział</translation>
        </message>
        <message>
            <source>Subsystem</source>
            <translation>Podsystem</translation>
        </message>
        <message>
            <source>Each subsystem by itself, and its share of their sum</source>
            <translation>Każdy podsystem osobno i jego udział w ich sumie</translation>
        </message>
    </context>
    <context>
        <name>findings/models/sensitivity</name>
        <message>
            <source>{measure} at {time}: its % change for 1 % more of each parameter</source>
            <translation>{measure} dla {time}: zmiana w % przy wzroście każdego parametru o 1 %</translation>
        </message>
        <message>
            <source>The graph has no state for which this measure is defined.</source>
            <translation>Graf nie ma stanu, dla którego ta miara jest określona.</translation>
        </message>
        <message>
            <source>The project has no parameters. Make parameters of its numbers to see their effect here.</source>
            <translation>Projekt nie ma parametrów. Zamień jego liczby na parametry, aby zobaczyć tu ich wpływ.</translation>
        </message>
        <message>
            <source>Elasticity</source>
            <translation>Elastyczność</translation>
        </message>
        <message>
            <source>Derivative</source>
            <translation>Pochodna</translation>
        </message>
    </context>
    <context>
        <name>findings/models/structure</name>
        <message>
            <source>Minimal cut sets</source>
            <translation>Minimalne przekroje niezdatności</translation>
        </message>
        <message>
            <source>Minimal path sets</source>
            <translation>Minimalne ścieżki zdatności</translation>
        </message>
        <message>
            <source>All failed by {time} {unit}</source>
            <translation>Wszystkie niezdatne do {time} {unit}</translation>
        </message>
        <message>
            <source>All working at {time} {unit}</source>
            <translation>Wszystkie zdatne po {time} {unit}</translation>
        </message>
        <message>
            <source>{sets}: {count} in all</source>
            <translation>{sets}: łącznie {count}</translation>
        </message>
        <message>
            <source>Size</source>
            <translation>Liczność</translation>
        </message>
        <message>
            <source>Components</source>
            <translation>Elementy</translation>
        </message>
        <message>
            <source>In all: {count}. Select one to see it on the drawing.</source>
            <translation>Łącznie: {count}. Zaznacz zbiór, aby zobaczyć go na rysunku.</translation>
        </message>
        <message>
            <source>In all: {count}. Even the smallest are too many to list.</source>
            <translation>Łącznie: {count}. Nawet najmniejszych jest za dużo, aby je wypisać.</translation>
        </message>
        <message>
            <source>In all: {count}. Listed: the {shown} of size up to {size}.</source>
            <translation>Łącznie: {count}. Na liście: {shown}, o liczności do {size}.</translation>
        </message>
        <message>
            <source>Each R with a name is that component's reliability. With availabilities in their place, it gives the system's.</source>
            <translation>R z nazwą w indeksie to nieuszkadzalność danego elementu. Po podstawieniu gotowości elementów wzór daje gotowość systemu.</translation>
        </message>
        <message>
            <source>That holds at one instant, but not for mean or long-run availabilities, since these parts keep to a timetable: {names}.</source>
            <translation>Jest tak w jednej chwili, ale nie dla gotowości średnich ani granicznych, bo te elementy podlegają harmonogramowi: {names}.</translation>
        </message>
    </context>
    <context>
        <name>findings/models/tables</name>
        <message>
            <source>Of</source>
            <translation>Dla</translation>
        </message>
        <message>
            <source>Measures; those that depend on time are at {time}</source>
            <translation>Miary; zależne od czasu podano dla {time}</translation>
        </message>
        <message>
            <source>By {methods}</source>
            <translation>Metoda: {methods}</translation>
        </message>
        <message>
            <source>The scenario “{name}” has a fault, and is left out.</source>
            <translation>Scenariusz „{name}” zawiera błąd i został pominięty.</translation>
        </message>
        <message>
            <source>Measures over time</source>
            <translation>Miary w funkcji czasu</translation>
        </message>
        <message>
            <source>just before {time}</source>
            <translation>tuż przed {time}</translation>
        </message>
    </context>
    <context>
        <name>findings/models/uncertainty</name>
        <message>
            <source>Uncertain parameters are drawn from eight independent scrambles of a Sobol sequence, and the model is solved at each draw. An interval has equal tails. The scatter between the scrambles gives the error of the sampling, at a confidence of 95 %. A share is a first-order Sobol index: the part of the variance that knowing the input would remove, on average. All other figures use the parameters' own values.</source>
            <translation>Parametry niepewne są losowane z ośmiu niezależnie wymieszanych ciągów Sobola, a model jest rozwiązywany dla każdego losowania. Przedział ma równe ogony. Rozrzut między ciągami daje błąd losowania na poziomie ufności 95 %. Udział to wskaźnik Sobola pierwszego rzędu: część wariancji, którą średnio usunęłaby znajomość danej wielkości. Wszystkie pozostałe wyniki obliczono dla własnych wartości parametrów.</translation>
        </message>
        <message>
            <source>Mean</source>
            <translation>Średnia</translation>
        </message>
        <message>
            <source>Error</source>
            <comment>of sampling</comment>
            <translation>Błąd</translation>
        </message>
        <message>
            <source>Figures with their {confidence} intervals</source>
            <translation>Wyniki z przedziałami {confidence}</translation>
        </message>
        <message>
            <source>Draws: {count}</source>
            <translation>Losowania: {count}</translation>
        </message>
        <message>
            <source>How likely the requirements are to be met</source>
            <translation>Prawdopodobieństwo spełnienia wymagań</translation>
        </message>
        <message>
            <source>Share of the variance</source>
            <translation>Udział w wariancji</translation>
        </message>
        <message>
            <source>No uncertain parameter gives this figure a variance to share.</source>
            <translation>Żaden parametr niepewny nie daje temu wynikowi wariancji do podziału.</translation>
        </message>
        <message>
            <source>Learn more about {name} first: knowing it would remove {share} of the variance. Error of a share: {error}.</source>
            <translation>Najpierw zbadaj {name}: znajomość tej wielkości usunęłaby {share} wariancji. Błąd udziału: {error}.</translation>
        </message>
        <message>
            <source>{measure}: each input's share of the variance</source>
            <translation>{measure}: udziały danych wejściowych w wariancji</translation>
        </message>
        <message>
            <source>Some inputs are uncertain. {measure}: between {low} and {high}, 9 times in 10 ({where}).</source>
            <translation>Część danych jest niepewna. {measure}: od {low} do {high} w 9 przypadkach na 10 ({where}).</translation>
        </message>
    </context>
    <context>
        <name>findings/models/weakest_links</name>
        <message>
            <source>It is a common cause, against which a spare is no help. Lower its β by making its members differ.</source>
            <translation>To wspólna przyczyna, przed którą rezerwa nie chroni. Zmniejsz jej β, różnicując elementy grupy.</translation>
        </message>
        <message>
            <source>The system has no downtime up to this time, so no part is the weakest.</source>
            <translation>Do tej chwili system nie ma przestojów, więc żaden element nie jest najsłabszy.</translation>
        </message>
        <message>
            <source>No single part would save any downtime by never failing.</source>
            <translation>Wyeliminowanie uszkodzeń jednego elementu, któregokolwiek, nie skróciłoby przestoju.</translation>
        </message>
        <message>
            <source>The weakest link is “{name}”. If it never failed, {saved} {unit} of the {downtime} {unit} of downtime in {time} {unit} would be saved ({share}).</source>
            <translation>Najsłabsze ogniwo to „{name}”. Bez jego uszkodzeń przestój w ciągu {time} {unit}, równy {downtime} {unit}, byłby krótszy o {saved} {unit} ({share}).</translation>
        </message>
        <message>
            <source>That is for one of its {count} copies.</source>
            <translation>Dotyczy to jednej z {count} kopii.</translation>
        </message>
        <message>
            <source>Downtime saved from 0 to {time} {unit} if it never fails</source>
            <translation>Skrócenie przestoju od 0 do {time} {unit} przy braku uszkodzeń</translation>
        </message>
        <message>
            <source>Copies</source>
            <translation>Kopie</translation>
        </message>
        <message>
            <source>Downtime saved</source>
            <translation>Skrócenie przestoju</translation>
        </message>
        <message>
            <source>Subsystem or component</source>
            <translation>Podsystem lub element</translation>
        </message>
    </context>
    <context>
        <name>findings/notation</name>
        <message>
            <source>Base</source>
            <translation>Bazowy</translation>
        </message>
    </context>
    <context>
        <name>findings/questions</name>
        <message>
            <source>No failure yet</source>
            <translation>Bez uszkodzenia</translation>
        </message>
        <message>
            <source>With repair</source>
            <translation>Z naprawami</translation>
        </message>
        <message>
            <source>Long run</source>
            <translation>Stan ustalony</translation>
        </message>
        <message>
            <source>Probability of failure</source>
            <translation>Prawdopodobieństwo uszkodzenia</translation>
        </message>
    </context>
    <context>
        <name>findings/report/appendix</name>
        <message>
            <source>Proof tests</source>
            <translation>Testy sprawdzające</translation>
        </message>
        <message>
            <source>Planned replacement</source>
            <translation>Wymiana profilaktyczna</translation>
        </message>
        <message>
            <source>Costs of components</source>
            <translation>Koszty elementów</translation>
        </message>
        <message>
            <source>Inputs</source>
            <translation>Dane wejściowe</translation>
        </message>
        <message>
            <source>Times are in {unit}, and rates in 1/{unit}.</source>
            <translation>Jednostką czasu jest {unit}, a jednostką intensywności 1/{unit}.</translation>
        </message>
        <message>
            <source>The mission time and the parameters</source>
            <translation>Czas misji i parametry</translation>
        </message>
        <message>
            <source>State graph: {name}</source>
            <translation>Graf stanów: {name}</translation>
        </message>
        <message>
            <source>{name}, unit {number}</source>
            <translation>{name}, egzemplarz {number}</translation>
        </message>
        <message>
            <source>Part number, description</source>
            <translation>Numer katalogowy, opis</translation>
        </message>
        <message>
            <source>Standby units</source>
            <translation>Egzemplarze w grupie z rezerwą</translation>
        </message>
        <message>
            <source>Model</source>
            <translation>Model</translation>
        </message>
        <message>
            <source>{quantity}, as given</source>
            <translation>{quantity}, jak podano</translation>
        </message>
        <message>
            <source>Components, life law: {law}</source>
            <translation>Elementy, rozkład: {law}</translation>
        </message>
        <message>
            <source>Cost of downtime</source>
            <translation>Koszt przestoju</translation>
        </message>
        <message>
            <source>Common causes</source>
            <translation>Wspólne przyczyny</translation>
        </message>
        <message>
            <source>Members</source>
            <translation>Elementy grupy</translation>
        </message>
        <message>
            <source>Mark on the drawing</source>
            <translation>Znak na rysunku</translation>
        </message>
    </context>
    <context>
        <name>findings/report/content</name>
        <message>
            <source>Summary on the first page</source>
            <translation>Podsumowanie na pierwszej stronie</translation>
        </message>
        <message>
            <source>Drawings</source>
            <translation>Rysunki</translation>
        </message>
        <message>
            <source>Main results and weakest links</source>
            <translation>Główne wyniki i najsłabsze ogniwa</translation>
        </message>
        <message>
            <source>Likeliest cut sets</source>
            <translation>Najbardziej prawdopodobne przekroje</translation>
        </message>
        <message>
            <source>Studies</source>
            <translation>Analizy</translation>
        </message>
        <message>
            <source>Method and program version</source>
            <translation>Metoda i wersja programu</translation>
        </message>
        <message>
            <source>Every measure, and a table over time</source>
            <translation>Wszystkie miary i tabela w funkcji czasu</translation>
        </message>
        <message>
            <source>Importance and sensitivity</source>
            <translation>Ważność i wrażliwość</translation>
        </message>
        <message>
            <source>Derivation: formulas, cut sets and path sets</source>
            <translation>Wyprowadzenie: wzory, przekroje i ścieżki</translation>
        </message>
        <message>
            <source>Safety figures, also for models without tests</source>
            <translation>Wskaźniki bezpieczeństwa, także dla modeli bez testów</translation>
        </message>
    </context>
    <context>
        <name>findings/report/cut_sets</name>
        <message>
            <source>No failure of parts fails the system.</source>
            <translation>Żadne uszkodzenie elementów nie powoduje niezdatności systemu.</translation>
        </message>
        <message>
            <source>No cut set can be down at {time}.</source>
            <translation>W chwili {time} żaden przekrój nie może być niezdatny.</translation>
        </message>
        <message>
            <source>A minimal cut set is a smallest group of parts whose failure stops the system.</source>
            <translation>Minimalny przekrój niezdatności to najmniejsza grupa elementów, których uszkodzenie zatrzymuje system.</translation>
        </message>
        <message>
            <source>Listed are the likeliest {shown} of {count}, which make up {share} of the sets' summed probability.</source>
            <translation>Podano najbardziej prawdopodobne ({shown} z {count}), które dają {share} sumy prawdopodobieństw przekrojów.</translation>
        </message>
        <message>
            <source>That sum leaves out the larger sets, from size {size} up, which are too many to go through.</source>
            <translation>Suma ta pomija większe przekroje, o liczności od {size} wzwyż, bo jest ich zbyt wiele.</translation>
        </message>
        <message>
            <source>Sets that differ only in which copies they hold share a row.</source>
            <translation>Przekroje różniące się tylko kopiami elementów mają wspólny wiersz.</translation>
        </message>
        <message>
            <source>Sets</source>
            <translation>Przekroje</translation>
        </message>
        <message>
            <source>Probability</source>
            <translation>P(t)</translation>
        </message>
        <message>
            <source>Running share</source>
            <translation>Udział narastająco</translation>
        </message>
    </context>
    <context>
        <name>findings/report/exercise</name>
        <message>
            <source>Subject</source>
            <translation>Temat</translation>
        </message>
        <message>
            <source>“{model}” is a copy that no longer matches the lab exercise.</source>
            <translation>„{model}” to kopia, która nie odpowiada już ćwiczeniu laboratoryjnemu.</translation>
        </message>
    </context>
    <context>
        <name>findings/report/fitting</name>
        <message>
            <source>The table gives the first {shown} rows of {count}.</source>
            <translation>Tabela zawiera początkowe wiersze: {shown} z {count}.</translation>
        </message>
        <message>
            <source>The figure shows the {shown} largest of {count}.</source>
            <translation>Rysunek pokazuje największe wartości: {shown} z {count}.</translation>
        </message>
    </context>
    <context>
        <name>findings/report/method</name>
        <message>
            <source>A state graph is a Markov chain in continuous time, and its probabilities solve the Kolmogorov–Chapman equations. Availability is the probability of a state of full fitness or of safety threat. Reliability is the same with the failed states made absorbing.</source>
            <translation>Graf stanów jest łańcuchem Markowa z czasem ciągłym, a jego prawdopodobieństwa są rozwiązaniem równań Kołmogorowa–Chapmana. Gotowość to prawdopodobieństwo przebywania w stanie pełnej zdatności lub zagrożenia bezpieczeństwa. Nieuszkadzalność to ta sama wielkość, gdy stany niezdatności są pochłaniające.</translation>
        </message>
        <message>
            <source>In a graph with transitions at set instants, those equations hold between the instants, and the probabilities jump at each.</source>
            <translation>W grafie z przejściami w ustalonych chwilach równania te obowiązują między tymi chwilami, a w każdej z nich prawdopodobieństwa zmieniają się skokowo.</translation>
        </message>
        <message>
            <source>A graph with transitions that fire after a time is an exception: it is a semi-Markov process, and its probabilities solve the Markov renewal equations.</source>
            <translation>Wyjątkiem jest graf z przejściami następującymi po czasie: to proces semi-Markowa, a jego prawdopodobieństwa spełniają markowskie równania odnowy.</translation>
        </message>
        <message>
            <source>In a block diagram, components fail independently, and a name drawn twice is one part. The structure is evaluated exactly. Reliability assumes no repair; for availability each component is repaired on its own.</source>
            <translation>W schemacie niezawodnościowym elementy uszkadzają się niezależnie, a nazwa narysowana dwa razy oznacza jeden element. Struktura jest obliczana dokładnie. Nieuszkadzalność zakłada brak napraw; przy gotowości każdy element jest naprawiany osobno.</translation>
        </message>
        <message>
            <source>The exception to independence is a common cause. It is a part of its own, in series with each of its members, and takes the share β of the lowest rate, or unreliability, among them. A member's figures are those of the rest.</source>
            <translation>Wyjątkiem od niezależności jest wspólna przyczyna. Jest ona osobną częścią, połączoną szeregowo z każdym elementem swojej grupy, i przejmuje udział β najmniejszej z ich intensywności lub zawodności. Wyniki elementu dotyczą pozostałej reszty.</translation>
        </message>
        <message>
            <source>Numerical methods used: {methods}.</source>
            <translation>Użyte metody numeryczne: {methods}.</translation>
        </message>
        <message>
            <source>Small probabilities are computed in their own right, and none is rounded to 0 or 1.</source>
            <translation>Małe prawdopodobieństwa są obliczane bezpośrednio i żadne nie jest zaokrąglane do 0 ani do 1.</translation>
        </message>
        <message>
            <source>Computed with WDNE {version}.</source>
            <translation>Obliczono w programie WDNE {version}.</translation>
        </message>
        <message>
            <source>Method</source>
            <translation>Metoda</translation>
        </message>
    </context>
    <context>
        <name>findings/report/model_chapter</name>
        <message>
            <source>Where no scenario is named, it is “{name}”.</source>
            <translation>Tam, gdzie nie wskazano scenariusza, obowiązuje „{name}”.</translation>
        </message>
        <message>
            <source>Drawings of subsystems</source>
            <translation>Rysunki podsystemów</translation>
        </message>
        <message>
            <source>Each is solved by itself, so a tint compares only the blocks of one drawing.</source>
            <translation>Każdy rozwiązano z osobna, więc odcień porównuje tylko bloki jednego rysunku.</translation>
        </message>
        <message>
            <source>Formulas are given for the first {count} states.</source>
            <translation>Wzory podano dla pierwszych {count} stanów.</translation>
        </message>
        <message>
            <source>Reliability formula</source>
            <translation>Wzór na nieuszkadzalność</translation>
        </message>
        <message>
            <source>Values jump at tests and other set instants, so those between the rows may be far higher or lower. At an instant, the value just after it is given.</source>
            <translation>Wartości zmieniają się skokowo przy testach i w innych ustalonych chwilach, więc między wierszami mogą być dużo wyższe lub niższe. Dla takiej chwili podano wartość tuż po niej.</translation>
        </message>
        <message>
            <source>Derivation</source>
            <translation>Wyprowadzenie</translation>
        </message>
        <message>
            <source>Results</source>
            <translation>Wyniki</translation>
        </message>
        <message>
            <source>Sensitivity</source>
            <translation>Wrażliwość</translation>
        </message>
        <message>
            <source>Safety</source>
            <translation>Bezpieczeństwo</translation>
        </message>
        <message>
            <source>Costs</source>
            <translation>Koszty</translation>
        </message>
        <message>
            <source>Uncertainty</source>
            <translation>Niepewność</translation>
        </message>
        <message>
            <source>Block diagram: {name}</source>
            <translation>Schemat niezawodnościowy: {name}</translation>
        </message>
        <message>
            <source>Subsystems</source>
            <translation>Podsystemy</translation>
        </message>
        <message>
            <source>Weakest links</source>
            <translation>Najsłabsze ogniwa</translation>
        </message>
        <message>
            <source>Importance</source>
            <translation>Ważność</translation>
        </message>
    </context>
    <context>
        <name>findings/report/overview</name>
        <message>
            <source>Main results</source>
            <translation>Główne wyniki</translation>
        </message>
        <message>
            <source>Each subsystem by itself, {time}</source>
            <translation>Każdy podsystem z osobna, {time}</translation>
        </message>
        <message>
            <source>With repair. The share is of the system's downtime, saved if the subsystem never fails.</source>
            <translation>Z naprawami. Udział to część przestoju systemu, której by nie było, gdyby podsystem się nie uszkadzał.</translation>
        </message>
    </context>
    <context>
        <name>findings/report/summary</name>
        <message>
            <source>The model “{name}”</source>
            <translation>Model „{name}”</translation>
        </message>
        <message>
            <source>This page covers the first {shown} models of {count}.</source>
            <translation>Ta strona obejmuje początkowe modele: {shown} z {count}.</translation>
        </message>
        <message>
            <source>Assumptions</source>
            <translation>Założenia</translation>
        </message>
        <message>
            <source>Verdicts, with their margins and values</source>
            <translation>Oceny wraz z zapasami i wartościami</translation>
        </message>
        <message>
            <source>The models side by side</source>
            <translation>Zestawienie modeli</translation>
        </message>
    </context>
    <context>
        <name>findings/report/weak_points</name>
        <message>
            <source>{shares}, and the gain from duplicating each part</source>
            <translation>{shares} i zysk ze zdublowania elementu</translation>
        </message>
        <message>
            <source>{caption}: the first {shown} parts of {count}</source>
            <translation>{caption} (początkowe elementy: {shown} z {count})</translation>
        </message>
        <message>
            <source>Downtime saved by one copy [{unit}]</source>
            <translation>Skrócenie przestoju dla jednej kopii [{unit}]</translation>
        </message>
        <message>
            <source>{shares}, of one copy</source>
            <translation>{shares}, dla jednej kopii</translation>
        </message>
        <message>
            <source>Downtime saved from 0 to {time} {unit} if a part never fails [{unit}], and its share</source>
            <translation>Skrócenie przestoju od 0 do {time} {unit}, gdyby element się nie uszkadzał [{unit}], i jego udział</translation>
        </message>
        <message>
            <source>Shares of {criterion} importance over the whole life</source>
            <translation>Udziały ważności w całym okresie eksploatacji, kryterium: {criterion}</translation>
        </message>
        <message>
            <source>The unavailability at {time} changes most with 1 % more of these parameters: {effects}.</source>
            <translation>Niegotowość w chwili {time} zmienia się najbardziej po zwiększeniu o 1 % tych parametrów: {effects}.</translation>
        </message>
    </context>
    <context>
        <name>findings/sawtooth</name>
        <message>
            <source>This curve jumps {count} times, and at most {limit} jumps can be shown. Choose a shorter time, or a mean such as “{mean}”.</source>
            <translation>Liczba skoków tej krzywej to {count}, a pokazać można najwyżej {limit}. Wybierz krótszy czas albo średnią, na przykład „{mean}”.</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/chapter</name>
        <message>
            <source>This version does not know studies of the kind “{kind}”.</source>
            <translation>Ta wersja nie zna analiz rodzaju „{kind}”.</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/choices</name>
        <message>
            <source>No</source>
            <translation>Nie</translation>
        </message>
        <message>
            <source>Yes</source>
            <translation>Tak</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/front</name>
        <message>
            <source>The answer</source>
            <translation>Rozwiązanie</translation>
        </message>
        <message>
            <source>Nearest to the goal</source>
            <translation>Najbliżej celu</translation>
        </message>
        <message>
            <source>Best for their cost</source>
            <translation>Najlepsze w swojej cenie</translation>
        </message>
        <message>
            <source>Present design</source>
            <translation>Obecny wariant</translation>
        </message>
        <message>
            <source>the answer</source>
            <translation>rozwiązanie</translation>
        </message>
        <message>
            <source>present design</source>
            <translation>obecny wariant</translation>
        </message>
        <message>
            <source>Click to apply this design.</source>
            <translation>Kliknij, aby zastosować ten wariant.</translation>
        </message>
        <message>
            <source>cost = {cost}</source>
            <translation>koszt = {cost}</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/interference/countermeasures</name>
        <message>
            <source>At time</source>
            <translation>W chwili</translation>
        </message>
        <message>
            <source>Unavailability, as a multiple of the base</source>
            <translation>Niegotowość jako krotność bazowej</translation>
        </message>
        <message>
            <source>Figures in each scenario</source>
            <translation>Wyniki w każdym scenariuszu</translation>
        </message>
        <message>
            <source>Figure</source>
            <translation>Wielkość</translation>
        </message>
        <message>
            <source>Probability of {state}</source>
            <translation>Prawdopodobieństwo {state}</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/interference/loads</name>
        <message>
            <source>the second</source>
            <translation>drugiego</translation>
        </message>
        <message>
            <source>the first</source>
            <translation>pierwszego</translation>
        </message>
        <message>
            <source>Change between loads</source>
            <translation>Zmiana z obciążeniem</translation>
        </message>
        <message>
            <source>Spectra at each load</source>
            <translation>Widma przy każdym obciążeniu</translation>
        </message>
        <message>
            <source>To see a change, enter this supply's field at two loads under Measurements.</source>
            <translation>Aby zobaczyć zmianę, wpisz w karcie Pomiary pole tego zasilacza przy dwóch obciążeniach.</translation>
        </message>
        <message>
            <source>Change = (second − first) / first: relative to the first load, {load}.</source>
            <translation>Zmiana = (drugie − pierwsze) / pierwsze: względem pierwszego obciążenia, {load}.</translation>
        </message>
        <message>
            <source>Change = (second − first) / second: relative to the second load, {load}.</source>
            <translation>Zmiana = (drugie − pierwsze) / drugie: względem drugiego obciążenia, {load}.</translation>
        </message>
        <message>
            <source>Change [% of the first]</source>
            <translation>Zmiana [% pierwszego]</translation>
        </message>
        <message>
            <source>Change [% of the second]</source>
            <translation>Zmiana [% drugiego]</translation>
        </message>
        <message>
            <source>Harmonic</source>
            <translation>Harmoniczna</translation>
        </message>
        <message>
            <source>Change [dB]</source>
            <translation>Zmiana [dB]</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/interference/matching</name>
        <message>
            <source>any</source>
            <translation>dowolny</translation>
        </message>
        <message>
            <source>New spectrum</source>
            <translation>Nowe widmo</translation>
        </message>
        <message>
            <source>Match</source>
            <translation>Dopasowanie</translation>
        </message>
        <message>
            <source>The new spectrum beside the nearest loads</source>
            <translation>Nowe widmo obok najbliższych obciążeń</translation>
        </message>
        <message>
            <source>First enter spectra under Measurements.</source>
            <translation>Najpierw wpisz widma w karcie Pomiary.</translation>
        </message>
        <message>
            <source>Nearest, at a distance of {distance} dB: {loads}</source>
            <translation>Najbliższe, w odległości {distance} dB: {loads}</translation>
        </message>
        <message>
            <source>No measured spectrum can be compared with this one.</source>
            <translation>Żadnego zmierzonego widma nie można porównać z tym.</translation>
        </message>
        <message>
            <source>Type or paste the new amplitudes in the first row.</source>
            <translation>Wpisz lub wklej nowe amplitudy w pierwszym wierszu.</translation>
        </message>
        <message>
            <source>Take care: the nearest was compared at fewer harmonics than others were.</source>
            <translation>Uwaga: najbliższe widmo porównano dla mniejszej liczby harmonicznych niż inne.</translation>
        </message>
        <message>
            <source>The distance is the root mean square of the differences in dB, at the harmonics that both report.</source>
            <translation>Odległość to średnia kwadratowa różnic w dB dla harmonicznych podanych w obu widmach.</translation>
        </message>
        <message>
            <source>Spectrum</source>
            <translation>Widmo</translation>
        </message>
        <message>
            <source>Distance [dB]</source>
            <translation>Odległość [dB]</translation>
        </message>
        <message>
            <source>Compared</source>
            <translation>Porównano</translation>
        </message>
        <message>
            <source>A new spectrum and the nearest loads</source>
            <translation>Nowe widmo i najbliższe obciążenia</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/interference/measurements</name>
        <message>
            <source>Measurements</source>
            <translation>Pomiary</translation>
        </message>
        <message>
            <source>Source: {source}</source>
            <translation>Źródło: {source}</translation>
        </message>
        <message>
            <source>An empty cell was not reported. Σ is the root sum of squares of a band's reported harmonics.</source>
            <translation>Pusta komórka oznacza brak danych. Σ to pierwiastek z sumy kwadratów harmonicznych podanych w paśmie.</translation>
        </message>
        <message>
            <source>Supply</source>
            <translation>Zasilacz</translation>
        </message>
        <message>
            <source>Field</source>
            <translation>Pole</translation>
        </message>
        <message>
            <source>Unit</source>
            <comment>in a narrow field</comment>
            <translation>Jedn.</translation>
        </message>
        <message>
            <source>Measured spectra</source>
            <translation>Zmierzone widma</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/interference/reaction</name>
        <message>
            <source>none</source>
            <translation>brak</translation>
        </message>
        <message>
            <source>suppressed</source>
            <translation>stłumione</translation>
        </message>
        <message>
            <source>partial fitness</source>
            <translation>częściowa zdatność</translation>
        </message>
        <message>
            <source>damage</source>
            <translation>uszkodzenie</translation>
        </message>
        <message>
            <source>Fit</source>
            <translation>Zdatny</translation>
        </message>
        <message>
            <source>The system stays fully fit</source>
            <translation>System pozostaje w pełni zdatny</translation>
        </message>
        <message>
            <source>Disturbed by E</source>
            <translation>Zakłócony przez E</translation>
        </message>
        <message>
            <source>The electric field leaves it partly fit</source>
            <translation>Pole elektryczne powoduje częściową zdatność</translation>
        </message>
        <message>
            <source>Disturbed by B</source>
            <translation>Zakłócony przez B</translation>
        </message>
        <message>
            <source>The magnetic field leaves it partly fit</source>
            <translation>Pole magnetyczne powoduje częściową zdatność</translation>
        </message>
        <message>
            <source>Failed</source>
            <comment>state of a system</comment>
            <translation>Niezdatny</translation>
        </message>
        <message>
            <source>The system fails</source>
            <translation>System staje się niezdatny</translation>
        </message>
        <message>
            <source>Reaction</source>
            <translation>Reakcja</translation>
        </message>
        <message>
            <source>not chosen</source>
            <translation>nie wybrano</translation>
        </message>
        <message>
            <source>Levels</source>
            <translation>Poziomy</translation>
        </message>
        <message>
            <source>Field and band</source>
            <translation>Pole i pasmo</translation>
        </message>
        <message>
            <source>Attenuation</source>
            <translation>Tłumienie</translation>
        </message>
        <message>
            <source>Band total</source>
            <translation>Suma w paśmie</translation>
        </message>
        <message>
            <source>Attenuated</source>
            <translation>Po tłumieniu</translation>
        </message>
        <message>
            <source>To immunity [dB]</source>
            <translation>Do odporności [dB]</translation>
        </message>
        <message>
            <source>To suppression [dB]</source>
            <translation>Do tłumionego [dB]</translation>
        </message>
        <message>
            <source>To the limit [dB]</source>
            <translation>Do dopuszcz. [dB]</translation>
        </message>
        <message>
            <source>Reactions</source>
            <translation>Reakcje</translation>
        </message>
        <message>
            <source>Choose a spectrum and enter a band's three levels, to see the state it leads to.</source>
            <translation>Wybierz widmo i wpisz trzy poziomy dla pasma, aby zobaczyć, do jakiego stanu prowadzi.</translation>
        </message>
        <message>
            <source>A field is above its permissible limit.</source>
            <translation>Pole przekracza poziom dopuszczalny.</translation>
        </message>
        <message>
            <source>Both fields disturb it at once.</source>
            <translation>Oba pola zakłócają system jednocześnie.</translation>
        </message>
        <message>
            <source>The state may be worse, because these were not judged: {bands}.</source>
            <translation>Stan może być gorszy, bo nie oceniono: {bands}.</translation>
        </message>
        <message>
            <source>This is judged from full fitness, by the reported harmonics up to 6500 Hz.</source>
            <translation>Ocena wychodzi od stanu pełnej zdatności i obejmuje podane harmoniczne do 6500 Hz.</translation>
        </message>
        <message>
            <source>no measurement</source>
            <translation>brak pomiaru</translation>
        </message>
        <message>
            <source>needs its levels</source>
            <translation>brak poziomów</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/interference/spectra</name>
        <message>
            <source>Not drawn: {count} more.</source>
            <translation>Nie narysowano pozostałych: {count}.</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/kind</name>
        <message>
            <source>Change study</source>
            <translation>Zmień analizę</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/kinds/compare</name>
        <message>
            <source>The table is at t = {time} {unit}.</source>
            <translation>Tabela dotyczy chwili t = {time} {unit}.</translation>
        </message>
        <message>
            <source>Comparison</source>
            <translation>Porównanie</translation>
        </message>
        <message>
            <source>Tick the models and scenarios to set side by side.</source>
            <translation>Zaznacz modele i scenariusze, które chcesz zestawić.</translation>
        </message>
        <message>
            <source>Plot</source>
            <translation>Wykres</translation>
        </message>
        <message>
            <source>Change measure</source>
            <translation>Zmień miarę</translation>
        </message>
        <message>
            <source>Until</source>
            <translation>Do chwili</translation>
        </message>
        <message>
            <source>the mission time</source>
            <translation>czas misji</translation>
        </message>
        <message>
            <source>Change time</source>
            <translation>Zmień czas</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/kinds/interference</name>
        <message>
            <source>Countermeasures</source>
            <translation>Środki zaradcze</translation>
        </message>
        <message>
            <source>Interference</source>
            <translation>Zakłócenia</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/kinds/lab</name>
        <message>
            <source>There is no conclusion in step {step}.</source>
            <translation>Brak wniosku w kroku {step}.</translation>
        </message>
        <message>
            <source>There are no conclusions in steps {steps}.</source>
            <translation>Brak wniosków w krokach: {steps}.</translation>
        </message>
        <message>
            <source>The required reliability is not typed yet.</source>
            <translation>Nie wpisano wymaganej nieuszkadzalności.</translation>
        </message>
        <message>
            <source>No structure is chosen yet.</source>
            <translation>Nie wybrano struktury.</translation>
        </message>
        <message>
            <source>The chosen structure has no number of branches yet.</source>
            <translation>Nie podano liczby gałęzi wybranej struktury.</translation>
        </message>
        <message>
            <source>Aim of the exercise</source>
            <translation>Cel ćwiczenia</translation>
        </message>
        <message>
            <source>Equations used</source>
            <translation>Zastosowane wzory</translation>
        </message>
        <message>
            <source>Inputs and structures</source>
            <translation>Dane i struktury</translation>
        </message>
        <message>
            <source>Choice of structure</source>
            <translation>Wybór struktury</translation>
        </message>
        <message>
            <source>Chosen: {design}.</source>
            <translation>Wybrana struktura: {design}.</translation>
        </message>
        <message>
            <source>Conclusion. {question}</source>
            <translation>Wniosek. {question}</translation>
        </message>
        <message>
            <source>No conclusion was written.</source>
            <translation>Nie wpisano wniosku.</translation>
        </message>
        <message>
            <source>Lab exercise</source>
            <translation>Ćwiczenie laboratoryjne</translation>
        </message>
        <message>
            <source>Parts fail independently, at constant rates, and nothing is repaired. A block diagram is evaluated exactly, and the equations of a state graph are solved numerically.</source>
            <translation>Elementy uszkadzają się niezależnie, ze stałymi intensywnościami, i nie są naprawiane. Schemat niezawodnościowy jest obliczany dokładnie, a równania grafu stanów są rozwiązywane numerycznie.</translation>
        </message>
        <message>
            <source>Lab report</source>
            <translation>Sprawozdanie z ćwiczenia laboratoryjnego</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/kinds/life_data</name>
        <message>
            <source>The best fit</source>
            <translation>Najlepiej dopasowany</translation>
        </message>
        <message>
            <source>Life data</source>
            <translation>Dane o trwałości</translation>
        </message>
        <message>
            <source>The life law that records of failures support, and how sure it is.</source>
            <translation>Rozkład trwałości, na który wskazują dane o uszkodzeniach, i jego niepewność.</translation>
        </message>
        <message>
            <source>Confidence</source>
            <translation>Poziom ufności</translation>
        </message>
        <message>
            <source>0.95</source>
            <translation>0,95</translation>
        </message>
        <message>
            <source>Source</source>
            <translation>Źródło</translation>
        </message>
        <message>
            <source>Where the records come from</source>
            <translation>Skąd pochodzą dane</translation>
        </message>
        <message>
            <source>Life laws are fitted by maximum likelihood, with survivors and inspection intervals as censored records. The best has the lowest AIC. Bounds are two-sided, by the profile likelihood, and are too narrow for a handful of failures. B10 is the time by which a tenth have failed.</source>
            <translation>Rozkłady trwałości dopasowano metodą największej wiarygodności, traktując egzemplarze sprawne i przedziały między przeglądami jako dane ucięte. Najlepszy ma najniższe AIC. Przedziały ufności są dwustronne, wyznaczone z wiarygodności profilowej, i przy zaledwie kilku uszkodzeniach są zbyt wąskie. B10 to czas, do którego uszkadza się co dziesiąty egzemplarz.</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/kinds/maintenance</name>
        <message>
            <source>Apply the cheapest</source>
            <translation>Zastosuj najtańszy</translation>
        </message>
        <message>
            <source>Apply {name} = {value}</source>
            <translation>Zastosuj {name} = {value}</translation>
        </message>
        <message>
            <source>Maintenance intervals</source>
            <translation>Okresy obsługi</translation>
        </message>
        <message>
            <source>How often to test or replace: the cheapest interval, and the longest that is allowed.</source>
            <translation>Jak często testować lub wymieniać: okres najtańszy i najdłuższy dopuszczalny.</translation>
        </message>
        <message>
            <source>Unavailability at most</source>
            <translation>Niegotowość najwyżej</translation>
        </message>
        <message>
            <source>the requirements</source>
            <translation>według wymagań</translation>
        </message>
        <message>
            <source>A maintenance study solves the long run at values of each interval in equal ratios. It refines the cheapest by Brent's method, and the longest that meets a requirement by bisection.</source>
            <translation>Analiza okresów obsługi wyznacza stan ustalony dla wartości każdego okresu rosnących geometrycznie. Najtańszą uściśla metodą Brenta, a najdłuższą spełniającą wymaganie metodą bisekcji.</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/kinds/optimise</name>
        <message>
            <source>Higher</source>
            <translation>Większa</translation>
        </message>
        <message>
            <source>Lower</source>
            <translation>Mniejsza</translation>
        </message>
        <message>
            <source>Best within a budget</source>
            <translation>Najlepszego w budżecie</translation>
        </message>
        <message>
            <source>Cheapest for a target</source>
            <translation>Najtańszego dla celu</translation>
        </message>
        <message>
            <source>Best design</source>
            <translation>Najlepszy wariant</translation>
        </message>
        <message>
            <source>The best design within a budget, or the cheapest that reaches a target.</source>
            <translation>Najlepszy wariant w budżecie lub najtańszy, który osiąga cel.</translation>
        </message>
        <message>
            <source>Better is</source>
            <translation>Lepsza jest</translation>
        </message>
        <message>
            <source>Find</source>
            <translation>Szukaj</translation>
        </message>
        <message>
            <source>Budget</source>
            <translation>Budżet</translation>
        </message>
        <message>
            <source>no limit</source>
            <translation>bez limitu</translation>
        </message>
        <message>
            <source>Target</source>
            <translation>Cel</translation>
        </message>
        <message>
            <source>such as 0.999 or 1e-12</source>
            <translation>np. 0,999 lub 1e-12</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/kinds/seek</name>
        <message>
            <source>Type the target.</source>
            <translation>Wpisz cel.</translation>
        </message>
        <message>
            <source>Use this value</source>
            <translation>Użyj tej wartości</translation>
        </message>
        <message>
            <source>{name} is now {value}.</source>
            <translation>{name} wynosi teraz {value}.</translation>
        </message>
        <message>
            <source>Goal seek</source>
            <translation>Szukanie wyniku</translation>
        </message>
        <message>
            <source>The value of a parameter, or the time, at which a figure reaches a target.</source>
            <translation>Wartość parametru lub czas, przy których wielkość osiąga cel.</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/kinds/sweep</name>
        <message>
            <source>A sweep in the window varies one parameter or two.</source>
            <translation>Analiza parametryczna w oknie zmienia jeden lub dwa parametry.</translation>
        </message>
        <message>
            <source>Some points are left out. {reason}</source>
            <translation>Pominięto niektóre punkty. {reason}</translation>
        </message>
        <message>
            <source>Sweep</source>
            <translation>Analiza parametryczna</translation>
        </message>
        <message>
            <source>How one figure follows a parameter, or two.</source>
            <translation>Jak wielkość zależy od jednego lub dwóch parametrów.</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/lab/choice</name>
        <message>
            <source>It reaches {required} with no redundancy.</source>
            <translation>Osiąga {required} bez nadmiarowości.</translation>
        </message>
        <message>
            <source>The fewest buses that reach {required}: &lt;b&gt;{count}&lt;/b&gt;, which gives {got}.</source>
            <translation>Najmniejsza liczba magistral, która osiąga {required}: &lt;b&gt;{count}&lt;/b&gt;; daje {got}.</translation>
        </message>
        <message>
            <source>The fewest panels that reach {required}: &lt;b&gt;{count}&lt;/b&gt;, which gives {got}.</source>
            <translation>Najmniejsza liczba central, która osiąga {required}: &lt;b&gt;{count}&lt;/b&gt;; daje {got}.</translation>
        </message>
        <message numerus="yes">
            <source>{count} parallel buses</source>
            <extracomment>{count} bus</extracomment>
            <translation>
                <numerusform>{count} magistrala</numerusform>
                <numerusform>{count} równoległe magistrale</numerusform>
                <numerusform>{count} równoległych magistral</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>{count} parallel panels</source>
            <extracomment>{count} panel</extracomment>
            <translation>
                <numerusform>{count} centrala</numerusform>
                <numerusform>{count} równoległe centrale</numerusform>
                <numerusform>{count} równoległych central</numerusform>
            </translation>
        </message>
        <message>
            <source>one bus</source>
            <translation>jedna magistrala</translation>
        </message>
        <message>
            <source>reached</source>
            <translation>spełnione</translation>
        </message>
        <message>
            <source>not reached</source>
            <translation>niespełnione</translation>
        </message>
        <message>
            <source>Unreliability by the number of branches</source>
            <translation>Zawodność w funkcji liczby gałęzi</translation>
        </message>
        <message>
            <source>No required reliability was given, so a made-up one is used: {required}.</source>
            <translation>Nie podano wymaganej nieuszkadzalności, więc przyjęto wartość fikcyjną: {required}.</translation>
        </message>
        <message>
            <source>The required reliability is {required}.</source>
            <translation>Wymagana nieuszkadzalność wynosi {required}.</translation>
        </message>
        <message>
            <source>Branches</source>
            <translation>Gałęzie</translation>
        </message>
        <message>
            <source>R, diagram</source>
            <translation>R, schemat</translation>
        </message>
        <message>
            <source>R, graph</source>
            <translation>R, graf</translation>
        </message>
        <message>
            <source>Structure</source>
            <translation>Struktura</translation>
        </message>
        <message>
            <source>Structures compared</source>
            <translation>Porównanie struktur</translation>
        </message>
        <message>
            <source>Number of branches</source>
            <translation>Liczba gałęzi</translation>
        </message>
        <message>
            <source>System unreliability</source>
            <translation>Zawodność systemu</translation>
        </message>
        <message>
            <source>A part with no failures is taken never to fail, so these figures are too hopeful.</source>
            <translation>Przyjęto, że element bez uszkodzeń w badaniu nigdy nie zawodzi, więc te wyniki są zbyt optymistyczne.</translation>
        </message>
        <message>
            <source>A band holds the true value with a probability of 90 %, given the counts and Jeffreys' prior. Its edges come from Sobol draws, to within {error}.</source>
            <translation>Pasmo obejmuje prawdziwą wartość z prawdopodobieństwem 90 %, przy danych wynikach badania i rozkładzie a priori Jeffreysa. Krawędzie wyznaczono z ciągów Sobola, z dokładnością {error}.</translation>
        </message>
        <message>
            <source>All at t = {time} {unit}, and by the diagram unless marked. The level grey line is 1 minus the required reliability: a point on or below it is good enough. Parallel panels are self-contained, so their figures count no modules.</source>
            <translation>Wyniki dotyczą t = {time} {unit} i, o ile nie zaznaczono inaczej, schematu. Pozioma szara linia to 1 minus wymagana nieuszkadzalność: punkt na niej lub pod nią spełnia wymaganie. Równoległe centrale są samodzielne, więc ich wyniki nie obejmują modułów.</translation>
        </message>
        <message>
            <source>It does not reach {required}, and has no branches to add.</source>
            <translation>Nie osiąga {required} i nie ma gałęzi, które można by dodać.</translation>
        </message>
        <message>
            <source>No number of buses reaches {required}: the panel alone rules it out, with a reliability of {panel}.</source>
            <translation>Żadna liczba magistral nie osiąga {required}: wyklucza to sama centrala, o nieuszkadzalności {panel}.</translation>
        </message>
        <message>
            <source>Even {most} branches do not reach {required}.</source>
            <translation>Nawet przy {most} gałęziach nie osiąga {required}.</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/lab/equations</name>
        <message>
            <source>If m of n units failed in the test time T, one unit has this reliability and this constant failure rate, called λ_c for a panel and λ_m for a module:</source>
            <translation>Jeśli w czasie badań T uszkodziło się m spośród n egzemplarzy, to nieuszkadzalność jednego egzemplarza i jego stała intensywność uszkodzeń (λ_c dla centrali, λ_m dla modułu) wynoszą:</translation>
        </message>
        <message>
            <source>By the block diagram, a panel with one bus of K modules has this reliability at the operating time t:</source>
            <translation>Według schematu niezawodnościowego nieuszkadzalność centrali z jedną magistralą o K modułach wynosi dla czasu pracy t:</translation>
        </message>
        <message>
            <source>A panel with M_b parallel buses:</source>
            <translation>Dla centrali z M_b równoległymi magistralami:</translation>
        </message>
        <message>
            <source>M_p self-contained panels in parallel:</source>
            <translation>Dla M_p samodzielnych central pracujących równolegle:</translation>
        </message>
        <message>
            <source>In the state graph, the part in series takes the system from full fitness S_PZ to safety failure S_B at the rate λ_B. That is λ_c + K·λ_m for one bus, λ_c for parallel buses and 0 for parallel panels. Failures of branches lead through the safety threats S_ZBi. Their rates, for buses and for panels, are:</source>
            <translation>W grafie stanów uszkodzenie części szeregowej przeprowadza system ze stanu pełnej zdatności S_PZ do stanu zawodności bezpieczeństwa S_B z intensywnością λ_B. Wynosi ona λ_c + K·λ_m dla jednej magistrali, λ_c dla równoległych magistral i 0 dla równoległych central. Uszkodzenia gałęzi prowadzą przez stany zagrożenia bezpieczeństwa S_ZBi. Intensywności tych przejść wynoszą, odpowiednio dla magistral i dla central:</translation>
        </message>
        <message>
            <source>The Kolmogorov–Chapman equations give the probabilities R_0, Q_ZB and Q_B of these three kinds of state. The system works until it reaches S_B:</source>
            <translation>Z równań Kołmogorowa–Chapmana wynikają prawdopodobieństwa R_0, Q_ZB i Q_B tych trzech rodzajów stanów. System działa, dopóki nie znajdzie się w stanie S_B:</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/lab/six_studies</name>
        <message>
            <source>Panel, λ_c</source>
            <translation>Centrala, λ_c</translation>
        </message>
        <message>
            <source>Module, λ_m</source>
            <translation>Moduł, λ_m</translation>
        </message>
        <message>
            <source>System reliability against the number of panels that failed the test</source>
            <translation>Nieuszkadzalność systemu w funkcji liczby central uszkodzonych w badaniach</translation>
        </message>
        <message>
            <source>System reliability against the number of modules that failed the test</source>
            <translation>Nieuszkadzalność systemu w funkcji liczby modułów uszkodzonych w badaniach</translation>
        </message>
        <message>
            <source>System reliability against a panel's reliability</source>
            <translation>Nieuszkadzalność systemu w funkcji nieuszkadzalności centrali</translation>
        </message>
        <message>
            <source>System reliability against a module's reliability</source>
            <translation>Nieuszkadzalność systemu w funkcji nieuszkadzalności modułu</translation>
        </message>
        <message>
            <source>System reliability against the number of parallel buses</source>
            <translation>Nieuszkadzalność systemu w funkcji liczby równoległych magistral</translation>
        </message>
        <message>
            <source>System reliability against the number of parallel panels</source>
            <translation>Nieuszkadzalność systemu w funkcji liczby równoległych central</translation>
        </message>
        <message>
            <source>The system's failure rate against the test time</source>
            <translation>Intensywność uszkodzeń systemu w funkcji czasu badań</translation>
        </message>
        <message>
            <source>{caption}, plotted as the unreliability 1 − R</source>
            <translation>{caption}, pokazana jako zawodność 1 − R</translation>
        </message>
        <message>
            <source>The shaded row has the inputs of the exercise.</source>
            <translation>Wyróżniony wiersz odpowiada danym ćwiczenia.</translation>
        </message>
        <message>
            <source>No counts were given, so failures are out of {count} tested.</source>
            <translation>Nie podano wyników badań, więc uszkodzenia odniesiono do {count} badanych egzemplarzy.</translation>
        </message>
        <message>
            <source>The typed rates are not used here: they would not follow what is varied.</source>
            <translation>Własne intensywności nie są tu używane: nie zmieniałyby się wraz z badaną wielkością.</translation>
        </message>
        <message>
            <source>The results are the block diagram's. The state graph, shown beside it, differs only for parallel buses: in it the panel cannot fail once a bus has, so worse modules can seem to help.</source>
            <translation>Wyniki pochodzą ze schematu niezawodnościowego. Pokazany obok wynik z grafu stanów różni się tylko dla równoległych magistral: w grafie po uszkodzeniu magistrali centrala nie może się już uszkodzić, więc gorsze moduły mogą pozornie pomagać.</translation>
        </message>
        <message>
            <source>The graph runs above the diagram, because in it the panel cannot fail once a bus has.</source>
            <translation>Graf daje wynik wyższy niż schemat, bo po uszkodzeniu magistrali centrala nie może się w nim już uszkodzić.</translation>
        </message>
        <message>
            <source>The table gives failure rates in 1/{unit}.</source>
            <translation>Tabela podaje intensywności uszkodzeń w 1/{unit}.</translation>
        </message>
        <message>
            <source>The table gives the system's failure rate in 1/{unit}, at t = {time} {unit}.</source>
            <translation>Tabela podaje intensywność uszkodzeń systemu w 1/{unit}, dla t = {time} {unit}.</translation>
        </message>
        <message>
            <source>The figures are the system's reliability at t = {time} {unit}.</source>
            <translation>Tabela podaje nieuszkadzalność systemu dla t = {time} {unit}.</translation>
        </message>
        <message>
            <source>The failure rates of a panel and a module against the test time</source>
            <translation>Intensywności uszkodzeń centrali i modułu w funkcji czasu badań</translation>
        </message>
        <message>
            <source>Block diagram</source>
            <comment>in a narrow field</comment>
            <translation>Schemat</translation>
        </message>
        <message>
            <source>Buses, by the graph</source>
            <translation>Magistrale wg grafu</translation>
        </message>
        <message>
            <source>Failure rate [1/{unit}]</source>
            <translation>Intensywność uszkodzeń [1/{unit}]</translation>
        </message>
        <message>
            <source>System reliability</source>
            <translation>Nieuszkadzalność systemu</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/lab/structures</name>
        <message>
            <source>Panel</source>
            <translation>Centrala</translation>
        </message>
        <message>
            <source>Module</source>
            <translation>Moduł</translation>
        </message>
        <message>
            <source>{structure}: block diagram and state graph</source>
            <translation>{structure}: schemat niezawodnościowy i graf stanów</translation>
        </message>
        <message>
            <source>95 % Clopper–Pearson bounds: {low} to {high}</source>
            <translation>Przedział Cloppera–Pearsona 95 %: od {low} do {high}</translation>
        </message>
        <message>
            <source>None failed, yet the true rate may be up to {high} (95 % Clopper–Pearson bounds).</source>
            <translation>Brak uszkodzeń, ale rzeczywista intensywność może sięgać {high} (przedział Cloppera–Pearsona 95 %).</translation>
        </message>
        <message>
            <source>The graph and the diagram differ: typed rates reach only the graph, and its λ_B leaves S_PZ only.</source>
            <translation>Graf i schemat się różnią: własne intensywności dotyczą tylko grafu, a jego λ_B wychodzi tylko z S_PZ.</translation>
        </message>
        <message>
            <source>For parallel buses the graph can give more than the diagram: its λ_B leaves S_PZ only, so the panel cannot fail once a bus has.</source>
            <translation>Dla równoległych magistral graf może dać więcej niż schemat: λ_B wychodzi tylko z S_PZ, więc po uszkodzeniu magistrali centrala nie może się już uszkodzić.</translation>
        </message>
        <message>
            <source>The operating time t is the test time T.</source>
            <translation>Czas pracy t jest równy czasowi badań T.</translation>
        </message>
        <message>
            <source>The test's results are made up: they are those of a new exercise.</source>
            <translation>Wyniki badań są fikcyjne: to dane domyślne nowego ćwiczenia.</translation>
        </message>
        <message>
            <source>The teacher's inputs</source>
            <translation>Dane od prowadzącego</translation>
        </message>
        <message>
            <source>Input</source>
            <translation>Wielkość</translation>
        </message>
        <message>
            <source>Transition rates [1/{unit}]</source>
            <translation>Intensywności przejść [1/{unit}]</translation>
        </message>
        <message>
            <source>Diagram: system reliability</source>
            <translation>Schemat: nieuszkadzalność systemu</translation>
        </message>
        <message>
            <source>Diagram: failure rate, −ln R / t [1/{unit}]</source>
            <translation>Schemat: intensywność, −ln R / t [1/{unit}]</translation>
        </message>
        <message>
            <source>Graph: full fitness, R_0</source>
            <translation>Graf: pełna zdatność, R_0</translation>
        </message>
        <message>
            <source>Graph: threat, Q_ZB</source>
            <translation>Graf: zagrożenie bezpieczeństwa, Q_ZB</translation>
        </message>
        <message>
            <source>Graph: failure, Q_B</source>
            <translation>Graf: zawodność bezpieczeństwa, Q_B</translation>
        </message>
        <message>
            <source>Graph: system reliability</source>
            <translation>Graf: nieuszkadzalność systemu</translation>
        </message>
        <message>
            <source>Graph: failure rate, −ln R / t [1/{unit}]</source>
            <translation>Graf: intensywność, −ln R / t [1/{unit}]</translation>
        </message>
        <message>
            <source>The structures at t = {time} {unit}</source>
            <translation>Struktury dla t = {time} {unit}</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/lab/wording</name>
        <message>
            <source>Choosing the structure of an alarm system</source>
            <translation>Wybór struktury systemu alarmowego</translation>
        </message>
        <message>
            <source>The aim is to choose the structure of an alarm system that reaches a required reliability. The failure rates of a control panel and of a module are estimated from a life test. Three structures are then compared, by block diagram and by state graph: one bus, parallel buses and parallel panels. Six studies show what the system's reliability depends on.</source>
            <translation>Celem ćwiczenia jest wybór struktury systemu alarmowego, która zapewnia wymaganą nieuszkadzalność. Na podstawie badań niezawodnościowych szacuje się intensywności uszkodzeń centrali alarmowej i modułu. Następnie, za pomocą schematu niezawodnościowego i grafu stanów, porównuje się trzy struktury: z jedną magistralą, z równoległymi magistralami i z równoległymi centralami. Sześć analiz pokazuje, od czego zależy nieuszkadzalność systemu.</translation>
        </message>
        <message>
            <source>Which structure do you recommend, and why?</source>
            <translation>Którą strukturę zalecasz i dlaczego?</translation>
        </message>
        <message>
            <source>Students</source>
            <translation>Studenci</translation>
        </message>
        <message>
            <source>Group</source>
            <comment>of students</comment>
            <translation>Grupa</translation>
        </message>
        <message>
            <source>Date</source>
            <translation>Data</translation>
        </message>
        <message>
            <source>1  Failures</source>
            <translation>1  Uszkodzenia</translation>
        </message>
        <message>
            <source>Failures found in the test</source>
            <translation>Uszkodzenia stwierdzone w badaniach</translation>
        </message>
        <message>
            <source>System reliability as more panels, or more modules, fail the test. The other count is held.</source>
            <translation>Nieuszkadzalność systemu, gdy w badaniach uszkadza się więcej central lub więcej modułów. Druga z liczb jest stała.</translation>
        </message>
        <message>
            <source>Which failures cost each structure more: of panels or of modules?</source>
            <translation>Które uszkodzenia bardziej szkodzą każdej ze struktur: central czy modułów?</translation>
        </message>
        <message>
            <source>2  Reliabilities</source>
            <translation>2  R elementów</translation>
        </message>
        <message>
            <source>Reliability of a panel and a module</source>
            <translation>Nieuszkadzalność centrali i modułu</translation>
        </message>
        <message>
            <source>System reliability against a panel's, or a module's, over the test time. The other is held.</source>
            <translation>Nieuszkadzalność systemu w funkcji nieuszkadzalności centrali lub modułu w czasie badań. Druga z nich jest stała.</translation>
        </message>
        <message>
            <source>Which part is it better to improve, and in which structure?</source>
            <translation>Który element bardziej opłaca się ulepszyć i w której strukturze?</translation>
        </message>
        <message>
            <source>3  Buses</source>
            <translation>3  Magistrale</translation>
        </message>
        <message>
            <source>Number of parallel buses</source>
            <translation>Liczba równoległych magistral</translation>
        </message>
        <message>
            <source>System reliability as buses are added to one panel.</source>
            <translation>Nieuszkadzalność systemu przy dodawaniu magistral do jednej centrali.</translation>
        </message>
        <message>
            <source>When does another bus stop helping, and why?</source>
            <translation>Kiedy kolejna magistrala przestaje pomagać i dlaczego?</translation>
        </message>
        <message>
            <source>4  Panels</source>
            <translation>4  Centrale</translation>
        </message>
        <message>
            <source>Number of parallel panels</source>
            <translation>Liczba równoległych central</translation>
        </message>
        <message>
            <source>System reliability as panels are added. With no series part, the graph and the diagram agree.</source>
            <translation>Nieuszkadzalność systemu przy dodawaniu central. Bez części szeregowej graf i schemat są zgodne.</translation>
        </message>
        <message>
            <source>What does each further panel gain?</source>
            <translation>Co daje każda kolejna centrala?</translation>
        </message>
        <message>
            <source>5  Test time: parts</source>
            <translation>5  T: elementy</translation>
        </message>
        <message>
            <source>Test time and the parts' failure rates</source>
            <translation>Czas badań a intensywności uszkodzeń elementów</translation>
        </message>
        <message>
            <source>λ_c and λ_m, had the same failures been found in a shorter or a longer test.</source>
            <translation>λ_c i λ_m, gdyby te same uszkodzenia stwierdzono w krótszych lub dłuższych badaniach.</translation>
        </message>
        <message>
            <source>How do the estimated rates depend on the test time?</source>
            <translation>Jak oszacowane intensywności zależą od czasu badań?</translation>
        </message>
        <message>
            <source>6  Test time: system</source>
            <translation>6  T: system</translation>
        </message>
        <message>
            <source>Test time and the system's failure rate</source>
            <translation>Czas badań a intensywność uszkodzeń systemu</translation>
        </message>
        <message>
            <source>The system's failure rate, had the same failures been found in a shorter or a longer test. The operating time is held.</source>
            <translation>Intensywność uszkodzeń systemu, gdyby te same uszkodzenia stwierdzono w krótszych lub dłuższych badaniach. Czas pracy jest stały.</translation>
        </message>
        <message>
            <source>Which structure's failure rate depends most on the test time?</source>
            <translation>W której strukturze intensywność uszkodzeń systemu najbardziej zależy od czasu badań?</translation>
        </message>
        <message>
            <source>The unit of time is {unit}.</source>
            <translation>Jednostką czasu jest {unit}.</translation>
        </message>
        <message>
            <source>The system's failure rate is −ln R / t: the constant rate that gives the same reliability R at t.</source>
            <translation>Intensywność uszkodzeń systemu to −ln R / t, czyli stała intensywność, która daje tę samą nieuszkadzalność R w chwili t.</translation>
        </message>
        <message>
            <source>Study {number}: {title}</source>
            <translation>Analiza {number}: {title}</translation>
        </message>
        <message>
            <source>Choice</source>
            <translation>Wybór</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/life_data/answer</name>
        <message>
            <source>Type, paste or open the records.</source>
            <translation>Wpisz, wklej lub zaimportuj dane.</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/life_data/chapter</name>
        <message>
            <source>Source of the records: {source}</source>
            <translation>Źródło danych: {source}</translation>
        </message>
        <message>
            <source>The probability plot, and the {name} estimate beside the fitted laws</source>
            <translation>Siatka prawdopodobieństwa oraz estymator ({name}) na tle dopasowanych rozkładów</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/life_data/plots</name>
        <message>
            <source>{percent} % bounds</source>
            <translation>Granice {percent} %</translation>
        </message>
        <message>
            <source>Records</source>
            <translation>Dane</translation>
        </message>
        <message>
            <source>Share failed</source>
            <translation>Udział uszkodzonych</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/life_data/tables</name>
        <message>
            <source>failed</source>
            <comment>a unit in life data</comment>
            <translation>uszkodzony</translation>
        </message>
        <message>
            <source>working</source>
            <comment>a unit in life data</comment>
            <translation>sprawny</translation>
        </message>
        <message>
            <source>Time</source>
            <translation>Czas</translation>
        </message>
        <message>
            <source>Status</source>
            <translation>Stan</translation>
        </message>
        <message>
            <source>Failed by</source>
            <translation>Najpóźniej</translation>
        </message>
        <message>
            <source>Count</source>
            <translation>Liczba</translation>
        </message>
        <message>
            <source>Mean life</source>
            <translation>Średnia trwałość</translation>
        </message>
        <message>
            <source>The law “{law}”, with {percent} % bounds</source>
            <translation>Rozkład „{law}” z przedziałami ufności {percent} %</translation>
        </message>
        <message>
            <source>The laws, best first</source>
            <translation>Rozkłady, od najlepszego</translation>
        </message>
        <message>
            <source>The {name} estimate</source>
            <translation>Estymator: {name}</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/life_data/verdict</name>
        <message>
            <source>The records cannot show whether there is wear-out, or tell the laws apart.</source>
            <translation>Te dane nie pozwalają stwierdzić, czy występuje zużycie, ani rozróżnić rozkładów.</translation>
        </message>
        <message>
            <source>Weibull shape from {low} to {high}, at {percent} % confidence</source>
            <translation>kształt Weibulla od {low} do {high}, przy ufności {percent} %</translation>
        </message>
        <message>
            <source>The records show wear-out: the failure rate rises with age ({bounds}).</source>
            <translation>Dane wskazują na zużycie: intensywność uszkodzeń rośnie z wiekiem ({bounds}).</translation>
        </message>
        <message>
            <source>The records show early failures: the failure rate falls with age ({bounds}).</source>
            <translation>Dane wskazują na wczesne uszkodzenia: intensywność uszkodzeń maleje z wiekiem ({bounds}).</translation>
        </message>
        <message>
            <source>The records show no wear-out: they agree with a constant failure rate ({bounds}).</source>
            <translation>Dane nie wskazują na zużycie: są zgodne ze stałą intensywnością uszkodzeń ({bounds}).</translation>
        </message>
        <message>
            <source>The records are too few to show whether there is wear-out ({bounds}).</source>
            <translation>Danych jest za mało, by stwierdzić, czy występuje zużycie ({bounds}).</translation>
        </message>
        <message>
            <source>The exponential law is enough.</source>
            <translation>Wystarcza rozkład wykładniczy.</translation>
        </message>
        <message>
            <source>The law “{law}” fits best.</source>
            <translation>Najlepiej pasuje rozkład „{law}”.</translation>
        </message>
        <message>
            <source>There are too few to tell these laws apart: {laws}.</source>
            <translation>Jest ich za mało, by rozróżnić rozkłady: {laws}.</translation>
        </message>
        <message>
            <source>The values of {parameters} are not those that these records give.</source>
            <translation>Wartości {parameters} różnią się od tych, które wynikają z tych danych.</translation>
        </message>
        <message>
            <source>The law “{law}” is kept in {parameters}, and follows the records.</source>
            <translation>Rozkład „{law}” jest zapisany w {parameters} i zmienia się wraz z danymi.</translation>
        </message>
        <message>
            <source>It is used by: {components}.</source>
            <translation>Używają go: {components}.</translation>
        </message>
        <message>
            <source>Its uncertainty is a gamma distribution, from Jeffreys' prior.</source>
            <translation>Jego niepewność opisuje rozkład gamma, wynikający z rozkładu a priori Jeffreysa.</translation>
        </message>
        <message>
            <source>Its uncertainty is the normal approximation of the likelihood, with a flat prior on the logarithms.</source>
            <translation>Jego niepewność opisuje normalne przybliżenie funkcji wiarygodności, przy płaskim rozkładzie a priori logarytmów.</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/maintenance</name>
        <message>
            <source>The model has no costs, so no interval is the cheapest.</source>
            <translation>Model nie ma kosztów, więc żaden okres nie jest najtańszy.</translation>
        </message>
        <message>
            <source>{interval}: planned replacement does not pay.</source>
            <translation>{interval}: wymiana profilaktyczna się nie opłaca.</translation>
        </message>
        <message>
            <source>Without it the cost is {cost}, and no value from {low} to {high} costs less.</source>
            <translation>Bez niej koszt wynosi {cost}, a żadna wartość od {low} do {high} nie daje niższego.</translation>
        </message>
        <message>
            <source>A part with an exponential life does not age: while it works, it is as good as a new one.</source>
            <translation>Element o wykładniczym czasie zdatności się nie starzeje: dopóki działa, jest tak dobry jak nowy.</translation>
        </message>
        <message>
            <source>{interval}: the cheapest is {value}, at {cost}.</source>
            <translation>{interval}: najtaniej jest przy {value}, za {cost}.</translation>
        </message>
        <message>
            <source>From {low} to {high} the cost is within {percent} % of that.</source>
            <translation>Od {low} do {high} koszt jest wyższy najwyżej o {percent} %.</translation>
        </message>
        <message>
            <source>It lies at an end of the range, so a value beyond may be cheaper still.</source>
            <translation>Ta wartość leży na końcu zakresu, więc poza nim może być jeszcze taniej.</translation>
        </message>
        <message>
            <source>Without planned replacement the cost is {cost}.</source>
            <translation>Bez wymiany profilaktycznej koszt wynosi {cost}.</translation>
        </message>
        <message>
            <source>Give a limit or add a requirement to find the longest interval that meets it.</source>
            <translation>Podaj granicę lub dodaj wymaganie, aby znaleźć najdłuższy dopuszczalny okres.</translation>
        </message>
        <message>
            <source>unavailability ≤ {limit}</source>
            <translation>niegotowość ≤ {limit}</translation>
        </message>
        <message>
            <source>The cheapest choice does not meet {demand}.</source>
            <translation>Najtańszy wybór nie spełnia wymagania {demand}.</translation>
        </message>
        <message>
            <source>{interval}: no value in the range meets {demand}.</source>
            <translation>{interval}: żadna wartość z zakresu nie spełnia wymagania {demand}.</translation>
        </message>
        <message>
            <source>{interval}: even {value}, the end of the range, meets {demand}.</source>
            <translation>{interval}: nawet {value}, czyli koniec zakresu, spełnia wymaganie {demand}.</translation>
        </message>
        <message>
            <source>{interval}: the longest that meets {demand} is {value}.</source>
            <translation>{interval}: najdłuższy, który spełnia wymaganie {demand}, to {value}.</translation>
        </message>
        <message>
            <source>Unavailability</source>
            <translation>Niegotowość</translation>
        </message>
        <message>
            <source>The level line on the cost is that without planned replacement</source>
            <translation>Pozioma linia kosztu odpowiada pracy bez wymiany planowej</translation>
        </message>
        <message>
            <source>The upright line is the longest value allowed</source>
            <translation>Pionowa linia to najdłuższa dopuszczalna wartość</translation>
        </message>
        <message>
            <source>Cheapest</source>
            <translation>Najtańszy</translation>
        </message>
        <message>
            <source>As it is now</source>
            <translation>Obecnie</translation>
        </message>
        <message>
            <source>Longest {name} allowed</source>
            <translation>Najdłuższy dopuszczalny {name}</translation>
        </message>
        <message>
            <source>The choices, in the long run</source>
            <translation>Warianty w stanie ustalonym</translation>
        </message>
        <message>
            <source>The intervals were improved in turn, so the cheapest is the best found, not proven. Each curve holds the others at their cheapest.</source>
            <translation>Okresy poprawiano po kolei, więc najtańszy wybór jest najlepszym znalezionym, bez dowodu. Na każdej krzywej pozostałe okresy mają najtańsze wartości.</translation>
        </message>
        <message>
            <source>The longest value of each of {names} holds only with the others as they are now.</source>
            <translation>Najdłuższa wartość każdego z okresów {names} obowiązuje tylko przy obecnych wartościach pozostałych.</translation>
        </message>
        <message>
            <source>Only values that have a short common period with the model's other intervals were tried.</source>
            <translation>Sprawdzono tylko wartości, które mają krótki wspólny cykl z pozostałymi okresami modelu.</translation>
        </message>
        <message>
            <source>Values that cannot be solved are left out. {example}</source>
            <translation>Pominięto wartości, dla których nie da się rozwiązać modelu. {example}</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/question</name>
        <message>
            <source>The question</source>
            <translation>Założenia</translation>
        </message>
        <message>
            <source>Setting</source>
            <translation>Ustawienie</translation>
        </message>
        <message>
            <source>Varied: {name}</source>
            <translation>Zmieniany: {name}</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/ranges</name>
        <message>
            <source>even steps</source>
            <translation>równe kroki</translation>
        </message>
        <message>
            <source>log steps</source>
            <translation>kroki log.</translation>
        </message>
        <message>
            <source>any value</source>
            <translation>zakres ciągły</translation>
        </message>
        <message>
            <source>whole numbers</source>
            <translation>całkowite</translation>
        </message>
        <message>
            <source>a list</source>
            <translation>lista</translation>
        </message>
        <message>
            <source>from {low} to {high}, {count} values in {kind}</source>
            <translation>od {low} do {high}, {kind}, liczba wartości: {count}</translation>
        </message>
        <message>
            <source>from {low} to {high}, {kind}</source>
            <translation>od {low} do {high}, {kind}</translation>
        </message>
        <message>
            <source>time t</source>
            <translation>czas t</translation>
        </message>
    </context>
    <context>
        <name>findings/studies/slides</name>
        <message>
            <source>This study has nothing to present yet.</source>
            <translation>Ta analiza nie ma jeszcze wyników do pokazania.</translation>
        </message>
    </context>
    <context>
        <name>findings/teacher</name>
        <message>
            <source>Workbook</source>
            <translation>Skoroszyt</translation>
        </message>
        <message>
            <source>CSV table</source>
            <translation>Tabela CSV</translation>
        </message>
        <message>
            <source>Its name must end in one of these: {endings}</source>
            <translation>Nazwa musi mieć jedno z rozszerzeń: {endings}</translation>
        </message>
        <message>
            <source>{structure}: R, diagram</source>
            <translation>{structure}: R, schemat</translation>
        </message>
        <message>
            <source>{structure}: R, graph</source>
            <translation>{structure}: R, graf</translation>
        </message>
        <message>
            <source>Right choices</source>
            <translation>Poprawne wybory</translation>
        </message>
        <message>
            <source>Answer key</source>
            <translation>Klucz odpowiedzi</translation>
        </message>
        <message numerus="yes">
            <source>{count} files to hand out are in {folder}.</source>
            <extracomment>{count} file to hand out is in {folder}.</extracomment>
            <translation>
                <numerusform>{count} plik do rozdania jest w folderze {folder}.</numerusform>
                <numerusform>{count} pliki do rozdania są w folderze {folder}.</numerusform>
                <numerusform>{count} plików do rozdania jest w folderze {folder}.</numerusform>
            </translation>
        </message>
        <message>
            <source>The answer key is beside that folder: {table} to read, and {key} for marking. Keep both to yourself.</source>
            <translation>Obok tego folderu jest klucz odpowiedzi: {table} do czytania i {key} do sprawdzania prac. Nie udostępniaj ich studentom.</translation>
        </message>
        <message>
            <source>The ranges allow fewer variants than there are groups, so some groups have the same inputs.</source>
            <translation>Zakresy dopuszczają mniej wariantów, niż jest grup, więc niektóre grupy mają te same dane.</translation>
        </message>
        <message>
            <source>Missing conclusions</source>
            <translation>Brakujące wnioski</translation>
        </message>
        <message>
            <source>Is it right?</source>
            <translation>Poprawny?</translation>
        </message>
        <message>
            <source>File</source>
            <translation>Plik</translation>
        </message>
        <message>
            <source>Remarks</source>
            <translation>Uwagi</translation>
        </message>
        <message>
            <source>Handed-in exercises</source>
            <translation>Oddane ćwiczenia</translation>
        </message>
        <message>
            <source>Files: {files}. In order: {good}. Not readable: {damaged}. Groups with no readable file: {missing}.</source>
            <translation>Pliki: {files}. Bez zastrzeżeń: {good}. Nieczytelne: {damaged}. Grupy bez czytelnego pliku: {missing}.</translation>
        </message>
        <message>
            <source>No structure reaches the requirement.</source>
            <translation>Żadna struktura nie spełnia wymagania.</translation>
        </message>
        <message>
            <source>not readable</source>
            <translation>plik nieczytelny</translation>
        </message>
        <message>
            <source>no file</source>
            <translation>brak pliku</translation>
        </message>
        <message>
            <source>not compared</source>
            <translation>nie porównano</translation>
        </message>
        <message>
            <source>as given</source>
            <translation>bez zmian</translation>
        </message>
        <message>
            <source>Transition rates</source>
            <translation>Intensywności przejść</translation>
        </message>
        <message>
            <source>changed: {inputs}</source>
            <translation>zmieniono: {inputs}</translation>
        </message>
        <message>
            <source>yes</source>
            <translation>tak</translation>
        </message>
        <message>
            <source>no: it misses the requirement</source>
            <translation>nie: nie spełnia wymagania</translation>
        </message>
        <message>
            <source>no: too many, as {fewest} would do</source>
            <translation>nie: za dużo, najmniejsza liczba to {fewest}</translation>
        </message>
        <message>
            <source>nothing chosen</source>
            <translation>brak wyboru</translation>
        </message>
        <message>
            <source>No readable file is this group's.</source>
            <translation>Żaden czytelny plik nie należy do tej grupy.</translation>
        </message>
        <message>
            <source>The answer key has no such group.</source>
            <translation>Takiej grupy nie ma w kluczu odpowiedzi.</translation>
        </message>
        <message>
            <source>Duplicate: this group's variant is also in {files}.</source>
            <translation>Duplikat: wariant tej grupy jest też w: {files}.</translation>
        </message>
        <message>
            <source>It is signed by group {group}.</source>
            <translation>Plik podpisała grupa {group}.</translation>
        </message>
    </context>
    <context>
        <name>findings/verdicts</name>
        <message>
            <source>met</source>
            <translation>spełnione</translation>
        </message>
        <message>
            <source>not met</source>
            <translation>niespełnione</translation>
        </message>
    </context>
    <context>
        <name>formats/disk</name>
        <message>
            <source>The file cannot be read: {cause}.</source>
            <translation>Nie można odczytać pliku: {cause}.</translation>
        </message>
        <message>
            <source>The file cannot be written: {cause}.</source>
            <translation>Nie można zapisać pliku: {cause}.</translation>
        </message>
        <message>
            <source>The file cannot be written: {cause}. Another program may have it open.</source>
            <translation>Nie można zapisać pliku: {cause}. Być może jest otwarty w innym programie.</translation>
        </message>
    </context>
    <context>
        <name>formats/explicit_chain</name>
        <message>
            <source>Say which label marks the states that are up, or failed (--up or --failed): {labels}.</source>
            <translation>Wskaż etykietę stanów zdatnych lub niezdatnych (--up lub --failed): {labels}.</translation>
        </message>
        <message>
            <source>Give the label of the up states or of the failed ones, not both.</source>
            <translation>Podaj etykietę stanów zdatnych albo niezdatnych, nie obie.</translation>
        </message>
        <message>
            <source>There is no label “{name}”.</source>
            <translation>Nie ma etykiety „{name}”.</translation>
        </message>
        <message>
            <source>It has: {labels}.</source>
            <translation>Dostępne: {labels}.</translation>
        </message>
        <message>
            <source>No .lab file lies beside it.</source>
            <translation>Obok nie ma pliku .lab.</translation>
        </message>
        <message>
            <source>The numbers that leave each state sum to 1, so this may be a discrete-time chain (DTMC). They are read as rates of a continuous-time chain. If they are probabilities of a step, the figures are wrong.</source>
            <translation>Liczby wychodzące z każdego stanu sumują się do 1, więc może to być łańcuch z czasem dyskretnym (DTMC). Odczytano je jako intensywności łańcucha z czasem ciągłym. Jeśli są prawdopodobieństwami przejścia w jednym kroku, wyniki są błędne.</translation>
        </message>
        <message>
            <source>Line {number}: {cause}</source>
            <translation>Wiersz {number}: {cause}</translation>
        </message>
        <message>
            <source>This is a {kind}. Only continuous-time chains (CTMC) are read.</source>
            <translation>To jest {kind}. Wczytywane są tylko łańcuchy z czasem ciągłym (CTMC).</translation>
        </message>
        <message>
            <source>Expected the numbers of states and of transitions, or the word ctmc.</source>
            <translation>Oczekiwano liczby stanów i liczby przejść albo słowa ctmc.</translation>
        </message>
        <message>
            <source>The file is empty.</source>
            <translation>Plik jest pusty.</translation>
        </message>
        <message>
            <source>The file ends after {found} transitions, but its header declares {declared}.</source>
            <translation>Plik kończy się za wcześnie. Liczba przejść: {found}, a według nagłówka: {declared}.</translation>
        </message>
        <message>
            <source>Expected a source state, a target state and a rate.</source>
            <translation>Oczekiwano stanu źródłowego, stanu docelowego i intensywności.</translation>
        </message>
        <message>
            <source>“{text}” is not the number of a state.</source>
            <translation>„{text}” nie jest numerem stanu.</translation>
        </message>
        <message>
            <source>There is no state {state}: the states run from 0 to {last}.</source>
            <translation>Nie ma stanu {state}: stany mają numery od 0 do {last}.</translation>
        </message>
        <message>
            <source>Line {number}</source>
            <translation>Wiersz {number}</translation>
        </message>
        <message>
            <source>“{text}” is not a rate.</source>
            <translation>„{text}” nie jest intensywnością.</translation>
        </message>
        <message>
            <source>The rate {text} is negative, or outside the range from 1e-300 to 1e300.</source>
            <translation>Intensywność {text} jest ujemna lub leży poza zakresem od 1e-300 do 1e300.</translation>
        </message>
        <message>
            <source>The label “{name}” is not declared.</source>
            <translation>Etykieta „{name}” nie jest zadeklarowana.</translation>
        </message>
        <message>
            <source>Expected labels such as 0="init", or #DECLARATION.</source>
            <translation>Oczekiwano etykiet w postaci 0="init" albo #DECLARATION.</translation>
        </message>
    </context>
    <context>
        <name>formats/explicit_chain_writer</name>
        <message>
            <source>A .lab file can only mark starting states, and cannot hold unequal initial probabilities.</source>
            <translation>Plik .lab może tylko oznaczyć stany początkowe; nie zapisze różnych prawdopodobieństw początkowych.</translation>
        </message>
    </context>
    <context>
        <name>formats/file_formats</name>
        <message>
            <source>“{name}” is a block diagram. Only a state graph can be written in this format.</source>
            <translation>„{name}” to schemat niezawodnościowy. W tym formacie można zapisać tylko graf stanów.</translation>
        </message>
        <message>
            <source>This format holds only rates, and these transitions are timed: {names}. A .wdne file keeps them.</source>
            <translation>Ten format mieści tylko intensywności, a te przejścia są czasowe: {names}. Zachowuje je plik .wdne.</translation>
        </message>
        <message>
            <source>This format holds no costs, and these have one: {names}. Remove the costs, or write a .wdne file.</source>
            <translation>Ten format nie mieści kosztów, a mają je: {names}. Usuń koszty albo zapisz plik .wdne.</translation>
        </message>
        <message>
            <source>“{name}” is a block diagram. Only a state graph can be written as a chain.</source>
            <translation>„{name}” to schemat niezawodnościowy. Jako łańcuch można zapisać tylko graf stanów.</translation>
        </message>
        <message>
            <source>{others} or {last}</source>
            <translation>{others} lub {last}</translation>
        </message>
    </context>
    <context>
        <name>formats/files</name>
        <message>
            <source>Its name must end in {suffixes}.</source>
            <translation>Nazwa musi kończyć się na {suffixes}.</translation>
        </message>
    </context>
    <context>
        <name>formats/graph_drawings</name>
        <message>
            <source>A TikZ picture holds at most {states} states and {arrows} transitions. Write DOT or GraphML instead.</source>
            <translation>Rysunek TikZ mieści najwyżej {states} stanów i {arrows} przejść. Zapisz graf jako DOT lub GraphML.</translation>
        </message>
    </context>
    <context>
        <name>formats/graphml_reader</name>
        <message>
            <source>This is not a GraphML file with exactly one graph.</source>
            <translation>To nie jest plik GraphML z dokładnie jednym grafem.</translation>
        </message>
        <message>
            <source>An edge shows one number and holds another as its “rate”. The “rate” is used, on these lines: {lines}.</source>
            <translation>Krawędź pokazuje jedną liczbę, a w polu „rate” ma inną. Użyto pola „rate” w wierszach: {lines}.</translation>
        </message>
        <message>
            <source>A state graph cannot have nested graphs or hyperedges.</source>
            <translation>Graf stanów nie może mieć grafów zagnieżdżonych ani hiperkrawędzi.</translation>
        </message>
        <message>
            <source>An edge ends at “{name}”, which is not a node.</source>
            <translation>Krawędź kończy się w „{name}”, a takiego węzła nie ma.</translation>
        </message>
        <message>
            <source>The edge has several labels: {labels}. Keep only the one that is its rate.</source>
            <translation>Krawędź ma kilka etykiet: {labels}. Zostaw tylko tę, która jest jej intensywnością.</translation>
        </message>
        <message>
            <source>The name is given twice.</source>
            <translation>Nazwa występuje dwa razy.</translation>
        </message>
        <message>
            <source>The edge has no direction, which a transition needs.</source>
            <translation>Krawędź nie ma kierunku, a przejście go wymaga.</translation>
        </message>
        <message>
            <source>The edge has an arrowhead at each end. Draw one arrow for each way, each with its rate.</source>
            <translation>Krawędź ma grot na obu końcach. Narysuj osobną strzałkę w każdą stronę, każdą z własną intensywnością.</translation>
        </message>
        <message>
            <source>“{text}” is not a number.</source>
            <translation>„{text}” nie jest liczbą.</translation>
        </message>
    </context>
    <context>
        <name>formats/hints</name>
        <message>
            <source>--unit and --column are for a table, such as a CSV file or a workbook.</source>
            <translation>Opcje --unit i --column dotyczą tabel, na przykład pliku CSV lub skoroszytu.</translation>
        </message>
        <message>
            <source>Labels are for a .tra file. A project gives the class of each state itself.</source>
            <translation>Etykiety dotyczą pliku .tra. Projekt sam określa klasę każdego stanu.</translation>
        </message>
        <message>
            <source>--with is for an Open-PSA model that is kept in several files.</source>
            <translation>Opcja --with dotyczy modelu Open-PSA zapisanego w kilku plikach.</translation>
        </message>
    </context>
    <context>
        <name>formats/json_fields</name>
        <message>
            <source>“{place}” must be {wanted}.</source>
            <translation>„{place}” musi być {wanted}.</translation>
        </message>
        <message>
            <source>an object in curly brackets</source>
            <translation>obiektem w nawiasach klamrowych</translation>
        </message>
        <message>
            <source>“{place}” is missing.</source>
            <translation>Brak „{place}”.</translation>
        </message>
        <message>
            <source>a list in square brackets</source>
            <translation>listą w nawiasach kwadratowych</translation>
        </message>
        <message>
            <source>text in quotes</source>
            <translation>tekstem w cudzysłowie</translation>
        </message>
        <message>
            <source>true or false</source>
            <translation>wartością true lub false</translation>
        </message>
        <message>
            <source>a number, or an expression in quotes</source>
            <translation>liczbą lub wyrażeniem w cudzysłowie</translation>
        </message>
        <message>
            <source>two numbers, x and y, of at most ten million</source>
            <translation>parą liczb x i y, nie większych niż dziesięć milionów</translation>
        </message>
    </context>
    <context>
        <name>formats/json_text</name>
        <message>
            <source>The file is damaged, or is not a project: its JSON breaks at line {line}, column {column}.</source>
            <translation>Plik jest uszkodzony lub nie jest projektem: błąd JSON w wierszu {line}, kolumnie {column}.</translation>
        </message>
        <message>
            <source>There is not enough memory to read the file.</source>
            <translation>Za mało pamięci, aby wczytać plik.</translation>
        </message>
        <message>
            <source>The name “{name}” is given twice in one place.</source>
            <translation>Nazwa „{name}” występuje dwa razy w jednym miejscu.</translation>
        </message>
        <message>
            <source>{word} is not a number that a project can hold.</source>
            <translation>{word} nie jest liczbą, którą można zapisać w projekcie.</translation>
        </message>
    </context>
    <context>
        <name>formats/open_psa/common_causes</name>
        <message>
            <source>The distribution of the common-cause group “{name}” is neither exponential nor a probability.</source>
            <translation>Rozkład grupy o wspólnej przyczynie „{name}” nie jest ani wykładniczy, ani stałym prawdopodobieństwem.</translation>
        </message>
        <message>
            <source>The factor of “{name}” must be a constant.</source>
            <translation>Współczynnik grupy „{name}” musi być stałą.</translation>
        </message>
    </context>
    <context>
        <name>formats/open_psa/definitions</name>
        <message>
            <source>“{name}” is defined by more than one formula.</source>
            <translation>„{name}” ma więcej niż jedną formułę.</translation>
        </message>
        <message>
            <source>“{name}” uses “{tag}”, which no block diagram can express.</source>
            <translation>„{name}” używa „{tag}”, czego nie da się wyrazić schematem niezawodnościowym.</translation>
        </message>
        <message>
            <source>“{owner}” uses the {kind} “{name}”, which is not defined.</source>
            <translation>„{owner}” odwołuje się do „{name}” ({kind}), a brak takiej definicji.</translation>
        </message>
        <message>
            <source>If another file defines it, open the files together (--with on the command line).</source>
            <translation>Jeśli definicja jest w innym pliku, otwórz pliki razem (w wierszu poleceń: --with).</translation>
        </message>
        <message>
            <source>“{name}” is defined twice.</source>
            <translation>„{name}” zdefiniowano dwa razy.</translation>
        </message>
        <message>
            <source>“{name}” is a common-cause group of the model “{model}”. WDNE reads only “beta-factor”.</source>
            <translation>„{name}” to grupa o wspólnej przyczynie w modelu „{model}”. WDNE odczytuje tylko „beta-factor”.</translation>
        </message>
        <message>
            <source>The common-cause group “{name}” needs members, one distribution and one factor.</source>
            <translation>Grupa o wspólnej przyczynie „{name}” wymaga elementów, jednego rozkładu i jednego współczynnika.</translation>
        </message>
        <message>
            <source>The level of the factor of “{name}” must be the number of members.</source>
            <translation>Poziom współczynnika grupy „{name}” musi być równy liczbie jej elementów.</translation>
        </message>
        <message>
            <source>The model includes “{name}”. Open the files together (--with on the command line).</source>
            <translation>Model dołącza plik „{name}”. Otwórz pliki razem (w wierszu poleceń: --with).</translation>
        </message>
    </context>
    <context>
        <name>formats/open_psa/reader</name>
        <message>
            <source>This is not an Open-PSA file: its root is “{tag}”, not “opsa-mef”.</source>
            <translation>To nie jest plik Open-PSA: jego korzeniem jest „{tag}”, a nie „opsa-mef”.</translation>
        </message>
        <message>
            <source>Gates refer to each other in a circle: {circle}.</source>
            <translation>Bramki odwołują się do siebie cyklicznie: {circle}.</translation>
        </message>
        <message>
            <source>The file defines no gate, so it holds no fault tree. If another file does, open the files together (--with on the command line).</source>
            <translation>Plik nie definiuje żadnej bramki, więc nie zawiera drzewa niezdatności. Jeśli drzewo jest w innym pliku, otwórz pliki razem (w wierszu poleceń: --with).</translation>
        </message>
        <message>
            <source>The gate “{name}” has no formula.</source>
            <translation>Bramka „{name}” nie ma formuły.</translation>
        </message>
        <message>
            <source>“{tag}” in “{name}” has no arguments.</source>
            <translation>„{tag}” w „{name}” nie ma argumentów.</translation>
        </message>
        <message>
            <source>“{name}” asks for at least {k} of {n} arguments.</source>
            <translation>„{name}” wymaga co najmniej {k} z {n} argumentów.</translation>
        </message>
    </context>
    <context>
        <name>formats/open_psa/remarks</name>
        <message>
            <source>Only the fault trees are read. The event trees and their parts are left out: {names}.</source>
            <translation>Odczytano tylko drzewa niezdatności. Pominięto drzewa zdarzeń i ich części: {names}.</translation>
        </message>
        <message>
            <source>The phases of the mission are left out, so house events keep their own values: {names}.</source>
            <translation>Pominięto fazy misji, więc zdarzenia stałe (house events) zachowują własne wartości: {names}.</translation>
        </message>
        <message>
            <source>No gate needs these, and they cannot be read, so they are left out: {names}.</source>
            <translation>Pominięto definicje, których nie da się odczytać i których nie potrzebuje żadna bramka: {names}.</translation>
        </message>
        <message>
            <source>There are several top gates: {names}. Each is a model, and the figures are the first one's unless you choose another.</source>
            <translation>Jest kilka bramek szczytowych: {names}. Każda jest osobnym modelem, a wyniki dotyczą pierwszej, dopóki nie wybierzesz innej.</translation>
        </message>
        <message>
            <source>These events have no probability: {names}. Until they have one, only the cut sets and path sets can be found.</source>
            <translation>Te zdarzenia nie mają prawdopodobieństwa: {names}. Do czasu jego podania można wyznaczyć tylko przekroje i ścieżki.</translation>
        </message>
        <message>
            <source>These events are not defined, and are taken as basic events with no probability: {names}. Only the cut sets and path sets can be found. If another file defines them, open the files together (--with on the command line).</source>
            <translation>Te zdarzenia nie są zdefiniowane i przyjęto je jako zdarzenia podstawowe bez prawdopodobieństwa: {names}. Można wyznaczyć tylko przekroje i ścieżki. Jeśli definicje są w innym pliku, otwórz pliki razem (w wierszu poleceń: --with).</translation>
        </message>
        <message>
            <source>A random deviate is taken as its mean, and its spread is left out, in: {names}.</source>
            <translation>Zmienną losową zastąpiono jej wartością średnią, a rozrzut pominięto, w: {names}.</translation>
        </message>
        <message>
            <source>A random deviate becomes an uncertain parameter, whose value is its mean, in: {names}.</source>
            <translation>Zmienna losowa staje się parametrem niepewnym o wartości równej jej średniej w: {names}.</translation>
        </message>
        <message>
            <source>These events are repaired (GLM): {names}. So the probability of the top event is the unavailability. The unreliability counts no repair.</source>
            <translation>Te zdarzenia podlegają naprawie (GLM): {names}. Prawdopodobieństwem zdarzenia szczytowego jest więc niegotowość. Zawodność nie uwzględnia napraw.</translation>
        </message>
        <message>
            <source>These events are tested (periodic-test): {names}. So the probability of the top event is the unavailability. At the instant of a test it is the value just after the test.</source>
            <translation>Te zdarzenia są testowane (periodic-test): {names}. Prawdopodobieństwem zdarzenia szczytowego jest więc niegotowość. W chwili testu jest to wartość tuż po teście.</translation>
        </message>
        <message>
            <source>In these common-cause groups β is a share of the failure rate: {names}. A program that takes it as a share of the probability gives slightly different figures.</source>
            <translation>W tych grupach o wspólnej przyczynie β jest udziałem w intensywności uszkodzeń: {names}. Program, który traktuje je jako udział w prawdopodobieństwie, daje nieco inne wyniki.</translation>
        </message>
        <message>
            <source>These events depend on time by no known life law: {names}. Their probabilities are those at the mission time, and are wrong for any other time. To move it, set the parameter mission_time.</source>
            <translation>Te zdarzenia zależą od czasu inaczej niż według znanych rozkładów: {names}. Ich prawdopodobieństwa obliczono dla czasu misji i dla każdej innej chwili są błędne. Aby go zmienić, ustaw parametr mission_time.</translation>
        </message>
        <message>
            <source>A function or a condition was worked out once, and will not follow a change of parameters, in: {names}.</source>
            <translation>Funkcję lub warunek obliczono jednorazowo, więc zmiana parametrów na nie nie wpłynie, w: {names}.</translation>
        </message>
        <message>
            <source>The mission time is in years, so values with no unit are taken to be in years too: {names}.</source>
            <translation>Czas misji podano w latach, więc wartości bez jednostki także odniesiono do lat: {names}.</translation>
        </message>
        <message>
            <source>A value with no unit, beside one in years or FIT, is taken to be in hours in: {names}.</source>
            <translation>Wartość bez jednostki, stojącą obok wartości w latach lub FIT, odniesiono do godzin w: {names}.</translation>
        </message>
    </context>
    <context>
        <name>formats/open_psa/units</name>
        <message>
            <source>The unit “{unit}” is not known. Open-PSA has: {units}.</source>
            <translation>Jednostka „{unit}” jest nieznana. Open-PSA ma jednostki: {units}.</translation>
        </message>
    </context>
    <context>
        <name>formats/open_psa/values</name>
        <message>
            <source>“{text}” is neither true nor false.</source>
            <translation>„{text}” nie jest ani true, ani false.</translation>
        </message>
        <message>
            <source>“{name}” is given in two different units.</source>
            <translation>„{name}” podano w dwóch różnych jednostkach.</translation>
        </message>
        <message>
            <source>Parameters refer to each other in a circle: {circle}.</source>
            <translation>Parametry odwołują się do siebie cyklicznie: {circle}.</translation>
        </message>
        <message>
            <source>The parameter “{name}” has no value.</source>
            <translation>Parametr „{name}” nie ma wartości.</translation>
        </message>
        <message>
            <source>“{name}” uses “periodic-test” inside a formula. It is read only by itself.</source>
            <translation>„{name}” używa „periodic-test” wewnątrz wzoru. Jest on odczytywany tylko samodzielnie.</translation>
        </message>
        <message>
            <source>“{name}” uses “{tag}” in a way that WDNE does not read.</source>
            <translation>„{name}” używa „{tag}” w sposób, którego WDNE nie odczytuje.</translation>
        </message>
        <message>
            <source>“{name}” uses “periodic-test” with {count} arguments. Only the forms with 4 and 5 are read, in which a test takes no time and does no harm.</source>
            <translation>„{name}” używa „periodic-test” z liczbą argumentów {count}. Odczytywane są tylko postacie z 4 i 5 argumentami, w których test nie zajmuje czasu i nie powoduje uszkodzeń.</translation>
        </message>
        <message>
            <source>“{name}”: a Weibull law is read only with no shift.</source>
            <translation>„{name}”: rozkład Weibulla jest odczytywany tylko bez przesunięcia.</translation>
        </message>
        <message>
            <source>“{name}” uses a value in years or FIT, and it is unclear whether its formula converts the unit. Give the value in hours.</source>
            <translation>„{name}” używa wartości w latach lub FIT i nie wiadomo, czy wzór sam przelicza jednostkę. Podaj wartość w godzinach.</translation>
        </message>
        <message>
            <source>“{name}” has the value “{text}”, which is not a number.</source>
            <translation>„{name}” ma wartość „{text}”, która nie jest liczbą.</translation>
        </message>
    </context>
    <context>
        <name>formats/other_kinds</name>
        <message>
            <source>This is a fault tree in the Galileo format, which WDNE does not read. Export a static tree as Open-PSA XML. Turn a dynamic one into a Markov chain, and export that as .tra and .lab files.</source>
            <translation>To drzewo niezdatności w formacie Galileo, którego WDNE nie odczytuje. Drzewo statyczne wyeksportuj jako Open-PSA XML. Dynamiczne zamień na łańcuch Markowa i wyeksportuj go do plików .tra i .lab.</translation>
        </message>
        <message>
            <source>This is a JANI model, which WDNE does not read. Build its continuous-time chain in a model checker such as Storm, and export that as .tra and .lab files.</source>
            <translation>To model JANI, którego WDNE nie odczytuje. Zbuduj jego łańcuch z czasem ciągłym w programie takim jak Storm i wyeksportuj go do plików .tra i .lab.</translation>
        </message>
        <message>
            <source>This is a model in the PRISM language, which WDNE does not read. Export its continuous-time chain, and open the .tra file: prism MODEL -exporttrans chain.tra -exportlabels chain.lab</source>
            <translation>To model w języku PRISM, którego WDNE nie odczytuje. Wyeksportuj jego łańcuch z czasem ciągłym i otwórz plik .tra: prism MODEL -exporttrans chain.tra -exportlabels chain.lab</translation>
        </message>
        <message>
            <source>This file holds only the labels of a chain. Open the .tra file that lies beside it.</source>
            <translation>Ten plik zawiera tylko etykiety łańcucha. Otwórz leżący obok plik .tra.</translation>
        </message>
    </context>
    <context>
        <name>formats/project_reader</name>
        <message>
            <source>This is not a WDNE project: its “format” is not “wdne”.</source>
            <translation>To nie jest projekt WDNE: jego „format” jest inny niż „wdne”.</translation>
        </message>
        <message>
            <source>a whole number from 1</source>
            <translation>liczbą całkowitą od 1</translation>
        </message>
        <message>
            <source>The file has format version {version}, and this program reads up to version {known}. Use a newer WDNE.</source>
            <translation>Plik ma format w wersji {version}, a ten program czyta wersje do {known}. Użyj nowszego WDNE.</translation>
        </message>
        <message>
            <source>“graph” or “blocks”, not “{given}”</source>
            <translation>słowem „graph” lub „blocks”, a nie „{given}”</translation>
        </message>
        <message>
            <source>a component's name, or one of: series, parallel, k with of, copies with each, model, network</source>
            <translation>nazwą elementu lub jednym z: series, parallel, k wraz z of, copies wraz z each, model, network</translation>
        </message>
        <message>
            <source>two whole numbers, a column and a row</source>
            <translation>parą liczb całkowitych: kolumną i wierszem</translation>
        </message>
        <message>
            <source>a pair of names</source>
            <translation>parą nazw</translation>
        </message>
    </context>
    <context>
        <name>formats/safe_xml</name>
        <message>
            <source>Line {line} of {file}: {problem}</source>
            <translation>Wiersz {line} pliku {file}: {problem}</translation>
        </message>
        <message>
            <source>Line {line}: {problem}</source>
            <translation>Wiersz {line}: {problem}</translation>
        </message>
        <message>
            <source>“{tag}” has no “{name}”.</source>
            <translation>W „{tag}” brak „{name}”.</translation>
        </message>
        <message>
            <source>The file has more elements than the limit of {limit}.</source>
            <translation>Liczba elementów w pliku przekracza limit {limit}.</translation>
        </message>
        <message>
            <source>The file uses the XML entity “{name}”. Entities are not read, for safety.</source>
            <translation>Plik używa encji XML „{name}”. Ze względów bezpieczeństwa encje nie są wczytywane.</translation>
        </message>
        <message>
            <source>Line {line}: this is not well-formed XML ({cause}).</source>
            <translation>Wiersz {line}: to nie jest poprawny XML ({cause}).</translation>
        </message>
        <message>
            <source>The file declares an encoding that cannot be read. Save it as UTF-8.</source>
            <translation>Plik deklaruje kodowanie, którego nie można odczytać. Zapisz go w UTF-8.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/cells</name>
        <message>
            <source>The table has more columns than the limit of {limit}.</source>
            <translation>Tabela ma więcej kolumn, niż wynosi limit: {limit}.</translation>
        </message>
        <message>
            <source>the sheet's name</source>
            <translation>nazwa arkusza</translation>
        </message>
        <message>
            <source>the note on cell {cell}</source>
            <translation>notatka w komórce {cell}</translation>
        </message>
        <message>
            <source>cell {cell}</source>
            <translation>komórka {cell}</translation>
        </message>
        <message>
            <source>Cell {cell}</source>
            <translation>Komórka {cell}</translation>
        </message>
        <message>
            <source>Column {column}</source>
            <translation>Kolumna {column}</translation>
        </message>
        <message>
            <source>Row {row} has more cells than the header. Is a decimal comma splitting one?</source>
            <translation>Wiersz {row} ma więcej komórek niż nagłówek. Czy którejś nie dzieli przecinek dziesiętny?</translation>
        </message>
        <message>
            <source>The table is empty.</source>
            <translation>Tabela jest pusta.</translation>
        </message>
        <message>
            <source>Only the sheet “{name}” is read, and not: {others}.</source>
            <translation>Czytany jest tylko arkusz „{name}”, a pominięte są: {others}.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/code_pages</name>
        <message>
            <source>The text is read as {encoding}, which gives “{word}”. If it should be “{other}” ({other_encoding}), save the file as UTF-8.</source>
            <translation>Tekst odczytano jako {encoding}, co daje „{word}”. Jeśli powinno być „{other}” ({other_encoding}), zapisz plik jako UTF-8.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/counts</name>
        <message>
            <source>A count must be a whole number. Write 0 for a part that is not fitted.</source>
            <translation>Liczba sztuk musi być całkowita. Dla elementu niezamontowanego wpisz 0.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/delimited</name>
        <message>
            <source>A row is longer than the limit of {limit} characters.</source>
            <translation>Wiersz jest dłuższy niż limit {limit} znaków.</translation>
        </message>
        <message>
            <source>The table has more lines than the limit of {limit}.</source>
            <translation>Tabela ma więcej wierszy, niż wynosi limit: {limit}.</translation>
        </message>
        <message>
            <source>Row {row} has a stray quotation mark, or too long a cell.</source>
            <translation>Wiersz {row} ma zbędny cudzysłów lub zbyt długą komórkę.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/hinted</name>
        <message>
            <source>A column cannot mean “{given}”. These it can: {known}.</source>
            <translation>Kolumna nie może mieć znaczenia „{given}”. Możliwe są: {known}.</translation>
        </message>
        <message>
            <source>The column {column} is given two meanings.</source>
            <translation>Kolumnie {column} nadano dwa znaczenia.</translation>
        </message>
        <message>
            <source>{column} is not read as a rate or a time, so it takes no unit. Give its meaning with --column.</source>
            <translation>Kolumna {column} nie jest czytana jako intensywność ani czas, więc nie ma jednostki. Podaj jej znaczenie opcją --column.</translation>
        </message>
        <message>
            <source>Several columns are headed {name}. Give the letter of one: {letters}.</source>
            <translation>Kilka kolumn ma nagłówek {name}. Podaj literę jednej z nich: {letters}.</translation>
        </message>
        <message>
            <source>No column is headed {name}. The headers are: {headers}.</source>
            <translation>Żadna kolumna nie ma nagłówka {name}. Nagłówki to: {headers}.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/layout</name>
        <message>
            <source>Two columns mean “{role}”. Keep one.</source>
            <translation>Dwie kolumny mają znaczenie „{role}”. Zostaw jedną.</translation>
        </message>
        <message>
            <source>Both MTTR and the repair rate are given. Keep one.</source>
            <translation>Podano i MTTR, i intensywność napraw. Zostaw jedno z nich.</translation>
        </message>
        <message>
            <source>Rate, MTBF or FIT</source>
            <translation>Intensywność, MTBF lub FIT</translation>
        </message>
        <message>
            <source>No column was found for: {missing}. The headers are: {headers}. Give the meaning of a column in the preview, or with --column.</source>
            <translation>Nie znaleziono kolumny: {missing}. Nagłówki to: {headers}. Podaj znaczenie kolumny w podglądzie lub opcją --column.</translation>
        </message>
        <message>
            <source>More than one column gives the rate, as rate, MTBF or FIT. Keep one.</source>
            <translation>Więcej niż jedna kolumna podaje intensywność (wprost, jako MTBF lub FIT). Zostaw jedną.</translation>
        </message>
        <message>
            <source>There is no row below the header.</source>
            <translation>Pod nagłówkiem nie ma żadnego wiersza.</translation>
        </message>
        <message>
            <source>{column} is taken to mean “{role}”.</source>
            <translation>Przyjęto, że kolumna {column} to „{role}”.</translation>
        </message>
        <message>
            <source>Columns of numbers that are not used: {names}.</source>
            <translation>Nieużyte kolumny z liczbami: {names}.</translation>
        </message>
        <message>
            <source>No column gives a count, so each row is one piece.</source>
            <translation>Żadna kolumna nie podaje liczby sztuk, więc każdy wiersz to jedna sztuka.</translation>
        </message>
        <message>
            <source>{column} is not used: all parts are put in series.</source>
            <translation>Kolumna {column} nie jest używana: wszystkie elementy są łączone szeregowo.</translation>
        </message>
        <message>
            <source>The comma in “{text}” is read as a decimal mark, as is usual in Polish.</source>
            <translation>Przecinek w „{text}” odczytano jako dziesiętny, zgodnie z polskim zapisem.</translation>
        </message>
        <message>
            <source>“{text}” is read as {whole}, and not as a decimal.</source>
            <translation>„{text}” odczytano jako {whole}, a nie jako ułamek dziesiętny.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/life/columns</name>
        <message>
            <source>Not used</source>
            <translation>Nieużywana</translation>
        </message>
        <message>
            <source>Last seen working</source>
            <translation>Ostatnio sprawny</translation>
        </message>
        <message>
            <source>Found failed</source>
            <translation>Zastany uszkodzony</translation>
        </message>
        <message>
            <source>Date of installation</source>
            <translation>Data instalacji</translation>
        </message>
        <message>
            <source>Date of failure</source>
            <translation>Data uszkodzenia</translation>
        </message>
        <message>
            <source>Unit of a number</source>
            <translation>Jednostka liczby</translation>
        </message>
        <message>
            <source>This column is not read as a time, so it takes no unit.</source>
            <translation>Ta kolumna nie jest czytana jako czas, więc nie ma jednostki.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/life/dates</name>
        <message>
            <source>{text} is not a date. Write it as in 2024-03-31.</source>
            <translation>{text} nie jest datą. Zapisz ją w postaci 2024-03-31.</translation>
        </message>
        <message>
            <source>{text} may be {first} or {second}, and no other date settles which. Write it in one of these ways.</source>
            <translation>{text} może oznaczać {first} albo {second}, a żadna inna data tego nie rozstrzyga. Zapisz ją na jeden z tych sposobów.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/life/records</name>
        <message>
            <source>The table has no dates, so the end of observation is not used.</source>
            <translation>Tabela nie zawiera dat, więc koniec obserwacji nie jest używany.</translation>
        </message>
        <message>
            <source>Life data need the column “time”, or “lower” and “upper”, or “installed” and “failed”, and only one of these sets. The headers are: {headers}. Give the meaning of a column in the preview, or with --column.</source>
            <translation>Dane o trwałości wymagają kolumny „czas”, albo „od” i „do”, albo „data instalacji” i „data uszkodzenia”, i tylko jednego z tych zestawów. Nagłówki to: {headers}. Podaj znaczenie kolumny w podglądzie lub opcją --column.</translation>
        </message>
        <message>
            <source>Row {row} is a total or a note, and is left out.</source>
            <translation>Wiersz {row} jest sumą lub uwagą i został pominięty.</translation>
        </message>
        <message>
            <source>Columns not used: {names}.</source>
            <translation>Nieużyte kolumny: {names}.</translation>
        </message>
        <message>
            <source>{unit} is no unit of time, so the times are taken as written.</source>
            <translation>{unit} nie jest jednostką czasu, więc czasy przyjęto tak, jak je zapisano.</translation>
        </message>
        <message>
            <source>The unit {unit} is taken from the text above the header.</source>
            <translation>Jednostkę {unit} wzięto z tekstu nad nagłówkiem.</translation>
        </message>
        <message>
            <source>A row with no count is read as one unit.</source>
            <translation>Wiersz bez liczby sztuk oznacza jeden egzemplarz.</translation>
        </message>
        <message>
            <source>The status does not agree with the times of this row.</source>
            <translation>Stan nie zgadza się z czasami w tym wierszu.</translation>
        </message>
        <message>
            <source>An empty lower end is read as 0.</source>
            <translation>Pusty początek przedziału odczytano jako 0.</translation>
        </message>
        <message>
            <source>Some times have a unit and others have none. Give the unit of the column.</source>
            <translation>Część czasów ma jednostkę, a część nie. Podaj jednostkę kolumny.</translation>
        </message>
        <message>
            <source>End of observation</source>
            <translation>Koniec obserwacji</translation>
        </message>
        <message>
            <source>The date of installation is missing.</source>
            <translation>Brakuje daty instalacji.</translation>
        </message>
        <message>
            <source>The unit has failed, but the date is missing.</source>
            <translation>Egzemplarz jest uszkodzony, ale brakuje daty.</translation>
        </message>
        <message>
            <source>With no date here, the unit still works. Give the end of observation in the preview, or with --until.</source>
            <translation>Brak daty oznacza, że egzemplarz nadal działa. Podaj koniec obserwacji w podglądzie lub opcją --until.</translation>
        </message>
        <message>
            <source>In {text}, the day is read first.</source>
            <translation>W dacie {text} pierwszą liczbę odczytano jako dzień.</translation>
        </message>
        <message>
            <source>{date} is after the end of observation, {until}.</source>
            <translation>{date} wypada po końcu obserwacji, {until}.</translation>
        </message>
        <message>
            <source>{date} is before the installation, {installed}.</source>
            <translation>{date} wypada przed instalacją, {installed}.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/life/statuses</name>
        <message>
            <source>A row with no status is read as a failure.</source>
            <translation>Wiersz bez stanu odczytano jako uszkodzenie.</translation>
        </message>
        <message>
            <source>The status 1 is read as failed, and 0 as working.</source>
            <translation>Stan 1 odczytano jako uszkodzony, a 0 jako sprawny.</translation>
        </message>
        <message>
            <source>The status {text} is not known. Write “failed” or “working”, or F or S.</source>
            <translation>Stan {text} jest nieznany. Wpisz „uszkodzony” lub „sprawny”, albo F lub S.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/life/times</name>
        <message>
            <source>The time is missing.</source>
            <translation>Brakuje czasu.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/lines</name>
        <message>
            <source>Part</source>
            <translation>Element</translation>
        </message>
        <message>
            <source>Failure mode of the part above</source>
            <translation>Rodzaj uszkodzenia elementu powyżej</translation>
        </message>
        <message>
            <source>Left out: a total</source>
            <translation>Pominięty: suma</translation>
        </message>
        <message>
            <source>Left out: a result</source>
            <translation>Pominięty: wynik</translation>
        </message>
        <message>
            <source>Left out: a heading or a note</source>
            <translation>Pominięty: nagłówek lub uwaga</translation>
        </message>
        <message>
            <source>Left out: not fitted</source>
            <translation>Pominięty: niezamontowany</translation>
        </message>
        <message>
            <source>Left out</source>
            <translation>Pominięty</translation>
        </message>
        <message>
            <source>row {row}</source>
            <translation>wiersz {row}</translation>
        </message>
        <message>
            <source>{name} in row {row}</source>
            <translation>{name} w wierszu {row}</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/measured</name>
        <message>
            <source>from {source}</source>
            <translation>źródło: {source}</translation>
        </message>
        <message>
            <source>A mean time must be above 0.</source>
            <translation>Średni czas musi być większy od 0.</translation>
        </message>
        <message>
            <source>{column} is read in “{unit}”, {origin}.</source>
            <translation>Jednostką kolumny {column} jest „{unit}”, {origin}.</translation>
        </message>
        <message>
            <source>{column} gives no unit of time, so {unit} is assumed.</source>
            <translation>Kolumna {column} nie podaje jednostki czasu, więc przyjęto {unit}.</translation>
        </message>
        <message>
            <source>In {column}, “{unit}” is taken to mean {meant}.</source>
            <translation>W kolumnie {column} zapis „{unit}” odczytano jako {meant}.</translation>
        </message>
        <message>
            <source>{unit} (assumed)</source>
            <translation>{unit} (przyjęto)</translation>
        </message>
        <message>
            <source>as each row says</source>
            <translation>podana w wierszach</translation>
        </message>
        <message>
            <source>These cells give no unit, and take that of an earlier row: {cells}.</source>
            <translation>Te komórki nie podają jednostki i przejmują ją z wcześniejszego wiersza: {cells}.</translation>
        </message>
        <message>
            <source>The mark of a footnote is no part of the number in: {cells}.</source>
            <translation>Znak przypisu nie należy do liczby w komórkach: {cells}.</translation>
        </message>
        <message>
            <source>A limit such as “&gt; 100” is read as the value itself in: {cells}.</source>
            <translation>Granicę, taką jak „&gt; 100”, odczytano jako samą wartość w komórkach: {cells}.</translation>
        </message>
        <message>
            <source>{column} is in “{first}” by {first_source}, but in “{second}” by {second_source}. Give its unit in its header, in the preview, or with --unit.</source>
            <translation>Kolumna {column} ma dwie jednostki: „{first}” ({first_source}) i „{second}” ({second_source}). Podaj jednostkę w nagłówku, w podglądzie lub opcją --unit.</translation>
        </message>
        <message>
            <source>{column} is read in “{unit}”, although {source} says “{other}”.</source>
            <translation>Jednostką kolumny {column} jest „{unit}”, chociaż {source} podaje „{other}”.</translation>
        </message>
        <message>
            <source>The unit is given as “{first}” and as “{second}”. Keep one.</source>
            <translation>Jednostkę podano jako „{first}” i jako „{second}”. Zostaw jedną.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/parts/failure_modes</name>
        <message>
            <source>The rates of the failure modes are added up for: {rows}.</source>
            <translation>Zsumowano intensywności rodzajów uszkodzeń: {rows}.</translation>
        </message>
        <message>
            <source>The part's rate is counted once for all its failure modes: {rows}.</source>
            <translation>Intensywność elementu policzono raz dla wszystkich jego rodzajów uszkodzeń: {rows}.</translation>
        </message>
        <message>
            <source>The failure modes do not add up to the part's own rate: {rows}.</source>
            <translation>Rodzaje uszkodzeń nie sumują się do intensywności elementu: {rows}.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/parts/odd_rates</name>
        <message>
            <source>No electronic part fails as often as these cells say: {cells}. “{text}” means a failure every {hours} h.</source>
            <translation>Żaden element elektroniczny nie uszkadza się tak często, jak podają komórki: {cells}. „{text}” oznacza uszkodzenie co {hours} h.</translation>
        </message>
        <message>
            <source>Is it a rate, or a time in years?</source>
            <translation>Czy to intensywność albo czas w latach?</translation>
        </message>
        <message>
            <source>Is it an MTBF, or a rate in a smaller unit?</source>
            <translation>Czy to MTBF albo intensywność w mniejszej jednostce?</translation>
        </message>
        <message>
            <source>No electronic part fails as seldom as these cells say: {cells}. “{text}” means {rate} per hour. Has the number been converted already?</source>
            <translation>Żaden element elektroniczny nie uszkadza się tak rzadko, jak podają komórki: {cells}. „{text}” oznacza {rate} na godzinę. Czy ta liczba nie została już przeliczona?</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/parts/parts_list</name>
        <message>
            <source>No column gives a count, so it is taken from the name or the designators: {rows}.</source>
            <translation>Żadna kolumna nie podaje liczby sztuk, więc wzięto ją z nazwy lub z oznaczeń: {rows}.</translation>
        </message>
        <message>
            <source>No column gives a count, so these are one piece each: {rows}.</source>
            <translation>Żadna kolumna nie podaje liczby sztuk, więc przyjęto po jednej: {rows}.</translation>
        </message>
        <message>
            <source>Taken for a total and left out: {rows}.</source>
            <translation>Uznano za sumę i pominięto: {rows}.</translation>
        </message>
        <message>
            <source>Taken for a total and left out, although the parts do not add up to it: {rows}.</source>
            <translation>Uznano za sumę i pominięto, chociaż suma elementów jest inna: {rows}.</translation>
        </message>
        <message>
            <source>Taken for a result and left out: {rows}.</source>
            <translation>Uznano za wynik i pominięto: {rows}.</translation>
        </message>
        <message>
            <source>Taken for a heading or a note and left out: {rows}.</source>
            <translation>Uznano za nagłówek lub uwagę i pominięto: {rows}.</translation>
        </message>
        <message>
            <source>Not fitted, and left out: {rows}.</source>
            <translation>Pominięto jako niezamontowane: {rows}.</translation>
        </message>
        <message>
            <source>Read as a part, but it equals the sum of other rows. Is it a total? {rows}.</source>
            <translation>Odczytano jako element, choć równa się sumie innych wierszy. Czy to suma? {rows}.</translation>
        </message>
        <message>
            <source>Read as a part, since it equals no sum. Is it a total or a result? {rows}.</source>
            <translation>Odczytano jako element, bo nie równa się żadnej sumie. Czy to suma albo wynik? {rows}.</translation>
        </message>
        <message>
            <source>An empty count is read as 1: {rows}.</source>
            <translation>Pustą liczbę sztuk odczytano jako 1: {rows}.</translation>
        </message>
        <message>
            <source>No row below the header is a part.</source>
            <translation>Żaden wiersz pod nagłówkiem nie jest elementem.</translation>
        </message>
        <message>
            <source>The name is missing.</source>
            <translation>Brak nazwy.</translation>
        </message>
        <message>
            <source>The number is missing.</source>
            <translation>Brak liczby.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/parts/series</name>
        <message>
            <source>Each row is a part of its own, although these names stand on several: {names}.</source>
            <translation>Każdy wiersz to osobny element, chociaż te nazwy się powtarzają: {names}.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/pasted_rows</name>
        <message>
            <source>Paste two filled columns, a name and a value. For more, use File → Open a table from the clipboard.</source>
            <translation>Wklej dwie wypełnione kolumny: nazwę i wartość. Dla większej liczby kolumn użyj Plik → Otwórz tabelę ze schowka.</translation>
        </message>
        <message>
            <source>“{name}” looks like a total, not a component. Copy the rows without it.</source>
            <translation>„{name}” wygląda na sumę, a nie na element. Skopiuj wiersze bez niej.</translation>
        </message>
        <message>
            <source>The column “{header}” is not understood. Head it rate, MTBF or FIT.</source>
            <translation>Nie rozpoznano kolumny „{header}”. Nazwij ją: intensywność, MTBF lub FIT.</translation>
        </message>
        <message>
            <source>“{header}” cannot be converted to the project's time unit, {unit}.</source>
            <translation>Kolumny „{header}” nie da się przeliczyć na jednostkę czasu projektu: {unit}.</translation>
        </message>
        <message>
            <source>Row “{name}”</source>
            <translation>Wiersz „{name}”</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/remarks</name>
        <message>
            <source>{items} and {n} more</source>
            <translation>{items} i jeszcze {n}</translation>
        </message>
        <message>
            <source>“{text}”</source>
            <translation>„{text}”</translation>
        </message>
        <message>
            <source>To change that, give its unit, as in: {option}</source>
            <translation>Aby to zmienić, podaj jednostkę, na przykład: {option}</translation>
        </message>
        <message>
            <source>To choose a column, use: {option}</source>
            <translation>Aby wybrać kolumnę, użyj: {option}</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/several_rates</name>
        <message>
            <source>It gives {found} per hour, but cell {other} gives {expected}. Correct one, or choose the column to read in the preview or with --column.</source>
            <translation>Podaje {found} na godzinę, a komórka {other} podaje {expected}. Popraw jedną z nich albo wybierz czytaną kolumnę w podglądzie lub opcją --column.</translation>
        </message>
        <message>
            <source>to agree with {column}</source>
            <translation>zgodnie z kolumną {column}</translation>
        </message>
        <message>
            <source>{column} is not the rate times the count, and is not used.</source>
            <translation>Kolumna {column} nie jest iloczynem intensywności i liczby sztuk, więc nie jest używana.</translation>
        </message>
        <message>
            <source>{total} is read rather than {each}, since it holds more than the counts that were found.</source>
            <translation>Czytana jest kolumna {total}, a nie {each}, bo uwzględnia więcej niż znalezione liczby sztuk.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/spectra</name>
        <message>
            <source>Unit</source>
            <translation>Jednostka</translation>
        </message>
        <message>
            <source>Voltage</source>
            <translation>Napięcie</translation>
        </message>
        <message>
            <source>Current</source>
            <translation>Prąd</translation>
        </message>
        <message>
            <source>No header was found. It needs “supply”, “field” and a column for each frequency, such as 50.</source>
            <translation>Nie znaleziono nagłówka. Potrzebne są kolumny „zasilacz”, „pole” i po jednej na każdą częstotliwość, np. 50.</translation>
        </message>
        <message>
            <source>There is no spectrum below the header.</source>
            <translation>Pod nagłówkiem nie ma żadnego widma.</translation>
        </message>
        <message>
            <source>Rows {a} and {b} have the same supply, field and load.</source>
            <translation>Wiersze {a} i {b} mają ten sam zasilacz, pole i obciążenie.</translation>
        </message>
        <message>
            <source>Without a unit, E is read in V/m and B in nT.</source>
            <translation>Gdy brak jednostki, E jest odczytywane w V/m, a B w nT.</translation>
        </message>
        <message>
            <source>The unit “{unit}” does not fit here. Use one of: {known}.</source>
            <translation>Jednostka „{unit}” tu nie pasuje. Użyj jednej z: {known}.</translation>
        </message>
        <message>
            <source>The column “{name}” is given twice.</source>
            <translation>Kolumna „{name}” występuje dwa razy.</translation>
        </message>
        <message>
            <source>“{text}” is not a frequency such as 50 Hz, nor “voltage” or “current”. Rename or remove it.</source>
            <translation>„{text}” nie jest częstotliwością (np. 50 Hz) ani kolumną „napięcie” czy „prąd”. Zmień nazwę lub usuń kolumnę.</translation>
        </message>
        <message>
            <source>The supply has no name.</source>
            <translation>Zasilacz nie ma nazwy.</translation>
        </message>
        <message>
            <source>The field must be E or B.</source>
            <translation>Polem musi być E lub B.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/transition_list</name>
        <message>
            <source>The class is “{given}”, but must be full, degraded or failed.</source>
            <translation>Podano klasę „{given}”, a dozwolone są: full, degraded, failed.</translation>
        </message>
        <message>
            <source>An earlier row gives “{name}” another class.</source>
            <translation>Wcześniejszy wiersz nadaje stanowi „{name}” inną klasę.</translation>
        </message>
        <message>
            <source>“{first}” and “{second}” are read as two states.</source>
            <translation>„{first}” i „{second}” odczytano jako dwa różne stany.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/words/headers</name>
        <message>
            <source>Name</source>
            <translation>Nazwa</translation>
        </message>
        <message>
            <source>MTBF</source>
            <translation>MTBF</translation>
        </message>
        <message>
            <source>FIT</source>
            <translation>FIT</translation>
        </message>
        <message>
            <source>Rate × count</source>
            <translation>Intensywność × liczba</translation>
        </message>
        <message>
            <source>MTBF ÷ count</source>
            <translation>MTBF ÷ liczba</translation>
        </message>
        <message>
            <source>Factor of the rate</source>
            <translation>Mnożnik intensywności</translation>
        </message>
        <message>
            <source>MTTR</source>
            <translation>MTTR</translation>
        </message>
        <message>
            <source>Repair rate</source>
            <translation>Intensywność napraw</translation>
        </message>
        <message>
            <source>Failure mode</source>
            <translation>Rodzaj uszkodzenia</translation>
        </message>
        <message>
            <source>Share of the mode</source>
            <translation>Udział rodzaju</translation>
        </message>
        <message>
            <source>Fitted or not</source>
            <translation>Czy zamontowany</translation>
        </message>
        <message>
            <source>Designator</source>
            <translation>Oznaczenie</translation>
        </message>
        <message>
            <source>Part number</source>
            <translation>Numer katalogowy</translation>
        </message>
        <message>
            <source>From state</source>
            <translation>Ze stanu</translation>
        </message>
        <message>
            <source>To state</source>
            <translation>Do stanu</translation>
        </message>
        <message>
            <source>Class of target</source>
            <translation>Klasa stanu docelowego</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/words/numbers</name>
        <message>
            <source>The value is outside the range from 1e-300 to 1e300.</source>
            <translation>Wartość leży poza zakresem od 1e-300 do 1e300.</translation>
        </message>
        <message>
            <source>“{text}” may be a decimal or {whole}. Write {decimal} or {whole}.</source>
            <translation>„{text}” może być ułamkiem dziesiętnym lub liczbą {whole}. Wpisz {decimal} albo {whole}.</translation>
        </message>
        <message>
            <source>It is {value}, but it cannot be negative.</source>
            <translation>Wartość wynosi {value}, a nie może być ujemna.</translation>
        </message>
        <message>
            <source>The formula {text} has no result. Open the file in a spreadsheet and save it.</source>
            <translation>Formuła {text} nie ma wyniku. Otwórz plik w arkuszu kalkulacyjnym i zapisz go.</translation>
        </message>
        <message>
            <source>“{text}” is a date or a time of day, not a number.</source>
            <translation>„{text}” to data lub godzina, a nie liczba.</translation>
        </message>
    </context>
    <context>
        <name>formats/tables/words/units</name>
        <message>
            <source>The unit “{unit}” does not suit this column. These would: {known}.</source>
            <translation>Jednostka „{unit}” nie pasuje do tej kolumny. Pasują np.: {known}.</translation>
        </message>
    </context>
    <context>
        <name>formats/typed_timings</name>
        <message>
            <source>after {time}</source>
            <translation>po {time}</translation>
        </message>
        <message>
            <source>every {time}</source>
            <translation>co {time}</translation>
        </message>
        <message>
            <source>Give these values, with a semicolon between them: {names}.</source>
            <translation>Podaj te wartości, oddzielone średnikiem: {names}.</translation>
        </message>
    </context>
    <context>
        <name>formats/typed_units</name>
        <message>
            <source>“{text}” has a unit, but this value takes none.</source>
            <translation>„{text}” ma jednostkę, a tę wartość podaje się bez niej.</translation>
        </message>
        <message>
            <source>“{text}” is a rate, but a time is needed here.</source>
            <translation>„{text}” to intensywność, a tu potrzebny jest czas.</translation>
        </message>
        <message>
            <source>“{text}” is a time, but a rate is needed here.</source>
            <translation>„{text}” to czas, a tu potrzebna jest intensywność.</translation>
        </message>
        <message>
            <source>Nothing can be converted to the project's time unit, “{unit}”.</source>
            <translation>Na jednostkę czasu projektu, „{unit}”, nie da się niczego przeliczyć.</translation>
        </message>
    </context>
    <context>
        <name>formats/workbooks/number_formats</name>
        <message>
            <source>stored as {stored}, shown as {shown}</source>
            <translation>zapisane jako {stored}, wyświetlane jako {shown}</translation>
        </message>
    </context>
    <context>
        <name>formats/workbooks/parts</name>
        <message>
            <source>The workbook is damaged, or is not an XLSX, XLS or ODS file.</source>
            <translation>Skoroszyt jest uszkodzony albo nie jest plikiem XLSX, XLS ani ODS.</translation>
        </message>
        <message>
            <source>This workbook has a password. Save a copy without it.</source>
            <translation>Ten skoroszyt jest chroniony hasłem. Zapisz kopię bez hasła.</translation>
        </message>
        <message>
            <source>Unpacked, the workbook is larger than the limit of 500 MB.</source>
            <translation>Po rozpakowaniu skoroszyt przekracza limit 500 MB.</translation>
        </message>
    </context>
    <context>
        <name>formats/workbooks/reader</name>
        <message>
            <source>Hidden sheets are not read: {names}.</source>
            <translation>Ukryte arkusze nie są czytane: {names}.</translation>
        </message>
        <message>
            <source>This workbook is from Excel 4 or older. Open it in a spreadsheet and save it as XLSX.</source>
            <translation>Ten skoroszyt pochodzi z Excela 4 lub starszego. Otwórz go w arkuszu kalkulacyjnym i zapisz jako XLSX.</translation>
        </message>
        <message>
            <source>This file is really a web page (HTML). Open it in a spreadsheet and save it as XLSX.</source>
            <translation>Ten plik jest w rzeczywistości stroną WWW (HTML). Otwórz go w arkuszu kalkulacyjnym i zapisz jako XLSX.</translation>
        </message>
        <message>
            <source>This file is really XML text. Open it in a spreadsheet and save it as XLSX.</source>
            <translation>Ten plik jest w rzeczywistości tekstem XML. Otwórz go w arkuszu kalkulacyjnym i zapisz jako XLSX.</translation>
        </message>
    </context>
    <context>
        <name>formats/workbooks/sheets</name>
        <message>
            <source>The table has more cells than the limit of {limit}.</source>
            <translation>Liczba komórek tabeli przekracza limit {limit}.</translation>
        </message>
        <message>
            <source>The workbook has more texts, styles or merges than the limit of {limit}.</source>
            <translation>Skoroszyt ma więcej tekstów, stylów lub scaleń, niż wynosi limit: {limit}.</translation>
        </message>
        <message>
            <source>The workbook has more sheets than the limit of {limit}.</source>
            <translation>Skoroszyt ma więcej arkuszy, niż wynosi limit: {limit}.</translation>
        </message>
        <message>
            <source>A number merged over several rows stands in each. See these rows: {rows}.</source>
            <translation>Liczba w komórce scalonej z kilku wierszy liczy się w każdym z nich. Sprawdź wiersze: {rows}.</translation>
        </message>
        <message>
            <source>Hidden rows, such as row {row}, are read too.</source>
            <translation>Wczytywane są też ukryte wiersze, np. wiersz {row}.</translation>
        </message>
        <message>
            <source>Cells that are struck through are read like any others. See these rows: {rows}.</source>
            <translation>Przekreślone komórki są czytane tak jak pozostałe. Sprawdź wiersze: {rows}.</translation>
        </message>
        <message>
            <source>Where part of a cell is struck through, it is left out. See these rows: {rows}.</source>
            <translation>Przekreślona część komórki jest pomijana. Sprawdź wiersze: {rows}.</translation>
        </message>
    </context>
    <context>
        <name>formats/workbooks/writer</name>
        <message>
            <source>Sheet</source>
            <translation>Arkusz</translation>
        </message>
        <message>
            <source>A sheet holds at most 1,048,576 rows and 16,384 columns. Write a CSV file instead.</source>
            <translation>Arkusz mieści najwyżej 1 048 576 wierszy i 16 384 kolumny. Zapisz plik CSV.</translation>
        </message>
    </context>
    <context>
        <name>formats/workbooks/xls</name>
        <message>
            <source>Formats and raised text are not seen in a workbook of Excel 95. Check them, or save it as XLSX.</source>
            <translation>W skoroszycie Excela 95 nie są odczytywane formaty ani indeksy górne. Sprawdź je albo zapisz plik jako XLSX.</translation>
        </message>
    </context>
    <context>
        <name>formats/workbooks/xlsx</name>
        <message>
            <source>This is a binary workbook (XLSB). Open it in a spreadsheet and save it as XLSX.</source>
            <translation>To skoroszyt binarny (XLSB). Otwórz go w arkuszu kalkulacyjnym i zapisz jako XLSX.</translation>
        </message>
    </context>
    <context>
        <name>model/blocks</name>
        <message>
            <source>Series of {n}</source>
            <translation>Szeregowo: {n}</translation>
        </message>
        <message>
            <source>Parallel of {n}</source>
            <translation>Równolegle: {n}</translation>
        </message>
        <message>
            <source>{k} out of {n}</source>
            <translation>{k} z {n}</translation>
        </message>
        <message>
            <source>{k} of {n} copies</source>
            <translation>Kopie: {k} z {n}</translation>
        </message>
        <message>
            <source>Network of {n}</source>
            <translation>Sieć: {n}</translation>
        </message>
    </context>
    <context>
        <name>model/chain</name>
        <message>
            <source>Transition {arrow} is timed, and this needs a rate on every transition.</source>
            <translation>Przejście {arrow} jest czasowe, a tu każde przejście musi mieć intensywność.</translation>
        </message>
        <message>
            <source>The graph “{name}” has no state of safety failure, so it never fails.</source>
            <translation>Graf „{name}” nie ma stanu zawodności bezpieczeństwa, więc system nigdy nie zawodzi.</translation>
        </message>
        <message>
            <source>The graph “{name}” has no states yet.</source>
            <translation>Graf „{name}” nie ma jeszcze stanów.</translation>
        </message>
        <message>
            <source>State “{name}”: its class is “{given}”, but must be full, degraded or failed.</source>
            <translation>Stan „{name}”: podano klasę „{given}”, a dozwolone są: full, degraded, failed.</translation>
        </message>
        <message>
            <source>State “{name}” cannot be reached from the start.</source>
            <translation>Stan „{name}” jest nieosiągalny ze stanu początkowego.</translation>
        </message>
        <message>
            <source>Initial probability of “{name}”</source>
            <translation>Prawdopodobieństwo początkowe stanu „{name}”</translation>
        </message>
        <message>
            <source>The initial probabilities of “{name}” sum to {sum}, not 1.</source>
            <translation>Prawdopodobieństwa początkowe w „{name}” sumują się do {sum}, a nie do 1.</translation>
        </message>
        <message>
            <source>Transition {arrow}</source>
            <translation>Przejście {arrow}</translation>
        </message>
        <message>
            <source>There is no state “{name}”.</source>
            <translation>Nie ma stanu „{name}”.</translation>
        </message>
        <message>
            <source>Transition {arrow} has a rate, so its “{key}” has no effect.</source>
            <translation>Przejście {arrow} ma intensywność, więc klucz „{key}” nie ma na nie wpływu.</translation>
        </message>
        <message>
            <source>Rate of {arrow}</source>
            <translation>Intensywność przejścia {arrow}</translation>
        </message>
        <message>
            <source>Transition {arrow} is a self-loop and has no effect.</source>
            <translation>Przejście {arrow} jest pętlą własną i niczego nie zmienia.</translation>
        </message>
        <message>
            <source>Cost of “{name}”</source>
            <translation>Koszt „{name}”</translation>
        </message>
    </context>
    <context>
        <name>model/checks</name>
        <message>
            <source>In scenario “{name}”: {problem}</source>
            <translation>W scenariuszu „{name}”: {problem}</translation>
        </message>
        <message>
            <source>Scenario “{scenario}” sets “{name}”, which is not a parameter.</source>
            <translation>Scenariusz „{scenario}” ustawia „{name}”, a nie ma takiego parametru.</translation>
        </message>
        <message>
            <source>The key “{key}” in {place} is not known. It is kept, but not used.</source>
            <translation>Nieznany klucz „{key}” ({place}). Zostaje zachowany, ale nie jest używany.</translation>
        </message>
        <message>
            <source>The key “requirements” is kept, but not used. It must hold an object for each requirement, with text for its measure, model and scenario, and a number or an expression for its time and its limits.</source>
            <translation>Klucz „requirements” zostaje zachowany, ale nie jest używany. Musi zawierać obiekt dla każdego wymagania: miarę, model i scenariusz jako tekst, a czas i granice jako liczby lub wyrażenia.</translation>
        </message>
        <message>
            <source>The key “uncertain” is kept, but not used. It must hold an object for each parameter, with text for its distribution, and a number or an expression for each of that distribution's keys.</source>
            <translation>Klucz „uncertain” zostaje zachowany, ale nie jest używany. Musi zawierać obiekt dla każdego parametru, z nazwą rozkładu oraz liczbą lub wyrażeniem dla każdego klucza tego rozkładu.</translation>
        </message>
        <message>
            <source>the project</source>
            <translation>projekt</translation>
        </message>
        <message>
            <source>study “{name}”</source>
            <translation>analiza „{name}”</translation>
        </message>
        <message>
            <source>requirement “{name}”</source>
            <translation>wymaganie „{name}”</translation>
        </message>
        <message>
            <source>common cause “{name}”</source>
            <translation>wspólna przyczyna „{name}”</translation>
        </message>
        <message>
            <source>the distribution of “{name}”</source>
            <translation>rozkład parametru „{name}”</translation>
        </message>
        <message>
            <source>component “{name}”</source>
            <translation>element „{name}”</translation>
        </message>
        <message>
            <source>model “{name}”</source>
            <translation>model „{name}”</translation>
        </message>
    </context>
    <context>
        <name>model/edits/bare_numbers</name>
        <message>
            <source>Must work</source>
            <translation>Wymagane zdatne</translation>
        </message>
    </context>
    <context>
        <name>model/edits/common_causes</name>
        <message>
            <source>β of diagnosed failures</source>
            <translation>β uszkodzeń wykrywanych od razu</translation>
        </message>
        <message>
            <source>Select the blocks that can fail together.</source>
            <translation>Zaznacz bloki, które mogą uszkodzić się razem.</translation>
        </message>
        <message>
            <source>These blocks are in two common causes, “{first}” and “{second}”. A component can be in only one.</source>
            <translation>Te bloki należą do dwóch wspólnych przyczyn: „{first}” i „{second}”. Element może należeć tylko do jednej.</translation>
        </message>
        <message>
            <source>“{name}” is already in the common cause “{other}”.</source>
            <translation>„{name}” należy już do wspólnej przyczyny „{other}”.</translation>
        </message>
    </context>
    <context>
        <name>model/edits/dependants</name>
        <message>
            <source>Models</source>
            <translation>Modele</translation>
        </message>
        <message>
            <source>Scenarios</source>
            <translation>Scenariusze</translation>
        </message>
        <message>
            <source>Sliders</source>
            <translation>Suwaki</translation>
        </message>
    </context>
    <context>
        <name>model/edits/expansion</name>
        <message>
            <source>The diagram “{name}” as states, with a repair crew for each part.</source>
            <translation>Schemat „{name}” w postaci stanów, z osobną ekipą naprawczą dla każdego elementu.</translation>
        </message>
        <message>
            <source>The diagram “{name}” as states. Repair crews: {crews}.</source>
            <translation>Schemat „{name}” w postaci stanów. Ekipy naprawcze: {crews}.</translation>
        </message>
        <message>
            <source>{name} as a graph</source>
            <translation>{name} jako graf</translation>
        </message>
        <message>
            <source>“{name}” is a common cause, which the expansion cannot show.</source>
            <translation>„{name}” to wspólna przyczyna, której rozwinięcie w graf nie potrafi pokazać.</translation>
        </message>
        <message>
            <source>“{name}” has tests or planned replacement, which no rate can stand for.</source>
            <translation>Element „{name}” ma testy lub wymiany profilaktyczne, których nie zastąpi żadna intensywność.</translation>
        </message>
        <message>
            <source>“{name}” is not exponential. Only exponential parts make a state graph.</source>
            <translation>„{name}” nie ma rozkładu wykładniczego. Graf stanów powstaje tylko z elementów o takim rozkładzie.</translation>
        </message>
        <message>
            <source>The graph would have more states than the budget of {limit}. Draw parts that are alike as copies, or expand a sub-diagram.</source>
            <translation>Liczba stanów grafu przekroczyłaby limit {limit}. Narysuj jednakowe elementy jako kopie lub rozwiń podschemat.</translation>
        </message>
        <message>
            <source>Every part works</source>
            <translation>Wszystkie elementy są zdatne</translation>
        </message>
        <message>
            <source>Failed: {parts}</source>
            <translation>Niezdatne: {parts}</translation>
        </message>
    </context>
    <context>
        <name>model/edits/factors</name>
        <message>
            <source>There is no failure rate to multiply.</source>
            <translation>Nie ma intensywności uszkodzeń do pomnożenia.</translation>
        </message>
        <message>
            <source>Factor</source>
            <translation>Mnożnik</translation>
        </message>
    </context>
    <context>
        <name>model/edits/graphs</name>
        <message>
            <source>Transition {arrow} fires after a time, so it cannot be shared between two sub-states.</source>
            <translation>Przejście {arrow} następuje po czasie, więc nie można go rozdzielić między dwa podstany.</translation>
        </message>
    </context>
    <context>
        <name>model/edits/law_conversion</name>
        <message>
            <source>graph: {name}</source>
            <translation>graf: {name}</translation>
        </message>
        <message>
            <source>spare units: {count}</source>
            <translation>egzemplarze rezerwowe: {count}</translation>
        </message>
    </context>
    <context>
        <name>model/edits/laws</name>
        <message>
            <source>The law “{law}” has no place for these values of “{name}”: {values}. Undo brings them back.</source>
            <translation>W rozkładzie „{law}” nie ma miejsca na te wartości elementu „{name}”: {values}. Polecenie Cofnij je przywraca.</translation>
        </message>
    </context>
    <context>
        <name>model/edits/names</name>
        <message>
            <source>A name cannot be empty.</source>
            <translation>Nazwa nie może być pusta.</translation>
        </message>
        <message>
            <source>The name “{name}” is already in use.</source>
            <translation>Nazwa „{name}” jest już zajęta.</translation>
        </message>
    </context>
    <context>
        <name>model/edits/path_sets</name>
        <message>
            <source>Type a path set on each line, such as: A, D</source>
            <translation>W każdym wierszu wpisz jedną ścieżkę zdatności, np.: A, D</translation>
        </message>
        <message>
            <source>Type the names on the first line, and then a row of 1s and 0s for each working state.</source>
            <translation>W pierwszym wierszu wpisz nazwy, a pod nimi wiersz zer i jedynek dla każdego stanu zdatności.</translation>
        </message>
        <message>
            <source>There are more rows than the limit of {limit}.</source>
            <translation>Liczba wierszy przekracza limit {limit}.</translation>
        </message>
        <message>
            <source>The table must have a working state, and the system must fail when all its components do.</source>
            <translation>Tabela musi zawierać stan zdatności, a system musi być niezdatny, gdy niezdatne są wszystkie elementy.</translation>
        </message>
        <message>
            <source>The name “{name}” heads two columns.</source>
            <translation>Nazwa „{name}” jest nagłówkiem dwóch kolumn.</translation>
        </message>
        <message>
            <source>The first line must name the components.</source>
            <translation>Pierwszy wiersz musi zawierać nazwy elementów.</translation>
        </message>
        <message numerus="yes">
            <source>Row {row} must have {count} cells, each 1 or 0.</source>
            <extracomment>Row {row} must have {count} cell, 1 or 0.</extracomment>
            <translation>
                <numerusform>Wiersz {row} musi mieć {count} komórkę, z 1 lub 0.</numerusform>
                <numerusform>Wiersz {row} musi mieć {count} komórki, w każdej 1 lub 0.</numerusform>
                <numerusform>Wiersz {row} musi mieć {count} komórek, w każdej 1 lub 0.</numerusform>
            </translation>
        </message>
        <message>
            <source>Rows {first} and {second} give one state two outcomes.</source>
            <translation>Wiersze {first} i {second} przypisują jednemu stanowi dwa różne wyniki.</translation>
        </message>
        <message>
            <source>The table is not monotone: row {row} ({state}) works, but row {other} ({better}), where “{name}” works too, fails.</source>
            <translation>Tabela nie jest monotoniczna: w wierszu {row} ({state}) system jest zdatny, a w wierszu {other} ({better}), gdzie działa też „{name}”, już nie.</translation>
        </message>
        <message>
            <source>The table is not monotone: row {row} ({state}) works, but the row ({better}), where “{name}” works too, is missing.</source>
            <translation>Tabela nie jest monotoniczna: w wierszu {row} ({state}) system jest zdatny, a brak wiersza ({better}), w którym działa też „{name}”.</translation>
        </message>
        <message>
            <source>There are more path sets than the limit of {limit}.</source>
            <translation>Liczba ścieżek zdatności przekracza limit {limit}.</translation>
        </message>
    </context>
    <context>
        <name>model/edits/regrouping</name>
        <message>
            <source>The selected blocks are in different groups. Drag them next to each other first.</source>
            <translation>Zaznaczone bloki należą do różnych grup. Najpierw przeciągnij je obok siebie.</translation>
        </message>
        <message>
            <source>These blocks are in series already. To add a block, select only one.</source>
            <translation>Te bloki są już połączone szeregowo. Aby dodać blok, zaznacz tylko jeden.</translation>
        </message>
        <message>
            <source>These blocks are in parallel already. To add a block, select only one.</source>
            <translation>Te bloki są już połączone równolegle. Aby dodać blok, zaznacz tylko jeden.</translation>
        </message>
        <message>
            <source>In a network, blocks can be regrouped only if they form a chain with no branches, or lie between the same neighbours. Change their links instead.</source>
            <translation>W sieci można przegrupować tylko bloki, które tworzą łańcuch bez odgałęzień albo leżą między tymi samymi sąsiadami. Zamiast tego zmień ich połączenia.</translation>
        </message>
    </context>
    <context>
        <name>model/edits/sharing</name>
        <message>
            <source>{name} spare</source>
            <translation>{name} rezerwa</translation>
        </message>
        <message>
            <source>Sub-diagram</source>
            <translation>Podschemat</translation>
        </message>
        <message>
            <source>There is no such block diagram.</source>
            <translation>Nie ma takiego schematu niezawodnościowego.</translation>
        </message>
    </context>
    <context>
        <name>model/edits/spectra</name>
        <message>
            <source>A study holds at most {spectra} spectra and {frequencies} frequencies.</source>
            <translation>Analiza ma limit liczby widm ({spectra}) i częstotliwości ({frequencies}).</translation>
        </message>
        <message>
            <source>There is already a column for {frequency} Hz.</source>
            <translation>Kolumna dla {frequency} Hz już istnieje.</translation>
        </message>
    </context>
    <context>
        <name>model/edits/tree</name>
        <message>
            <source>Select a group, or two or more blocks, first.</source>
            <translation>Najpierw zaznacz grupę albo co najmniej dwa bloki.</translation>
        </message>
        <message>
            <source>The blocks of a network are joined by its links, and cannot be grouped.</source>
            <translation>Bloki sieci są powiązane jej połączeniami i nie można ich grupować.</translation>
        </message>
    </context>
    <context>
        <name>model/expressions</name>
        <message>
            <source>No value is entered.</source>
            <translation>Nie wpisano wartości.</translation>
        </message>
        <message>
            <source>Brackets must follow “{function}”.</source>
            <translation>Po „{function}” musi być nawias.</translation>
        </message>
        <message>
            <source>“{text}” ends too early.</source>
            <translation>Wyrażenie „{text}” kończy się za wcześnie.</translation>
        </message>
        <message>
            <source>A bracket is not closed in “{text}”.</source>
            <translation>W „{text}” nie zamknięto nawiasu.</translation>
        </message>
        <message>
            <source>“{name}” is reserved and cannot be used in a value.</source>
            <translation>Nazwa „{name}” jest zastrzeżona i nie może wystąpić w wartości.</translation>
        </message>
        <message>
            <source>“{text}” has two readings, {decimal} and {thousands}. Write the one you mean.</source>
            <translation>„{text}” można odczytać dwojako: {decimal} lub {thousands}. Wpisz właściwą postać.</translation>
        </message>
        <message>
            <source>“{name}” is not a function. The functions are ln, exp, sqrt and log10.</source>
            <translation>„{name}” nie jest funkcją. Dostępne funkcje to ln, exp, sqrt i log10.</translation>
        </message>
        <message>
            <source>An operator is missing before “{piece}” in “{text}”.</source>
            <translation>W „{text}” brak operatora przed „{piece}”.</translation>
        </message>
        <message>
            <source>“{piece}” is out of place in “{text}”.</source>
            <translation>W „{text}” jest nieoczekiwane „{piece}”.</translation>
        </message>
        <message>
            <source>{function}({argument}) is not defined.</source>
            <translation>Wartość {function}({argument}) jest nieokreślona.</translation>
        </message>
        <message>
            <source>It divides by zero.</source>
            <translation>Występuje dzielenie przez zero.</translation>
        </message>
        <message>
            <source>A negative number has no fractional power.</source>
            <translation>Liczby ujemnej nie można podnieść do potęgi ułamkowej.</translation>
        </message>
    </context>
    <context>
        <name>model/graph</name>
        <message>
            <source>Full fitness</source>
            <translation>Pełna zdatność</translation>
        </message>
        <message>
            <source>Safety threat</source>
            <translation>Zagrożenie bezpieczeństwa</translation>
        </message>
        <message>
            <source>Safety failure</source>
            <translation>Zawodność bezpieczeństwa</translation>
        </message>
        <message>
            <source>Safety threat</source>
            <comment>in a narrow field</comment>
            <translation>Zagrożenie bezp.</translation>
        </message>
        <message>
            <source>Safety failure</source>
            <comment>in a narrow field</comment>
            <translation>Zawodność bezp.</translation>
        </message>
    </context>
    <context>
        <name>model/kinds</name>
        <message>
            <source>state “{name}”</source>
            <translation>stan „{name}”</translation>
        </message>
        <message>
            <source>transition {arrow}</source>
            <translation>przejście {arrow}</translation>
        </message>
        <message>
            <source>Add state &amp;graph</source>
            <translation>Dodaj &amp;graf stanów</translation>
        </message>
        <message>
            <source>Add block &amp;diagram</source>
            <translation>Dodaj sc&amp;hemat niezawodnościowy</translation>
        </message>
    </context>
    <context>
        <name>model/laws/kinds/exponential</name>
        <message>
            <source>Failure rate</source>
            <translation>Intensywność uszkodzeń</translation>
        </message>
        <message>
            <source>Exponential</source>
            <translation>Wykładniczy</translation>
        </message>
        <message>
            <source>Failure rate: 1e-5, or MTBF: 61300 h</source>
            <translation>Intensywność: 1e-5 lub MTBF: 61300 h</translation>
        </message>
    </context>
    <context>
        <name>model/laws/kinds/fixed</name>
        <message>
            <source>Give either its reliability or its unreliability.</source>
            <translation>Podaj albo nieuszkadzalność, albo zawodność.</translation>
        </message>
        <message>
            <source>fixed</source>
            <translation>stałe R</translation>
        </message>
        <message>
            <source>1 − the other</source>
            <translation>1 − druga wartość</translation>
        </message>
        <message>
            <source>give either</source>
            <translation>podaj jedną z dwóch</translation>
        </message>
        <message>
            <source>Reliability</source>
            <translation>Nieuszkadzalność</translation>
        </message>
        <message>
            <source>Unreliability</source>
            <translation>Zawodność</translation>
        </message>
        <message>
            <source>Fixed probability</source>
            <translation>Stałe R lub Q</translation>
        </message>
    </context>
    <context>
        <name>model/laws/kinds/gamma</name>
        <message>
            <source>A gamma law's shape of {shape} is too large to solve.</source>
            <translation>Parametr kształtu rozkładu gamma równy {shape} jest za duży do obliczeń.</translation>
        </message>
        <message>
            <source>The mean life is the shape divided by this rate.</source>
            <translation>Średni czas zdatności to parametr kształtu podzielony przez tę intensywność.</translation>
        </message>
        <message>
            <source>Gamma</source>
            <translation>Gamma</translation>
        </message>
    </context>
    <context>
        <name>model/laws/kinds/lognormal</name>
        <message>
            <source>Mean of ln T</source>
            <translation>Średnia ln T</translation>
        </message>
        <message>
            <source>μ: the natural logarithm of the median life.</source>
            <translation>μ: logarytm naturalny mediany czasu zdatności.</translation>
        </message>
        <message>
            <source>Deviation of ln T</source>
            <translation>Odchylenie ln T</translation>
        </message>
        <message>
            <source>σ: the standard deviation of the logarithm of the life.</source>
            <translation>σ: odchylenie standardowe logarytmu czasu zdatności.</translation>
        </message>
        <message>
            <source>Lognormal</source>
            <translation>Log-normalny</translation>
        </message>
    </context>
    <context>
        <name>model/laws/kinds/standby</name>
        <message>
            <source>A standby group needs from 1 to {most} units.</source>
            <translation>Grupa z rezerwą musi mieć od 1 do {most} egzemplarzy.</translation>
        </message>
        <message>
            <source>A unit cannot have a repair rate of its own. Give one to the whole standby group.</source>
            <translation>Egzemplarz nie może mieć własnej intensywności napraw. Podaj ją dla całej grupy z rezerwą.</translation>
        </message>
        <message>
            <source>A unit of a standby group cannot have tests, planned replacement or costs.</source>
            <translation>Egzemplarz w grupie z rezerwą nie może mieć testów, wymian profilaktycznych ani kosztów.</translation>
        </message>
        <message>
            <source>A unit of a standby group cannot be a graph with timed transitions.</source>
            <translation>Egzemplarz w grupie z rezerwą nie może być grafem z przejściami czasowymi.</translation>
        </message>
        <message>
            <source>A standby group can be repaired only if every unit is exponential.</source>
            <translation>Grupa z rezerwą może być naprawiana tylko wtedy, gdy każdy egzemplarz ma rozkład wykładniczy.</translation>
        </message>
        <message>
            <source>Waiting units can fail (“dormant” above 0) only if every unit is exponential.</source>
            <translation>Rezerwa może się uszkadzać („dormant” powyżej 0) tylko wtedy, gdy każdy egzemplarz ma rozkład wykładniczy.</translation>
        </message>
        <message>
            <source>standby of {count}</source>
            <translation>z rezerwą, {count} szt.</translation>
        </message>
        <message>
            <source>Switch success</source>
            <translation>P przełączenia</translation>
        </message>
        <message>
            <source>The probability that a switch-over succeeds.</source>
            <translation>Prawdopodobieństwo, że przełączenie na rezerwę się powiedzie.</translation>
        </message>
        <message>
            <source>Waiting factor</source>
            <translation>Obciążenie rez.</translation>
        </message>
        <message>
            <source>A waiting unit fails at this share of its rate: 0 is cold standby, 1 is hot.</source>
            <translation>Egzemplarz rezerwowy uszkadza się z takim ułamkiem swojej intensywności: 0 to rezerwa nieobciążona, 1 to obciążona.</translation>
        </message>
        <message>
            <source>Standby group</source>
            <translation>Z rezerwą</translation>
        </message>
    </context>
    <context>
        <name>model/laws/kinds/weibull</name>
        <message>
            <source>Scale</source>
            <translation>Skala</translation>
        </message>
        <message>
            <source>η in R = exp(−(t/η)^β). By this time, 63 % have failed.</source>
            <translation>η we wzorze R = exp(−(t/η)^β). Do tego czasu uszkadza się 63 % egzemplarzy.</translation>
        </message>
        <message>
            <source>Shape</source>
            <translation>Kształt</translation>
        </message>
        <message>
            <source>Below 1: early failures. 1: a constant rate. Above 1: wear.</source>
            <translation>Poniżej 1: uszkodzenia wczesne. 1: stała intensywność. Powyżej 1: zużycie.</translation>
        </message>
        <message>
            <source>Weibull</source>
            <translation>Weibulla</translation>
        </message>
    </context>
    <context>
        <name>model/laws/reader</name>
        <message>
            <source>Choose its state graph.</source>
            <translation>Wybierz jego graf stanów.</translation>
        </message>
        <message>
            <source>There is no state graph “{name}”.</source>
            <translation>Nie ma grafu stanów „{name}”.</translation>
        </message>
        <message>
            <source>A “{law}” law cannot time a transition.</source>
            <translation>Rozkład „{law}” nie może wyznaczać czasu przejścia.</translation>
        </message>
        <message>
            <source>The law of a transition cannot have “{key}”.</source>
            <translation>Rozkład przejścia nie może mieć klucza „{key}”.</translation>
        </message>
        <message>
            <source>Component “{name}”</source>
            <translation>Element „{name}”</translation>
        </message>
        <message>
            <source>{value} of “{name}”</source>
            <translation>{value} elementu „{name}”</translation>
        </message>
    </context>
    <context>
        <name>model/laws/registry</name>
        <message>
            <source>There is no law “{law}”.</source>
            <translation>Nie ma rozkładu „{law}”.</translation>
        </message>
    </context>
    <context>
        <name>model/laws/shared_failures</name>
        <message>
            <source>Its member “{name}” is neither exponential nor a fixed probability.</source>
            <translation>Element „{name}” nie ma ani rozkładu wykładniczego, ani stałego prawdopodobieństwa.</translation>
        </message>
        <message>
            <source>their law</source>
            <translation>rozkład</translation>
        </message>
        <message>
            <source>whether they are tested</source>
            <translation>to, czy są testowane</translation>
        </message>
        <message>
            <source>Its members “{first}” and “{second}” differ in {what}.</source>
            <translation>Elementy „{first}” i „{second}” muszą być zgodne, a różni je: {what}.</translation>
        </message>
    </context>
    <context>
        <name>model/laws/upkeep</name>
        <message>
            <source>“{key}” needs a test interval.</source>
            <translation>Klucz „{key}” wymaga podania odstępu między testami.</translation>
        </message>
        <message>
            <source>Failures that are “diagnosed” are repaired at once, so it needs a repair rate.</source>
            <translation>Uszkodzenia wykrywane od razu („diagnosed”) są od razu naprawiane, więc potrzebna jest intensywność napraw.</translation>
        </message>
        <message>
            <source>“replace_at” goes with neither “test_interval” nor “replace_every”.</source>
            <translation>Klucza „replace_at” nie można łączyć z „test_interval” ani z „replace_every”.</translation>
        </message>
        <message>
            <source>A “{law}” law cannot have “{key}”.</source>
            <translation>Rozkład „{law}” nie może mieć klucza „{key}”.</translation>
        </message>
        <message>
            <source>A “{law}” law cannot have a repair rate.</source>
            <translation>Rozkład „{law}” nie może mieć intensywności napraw.</translation>
        </message>
        <message>
            <source>Test interval</source>
            <translation>Odstęp między testami</translation>
        </message>
        <message>
            <source>A failure stays hidden until a test finds it, and only then does its repair begin.</source>
            <translation>Uszkodzenie pozostaje ukryte, aż wykryje je test; dopiero wtedy zaczyna się naprawa.</translation>
        </message>
        <message>
            <source>First test</source>
            <translation>Pierwszy test</translation>
        </message>
        <message>
            <source>The time of the first test. By default it comes after one interval.</source>
            <translation>Chwila pierwszego testu. Domyślnie wypada on po jednym odstępie.</translation>
        </message>
        <message>
            <source>Share found at once</source>
            <translation>Pokrycie diagnostyczne</translation>
        </message>
        <message>
            <source>Diagnostic coverage: the share of failures, from 0 to 1, that need no test to be found.</source>
            <translation>Część uszkodzeń, od 0 do 1, wykrywanych od razu, bez testu.</translation>
        </message>
        <message>
            <source>Test coverage</source>
            <translation>Pokrycie testu</translation>
        </message>
        <message>
            <source>The share of hidden failures that a test can find. The rest stay until a planned replacement.</source>
            <translation>Część uszkodzeń ukrytych, które test może wykryć. Pozostałe trwają do wymiany profilaktycznej.</translation>
        </message>
        <message>
            <source>Replace at age</source>
            <translation>Wymiana w wieku</translation>
        </message>
        <message>
            <source>It is replaced when it has worked this long since its last repair or replacement.</source>
            <translation>Element jest wymieniany po przepracowaniu tego czasu od ostatniej naprawy lub wymiany.</translation>
        </message>
        <message>
            <source>Replace every</source>
            <translation>Wymiana co</translation>
        </message>
        <message>
            <source>It is replaced at each multiple of this time, whatever its age or state.</source>
            <translation>Element jest wymieniany w każdej wielokrotności tego czasu, bez względu na wiek i stan.</translation>
        </message>
        <message>
            <source>Cost of a failure</source>
            <translation>Koszt uszkodzenia</translation>
        </message>
        <message>
            <source>Cost of a replacement</source>
            <translation>Koszt wymiany</translation>
        </message>
        <message>
            <source>Cost of a test</source>
            <translation>Koszt testu</translation>
        </message>
    </context>
    <context>
        <name>model/life_records</name>
        <message>
            <source>There are more records than the limit of {limit}. Give equal records one row, with a count.</source>
            <translation>Zapisów jest więcej niż dopuszczalne {limit}. Połącz jednakowe zapisy w jeden wiersz z liczbą sztuk.</translation>
        </message>
        <message>
            <source>A time must be 0, or lie between 1e-100 and 1e100.</source>
            <translation>Czas musi być równy 0 albo leżeć między 1e-100 a 1e100.</translation>
        </message>
        <message>
            <source>The count is {value}, but it must be a whole number up to 1e12.</source>
            <translation>Liczba sztuk wynosi {value}, a musi być całkowita i nie większa niż 1e12.</translation>
        </message>
        <message>
            <source>The lower end, {lower}, is above the upper end, {upper}.</source>
            <translation>Początek przedziału, {lower}, jest większy od jego końca, {upper}.</translation>
        </message>
    </context>
    <context>
        <name>model/limits</name>
        <message>
            <source>There are more states than the limit of {limit}.</source>
            <translation>Liczba stanów przekracza limit {limit}.</translation>
        </message>
        <message>
            <source>There are more transitions than the limit of {limit}.</source>
            <translation>Liczba przejść przekracza limit {limit}.</translation>
        </message>
        <message>
            <source>There are more blocks or copies than the limit of {limit}.</source>
            <translation>Liczba bloków lub kopii przekracza limit {limit}.</translation>
        </message>
        <message>
            <source>The nesting is deeper than the limit of {limit}.</source>
            <translation>Głębokość zagnieżdżenia przekracza limit {limit}.</translation>
        </message>
        <message>
            <source>The expression is longer than the limit of {limit} characters.</source>
            <translation>Długość wyrażenia przekracza limit {limit} znaków.</translation>
        </message>
        <message>
            <source>The file is larger than the limit of 500 MB.</source>
            <translation>Rozmiar pliku przekracza limit 500 MB.</translation>
        </message>
        <message>
            <source>The file has more objects and lists than the limit of {limit}.</source>
            <translation>Liczba obiektów i list w pliku przekracza limit {limit}.</translation>
        </message>
        <message>
            <source>The file has more values than the limit of {limit}.</source>
            <translation>Liczba wartości w pliku przekracza limit {limit}.</translation>
        </message>
        <message>
            <source>There are more times than the limit of {limit}.</source>
            <translation>Liczba chwil przekracza limit {limit}.</translation>
        </message>
        <message>
            <source>That is more draws than the limit of {limit}. Ask for fewer.</source>
            <translation>To więcej losowań, niż pozwala limit {limit}. Podaj mniejszą liczbę.</translation>
        </message>
        <message>
            <source>The model has more uncertain parameters than the limit of {limit}. Make the least telling certain.</source>
            <translation>Model ma więcej niepewnych parametrów, niż pozwala limit {limit}. Usuń rozkłady najmniej istotnych.</translation>
        </message>
    </context>
    <context>
        <name>model/problems</name>
        <message>
            <source>Did you mean “{name}”?</source>
            <translation>Czy chodziło o „{name}”?</translation>
        </message>
    </context>
    <context>
        <name>model/project</name>
        <message>
            <source>The project has no model.</source>
            <translation>Projekt nie ma żadnego modelu.</translation>
        </message>
        <message>
            <source>There is no model “{name}”.</source>
            <translation>Nie ma modelu „{name}”.</translation>
        </message>
    </context>
    <context>
        <name>model/rate_forms</name>
        <message>
            <source>R over a time</source>
            <translation>R w czasie T</translation>
        </message>
        <message>
            <source>Over time</source>
            <translation>W czasie</translation>
        </message>
        <message>
            <source>Failed of tested</source>
            <translation>Wynik badań</translation>
        </message>
        <message>
            <source>Failed</source>
            <translation>Uszkodzone</translation>
        </message>
        <message>
            <source>Tested</source>
            <translation>Badane</translation>
        </message>
        <message>
            <source>Test time</source>
            <translation>Czas badań</translation>
        </message>
        <message>
            <source>Repair time</source>
            <translation>Czas naprawy</translation>
        </message>
        <message>
            <source>“{input}” is {value}, but it must be above zero.</source>
            <translation>„{input}” wynosi {value}, a musi być powyżej zera.</translation>
        </message>
        <message>
            <source>The reliability is {value}, but it cannot be above 1.</source>
            <translation>Nieuszkadzalność wynosi {value}, a nie może przekraczać 1.</translation>
        </message>
        <message>
            <source>More units failed ({failed}) than were tested ({tested}).</source>
            <translation>Uszkodzonych egzemplarzy ({failed}) jest więcej niż badanych ({tested}).</translation>
        </message>
        <message>
            <source>Every unit failed, so the test gives only a lower bound on the rate.</source>
            <translation>Uszkodziły się wszystkie egzemplarze, więc badanie daje tylko dolną granicę intensywności.</translation>
        </message>
    </context>
    <context>
        <name>model/scope</name>
        <message>
            <source>“{name}” is reserved and cannot name a parameter.</source>
            <translation>Nazwa „{name}” jest zastrzeżona i nie może być nazwą parametru.</translation>
        </message>
        <message>
            <source>“{name}” cannot name a parameter. Use letters, digits and _, a letter first.</source>
            <translation>„{name}” nie może być nazwą parametru. Użyj liter, cyfr i znaku _, zaczynając od litery.</translation>
        </message>
        <message>
            <source>No unit failed in the test of {name}, so its rate is taken as 0. The true rate is higher.</source>
            <translation>W badaniu ({name}) nie uszkodził się żaden egzemplarz, więc przyjęto intensywność 0. Rzeczywista jest większa.</translation>
        </message>
        <message>
            <source>There is no scenario “{name}”.</source>
            <translation>Nie ma scenariusza „{name}”.</translation>
        </message>
        <message>
            <source>It is {value}, but it must be above 0.</source>
            <translation>Wartość wynosi {value}, a musi być większa od 0.</translation>
        </message>
        <message>
            <source>It is {value}, but a probability lies between 0 and 1.</source>
            <translation>Wartość wynosi {value}, a prawdopodobieństwo leży między 0 a 1.</translation>
        </message>
        <message>
            <source>It is {value}, but it must be a whole number, 0 or more.</source>
            <translation>Wartość wynosi {value}, a musi być nieujemną liczbą całkowitą.</translation>
        </message>
        <message>
            <source>Parameter “{name}”</source>
            <translation>Parametr „{name}”</translation>
        </message>
        <message>
            <source>“{name}” is not defined.</source>
            <translation>Nie zdefiniowano „{name}”.</translation>
        </message>
    </context>
    <context>
        <name>model/shared_parts</name>
        <message>
            <source>Its member “{name}” is also in “{other}”.</source>
            <translation>Element „{name}” należy też do grupy „{other}”.</translation>
        </message>
        <message>
            <source>Common cause “{name}”</source>
            <translation>Wspólna przyczyna „{name}”</translation>
        </message>
        <message>
            <source>A component has the same name.</source>
            <translation>Istnieje element o tej samej nazwie.</translation>
        </message>
        <message>
            <source>It has no members.</source>
            <translation>Nie ma żadnych elementów.</translation>
        </message>
        <message>
            <source>Its member “{name}” is not a component.</source>
            <translation>Nie ma elementu „{name}”.</translation>
        </message>
        <message>
            <source>Its members are inside copies that would still work without them. Draw those copies as separate blocks.</source>
            <translation>Jej elementy leżą w kopiach, które działałyby i bez nich. Narysuj te kopie jako osobne bloki.</translation>
        </message>
    </context>
    <context>
        <name>model/spreads</name>
        <message>
            <source>Distribution of “{name}”</source>
            <translation>Rozkład parametru „{name}”</translation>
        </message>
        <message>
            <source>“{name}” has been given another value, but that does not move its distribution. Only a lognormal follows its parameter.</source>
            <translation>Parametr „{name}” ma inną wartość, ale nie przesuwa to jego rozkładu. Za parametrem podąża tylko rozkład logarytmiczno-normalny.</translation>
        </message>
        <message>
            <source>“{name}” is not a parameter.</source>
            <translation>„{name}” nie jest parametrem.</translation>
        </message>
        <message>
            <source>“{name}” already has a distribution.</source>
            <translation>Parametr „{name}” ma już rozkład.</translation>
        </message>
        <message>
            <source>“{name}” is not one of: {known}.</source>
            <translation>„{name}” nie jest żadnym z: {known}.</translation>
        </message>
        <message>
            <source>The error factor is {value}, but it cannot be below 1.</source>
            <translation>Współczynnik błędu wynosi {value}, a nie może być mniejszy od 1.</translation>
        </message>
        <message>
            <source>The parameter is negative, so it cannot be the mean of a lognormal.</source>
            <translation>Parametr jest ujemny, więc nie może być średnią rozkładu logarytmiczno-normalnego.</translation>
        </message>
        <message>
            <source>Its lowest value is above its highest.</source>
            <translation>Jego najmniejsza wartość przekracza największą.</translation>
        </message>
        <message>
            <source>The number that failed must lie between 0 and the number tested.</source>
            <translation>Liczba uszkodzonych musi leżeć między 0 a liczbą badanych.</translation>
        </message>
        <message>
            <source>Its covariance needs a row and a column for each of its parameters.</source>
            <translation>Macierz kowariancji musi mieć wiersz i kolumnę dla każdego z parametrów.</translation>
        </message>
        <message>
            <source>Its covariance must be symmetric and positive definite.</source>
            <translation>Macierz kowariancji musi być symetryczna i dodatnio określona.</translation>
        </message>
    </context>
    <context>
        <name>model/structure</name>
        <message>
            <source>The diagram “{name}” has no blocks yet.</source>
            <translation>Schemat „{name}” nie ma jeszcze bloków.</translation>
        </message>
        <message>
            <source>Diagram “{name}”</source>
            <translation>Schemat „{name}”</translation>
        </message>
        <message>
            <source>Cost of downtime of “{name}”</source>
            <translation>Koszt przestoju „{name}”</translation>
        </message>
        <message>
            <source>There is no such component.</source>
            <translation>Nie ma takiego elementu.</translation>
        </message>
        <message>
            <source>Block “{name}”</source>
            <translation>Blok „{name}”</translation>
        </message>
        <message>
            <source>Diagrams contain each other in a circle: {circle}.</source>
            <translation>Schematy zawierają się nawzajem cyklicznie: {circle}.</translation>
        </message>
        <message>
            <source>It has no blocks yet.</source>
            <translation>Nie ma jeszcze bloków.</translation>
        </message>
        <message>
            <source>Sub-diagram “{name}”</source>
            <translation>Podschemat „{name}”</translation>
        </message>
        <message>
            <source>Group “{label}” in “{model}”</source>
            <translation>Grupa „{label}” w „{model}”</translation>
        </message>
        <message>
            <source>It is empty.</source>
            <translation>Jest pusta.</translation>
        </message>
        <message>
            <source>There must be at least one copy.</source>
            <translation>Musi być co najmniej jedna kopia.</translation>
        </message>
        <message>
            <source>It needs k = {k} working out of {n}, but k must be from 1 to {n}.</source>
            <translation>Wymaga k = {k} zdatnych z {n}, a k musi wynosić od 1 do {n}.</translation>
        </message>
        <message>
            <source>“{name}” names an end of the network, and cannot name a block.</source>
            <translation>„{name}” oznacza koniec sieci i nie może być nazwą bloku.</translation>
        </message>
        <message>
            <source>A link names “{name}”, which is not in it.</source>
            <translation>Połączenie wskazuje „{name}”, a w sieci nie ma takiego bloku.</translation>
        </message>
        <message>
            <source>No links lead from “in” to “out” of a network in “{model}”, so it never works.</source>
            <translation>W sieci w „{model}” żadna droga nie prowadzi od „in” do „out”, więc sieć nigdy nie działa.</translation>
        </message>
        <message>
            <source>“{name}” lies on no route from “in” to “out”, and has no effect.</source>
            <translation>„{name}” nie leży na żadnej drodze od „in” do „out” i nie wpływa na wynik.</translation>
        </message>
        <message>
            <source>“common_causes” must hold an object for each group, with a list of “members” and a value for “beta”.</source>
            <translation>Klucz „common_causes” musi zawierać obiekt dla każdej grupy, z listą „members” i wartością „beta”.</translation>
        </message>
        <message>
            <source>The tests of “{name}” miss some failures, and no planned replacement clears them. In the long run it is down for good.</source>
            <translation>Testy elementu „{name}” nie wykrywają części uszkodzeń i nie usuwa ich żadna wymiana profilaktyczna. W długim okresie pozostaje on trwale niezdatny.</translation>
        </message>
        <message>
            <source>It is inside copies, so it cannot also be drawn outside them.</source>
            <translation>Znajduje się wewnątrz kopii, więc nie może występować także poza nimi.</translation>
        </message>
    </context>
    <context>
        <name>model/studies/interference</name>
        <message>
            <source>Electric field E</source>
            <translation>Pole elektryczne E</translation>
        </message>
        <message>
            <source>Magnetic induction B</source>
            <translation>Indukcja magnetyczna B</translation>
        </message>
    </context>
    <context>
        <name>model/timed_reading</name>
        <message>
            <source>A graph with timed transitions may have at most {limit} states.</source>
            <translation>Graf z przejściami czasowymi może mieć najwyżej {limit} stanów.</translation>
        </message>
        <message>
            <source>It must have only one of a rate, “after” and “every”.</source>
            <translation>Może mieć tylko jedno z trzech: intensywność, „after” albo „every”.</translation>
        </message>
        <message>
            <source>A graph cannot have transitions with “after” and with “every” at once.</source>
            <translation>Graf nie może mieć jednocześnie przejść po czasie („after”) i okresowych („every”).</translation>
        </message>
        <message>
            <source>“{key}” goes only with “every”.</source>
            <translation>Klucz „{key}” dotyczy tylko przejść okresowych („every”).</translation>
        </message>
        <message>
            <source>Another transition leaves “{state}” after the same time, {time}, so neither comes first.</source>
            <translation>Inne przejście wychodzi ze stanu „{state}” po tym samym czasie, {time}, więc żadne nie jest pierwsze.</translation>
        </message>
        <message>
            <source>The transitions that leave “{state}” at one instant have probabilities that sum to more than 1.</source>
            <translation>Suma prawdopodobieństw przejść wychodzących w tej samej chwili ze stanu „{state}” przekracza 1.</translation>
        </message>
    </context>
    <context>
        <name>model/timings</name>
        <message>
            <source>At a rate</source>
            <translation>Z intensywnością</translation>
        </message>
        <message>
            <source>After a time</source>
            <translation>Po czasie</translation>
        </message>
        <message>
            <source>After a life law</source>
            <translation>Po czasie losowym</translation>
        </message>
        <message>
            <source>Every so often</source>
            <translation>Okresowo</translation>
        </message>
        <message>
            <source>Delay</source>
            <translation>Opóźnienie</translation>
        </message>
        <message>
            <source>Interval</source>
            <translation>Okres</translation>
        </message>
        <message>
            <source>First at</source>
            <translation>Pierwszy raz</translation>
        </message>
        <message>
            <source>after {law}</source>
            <translation>po czasie: {law}</translation>
        </message>
        <message>
            <source>first at {time}</source>
            <translation>pierwszy raz po {time}</translation>
        </message>
    </context>
    <context>
        <name>model/title_block</name>
        <message>
            <source>Title</source>
            <translation>Tytuł</translation>
        </message>
        <message>
            <source>Author</source>
            <translation>Autor</translation>
        </message>
        <message>
            <source>Revision</source>
            <translation>Wydanie</translation>
        </message>
    </context>
    <context>
        <name>model/uncertain</name>
        <message>
            <source>Error factor</source>
            <translation>Współczynnik błędu</translation>
        </message>
        <message>
            <source>Uniform</source>
            <translation>Jednostajny</translation>
        </message>
        <message>
            <source>Lowest</source>
            <translation>Najmniej</translation>
        </message>
        <message>
            <source>Highest</source>
            <translation>Najwięcej</translation>
        </message>
        <message>
            <source>Beta</source>
            <translation>Beta</translation>
        </message>
        <message>
            <source>Shape a</source>
            <translation>Kształt a</translation>
        </message>
        <message>
            <source>Shape b</source>
            <translation>Kształt b</translation>
        </message>
        <message>
            <source>Drawn together</source>
            <translation>Losowane łącznie</translation>
        </message>
    </context>
    <context>
        <name>solvers/accuracy</name>
        <message>
            <source>direct evaluation of the diagram</source>
            <translation>bezpośrednie obliczenie schematu</translation>
        </message>
        <message>
            <source>numerical integration</source>
            <translation>całkowanie numeryczne</translation>
        </message>
        <message>
            <source>a large state graph</source>
            <translation>duży graf stanów</translation>
        </message>
        <message>
            <source>renewal equations</source>
            <translation>równania odnowy</translation>
        </message>
        <message numerus="yes">
            <source>{count} digits estimated</source>
            <extracomment>{count} digit estimated</extracomment>
            <translation>
                <numerusform>szacowana {count} cyfra</numerusform>
                <numerusform>szacowane {count} cyfry</numerusform>
                <numerusform>szacowane {count} cyfr</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>{count} digits promised</source>
            <extracomment>{count} digit promised</extracomment>
            <translation>
                <numerusform>deklarowana {count} cyfra</numerusform>
                <numerusform>deklarowane {count} cyfry</numerusform>
                <numerusform>deklarowane {count} cyfr</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>solvers/arithmetic/tangents</name>
        <message>
            <source>The odds behind this ratio are too small to find its slope.</source>
            <translation>Prawdopodobieństwa w tym ilorazie są zbyt małe, aby wyznaczyć jego pochodną.</translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/batches</name>
        <message>
            <source>A k-out-of-n group is too large to solve. If its blocks are alike, draw them as copies.</source>
            <translation>Grupa „k z n” jest za duża do rozwiązania. Jeśli jej bloki są jednakowe, narysuj je jako kopie.</translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/circuits</name>
        <message>
            <source>The shared parts and networks need a decision diagram larger than the budget of {limit} nodes. Try solving a smaller piece of the diagram, and putting one block in its place.</source>
            <translation>Wspólne elementy i sieci wymagają diagramu decyzyjnego większego niż limit {limit} węzłów. Rozwiąż mniejszy fragment schematu i zastąp go jednym blokiem.</translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/decision</name>
        <message>
            <source>The importances of so entangled a diagram did not reach nine digits.</source>
            <translation>Miary ważności tak złożonego schematu nie osiągnęły dokładności dziewięciu cyfr.</translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/evaluation</name>
        <message>
            <source>The components wore out too long before this time to be compared. Try a shorter time.</source>
            <translation>Elementy zużyły się zbyt długo przed tą chwilą, aby je porównać. Podaj krótszy czas.</translation>
        </message>
        <message>
            <source>The values are too small to find their shares with this standby group or large graph.</source>
            <translation>Wartości są zbyt małe, aby wyznaczyć ich udziały przy tej grupie z rezerwą lub tak dużym grafie.</translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/formula</name>
        <message>
            <source>The formula is too long to show. Open a sub-diagram to see its own, or list the path sets.</source>
            <translation>Wzór jest za długi, aby go pokazać. Otwórz podschemat, aby zobaczyć jego wzór, lub wyświetl ścieżki zdatności.</translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/integrals</name>
        <message>
            <source>An integral over time did not reach nine digits, so no value is given.</source>
            <translation>Całka po czasie nie osiągnęła dokładności dziewięciu cyfr, więc wartości nie podano.</translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/landmarks</name>
        <message>
            <source>The lives spread over too many orders of magnitude to integrate over them.</source>
            <translation>Czasy zdatności różnią się o zbyt wiele rzędów wielkości, aby po nich całkować.</translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/minimal_families</name>
        <message>
            <source>The minimal sets are too entangled to find within the budget. The probabilities do not need them.</source>
            <translation>Zbiory minimalne są zbyt złożone, aby wyznaczyć je w limicie obliczeń. Do obliczenia prawdopodobieństw nie są potrzebne.</translation>
        </message>
        <message>
            <source>Exact Fussell–Vesely is past the budget for so entangled a diagram. Criticality is its lower bound.</source>
            <translation>Dokładna miara Fussella–Vesely'ego dla tak złożonego schematu przekracza limit obliczeń. Jej dolnym oszacowaniem jest krytyczność.</translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/minimal_sets</name>
        <message>
            <source>There are {count} minimal sets. A list may have {sets} sets and {names} names. Ask for their count.</source>
            <translation>Liczba zbiorów minimalnych: {count}. Lista ma limit {sets} zbiorów i {names} nazw. Zapytaj o ich liczbę.</translation>
        </message>
    </context>
    <context>
        <name>solvers/diagrams/solution</name>
        <message>
            <source>The reliability is too small to find its rate of fall with this standby group or large graph.</source>
            <translation>Nieuszkadzalność jest za mała, aby wyznaczyć tempo jej spadku przy tej grupie z rezerwą lub tak dużym grafie.</translation>
        </message>
        <message>
            <source>The equivalent failure rate is too large to find so long after the system wore out.</source>
            <translation>Zastępcza intensywność uszkodzeń jest zbyt duża, aby ją wyznaczyć tak długo po zużyciu systemu.</translation>
        </message>
    </context>
    <context>
        <name>solvers/differences</name>
        <message>
            <source>The measure cannot be found on both sides of this value.</source>
            <translation>Miary nie można obliczyć po obu stronach tej wartości.</translation>
        </message>
        <message>
            <source>The measure has a corner or a jump here: its slopes on the two sides differ.</source>
            <translation>Miara ma tu załamanie lub skok: jej pochodne jednostronne są różne.</translation>
        </message>
    </context>
    <context>
        <name>solvers/estimates</name>
        <message>
            <source>A test needs at least one unit, and a time above zero.</source>
            <translation>Badanie wymaga co najmniej jednego egzemplarza i czasu większego od zera.</translation>
        </message>
    </context>
    <context>
        <name>solvers/fitting/fitted_laws</name>
        <message>
            <source>The confidence is {value}, but it must be from 0.01 to 0.999999.</source>
            <translation>Poziom ufności wynosi {value}, a musi być od 0,01 do 0,999999.</translation>
        </message>
        <message>
            <source>The law “{law}” cannot be fitted. These can: {known}.</source>
            <translation>Rozkładu „{law}” nie można dopasować. Można te: {known}.</translation>
        </message>
        <message>
            <source>No unit is known to have worked for any time, so no law can be fitted.</source>
            <translation>O żadnym egzemplarzu nie wiadomo, by przepracował jakiś czas, więc nie można dopasować rozkładu.</translation>
        </message>
        <message>
            <source>These laws are left out: {laws}.</source>
            <translation>Pominięto rozkłady: {laws}.</translation>
        </message>
        <message>
            <source>With no failure the rate is estimated as 0, and its bound is one-sided.</source>
            <translation>Bez uszkodzeń oszacowanie intensywności wynosi 0, a jej przedział ufności jest jednostronny.</translation>
        </message>
        <message>
            <source>With only a handful of failures, the bounds are too narrow.</source>
            <translation>Przy zaledwie kilku uszkodzeniach przedziały ufności są zbyt wąskie.</translation>
        </message>
        <message>
            <source>The records do not determine the law “{law}”, so it is left out.</source>
            <translation>Dane nie wyznaczają rozkładu „{law}”, więc go pominięto.</translation>
        </message>
        <message>
            <source>No unit has failed.</source>
            <translation>Żaden egzemplarz się nie uszkodził.</translation>
        </message>
        <message>
            <source>One failure says nothing of the shape of a law.</source>
            <translation>Jedno uszkodzenie nic nie mówi o kształcie rozkładu.</translation>
        </message>
        <message>
            <source>All failures may have come at one time, which says nothing of the shape of a law.</source>
            <translation>Wszystkie uszkodzenia mogły nastąpić w tej samej chwili, co nic nie mówi o kształcie rozkładu.</translation>
        </message>
        <message>
            <source>A failure at time 0 fits no law with a shape. Remove it, or give it as an interval from 0.</source>
            <translation>Uszkodzenie w chwili 0 nie pasuje do żadnego rozkładu z parametrem kształtu. Usuń je albo podaj jako przedział od 0.</translation>
        </message>
    </context>
    <context>
        <name>solvers/graphs/large_weights</name>
        <message>
            <source>The long run or the mean time of this graph would take too long, so no value is given. Its probabilities even out too slowly for a series, and it has too many cross links for elimination. Try merging states that are alike, or drawing independent parts as a block diagram.</source>
            <translation>Wyznaczenie stanu ustalonego lub średniego czasu dla tego grafu trwałoby zbyt długo, więc wynik nie jest podawany. Prawdopodobieństwa wyrównują się zbyt wolno dla szeregu, a połączeń jest zbyt wiele dla eliminacji. Scal podobne stany albo narysuj niezależne elementy jako schemat blokowy.</translation>
        </message>
        <message>
            <source>The long-run probabilities or mean times differ by a factor over 1e250, which is too large a range for so large a graph. Try leaving out the least likely states.</source>
            <translation>Prawdopodobieństwa graniczne lub średnie czasy różnią się ponad 1e250 razy, a to zbyt duży zakres dla tak dużego grafu. Pomiń najmniej prawdopodobne stany.</translation>
        </message>
    </context>
    <context>
        <name>solvers/graphs/methods</name>
        <message>
            <source>series and squaring</source>
            <translation>szereg i podnoszenie do kwadratu</translation>
        </message>
        <message>
            <source>sparse uniformisation</source>
            <translation>uniformizacja (macierze rzadkie)</translation>
        </message>
        <message>
            <source>Laguerre steps</source>
            <translation>kroki Laguerre’a</translation>
        </message>
        <message>
            <source>GTH elimination</source>
            <translation>eliminacja GTH</translation>
        </message>
        <message>
            <source>sparse elimination</source>
            <translation>eliminacja (macierze rzadkie)</translation>
        </message>
        <message>
            <source>regenerative series</source>
            <translation>szereg regeneracyjny</translation>
        </message>
        <message>
            <source>squaring of a period</source>
            <translation>potęgowanie macierzy okresu</translation>
        </message>
        <message>
            <source>Markov renewal equations</source>
            <translation>markowskie równania odnowy</translation>
        </message>
    </context>
    <context>
        <name>solvers/graphs/over_time</name>
        <message>
            <source>A value for every state at every time is too many. Ask for fewer times, or for the classes.</source>
            <translation>Wartości dla każdego stanu w każdej chwili byłoby za dużo. Podaj mniej chwil lub zapytaj o klasy.</translation>
        </message>
        <message>
            <source>Following this graph to t = {time} would take too long, so no value is given.</source>
            <translation>Rozwiązanie tego grafu do chwili t = {time} trwałoby zbyt długo, więc wynik nie jest podawany.</translation>
        </message>
        <message>
            <source>Its probabilities keep moving along a long line or cycle of states, so the steps stay short.</source>
            <translation>Prawdopodobieństwa stale przesuwają się wzdłuż długiego ciągu lub cyklu stanów, więc kroki pozostają krótkie.</translation>
        </message>
        <message>
            <source>It makes very many fast transitions between slow ones, in too many places.</source>
            <translation>W zbyt wielu miejscach między wolnymi przejściami zachodzi bardzo wiele szybkich.</translation>
        </message>
        <message>
            <source>Try a time up to {time}, or merge the states joined by the fastest transitions.</source>
            <translation>Podaj czas nie dłuższy niż {time} albo scal stany połączone najszybszymi przejściami.</translation>
        </message>
    </context>
    <context>
        <name>solvers/graphs/solution</name>
        <message>
            <source>The reliability is too small to find its rate of fall. Try a shorter time.</source>
            <translation>Nieuszkadzalność jest zbyt mała, aby wyznaczyć tempo jej spadku. Podaj krótszy czas.</translation>
        </message>
        <message>
            <source>The time is too short to find the equivalent failure rate.</source>
            <translation>Czas jest zbyt krótki, aby wyznaczyć zastępczą intensywność uszkodzeń.</translation>
        </message>
        <message>
            <source>Failures are too rare to time in so large a graph: their frequency is below 1e-250.</source>
            <translation>Uszkodzenia są za rzadkie, aby w tak dużym grafie wyznaczyć ich czas: częstość jest poniżej 1e-250.</translation>
        </message>
        <message>
            <source>The reliability is below 1e-100, too small to find its rate of fall in so large a graph.</source>
            <translation>Nieuszkadzalność jest poniżej 1e-100: za mała, aby w tak dużym grafie wyznaczyć tempo jej spadku.</translation>
        </message>
    </context>
    <context>
        <name>solvers/laws/standby_chain</name>
        <message>
            <source>A warm standby group has too many unequal units to solve. Twelve are within reach.</source>
            <translation>Grupa z rezerwą częściowo obciążoną ma za dużo różnych egzemplarzy. Można rozwiązać najwyżej dwanaście.</translation>
        </message>
    </context>
    <context>
        <name>solvers/laws/tables</name>
        <message>
            <source>A standby or repair law did not reach six digits, so no value is given.</source>
            <translation>Rozkład z rezerwą lub naprawą nie osiągnął dokładności sześciu cyfr, więc wartości nie podano.</translation>
        </message>
    </context>
    <context>
        <name>solvers/means</name>
        <message>
            <source>The time is too short to take a mean over it.</source>
            <translation>Czas jest zbyt krótki, aby obliczyć średnią.</translation>
        </message>
        <message>
            <source>A mean time is finite, but above 1e308, the largest number that can be shown.</source>
            <translation>Średni czas jest skończony, ale przekracza 1e308, największą liczbę, jaką można pokazać.</translation>
        </message>
    </context>
    <context>
        <name>solvers/measure</name>
        <message>
            <source>{measure}, share</source>
            <translation>{measure}, udział</translation>
        </message>
        <message>
            <source>min/year</source>
            <translation>min/rok</translation>
        </message>
    </context>
    <context>
        <name>solvers/measure_rows/components</name>
        <message>
            <source>Birnbaum</source>
            <translation>Birnbaum</translation>
        </message>
        <message>
            <source>Birnbaum integral until t</source>
            <translation>Birnbaum, całkowa do t</translation>
        </message>
        <message>
            <source>Birnbaum integral over life</source>
            <translation>Birnbaum, całkowa do ∞</translation>
        </message>
        <message>
            <source>Barlow–Proschan rate</source>
            <translation>Barlow–Proschan, chwilowa</translation>
        </message>
        <message>
            <source>Barlow–Proschan until t</source>
            <translation>Barlow–Proschan, całkowa do t</translation>
        </message>
        <message>
            <source>Barlow–Proschan over life</source>
            <translation>Barlow–Proschan, całkowa do ∞</translation>
        </message>
        <message>
            <source>Criticality</source>
            <translation>Krytyczność</translation>
        </message>
        <message>
            <source>Fussell–Vesely</source>
            <translation>Fussell–Vesely</translation>
        </message>
        <message>
            <source>Risk achievement worth</source>
            <translation>Wskaźnik wzrostu ryzyka</translation>
        </message>
        <message>
            <source>Risk reduction worth</source>
            <translation>Wskaźnik redukcji ryzyka</translation>
        </message>
        <message>
            <source>Structural importance</source>
            <translation>Ważność strukturalna</translation>
        </message>
        <message>
            <source>Gain in R from duplicating</source>
            <translation>Przyrost R po zdublowaniu</translation>
        </message>
        <message>
            <source>Gain in MTTF from duplicating</source>
            <translation>Przyrost MTTF po zdublowaniu</translation>
        </message>
        <message>
            <source>Reliability of components</source>
            <translation>Nieuszkadzalność elementów</translation>
        </message>
        <message>
            <source>Unreliability of components</source>
            <translation>Zawodność elementów</translation>
        </message>
        <message>
            <source>Failure rates of components</source>
            <translation>Intensywności uszkodzeń elementów</translation>
        </message>
    </context>
    <context>
        <name>solvers/measure_rows/long_run</name>
        <message>
            <source>Long-run probabilities</source>
            <translation>Prawdopodobieństwa graniczne</translation>
        </message>
        <message>
            <source>Long-run availability</source>
            <translation>Gotowość graniczna</translation>
        </message>
        <message>
            <source>Long-run unavailability</source>
            <translation>Niegotowość graniczna</translation>
        </message>
        <message>
            <source>Long-run yearly downtime</source>
            <translation>Graniczny roczny przestój</translation>
        </message>
        <message>
            <source>Failure frequency</source>
            <translation>Częstość uszkodzeń</translation>
        </message>
        <message>
            <source>Mean up time</source>
            <translation>Średni czas zdatności</translation>
        </message>
        <message>
            <source>Mean down time</source>
            <translation>Średni czas niezdatności</translation>
        </message>
        <message>
            <source>Time in states before failure</source>
            <translation>Czas w stanach przed uszkodzeniem</translation>
        </message>
        <message>
            <source>State of the first failure</source>
            <translation>Stan pierwszego uszkodzenia</translation>
        </message>
    </context>
    <context>
        <name>solvers/measure_rows/maintenance</name>
        <message>
            <source>Mean frequency of undiagnosed failures until t</source>
            <translation>Średnia częstość uszkodzeń ukrytych do chwili t</translation>
        </message>
        <message>
            <source>Operating cost until t</source>
            <translation>Koszt eksploatacji do chwili t</translation>
        </message>
        <message>
            <source>Long-run cost</source>
            <translation>Graniczny koszt jednostkowy</translation>
        </message>
    </context>
    <context>
        <name>solvers/measure_rows/minimal_sets</name>
        <message>
            <source>Number of minimal cut sets</source>
            <translation>Liczba minimalnych przekrojów</translation>
        </message>
        <message>
            <source>Number of minimal path sets</source>
            <translation>Liczba minimalnych ścieżek</translation>
        </message>
    </context>
    <context>
        <name>solvers/measure_rows/mission</name>
        <message>
            <source>State probabilities</source>
            <translation>Prawdopodobieństwa stanów</translation>
        </message>
        <message>
            <source>Class probabilities</source>
            <translation>Prawdopodobieństwa klas</translation>
        </message>
        <message>
            <source>Availability</source>
            <translation>Gotowość</translation>
        </message>
        <message>
            <source>Unavailability in minutes a year</source>
            <translation>Niegotowość w minutach na rok</translation>
        </message>
        <message>
            <source>Reliability (no failure yet)</source>
            <translation>Nieuszkadzalność</translation>
        </message>
        <message>
            <source>Hazard rate</source>
            <translation>Chwilowa intensywność uszkodzeń</translation>
        </message>
        <message>
            <source>Equivalent failure rate</source>
            <translation>Zastępcza intensywność uszkodzeń</translation>
        </message>
        <message>
            <source>Time spent in states</source>
            <translation>Czas przebywania w stanach</translation>
        </message>
        <message>
            <source>Mean time to failure</source>
            <translation>Średni czas do uszkodzenia</translation>
        </message>
    </context>
    <context>
        <name>solvers/measure_rows/repair</name>
        <message>
            <source>Downtime until t</source>
            <translation>Czas przestoju do chwili t</translation>
        </message>
        <message>
            <source>Mean availability until t</source>
            <translation>Średnia gotowość do chwili t</translation>
        </message>
        <message>
            <source>Mean unavailability until t</source>
            <translation>Średnia niegotowość do chwili t</translation>
        </message>
        <message>
            <source>Expected failures until t</source>
            <translation>Oczekiwana liczba uszkodzeń do chwili t</translation>
        </message>
        <message>
            <source>Mean failure frequency until t</source>
            <translation>Średnia częstość uszkodzeń do chwili t</translation>
        </message>
        <message>
            <source>Mean time between failures</source>
            <translation>Średni czas między uszkodzeniami</translation>
        </message>
        <message>
            <source>Reliability with repair</source>
            <translation>Nieuszkadzalność z naprawami</translation>
        </message>
        <message>
            <source>Unreliability with repair</source>
            <translation>Zawodność z naprawami</translation>
        </message>
        <message>
            <source>Mean time to first failure, with repair</source>
            <translation>Średni czas do pierwszego uszkodzenia, z naprawami</translation>
        </message>
        <message>
            <source>Downtime saved if it never fails</source>
            <translation>Skrócenie przestoju bez uszkodzeń elementu</translation>
        </message>
        <message>
            <source>System failures caused</source>
            <translation>Spowodowane uszkodzenia systemu</translation>
        </message>
    </context>
    <context>
        <name>solvers/measures</name>
        <message>
            <source>This model has no measure “{name}”.</source>
            <translation>Ten model nie ma miary „{name}”.</translation>
        </message>
        <message>
            <source>It has: {measures}.</source>
            <translation>Dostępne: {measures}.</translation>
        </message>
    </context>
    <context>
        <name>solvers/repair/first_failure</name>
        <message>
            <source>The redundant group that holds “{name}” has more states than the limit of {limit}, so the time to the first failure with repair cannot be found. Join the parts of a channel into one, or use the MTBF, which is close to it when repairs are quick.</source>
            <translation>Grupa nadmiarowa z elementem „{name}” ma więcej stanów, niż wynosi limit {limit}, więc nie można obliczyć czasu do pierwszego uszkodzenia z naprawami. Połącz elementy kanału w jeden albo użyj MTBF, który przy szybkich naprawach jest mu bliski.</translation>
        </message>
    </context>
    <context>
        <name>solvers/repair/parts</name>
        <message>
            <source>Its failure rate changes with age, and it shares a redundant group with repaired parts, so the time to the first failure with repair cannot be found. The MTBF and the availability can.</source>
            <translation>Jego intensywność uszkodzeń zmienia się z wiekiem, a należy on do grupy nadmiarowej z naprawianymi elementami, więc nie można obliczyć czasu do pierwszego uszkodzenia z naprawami. MTBF i gotowość można obliczyć.</translation>
        </message>
    </context>
    <context>
        <name>solvers/repair/remarks</name>
        <message>
            <source>No repair time is given for {names}, so a failure that is found is mended in no time. This flatters the availability.</source>
            <translation>Nie podano czasu naprawy dla: {names}, więc wykryte uszkodzenie jest usuwane natychmiast. Zawyża to gotowość.</translation>
        </message>
        <message>
            <source>“{name}” is never repaired, and the system cannot work without it. So in the long run the system is down for good. Give it a repair time.</source>
            <translation>Element „{name}” nie jest naprawiany, a system nie może bez niego działać. W długim okresie system pozostaje więc trwale niezdatny. Podaj czas naprawy tego elementu.</translation>
        </message>
        <message>
            <source>These parts are never repaired, so in the long run the system is down for good: {names}. Give them repair times.</source>
            <translation>Te elementy nie są naprawiane, więc w długim okresie system pozostaje trwale niezdatny: {names}. Podaj ich czasy naprawy.</translation>
        </message>
    </context>
    <context>
        <name>solvers/repair/service</name>
        <message>
            <source>The costs of a graph cannot be counted where it is a unit of a standby group.</source>
            <translation>Nie można policzyć kosztów grafu, który jest egzemplarzem w grupie z rezerwą.</translation>
        </message>
    </context>
    <context>
        <name>solvers/repair/standby</name>
        <message>
            <source>A repaired standby group has too many unequal units to solve. Nine are within reach.</source>
            <translation>Naprawiana grupa z rezerwą ma za dużo różnych egzemplarzy. Można rozwiązać najwyżej dziewięć.</translation>
        </message>
    </context>
    <context>
        <name>solvers/repair/timed_service</name>
        <message>
            <source>Its graph ends in a round that nothing upsets, so the diagram has no long run to find.</source>
            <translation>Jego graf przechodzi w niezakłócony cykl, więc nie można obliczyć miar granicznych schematu.</translation>
        </message>
    </context>
    <context>
        <name>solvers/results</name>
        <message>
            <source>“{name}” has several entries. Pick one, as in {example}.</source>
            <translation>„{name}” ma kilka pozycji. Wybierz jedną, np. {example}.</translation>
        </message>
        <message>
            <source>“{name}” has no entry “{entry}”.</source>
            <translation>„{name}” nie ma pozycji „{entry}”.</translation>
        </message>
    </context>
    <context>
        <name>solvers/sensitivity</name>
        <message>
            <source>No derivative for {names}. {reason}</source>
            <translation>Brak pochodnej względem {names}. {reason}</translation>
        </message>
        <message>
            <source>It cannot move either way without taking a value out of its range.</source>
            <translation>Zmiana w każdą stronę wyprowadza którąś wartość poza jej zakres.</translation>
        </message>
        <message>
            <source>A count has no derivative.</source>
            <translation>Liczność nie ma pochodnej.</translation>
        </message>
        <message>
            <source>A value below 1e-250 is too small to find its slope.</source>
            <translation>Wartość poniżej 1e-250 jest zbyt mała, aby wyznaczyć pochodną.</translation>
        </message>
        <message>
            <source>The measure is infinite or undefined.</source>
            <translation>Miara jest nieskończona lub nieokreślona.</translation>
        </message>
        <message>
            <source>The slope is too steep to be found here.</source>
            <translation>Pochodna jest tu zbyt duża, aby ją wyznaczyć.</translation>
        </message>
        <message>
            <source>The measure jumps as soon as the parameter moves.</source>
            <translation>Miara zmienia się skokowo przy najmniejszej zmianie parametru.</translation>
        </message>
        <message>
            <source>The slope is infinite here, or too slight to be told from rounding.</source>
            <translation>Pochodna jest tu nieskończona albo zbyt mała, aby odróżnić ją od błędu zaokrągleń.</translation>
        </message>
        <message>
            <source>“{name}” does not move with the rates, so it has no derivative.</source>
            <translation>„{name}” nie zależy od intensywności, więc nie ma pochodnej.</translation>
        </message>
    </context>
    <context>
        <name>solvers/solve</name>
        <message>
            <source>There is no parameter “{name}” to set.</source>
            <translation>Nie ma parametru „{name}”, który można by ustawić.</translation>
        </message>
        <message>
            <source>The times must be a number or a list of numbers.</source>
            <translation>Czas musi być liczbą lub listą liczb.</translation>
        </message>
        <message>
            <source>A time is {time}, but it must be finite and not negative.</source>
            <translation>Podano czas {time}, a musi on być skończony i nieujemny.</translation>
        </message>
        <message>
            <source>“{measure}” is left out: {reason}</source>
            <translation>Pominięto „{measure}”: {reason}</translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/budget</name>
        <message>
            <source>This step is past its budget of {states} states and {terms} terms. The abbreviated form, or fewer symbols, may be within reach.</source>
            <translation>Ten krok przekracza limit {states} stanów i {terms} składników. Może się udać postać skrócona lub z mniejszą liczbą symboli.</translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/inverse_in_numbers</name>
        <message>
            <source>The roots lie too close together to be told apart, so no closed form is given.</source>
            <translation>Pierwiastki leżą zbyt blisko siebie, aby je rozróżnić, więc nie podano postaci jawnej.</translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/printer</name>
        <message>
            <source>… ({count} more terms)</source>
            <translation>… (dalszych składników: {count})</translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/rates</name>
        <message>
            <source>A rate divides by zero.</source>
            <translation>W intensywności występuje dzielenie przez zero.</translation>
        </message>
        <message>
            <source>The rates are too intricate to derive in symbols. Keep fewer parameters as symbols.</source>
            <translation>Intensywności są zbyt złożone, aby wyprowadzić wzory symbolicznie. Zostaw mniej parametrów jako symbole.</translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/steps</name>
        <message>
            <source>Kolmogorov–Chapman equations</source>
            <translation>Równania Kołmogorowa–Chapmana</translation>
        </message>
        <message>
            <source>Laplace transform</source>
            <translation>Transformata Laplace'a</translation>
        </message>
        <message>
            <source>Solution of the transformed system</source>
            <translation>Rozwiązanie układu transformat</translation>
        </message>
        <message>
            <source>Solution with numbers put in</source>
            <translation>Rozwiązanie po podstawieniu liczb</translation>
        </message>
        <message>
            <source>Inverse transform</source>
            <translation>Transformata odwrotna</translation>
        </message>
        <message>
            <source>Long run, and mean time to failure</source>
            <translation>Wartości graniczne i średni czas do uszkodzenia</translation>
        </message>
        <message>
            <source>Generator matrix</source>
            <translation>Macierz intensywności przejść</translation>
        </message>
        <message>
            <source>Δ(s) is the determinant of the transformed system, or a factor of it.</source>
            <translation>Δ(s) to wyznacznik układu transformat albo jego czynnik.</translation>
        </message>
        <message>
            <source>D(s) is the polynomial that the denominators share, multiplied out. A factor s stands apart.</source>
            <translation>D(s) to wielomian wspólny dla mianowników, po wymnożeniu. Czynnik s zapisano osobno.</translation>
        </message>
        <message>
            <source>W(s) is the polynomial that the denominators share once the numbers are put in.</source>
            <translation>W(s) to wielomian wspólny dla mianowników, po podstawieniu liczb.</translation>
        </message>
        <message>
            <source>Σ is the sum that the denominators of the limits share.</source>
            <translation>Σ to suma wspólna dla mianowników prawdopodobieństw granicznych.</translation>
        </message>
        <message>
            <source>Each of these letters stands for s plus the sum of the rates that leave one state.</source>
            <translation>Każda z tych liter oznacza s powiększone o sumę intensywności wyjść z jednego stanu.</translation>
        </message>
        <message>
            <source>At the present values two exit rates are equal, so the closed form in symbols is 0/0 there. The one in numbers is its limit.</source>
            <translation>Przy obecnych wartościach dwie intensywności wyjścia są równe, więc symboliczna postać jawna daje 0/0. Postać liczbowa jest jej granicą.</translation>
        </message>
    </context>
    <context>
        <name>solvers/symbolic/system</name>
        <message>
            <source>“{name}” is a block diagram. Only a state graph has a derivation.</source>
            <translation>„{name}” to schemat niezawodnościowy. Wyprowadzenie jest dostępne tylko dla grafu stanów.</translation>
        </message>
        <message>
            <source>The derivation is for graphs of up to {states} states and {arrows} transitions. This one is larger.</source>
            <translation>Wyprowadzenie jest dostępne dla grafów do {states} stanów i {arrows} przejść. Ten jest większy.</translation>
        </message>
    </context>
    <context>
        <name>solvers/timed/lives</name>
        <message>
            <source>Its graph can fail at a set instant, so it has no density, and this measure needs one.</source>
            <translation>Jego graf może ulec uszkodzeniu w ustalonej chwili, więc nie ma gęstości, a ta miara jej wymaga.</translation>
        </message>
        <message>
            <source>It is replaced so early that the odds of its failure are below 1e-300.</source>
            <translation>Jest wymieniany tak wcześnie, że prawdopodobieństwo jego uszkodzenia jest mniejsze niż 1e-300.</translation>
        </message>
    </context>
    <context>
        <name>solvers/timed/renewal_equations</name>
        <message>
            <source>Over time, a graph with “after” may have at most {limit} states. Its long run and its MTTF can be found.</source>
            <translation>Przebiegi w czasie grafu z przejściami po czasie („after”) można obliczyć dla najwyżej {limit} stanów. Miary graniczne i MTTF są dostępne.</translation>
        </message>
        <message>
            <source>The curves of the timed transitions or replacements did not reach six digits over so long a time, so no value is given. Try a shorter time, or a long-run measure.</source>
            <translation>Przebiegi z przejściami czasowymi lub wymianami nie osiągnęły sześciu cyfr dokładności w tak długim czasie, więc wartość nie jest podana. Spróbuj krótszego czasu albo miary granicznej.</translation>
        </message>
    </context>
    <context>
        <name>solvers/timed/timetable</name>
        <message>
            <source>There are more tests, replacements or timed transitions to follow than the limit of {limit}. Try a shorter time or a long-run measure. A very frequent test can be given as diagnosed failures instead.</source>
            <translation>Liczba testów, wymian i przejść czasowych przekracza limit {limit}. Spróbuj krótszego czasu albo miary granicznej. Bardzo częsty test można zastąpić pokryciem diagnostycznym.</translation>
        </message>
        <message>
            <source>The interval {given} has no common period with the others within {limit} instants, so the long run and the mean time to failure cannot be found. The nearest interval that has one is {nearest}.</source>
            <translation>Odstęp {given} nie ma z pozostałymi wspólnego okresu w granicach {limit} chwil, więc nie można obliczyć miar granicznych ani średniego czasu do uszkodzenia. Najbliższy odstęp, który go ma, to {nearest}.</translation>
        </message>
    </context>
    <context>
        <name>studies/comparison</name>
        <message>
            <source>Tick something to compare.</source>
            <translation>Zaznacz coś do porównania.</translation>
        </message>
        <message>
            <source>Choose a measure to plot.</source>
            <translation>Wybierz miarę do wykreślenia.</translation>
        </message>
    </context>
    <context>
        <name>studies/interference/countermeasures</name>
        <message>
            <source>Countermeasures are compared on a state graph. Add one to the project, and choose it here.</source>
            <translation>Środki zaradcze porównuje się na grafie stanów. Dodaj go do projektu i wybierz tutaj.</translation>
        </message>
    </context>
    <context>
        <name>studies/interference/reactions</name>
        <message>
            <source>Immunity level</source>
            <translation>Poziom odporności</translation>
        </message>
        <message>
            <source>Suppressed up to</source>
            <translation>Tłumione do</translation>
        </message>
        <message>
            <source>Permissible limit</source>
            <translation>Poziom dopuszczalny</translation>
        </message>
        <message>
            <source>It can be at most 1000 dB.</source>
            <translation>Wartość może wynosić najwyżej 1000 dB.</translation>
        </message>
        <message>
            <source>The levels must not fall from the immunity level to the permissible limit.</source>
            <translation>Poziomy nie mogą maleć od poziomu odporności do poziomu dopuszczalnego.</translation>
        </message>
    </context>
    <context>
        <name>studies/interference/spectra</name>
        <message>
            <source>Unnamed</source>
            <translation>Bez nazwy</translation>
        </message>
        <message>
            <source>It is too large or too small to be a measurement.</source>
            <translation>Wartość jest za duża lub za mała jak na wynik pomiaru.</translation>
        </message>
        <message>
            <source>Frequencies</source>
            <translation>Częstotliwości</translation>
        </message>
        <message>
            <source>One of them is given twice.</source>
            <translation>Jedna z nich występuje dwa razy.</translation>
        </message>
        <message>
            <source>It has more values than there are frequencies.</source>
            <translation>Wartości jest więcej niż częstotliwości.</translation>
        </message>
        <message>
            <source>Spectrum {number}</source>
            <translation>Widmo {number}</translation>
        </message>
    </context>
    <context>
        <name>studies/lab/choice</name>
        <message>
            <source>It must be above 0 and below 1.</source>
            <translation>Wartość musi być większa od 0 i mniejsza od 1.</translation>
        </message>
    </context>
    <context>
        <name>studies/lab/copies</name>
        <message>
            <source>{structure}: graph</source>
            <translation>{structure}: graf</translation>
        </message>
        <message>
            <source>{structure}: diagram</source>
            <translation>{structure}: schemat</translation>
        </message>
    </context>
    <context>
        <name>studies/lab/inputs</name>
        <message>
            <source>One bus</source>
            <translation>Jedna magistrala</translation>
        </message>
        <message>
            <source>Parallel buses</source>
            <translation>Równoległe magistrale</translation>
        </message>
        <message>
            <source>Parallel panels</source>
            <translation>Równoległe centrale</translation>
        </message>
        <message>
            <source>Test time T</source>
            <translation>Czas badań T</translation>
        </message>
        <message>
            <source>Panels tested</source>
            <translation>Centrale badane</translation>
        </message>
        <message>
            <source>Panels failed</source>
            <translation>Centrale uszkodzone</translation>
        </message>
        <message>
            <source>Modules tested</source>
            <translation>Moduły badane</translation>
        </message>
        <message>
            <source>Modules failed</source>
            <translation>Moduły uszkodzone</translation>
        </message>
        <message>
            <source>Panel reliability</source>
            <translation>R(T) centrali</translation>
        </message>
        <message>
            <source>Module reliability</source>
            <translation>R(T) modułu</translation>
        </message>
        <message>
            <source>Modules on a bus, K</source>
            <translation>Moduły na magistrali, K</translation>
        </message>
        <message>
            <source>Parallel buses, M_b</source>
            <translation>Liczba magistral, M_b</translation>
        </message>
        <message>
            <source>Parallel panels, M_p</source>
            <translation>Liczba central, M_p</translation>
        </message>
        <message>
            <source>Operating time t</source>
            <translation>Czas pracy t</translation>
        </message>
        <message>
            <source>Required reliability</source>
            <translation>Wymagana nieuszkadzalność</translation>
        </message>
        <message>
            <source>Every unit failed ({tested} of {tested}), so the failure rate has no finite estimate. The test shows only that it is above {low}; a shorter test is needed.</source>
            <translation>Uszkodziły się wszystkie egzemplarze ({tested} z {tested}), więc intensywność uszkodzeń nie ma skończonego oszacowania. Wiadomo tylko, że przekracza {low}; potrzebne jest krótsze badanie.</translation>
        </message>
        <message>
            <source>A reliability of 0 gives no finite failure rate. It must be above 0.</source>
            <translation>Nieuszkadzalność 0 nie daje skończonej intensywności uszkodzeń. Musi być większa od 0.</translation>
        </message>
        <message>
            <source>It is {value}, but it must be a whole number from {least} to {most}.</source>
            <translation>Wartość wynosi {value}, a musi być liczbą całkowitą od {least} do {most}.</translation>
        </message>
        <message>
            <source>Test of panels</source>
            <translation>Badanie central</translation>
        </message>
        <message>
            <source>Test of modules</source>
            <translation>Badanie modułów</translation>
        </message>
        <message>
            <source>{structure}, typed rate {i}</source>
            <translation>{structure}, wpisana intensywność {i}</translation>
        </message>
    </context>
    <context>
        <name>studies/lab/six_studies</name>
        <message>
            <source>Range of “{name}”</source>
            <translation>Zakres „{name}”</translation>
        </message>
        <message>
            <source>Its start must not lie above its end.</source>
            <translation>Początek nie może być większy od końca.</translation>
        </message>
    </context>
    <context>
        <name>studies/life_data</name>
        <message>
            <source>A project keeps at most {limit} different records. Round the times, or use the command wdne fit.</source>
            <translation>Projekt przechowuje najwyżej {limit} różnych zapisów. Zaokrąglij czasy albo użyj polecenia wdne fit.</translation>
        </message>
        <message>
            <source>Record {number}</source>
            <translation>Zapis {number}</translation>
        </message>
    </context>
    <context>
        <name>studies/maintenance/advice</name>
        <message>
            <source>“{model}” has no interval to choose. Give a component a test interval or a planned replacement, or a transition a time.</source>
            <translation>Model „{model}” nie ma okresu do wyboru. Nadaj elementowi okres testów lub wymianę profilaktyczną albo przejściu czas.</translation>
        </message>
        <message>
            <source>“{name}” sets no interval of “{model}”.</source>
            <translation>„{name}” nie określa żadnego okresu w modelu „{model}”.</translation>
        </message>
        <message>
            <source>Its shortest value must be below its longest.</source>
            <translation>Najkrótsza wartość musi być mniejsza od najdłuższej.</translation>
        </message>
        <message>
            <source>The measure is undefined over the whole range.</source>
            <translation>Miara jest nieokreślona w całym zakresie.</translation>
        </message>
    </context>
    <context>
        <name>studies/maintenance/intervals</name>
        <message>
            <source>Test interval of {owners}</source>
            <translation>Okres testów ({owners})</translation>
        </message>
        <message>
            <source>Replacement age of {owners}</source>
            <translation>Wiek wymiany ({owners})</translation>
        </message>
        <message>
            <source>Replacement period of {owners}</source>
            <translation>Okres wymiany ({owners})</translation>
        </message>
        <message>
            <source>Period of {owners}</source>
            <translation>Okres przejścia {owners}</translation>
        </message>
        <message>
            <source>Delay of {owners}</source>
            <translation>Czas do przejścia {owners}</translation>
        </message>
        <message>
            <source>{name}, in the intervals of {owners}</source>
            <translation>{name} w okresach ({owners})</translation>
        </message>
    </context>
    <context>
        <name>studies/optimise/designs</name>
        <message>
            <source>The time is not part of a design. Vary a parameter instead.</source>
            <translation>Czas nie jest cechą wariantu. Zmieniaj parametr.</translation>
        </message>
        <message>
            <source>A budget or a target needs the cost of a design, as an expression of the parameters.</source>
            <translation>Budżet lub cel wymaga podania kosztu wariantu jako wyrażenia z parametrami.</translation>
        </message>
        <message>
            <source>The measure is undefined.</source>
            <translation>Miara jest nieokreślona.</translation>
        </message>
        <message>
            <source>With {design}: {cause}</source>
            <translation>Dla {design}: {cause}</translation>
        </message>
    </context>
    <context>
        <name>studies/optimise/search</name>
        <message>
            <source>The cheapest design that reaches {target}</source>
            <translation>Najtańszy wariant, który osiąga {target}</translation>
        </message>
        <message>
            <source>No design reaches {target}. This is the best attainable.</source>
            <translation>Żaden wariant nie osiąga {target}. Ten jest najlepszy z możliwych.</translation>
        </message>
        <message>
            <source>No design was found that reaches {target}. This one comes nearest.</source>
            <translation>Nie znaleziono wariantu, który osiąga {target}. Ten jest najbliżej.</translation>
        </message>
        <message>
            <source>The best design</source>
            <translation>Najlepszy wariant</translation>
        </message>
        <message>
            <source>The best design at any cost</source>
            <translation>Najlepszy wariant bez względu na koszt</translation>
        </message>
        <message>
            <source>The best design within a budget of {budget}</source>
            <translation>Najlepszy wariant w budżecie {budget}</translation>
        </message>
        <message>
            <source>Every design costs more than {budget}. This is the cheapest.</source>
            <translation>Każdy wariant kosztuje więcej niż {budget}. Ten jest najtańszy.</translation>
        </message>
        <message>
            <source>No design was found within a budget of {budget}. This is the cheapest found.</source>
            <translation>Nie znaleziono wariantu w budżecie {budget}. Ten jest najtańszy ze znalezionych.</translation>
        </message>
        <message>
            <source>Proven optimal among all {count} designs: the subsystems are independent and their costs add up.</source>
            <translation>Optimum dowiedzione wśród wszystkich wariantów ({count}): podsystemy są niezależne, a ich koszty się sumują.</translation>
        </message>
        <message>
            <source>Proven optimal: every design was tried, {count} in all.</source>
            <translation>Optimum dowiedzione: sprawdzono wszystkie warianty ({count}).</translation>
        </message>
        <message>
            <source>Best found, not proven: the front passed {most} designs and was thinned.</source>
            <translation>Najlepszy znaleziony, bez dowodu: front przekroczył {most} wariantów i został przerzedzony.</translation>
        </message>
        <message>
            <source>Best found, not proven: {count} designs are too many to try, so the search went from neighbour to neighbour, for up to {most} of them.</source>
            <translation>Najlepszy znaleziony, bez dowodu: wariantów jest za dużo ({count}), więc przeszukano kolejne sąsiednie, najwyżej {most}.</translation>
        </message>
        <message>
            <source>Best found, not proven: continuous ranges are searched from several starting points.</source>
            <translation>Najlepszy znaleziony, bez dowodu: zakresy ciągłe przeszukuje się z kilku punktów startowych.</translation>
        </message>
        <message>
            <source>Designs that cannot be solved are left out. {example}</source>
            <translation>Pominięto warianty, których nie można rozwiązać. {example}</translation>
        </message>
        <message>
            <source>No design could be solved. {example}</source>
            <translation>Nie udało się rozwiązać żadnego wariantu. {example}</translation>
        </message>
    </context>
    <context>
        <name>studies/ranges</name>
        <message>
            <source>There is no parameter “{name}” to vary.</source>
            <translation>Nie ma parametru „{name}”, który można by zmieniać.</translation>
        </message>
        <message>
            <source>It sets a count, but there is no whole number in this range.</source>
            <translation>Ten parametr określa liczbę sztuk, a w tym zakresie nie ma liczby całkowitej.</translation>
        </message>
        <message>
            <source>With “..”, give two whole numbers, the smaller first.</source>
            <translation>Przy „..” podaj dwie liczby całkowite, najpierw mniejszą.</translation>
        </message>
        <message>
            <source>Write it as LO:HI, LO:HI:COUNT or LO:HI:COUNT:log.</source>
            <translation>Zapisz to jako OD:DO, OD:DO:LICZBA lub OD:DO:LICZBA:log.</translation>
        </message>
        <message>
            <source>A logarithmic range must lie above 0.</source>
            <translation>Zakres logarytmiczny musi leżeć powyżej 0.</translation>
        </message>
        <message>
            <source>It must have from 1 to {most} values.</source>
            <translation>Zakres musi mieć od 1 do {most} wartości.</translation>
        </message>
        <message>
            <source>Choose a parameter to vary.</source>
            <translation>Wybierz parametr do zmieniania.</translation>
        </message>
        <message>
            <source>“{name}” is varied twice.</source>
            <translation>Parametr „{name}” jest zmieniany dwa razy.</translation>
        </message>
    </context>
    <context>
        <name>studies/requirements</name>
        <message>
            <source>Requirement “{name}” is judged at {time} {unit}, just after a test or another set instant. The value just before may be far worse. Consider a requirement on the mean.</source>
            <translation>Wymaganie „{name}” jest oceniane w chwili {time} {unit}, tuż po teście lub innej ustalonej chwili. Wartość tuż przed nią może być dużo gorsza. Rozważ wymaganie dotyczące średniej.</translation>
        </message>
        <message>
            <source>Requirement “{name}”</source>
            <translation>Wymaganie „{name}”</translation>
        </message>
        <message>
            <source>Choose its measure.</source>
            <translation>Wybierz miarę.</translation>
        </message>
        <message>
            <source>It has no limit. Give the least or the most that is allowed.</source>
            <translation>Nie ma granicy. Podaj najmniejszą lub największą dopuszczalną wartość.</translation>
        </message>
        <message>
            <source>Its lower limit is above its upper limit, so nothing can meet it.</source>
            <translation>Dolna granica jest większa od górnej, więc nie da się go spełnić.</translation>
        </message>
    </context>
    <context>
        <name>studies/seek</name>
        <message>
            <source>{measure}: the value for {entry}</source>
            <translation>{measure}: wartość dla {entry}</translation>
        </message>
        <message>
            <source>{measure} does not reach {target} in this range. The nearest is {value}, at {name} = {best}.</source>
            <translation>{measure} nie osiąga {target} w tym zakresie. Najbliższa wartość to {value}, dla {name} = {best}.</translation>
        </message>
        <message>
            <source>{measure} is {value} at {name} = {best}.</source>
            <translation>{measure} wynosi {value} dla {name} = {best}.</translation>
        </message>
        <message>
            <source>That is the B10 life, by which 10 % have failed.</source>
            <translation>Jest to trwałość B10, czyli czas, do którego uszkadza się 10 % obiektów.</translation>
        </message>
        <message>
            <source>That is the first of several such values in this range.</source>
            <translation>To pierwsza z kilku takich wartości w tym zakresie.</translation>
        </message>
    </context>
    <context>
        <name>studies/subject</name>
        <message>
            <source>At {point}: {problem}</source>
            <translation>Dla {point}: {problem}</translation>
        </message>
        <message>
            <source>“{name}” is a list, but a study needs a number.</source>
            <translation>„{name}” jest listą, a analiza wymaga liczby.</translation>
        </message>
    </context>
    <context>
        <name>studies/sweep</name>
        <message>
            <source>The range of “{name}” needs a number of steps, as in LO:HI:COUNT.</source>
            <translation>Zakres „{name}” wymaga liczby kroków, jak w OD:DO:LICZBA.</translation>
        </message>
        <message>
            <source>The grid has more points than the limit of {limit}.</source>
            <translation>Liczba punktów siatki przekracza limit {limit}.</translation>
        </message>
    </context>
    <context>
        <name>studies/teacher/hand_out</name>
        <message>
            <source>{path} exists and holds something else. Choose another folder.</source>
            <translation>Plik {path} już istnieje i ma inną zawartość. Wybierz inny folder.</translation>
        </message>
        <message>
            <source>{path} is the key to other variants. Choose another folder.</source>
            <translation>Plik {path} jest kluczem do innych wariantów. Wybierz inny folder.</translation>
        </message>
        <message>
            <source>This is not an answer key. Choose the {name} written with the variants.</source>
            <translation>To nie jest klucz odpowiedzi. Wybierz plik {name} zapisany razem z wariantami.</translation>
        </message>
        <message>
            <source>The groups “{one}” and “{other}” would get the same file name.</source>
            <translation>Grupy „{one}” i „{other}” dostałyby pliki o tej samej nazwie.</translation>
        </message>
    </context>
    <context>
        <name>studies/teacher/marking</name>
        <message>
            <source>There is no folder {path}.</source>
            <translation>Nie ma folderu {path}.</translation>
        </message>
        <message>
            <source>There is no .wdne file in {path}.</source>
            <translation>W folderze {path} nie ma żadnego pliku .wdne.</translation>
        </message>
        <message>
            <source>The project has no lab exercise.</source>
            <translation>W projekcie nie ma ćwiczenia laboratoryjnego.</translation>
        </message>
        <message>
            <source>The project has more than one lab exercise.</source>
            <translation>W projekcie jest więcej niż jedno ćwiczenie laboratoryjne.</translation>
        </message>
    </context>
    <context>
        <name>studies/teacher/ranges</name>
        <message>
            <source>No value is given.</source>
            <translation>Nie podano wartości.</translation>
        </message>
        <message>
            <source>“{given}” is not understood. Write a number, a list such as 50; 100; 200, or a range such as 1..6.</source>
            <translation>Zapis „{given}” jest niezrozumiały. Wpisz liczbę, listę, np. 50; 100; 200, albo przedział, np. 1..6.</translation>
        </message>
    </context>
    <context>
        <name>studies/teacher/variants</name>
        <message>
            <source>The name “{name}…” is too long for a group.</source>
            <translation>Nazwa grupy „{name}…” jest za długa.</translation>
        </message>
        <message>
            <source>The group “{name}” is listed twice.</source>
            <translation>Grupa „{name}” występuje na liście dwa razy.</translation>
        </message>
        <message>
            <source>No group is listed.</source>
            <translation>Nie podano żadnej grupy.</translation>
        </message>
        <message>
            <source>There can be at most {most} groups.</source>
            <translation>Grup może być najwyżej {most}.</translation>
        </message>
        <message>
            <source>The seed is empty. Any word or number will do.</source>
            <translation>Nie podano ziarna losowania. Wystarczy dowolne słowo lub liczba.</translation>
        </message>
        <message>
            <source>A band needs the counts from a test, not reliabilities.</source>
            <translation>Pasmo wymaga liczby badanych i uszkodzonych, a nie niezawodności.</translation>
        </message>
        <message>
            <source>It takes whole numbers only. Put semicolons between those of a list.</source>
            <translation>Dopuszczalne są tylko liczby całkowite. Pozycje listy rozdziel średnikami.</translation>
        </message>
    </context>
    <context>
        <name>studies/uncertainty/sampling</name>
        <message>
            <source>“{name}” is a count, so it has no uncertainty.</source>
            <translation>„{name}” jest licznością, więc nie ma niepewności.</translation>
        </message>
        <message>
            <source>The model is invalid at nearly every draw. {reason}</source>
            <translation>Model jest błędny w niemal każdym losowaniu. {reason}</translation>
        </message>
    </context>
    <context>
        <name>studies/uncertainty/summary</name>
        <message>
            <source>The confidence is {value}, but it must lie between 0 and 1.</source>
            <translation>Poziom ufności wynosi {value}, a musi leżeć między 0 a 1.</translation>
        </message>
        <message>
            <source>The model is invalid at {invalid} of {count} draws, which stand for a probability of {share}. The figures describe only the other draws. For example: {reason}</source>
            <translation>Model jest błędny w {invalid} z {count} losowań, co odpowiada prawdopodobieństwu {share}. Wyniki opisują tylko pozostałe losowania. Na przykład: {reason}</translation>
        </message>
        <message>
            <source>This model depends on no uncertain parameter.</source>
            <translation>Ten model nie zależy od żadnego niepewnego parametru.</translation>
        </message>
        <message>
            <source>The measure is undefined at some draws, so it has no distribution.</source>
            <translation>W części losowań miara jest nieokreślona, więc nie ma rozkładu.</translation>
        </message>
        <message>
            <source>After {count} draws the error is still {error} of the figures and {share_error} of a share. The aim is 1 % and 0.02.</source>
            <translation>Liczba losowań: {count}. Błąd wartości wynosi nadal {error}, a błąd udziału {share_error}. Celem jest 1 % i 0,02.</translation>
        </message>
    </context>
    <context>
        <name>text/names</name>
        <message>
            <source>{names} and {count} more</source>
            <translation>{names} i jeszcze {count}</translation>
        </message>
    </context>
    <context>
        <name>text/numbers</name>
        <message>
            <source>undefined</source>
            <translation>nieokreślone</translation>
        </message>
    </context>
    <context>
        <name>text/os_errors</name>
        <message>
            <source>No such file or directory</source>
            <translation>nie ma takiego pliku lub folderu</translation>
        </message>
        <message>
            <source>Permission denied</source>
            <translation>brak uprawnień lub plik jest otwarty w innym programie</translation>
        </message>
        <message>
            <source>Operation not permitted</source>
            <translation>operacja niedozwolona</translation>
        </message>
        <message>
            <source>Is a directory</source>
            <translation>to jest folder</translation>
        </message>
        <message>
            <source>Not a directory</source>
            <translation>część ścieżki nie jest folderem</translation>
        </message>
        <message>
            <source>File exists</source>
            <translation>plik o tej nazwie już istnieje</translation>
        </message>
        <message>
            <source>No space left on device</source>
            <translation>brak miejsca na dysku</translation>
        </message>
        <message>
            <source>Read-only file system</source>
            <translation>dysk jest tylko do odczytu</translation>
        </message>
        <message>
            <source>File name too long</source>
            <translation>nazwa pliku jest za długa</translation>
        </message>
        <message>
            <source>File too large</source>
            <translation>plik jest za duży</translation>
        </message>
        <message>
            <source>Invalid argument</source>
            <translation>nieprawidłowa nazwa lub argument</translation>
        </message>
        <message>
            <source>Input/output error</source>
            <translation>błąd wejścia/wyjścia</translation>
        </message>
    </context>
    <context>
        <name>ui/app/appearance</name>
        <message>
            <source>As the &amp;system</source>
            <translation>Jak w &amp;systemie</translation>
        </message>
        <message>
            <source>&amp;Language / Język</source>
            <translation>&amp;Język / Language</translation>
        </message>
        <message>
            <source>&amp;Theme</source>
            <translation>&amp;Motyw</translation>
        </message>
        <message>
            <source>&amp;Light</source>
            <translation>&amp;Jasny</translation>
        </message>
        <message>
            <source>&amp;Dark</source>
            <translation>&amp;Ciemny</translation>
        </message>
    </context>
    <context>
        <name>ui/app/export_commands</name>
        <message>
            <source>Export as a &amp;Markov chain…</source>
            <translation>Eksportuj jako łańcuch &amp;Markowa…</translation>
        </message>
        <message>
            <source>Export as &amp;GraphML, DOT or TikZ…</source>
            <translation>Eksportuj jako &amp;GraphML, DOT lub TikZ…</translation>
        </message>
        <message>
            <source>Export a p&amp;icture</source>
            <translation>Eksportuj o&amp;braz</translation>
        </message>
        <message>
            <source>E&amp;xport a table or data</source>
            <translation>&amp;Eksportuj tabelę lub dane</translation>
        </message>
        <message>
            <source>Repor&amp;t…</source>
            <translation>&amp;Raport…</translation>
        </message>
        <message>
            <source>&amp;Print…</source>
            <translation>&amp;Drukuj…</translation>
        </message>
    </context>
    <context>
        <name>ui/app/file_menu</name>
        <message>
            <source>&amp;New state graph</source>
            <translation>&amp;Nowy graf stanów</translation>
        </message>
        <message>
            <source>New &amp;block diagram</source>
            <translation>Nowy s&amp;chemat niezawodnościowy</translation>
        </message>
        <message>
            <source>New &amp;lab exercise</source>
            <translation>Nowe ćwiczenie &amp;laboratoryjne</translation>
        </message>
        <message>
            <source>&amp;Open…</source>
            <translation>&amp;Otwórz…</translation>
        </message>
        <message>
            <source>&amp;Save</source>
            <translation>&amp;Zapisz</translation>
        </message>
        <message>
            <source>Save &amp;as…</source>
            <translation>Zapisz j&amp;ako…</translation>
        </message>
        <message>
            <source>&amp;Close project</source>
            <translation>Zamkni&amp;j projekt</translation>
        </message>
        <message>
            <source>Open &amp;recent</source>
            <translation>Otwórz o&amp;statnie</translation>
        </message>
        <message>
            <source>Open &amp;example</source>
            <translation>Otwórz &amp;przykład</translation>
        </message>
        <message>
            <source>Open a table from the clipboar&amp;d…</source>
            <translation>Otwórz &amp;tabelę ze schowka…</translation>
        </message>
        <message>
            <source>&amp;Quit</source>
            <translation>Za&amp;kończ</translation>
        </message>
        <message>
            <source>New project</source>
            <translation>Nowy projekt</translation>
        </message>
        <message>
            <source>No recent files</source>
            <translation>Brak ostatnich plików</translation>
        </message>
    </context>
    <context>
        <name>ui/app/main_window</name>
        <message>
            <source>&amp;File</source>
            <translation>&amp;Plik</translation>
        </message>
        <message>
            <source>&amp;Edit</source>
            <translation>&amp;Edycja</translation>
        </message>
        <message>
            <source>&amp;Draw</source>
            <translation>&amp;Rysuj</translation>
        </message>
        <message>
            <source>&amp;Project</source>
            <translation>Projek&amp;t</translation>
        </message>
        <message>
            <source>&amp;View</source>
            <translation>&amp;Widok</translation>
        </message>
        <message>
            <source>&amp;Options</source>
            <translation>&amp;Opcje</translation>
        </message>
        <message>
            <source>&amp;About WDNE</source>
            <translation>&amp;O programie WDNE</translation>
        </message>
        <message>
            <source>&amp;Help</source>
            <translation>Pomo&amp;c</translation>
        </message>
        <message>
            <source>Reliability and safety of transport electronic systems.</source>
            <translation>Niezawodność i bezpieczeństwo elektronicznych systemów transportowych.</translation>
        </message>
        <message>
            <source>Built with Qt for Python, pyqtgraph, NumPy, SciPy, NetworkX, FLINT, OxiDD and Ziamath. Set in Inter.</source>
            <translation>Zbudowano z użyciem Qt for Python, pyqtgraph, NumPy, SciPy, NetworkX, FLINT, OxiDD i Ziamath. Krój pisma: Inter.</translation>
        </message>
        <message>
            <source>About WDNE</source>
            <translation>O programie WDNE</translation>
        </message>
    </context>
    <context>
        <name>ui/app/panel_layout</name>
        <message>
            <source>The project has no model. Add one from the Project menu.</source>
            <translation>Projekt nie ma modelu. Dodaj go z menu Projekt.</translation>
        </message>
        <message>
            <source>Project</source>
            <translation>Projekt</translation>
        </message>
    </context>
    <context>
        <name>ui/app/self_test</name>
        <message>
            <source>The bundled examples or icons are missing.</source>
            <translation>Brak dołączonych przykładów lub ikon.</translation>
        </message>
        <message>
            <source>The picture of {name} cannot be written.</source>
            <translation>Nie można zapisać obrazu przykładu {name}.</translation>
        </message>
        <message>
            <source>Self-test failed.</source>
            <translation>Autotest się nie powiódł.</translation>
        </message>
        <message>
            <source>Self-test passed. Examples solved: {count}</source>
            <translation>Autotest zakończony pomyślnie. Rozwiązane przykłady: {count}</translation>
        </message>
        <message>
            <source>No result was shown.</source>
            <translation>Nie pokazano wyniku.</translation>
        </message>
    </context>
    <context>
        <name>ui/app/start_page</name>
        <message>
            <source>Start</source>
            <translation>Na początek</translation>
        </message>
        <message>
            <source>Projects that you open or save will be listed here.</source>
            <translation>Tu pojawią się otwierane i zapisywane projekty.</translation>
        </message>
        <message>
            <source>Choose an alarm system's structure</source>
            <translation>Wybór struktury systemu alarmowego</translation>
        </message>
        <message>
            <source>New state graph</source>
            <translation>Nowy graf stanów</translation>
        </message>
        <message>
            <source>States and transition rates</source>
            <translation>Stany i intensywności przejść</translation>
        </message>
        <message>
            <source>New block diagram</source>
            <translation>Nowy schemat niezawodnościowy</translation>
        </message>
        <message>
            <source>Series, parallel, k out of n</source>
            <translation>Szeregowo, równolegle, k z n</translation>
        </message>
        <message>
            <source>Open…</source>
            <translation>Otwórz…</translation>
        </message>
        <message>
            <source>A project, a parts list, a fault tree or a Markov chain</source>
            <translation>Projekt, lista części, drzewo niezdatności, łańcuch Markowa</translation>
        </message>
        <message>
            <source>Recent</source>
            <translation>Ostatnie</translation>
        </message>
        <message>
            <source>Examples</source>
            <translation>Przykłady</translation>
        </message>
        <message>
            <source>Reliability and safety of transport electronic systems</source>
            <translation>Niezawodność i bezpieczeństwo elektronicznych systemów transportowych</translation>
        </message>
    </context>
    <context>
        <name>ui/app/teacher_commands</name>
        <message>
            <source>For the teac&amp;her</source>
            <translation>Dla pro&amp;wadzącego</translation>
        </message>
        <message>
            <source>&amp;Variants for the groups…</source>
            <translation>&amp;Warianty dla grup…</translation>
        </message>
        <message>
            <source>&amp;Check handed-in files…</source>
            <translation>&amp;Sprawdź oddane pliki…</translation>
        </message>
    </context>
    <context>
        <name>ui/app/toolbar</name>
        <message>
            <source>Tools</source>
            <translation>Narzędzia</translation>
        </message>
    </context>
    <context>
        <name>ui/app/workspace_commands</name>
        <message>
            <source>&amp;Undo</source>
            <translation>&amp;Cofnij</translation>
        </message>
        <message>
            <source>&amp;Redo</source>
            <translation>&amp;Ponów</translation>
        </message>
        <message>
            <source>Cu&amp;t</source>
            <translation>Wy&amp;tnij</translation>
        </message>
        <message>
            <source>&amp;Copy</source>
            <translation>&amp;Kopiuj</translation>
        </message>
        <message>
            <source>&amp;Paste</source>
            <translation>&amp;Wklej</translation>
        </message>
        <message>
            <source>&amp;Delete</source>
            <translation>&amp;Usuń</translation>
        </message>
        <message>
            <source>Edit in p&amp;lace</source>
            <translation>Edytuj w &amp;miejscu</translation>
        </message>
        <message>
            <source>Edit in the &amp;inspector</source>
            <translation>Edytuj w &amp;inspektorze</translation>
        </message>
        <message>
            <source>Select &amp;all</source>
            <translation>&amp;Zaznacz wszystko</translation>
        </message>
        <message>
            <source>Zoom &amp;out</source>
            <translation>Po&amp;mniejsz</translation>
        </message>
        <message>
            <source>Zoom &amp;in</source>
            <translation>Po&amp;większ</translation>
        </message>
        <message>
            <source>&amp;Fit to the window</source>
            <translation>&amp;Dopasuj do okna</translation>
        </message>
        <message>
            <source>Model as a ta&amp;ble</source>
            <translation>Model jako &amp;tabela</translation>
        </message>
        <message>
            <source>&amp;Enlarge the results</source>
            <translation>Powiększ w&amp;yniki</translation>
        </message>
        <message>
            <source>P&amp;resent</source>
            <translation>P&amp;rezentacja</translation>
        </message>
        <message>
            <source>&amp;Next panel</source>
            <translation>&amp;Następny panel</translation>
        </message>
        <message>
            <source>&amp;Solve again</source>
            <translation>&amp;Oblicz ponownie</translation>
        </message>
        <message>
            <source>Sto&amp;p solving</source>
            <translation>&amp;Zatrzymaj obliczenia</translation>
        </message>
        <message>
            <source>There is no graph or diagram to present. Add one first.</source>
            <translation>Nie ma grafu ani schematu do prezentacji. Najpierw dodaj model.</translation>
        </message>
        <message>
            <source>&amp;Undo: {edit}</source>
            <translation>&amp;Cofnij: {edit}</translation>
        </message>
        <message>
            <source>&amp;Redo: {edit}</source>
            <translation>&amp;Ponów: {edit}</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/badges</name>
        <message>
            <source>Common cause “{name}”, β = {beta}</source>
            <translation>Wspólna przyczyna „{name}”, β = {beta}</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/canvas</name>
        <message>
            <source>Double-click to add the first block.
Then add others in series or in parallel with it.</source>
            <translation>Kliknij dwukrotnie, aby dodać pierwszy blok.
Potem dodawaj kolejne szeregowo lub równolegle.</translation>
        </message>
        <message>
            <source>sub-diagram</source>
            <translation>podschemat</translation>
        </message>
        <message>
            <source>collapsed</source>
            <translation>zwinięta</translation>
        </message>
        <message>
            <source>The block's figures leave out the common cause, which is a part of its own.</source>
            <translation>Liczby na bloku nie obejmują wspólnej przyczyny, która jest osobną częścią.</translation>
        </message>
        <message>
            <source>One and the same thing, drawn in {count} places.</source>
            <translation>Ten sam element, narysowany w {count} miejscach.</translation>
        </message>
        <message>
            <source>A is its availability at t, with repair.</source>
            <translation>A to jego gotowość w chwili t, z naprawami.</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/dialogs</name>
        <message>
            <source>Table of working states</source>
            <translation>Tabela wektorów zdatności</translation>
        </message>
        <message>
            <source>Path sets</source>
            <translation>Ścieżki zdatności</translation>
        </message>
        <message>
            <source>Type or paste the names, and then a row for each state in which the system works: 1 for a working component, 0 for a failed one. With a last column headed “system”, failed states may be listed too.</source>
            <translation>Wpisz lub wklej nazwy, a pod nimi po jednym wierszu na każdy stan, w którym system jest zdatny: 1 oznacza element zdatny, 0 niezdatny. Jeśli ostatnia kolumna ma nagłówek „system”, można podać też stany niezdatności.</translation>
        </message>
        <message>
            <source>On each line, name components that together keep the system working.</source>
            <translation>W każdym wierszu wymień elementy, które razem zapewniają zdatność systemu.</translation>
        </message>
        <message>
            <source>Replace the diagram</source>
            <translation>Zastąp schemat</translation>
        </message>
        <message>
            <source>Minimal path sets: {count}. Components: {names}</source>
            <translation>Minimalne ścieżki zdatności: {count}. Elementy: {names}</translation>
        </message>
        <message>
            <source>Expand into a state graph</source>
            <translation>Rozwiń w graf stanów</translation>
        </message>
        <message>
            <source>&amp;Limit the repair crews to</source>
            <translation>&amp;Ogranicz liczbę ekip naprawczych do</translation>
        </message>
        <message>
            <source>Repair crews</source>
            <translation>Ekipy naprawcze</translation>
        </message>
        <message>
            <source>The graph is added to the project. It gives the reliability with repair and, if it is small, the derivation.</source>
            <translation>Graf zostanie dodany do projektu. Daje nieuszkadzalność z uwzględnieniem napraw, a jeśli jest mały, także wyprowadzenie.</translation>
        </message>
        <message>
            <source>Without a limit, each part has a crew of its own. With one, crews serve the parts that were added first.</source>
            <translation>Bez ograniczenia każdy element ma własną ekipę. Z ograniczeniem ekipy obsługują najpierw elementy dodane najwcześniej.</translation>
        </message>
        <message>
            <source>Expand</source>
            <translation>Rozwiń</translation>
        </message>
        <message>
            <source>Enter structure</source>
            <translation>Wprowadź strukturę</translation>
        </message>
        <message>
            <source>Expanding…</source>
            <translation>Rozwijanie…</translation>
        </message>
        <message>
            <source>Expand into a graph</source>
            <translation>Rozwiń w graf</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/editor</name>
        <message>
            <source>Select a block to add beside it, type its rate or drag it. Shift+click several to regroup them.</source>
            <translation>Zaznacz blok, aby dodać obok inny, wpisać intensywność lub go przeciągnąć. Zaznacz kilka z klawiszem Shift, aby je przegrupować.</translation>
        </message>
        <message>
            <source>Add in &amp;series</source>
            <translation>Dodaj &amp;szeregowo</translation>
        </message>
        <message>
            <source>In series</source>
            <translation>Szeregowo</translation>
        </message>
        <message>
            <source>Add in &amp;parallel</source>
            <translation>Dodaj &amp;równolegle</translation>
        </message>
        <message>
            <source>In parallel</source>
            <translation>Równolegle</translation>
        </message>
        <message>
            <source>Add in series, &amp;before</source>
            <translation>Dodaj szeregowo, &amp;przed</translation>
        </message>
        <message>
            <source>Add in parallel, &amp;above</source>
            <translation>Dodaj równolegle, &amp;nad</translation>
        </message>
        <message>
            <source>Group as &amp;k out of n</source>
            <translation>Grupuj jako &amp;k z n</translation>
        </message>
        <message>
            <source>k out of n</source>
            <translation>k z n</translation>
        </message>
        <message>
            <source>Group in s&amp;eries</source>
            <translation>Grupuj sz&amp;eregowo</translation>
        </message>
        <message>
            <source>Group in para&amp;llel</source>
            <translation>Grupuj równo&amp;legle</translation>
        </message>
        <message>
            <source>Make &amp;copies</source>
            <translation>Utwórz kop&amp;ie</translation>
        </message>
        <message>
            <source>&amp;Ungroup</source>
            <translation>Rozgrupu&amp;j</translation>
        </message>
        <message>
            <source>Ungroup</source>
            <translation>Rozgrupuj</translation>
        </message>
        <message>
            <source>C&amp;ollapse or expand</source>
            <translation>&amp;Zwiń lub rozwiń</translation>
        </message>
        <message>
            <source>Collapse</source>
            <translation>Zwiń</translation>
        </message>
        <message>
            <source>Select the &amp;group around</source>
            <translation>Zaznacz &amp;grupę nadrzędną</translation>
        </message>
        <message>
            <source>Paste in pa&amp;rallel</source>
            <translation>&amp;Wklej równolegle</translation>
        </message>
        <message>
            <source>Make a sub-&amp;diagram</source>
            <translation>Utwórz podsc&amp;hemat</translation>
        </message>
        <message>
            <source>Common cause o&amp;f failure</source>
            <translation>Wspólna przy&amp;czyna uszkodzeń</translation>
        </message>
        <message>
            <source>Back &amp;to the outer diagram</source>
            <translation>Wróć d&amp;o schematu nadrzędnego</translation>
        </message>
        <message>
            <source>&amp;Wire freely</source>
            <translation>Łą&amp;cz dowolnie</translation>
        </message>
        <message>
            <source>Network</source>
            <translation>Sieć</translation>
        </message>
        <message>
            <source>Add a block to the &amp;network</source>
            <translation>&amp;Dodaj blok do sieci</translation>
        </message>
        <message>
            <source>A&amp;rrange the network</source>
            <translation>&amp;Rozmieść sieć</translation>
        </message>
        <message>
            <source>L&amp;ink or unlink the two blocks</source>
            <translation>&amp;Połącz lub rozłącz dwa bloki</translation>
        </message>
        <message>
            <source>Link or unlink the network's input</source>
            <translation>Połącz z wejściem sieci lub odłącz</translation>
        </message>
        <message>
            <source>Link or unlink the network's output</source>
            <translation>Połącz z wyjściem sieci lub odłącz</translation>
        </message>
        <message>
            <source>&amp;Make a bridge of the five blocks</source>
            <translation>&amp;Utwórz mostek z pięciu bloków</translation>
        </message>
        <message>
            <source>Add a &amp;bridge</source>
            <translation>Dodaj &amp;mostek</translation>
        </message>
        <message>
            <source>&amp;Network</source>
            <translation>Sieć (&amp;mostki)</translation>
        </message>
        <message>
            <source>Enter the structure as</source>
            <translation>Wprowadź strukturę jako</translation>
        </message>
        <message>
            <source>&amp;Path sets…</source>
            <translation>Ś&amp;cieżki zdatności…</translation>
        </message>
        <message>
            <source>A &amp;table of working states…</source>
            <translation>&amp;Tabelę wektorów zdatności…</translation>
        </message>
        <message>
            <source>E&amp;xpand into a state graph…</source>
            <translation>Rozwiń w gra&amp;f stanów…</translation>
        </message>
        <message>
            <source>Tr&amp;y failures</source>
            <translation>S&amp;ymuluj uszkodzenia</translation>
        </message>
        <message>
            <source>Repair all</source>
            <translation>Napraw wszystkie</translation>
        </message>
        <message>
            <source>Put in &amp;series</source>
            <translation>Połącz &amp;szeregowo</translation>
        </message>
        <message>
            <source>Put in &amp;parallel</source>
            <translation>Połącz &amp;równolegle</translation>
        </message>
        <message>
            <source>Paste</source>
            <translation>Wklej</translation>
        </message>
        <message>
            <source>Copy a block first.</source>
            <translation>Najpierw skopiuj blok.</translation>
        </message>
        <message>
            <source>The pasted rates are set. New blocks, added in series: {count}</source>
            <translation>Ustawiono wklejone intensywności. Nowe bloki, dodane szeregowo: {count}</translation>
        </message>
        <message>
            <source>These parts had other laws, and are now exponential: {names}. Undo brings their values back.</source>
            <translation>Te elementy miały inne rozkłady, a teraz mają wykładniczy: {names}. Polecenie Cofnij przywraca ich wartości.</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/edits</name>
        <message>
            <source>Add common cause</source>
            <translation>Dodaj wspólną przyczynę</translation>
        </message>
        <message>
            <source>Remove the common cause</source>
            <translation>Usuń wspólną przyczynę</translation>
        </message>
        <message>
            <source>Add block</source>
            <translation>Dodaj blok</translation>
        </message>
        <message>
            <source>Group</source>
            <translation>Grupuj</translation>
        </message>
        <message>
            <source>Move</source>
            <translation>Przenieś</translation>
        </message>
        <message>
            <source>Make sub-diagram</source>
            <translation>Utwórz podschemat</translation>
        </message>
        <message>
            <source>Change block</source>
            <translation>Zmień blok</translation>
        </message>
        <message>
            <source>Separate</source>
            <translation>Rozdziel</translation>
        </message>
        <message>
            <source>Delete</source>
            <translation>Usuń</translation>
        </message>
        <message>
            <source>Change group</source>
            <translation>Zmień grupę</translation>
        </message>
        <message>
            <source>Rename component</source>
            <translation>Zmień nazwę elementu</translation>
        </message>
        <message>
            <source>Change law</source>
            <translation>Zmień rozkład</translation>
        </message>
        <message>
            <source>Change description</source>
            <translation>Zmień opis</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/failure_marks</name>
        <message>
            <source>{failed} of {count} failed</source>
            <translation>niezdatne: {failed} z {count}</translation>
        </message>
        <message>
            <source>failed</source>
            <comment>block</comment>
            <translation>niezdatny</translation>
        </message>
        <message>
            <source>no path inside</source>
            <translation>brak ścieżki</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/failures</name>
        <message>
            <source>Failures cannot be tried yet.</source>
            <translation>Nie można jeszcze symulować uszkodzeń.</translation>
        </message>
        <message>
            <source>A path is left: the system works.</source>
            <translation>Istnieje ścieżka zdatności: system działa.</translation>
        </message>
        <message>
            <source>No path is left: the system is down.</source>
            <translation>Brak ścieżki zdatności: system nie działa.</translation>
        </message>
        <message>
            <source>Failed blocks: {count}</source>
            <translation>Uszkodzone bloki: {count}</translation>
        </message>
        <message>
            <source>Failed: {names}</source>
            <translation>Uszkodzone: {names}</translation>
        </message>
        <message>
            <source>Click a block to fail it.</source>
            <translation>Kliknij blok, aby go uszkodzić.</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/gestures</name>
        <message>
            <source>in series</source>
            <translation>szeregowo</translation>
        </message>
        <message>
            <source>in parallel</source>
            <translation>równolegle</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/network_edits</name>
        <message>
            <source>Add a block first, or choose Draw → Network → Add a bridge.</source>
            <translation>Najpierw dodaj blok lub wybierz Rysuj → Sieć → Dodaj mostek.</translation>
        </message>
        <message>
            <source>Wire freely</source>
            <translation>Łącz dowolnie</translation>
        </message>
        <message>
            <source>Add bridge</source>
            <translation>Dodaj mostek</translation>
        </message>
        <message>
            <source>Make bridge</source>
            <translation>Utwórz mostek</translation>
        </message>
        <message>
            <source>In the order selected: two blocks at the input, the two that follow them, and the one across.</source>
            <translation>W kolejności zaznaczania: dwa bloki przy wejściu, dwa następne za nimi i blok poprzeczny.</translation>
        </message>
        <message>
            <source>Change links</source>
            <translation>Zmień połączenia</translation>
        </message>
        <message>
            <source>Arrange</source>
            <translation>Rozmieść</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/table</name>
        <message>
            <source>No diagram draws it.</source>
            <translation>Nie występuje w żadnym schemacie.</translation>
        </message>
        <message>
            <source>Edit it in the inspector.</source>
            <translation>Edytuj w inspektorze.</translation>
        </message>
        <message>
            <source>Change rate</source>
            <translation>Zmień intensywność</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/blocks/typing_in_place</name>
        <message>
            <source>How many must work</source>
            <translation>Ile musi być zdatnych</translation>
        </message>
        <message>
            <source>Number of copies</source>
            <translation>Liczba kopii</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/canvas</name>
        <message>
            <source>Results at {time}</source>
            <translation>Wyniki dla {time}</translation>
        </message>
        <message>
            <source>Text of the note</source>
            <translation>Treść notatki</translation>
        </message>
        <message>
            <source>Add parameter</source>
            <translation>Dodaj parametr</translation>
        </message>
        <message>
            <source>{name} is new. Type its value</source>
            <translation>{name} to nowa nazwa. Wpisz wartość</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/editor</name>
        <message>
            <source>Add a note</source>
            <translation>Dodaj notatkę</translation>
        </message>
        <message>
            <source>Reset bends, labels and notes</source>
            <translation>Przywróć układ strzałek, etykiet i notatek</translation>
        </message>
        <message>
            <source>Select states or blocks first.</source>
            <translation>Najpierw zaznacz stany lub bloki.</translation>
        </message>
        <message>
            <source>The clipboard holds nothing that fits this kind of model.</source>
            <translation>W schowku nie ma nic, co pasuje do tego rodzaju modelu.</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/graph/canvas</name>
        <message>
            <source>Double-click to add a state.
Then drag from its rim to another state to add a transition.</source>
            <translation>Kliknij dwukrotnie, aby dodać stan.
Potem przeciągnij od jego brzegu do innego stanu, aby dodać przejście.</translation>
        </message>
        <message>
            <source>after 8 h,  every 720 h  or  rate 0.1</source>
            <translation>po 8 h,  co 720 h  lub  intensywność 0,1</translation>
        </message>
        <message>
            <source>0.1,  10 h,  R = 0.99  or  mu = 0.1</source>
            <translation>0,1;  10 h;  R = 0,99  lub  mu = 0,1</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/graph/editor</name>
        <message>
            <source>Double-click adds a state. Drag from a state's rim to add a transition. Type to edit.</source>
            <translation>Dwuklik dodaje stan. Przeciągnij od brzegu stanu, aby dodać przejście. Pisz, aby edytować.</translation>
        </message>
        <message>
            <source>Add &amp;state</source>
            <translation>Dodaj &amp;stan</translation>
        </message>
        <message>
            <source>Add &amp;transition</source>
            <translation>Dodaj &amp;przejście</translation>
        </message>
        <message>
            <source>Transition</source>
            <translation>Przejście</translation>
        </message>
        <message>
            <source>&amp;Arrange automatically</source>
            <translation>&amp;Rozmieść automatycznie</translation>
        </message>
        <message>
            <source>Start &amp;here</source>
            <translation>Ustaw jako po&amp;czątkowy</translation>
        </message>
        <message>
            <source>&amp;Reverse transition</source>
            <translation>&amp;Odwróć przejście</translation>
        </message>
        <message>
            <source>Add timed l&amp;oop</source>
            <translation>Dodaj pęt&amp;lę czasową</translation>
        </message>
        <message>
            <source>S&amp;plit into sub-states</source>
            <translation>Po&amp;dziel na podstany</translation>
        </message>
        <message>
            <source>Split</source>
            <translation>Podziel</translation>
        </message>
        <message>
            <source>From {state}</source>
            <translation>Ze stanu {state}</translation>
        </message>
        <message>
            <source>Both sub-states leave as the state did, until you change their rates.</source>
            <translation>Oba podstany mają takie wyjścia jak dzielony stan, dopóki nie zmienisz ich intensywności.</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/graph/edits</name>
        <message>
            <source>Change transition</source>
            <translation>Zmień przejście</translation>
        </message>
        <message>
            <source>Change value</source>
            <translation>Zmień wartość</translation>
        </message>
        <message>
            <source>Add transition</source>
            <translation>Dodaj przejście</translation>
        </message>
        <message>
            <source>Add state</source>
            <translation>Dodaj stan</translation>
        </message>
        <message>
            <source>Rename state</source>
            <translation>Zmień nazwę stanu</translation>
        </message>
        <message>
            <source>Change state</source>
            <translation>Zmień stan</translation>
        </message>
        <message>
            <source>Split state</source>
            <translation>Podziel stan</translation>
        </message>
        <message>
            <source>Change starting state</source>
            <translation>Zmień stan początkowy</translation>
        </message>
        <message>
            <source>Bend arrow</source>
            <translation>Wygnij strzałkę</translation>
        </message>
        <message>
            <source>Move label</source>
            <translation>Przesuń etykietę</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/graph/table</name>
        <message>
            <source>Rate or time</source>
            <translation>Intensywność lub czas</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/notes</name>
        <message>
            <source>Add note</source>
            <translation>Dodaj notatkę</translation>
        </message>
        <message>
            <source>Change note</source>
            <translation>Zmień notatkę</translation>
        </message>
        <message>
            <source>Reset the drawing</source>
            <translation>Przywróć układ rysunku</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/parameters/commands</name>
        <message>
            <source>Make parameters</source>
            <translation>Utwórz parametry</translation>
        </message>
        <message>
            <source>This model has no bare number to make a parameter of.</source>
            <translation>W tym modelu nie ma liczby, którą można zamienić na parametr.</translation>
        </message>
        <message>
            <source>Multiply failure rates</source>
            <translation>Pomnóż intensywności uszkodzeń</translation>
        </message>
        <message>
            <source>Make a parameter…</source>
            <translation>Utwórz parametr…</translation>
        </message>
        <message>
            <source>Make parameters…</source>
            <translation>Utwórz parametry…</translation>
        </message>
        <message>
            <source>Multiply failure rates…</source>
            <translation>Pomnóż intensywności uszkodzeń…</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/parameters/dialogs</name>
        <message>
            <source>New in the table of parameters: {names}</source>
            <translation>Nowe w tabeli parametrów: {names}</translation>
        </message>
        <message>
            <source>Make a parameter</source>
            <translation>Utwórz parametr</translation>
        </message>
        <message>
            <source>Type to narrow the list</source>
            <translation>Wpisz tekst, aby zawęzić listę</translation>
        </message>
        <message>
            <source>Numbers of the model</source>
            <translation>Liczby w modelu</translation>
        </message>
        <message>
            <source>A parameter can be varied by a scenario, a slider or a study.</source>
            <translation>Parametr można zmieniać w scenariuszu, suwakiem lub w analizie.</translation>
        </message>
        <message>
            <source>Choose a number in the list.</source>
            <translation>Wybierz liczbę z listy.</translation>
        </message>
        <message>
            <source>Multiply</source>
            <translation>Pomnóż</translation>
        </message>
        <message>
            <source>Those selected: {count}</source>
            <translation>Zaznaczone: {count}</translation>
        </message>
        <message>
            <source>All in this model: {count}</source>
            <translation>Wszystkie w tym modelu: {count}</translation>
        </message>
        <message>
            <source>Name of the factor</source>
            <translation>Nazwa mnożnika</translation>
        </message>
        <message>
            <source>Add the scenario</source>
            <translation>Dodaj scenariusz</translation>
        </message>
        <message>
            <source>Harsh</source>
            <translation>Warunki ciężkie</translation>
        </message>
        <message>
            <source>The factor is a new parameter, at first 1. At 2, parts fail twice as fast under any life law. Repairs stay as they are.</source>
            <translation>Mnożnik to nowy parametr, początkowo równy 1. Przy wartości 2 elementy uszkadzają się dwa razy szybciej, niezależnie od rozkładu. Naprawy pozostają bez zmian.</translation>
        </message>
        <message>
            <source>in which it is</source>
            <translation>z mnożnikiem</translation>
        </message>
        <message>
            <source>Left as they are: {names}</source>
            <translation>Bez zmian pozostaną: {names}</translation>
        </message>
    </context>
    <context>
        <name>ui/editors/parameters/distribution_dialog</name>
        <message>
            <source>The parameter is taken to be known exactly.</source>
            <translation>Parametr uznaje się za znany dokładnie.</translation>
        </message>
        <message>
            <source>The parameter's value is the mean. With an error factor of 3, the true value lies within a factor of 3 of the median, 9 times in 10.</source>
            <translation>Wartość parametru jest średnią. Przy współczynniku błędu 3 prawdziwa wartość w 9 przypadkach na 10 różni się od mediany najwyżej trzykrotnie.</translation>
        </message>
        <message>
            <source>Every value between the two is equally likely. A scenario does not move them.</source>
            <translation>Każda wartość między granicami jest jednakowo prawdopodobna. Scenariusz ich nie przesuwa.</translation>
        </message>
        <message>
            <source>Its mean is shape / rate. For r failures in the total time T, Jeffreys' prior gives the shape r + 0.5 and the rate T.</source>
            <translation>Średnia to kształt / intensywność. Dla r uszkodzeń w łącznym czasie T rozkład a priori Jeffreysa daje kształt r + 0,5 i intensywność T.</translation>
        </message>
        <message>
            <source>For a probability. Its mean is a / (a + b). For m failed of n, Jeffreys' prior gives a = m + 0.5 and b = n − m + 0.5.</source>
            <translation>Dla prawdopodobieństwa. Średnia to a / (a + b). Dla m uszkodzonych z n rozkład a priori Jeffreysa daje a = m + 0,5 i b = n − m + 0,5.</translation>
        </message>
        <message>
            <source>The parameter is the number that failed in a test. The true share that fails follows from the counts and Jeffreys' prior.</source>
            <translation>Parametr jest liczbą uszkodzonych w badaniu. Prawdziwy odsetek uszkodzeń wynika z tych liczb i z rozkładu a priori Jeffreysa.</translation>
        </message>
        <message>
            <source>Change distribution</source>
            <translation>Zmień rozkład</translation>
        </message>
        <message>
            <source>Apply</source>
            <translation>Zastosuj</translation>
        </message>
        <message>
            <source>None: it is certain</source>
            <translation>Brak: wartość pewna</translation>
        </message>
        <message>
            <source>The curves now have bands, and the Uncertainty tab gives the intervals.</source>
            <translation>Krzywe mają teraz pasma, a karta Niepewność podaje przedziały.</translation>
        </message>
    </context>
    <context>
        <name>ui/exports/models</name>
        <message>
            <source>Only a state graph can be written in these formats.</source>
            <translation>W tych formatach można zapisać tylko graf stanów.</translation>
        </message>
        <message>
            <source>Choose one in the project.</source>
            <translation>Wybierz graf w projekcie.</translation>
        </message>
        <message>
            <source>Export the graph</source>
            <translation>Eksportuj graf</translation>
        </message>
        <message>
            <source>PRISM chain (*.tra)</source>
            <translation>Łańcuch PRISM (*.tra)</translation>
        </message>
        <message>
            <source>Storm chain (*.tra)</source>
            <translation>Łańcuch Storm (*.tra)</translation>
        </message>
        <message>
            <source>Export as a Markov chain</source>
            <translation>Eksportuj jako łańcuch Markowa</translation>
        </message>
        <message>
            <source>Saving…</source>
            <translation>Zapisywanie…</translation>
        </message>
        <message>
            <source>Your work is still open.</source>
            <translation>Twoja praca jest nadal otwarta.</translation>
        </message>
        <message>
            <source>“{name}” was not saved.</source>
            <translation>Nie zapisano „{name}”.</translation>
        </message>
        <message>
            <source>Wrote {path} and {labels}</source>
            <translation>Zapisano {path} i {labels}</translation>
        </message>
        <message>
            <source>The labels go into “{name}”, which exists. Replace it?</source>
            <translation>Etykiety trafią do pliku „{name}”, który już istnieje. Zastąpić go?</translation>
        </message>
    </context>
    <context>
        <name>ui/exports/saving</name>
        <message>
            <source>Saved {path}</source>
            <translation>Zapisano {path}</translation>
        </message>
    </context>
    <context>
        <name>ui/exports/tables</name>
        <message>
            <source>Save the data as &amp;XLSX…</source>
            <translation>Zapisz dane jako &amp;XLSX…</translation>
        </message>
        <message>
            <source>&amp;Save the data as CSV…</source>
            <translation>&amp;Zapisz dane jako CSV…</translation>
        </message>
        <message>
            <source>Save the data as CSV for &amp;Polish Excel…</source>
            <translation>Zapisz dane jako CSV dla &amp;polskiego Excela…</translation>
        </message>
        <message>
            <source>No table or plot is in view</source>
            <translation>Nie widać żadnej tabeli ani wykresu</translation>
        </message>
        <message>
            <source>Save the table</source>
            <translation>Zapisz tabelę</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/curve_plots</name>
        <message>
            <source>Curves</source>
            <translation>Wykresy</translation>
        </message>
        <message>
            <source>{moment}, just after</source>
            <translation>{moment}, tuż po</translation>
        </message>
        <message>
            <source>(just before: {value})</source>
            <translation>(tuż przed: {value})</translation>
        </message>
        <message>
            <source>(mean: {value})</source>
            <translation>(średnia: {value})</translation>
        </message>
        <message>
            <source>(was {value})</source>
            <translation>(było {value})</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/formulas/copying</name>
        <message>
            <source>Copying…</source>
            <translation>Kopiowanie…</translation>
        </message>
        <message>
            <source>Copy</source>
            <translation>Kopiuj</translation>
        </message>
        <message>
            <source>Click a formula, then copy it</source>
            <translation>Kliknij wzór, a potem go skopiuj</translation>
        </message>
        <message>
            <source>Copy as &amp;LaTeX</source>
            <translation>Kopiuj jako &amp;LaTeX</translation>
        </message>
        <message>
            <source>Copy as &amp;MathML, for Word</source>
            <translation>Kopiuj jako &amp;MathML, do Worda</translation>
        </message>
        <message>
            <source>Copy as a &amp;picture</source>
            <translation>Kopiuj jako &amp;obraz</translation>
        </message>
        <message>
            <source>Click a formula first.</source>
            <translation>Najpierw kliknij wzór.</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/heat_map</name>
        <message>
            <source>Heat map</source>
            <translation>Mapa barw</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/legend</name>
        <message>
            <source>Legend</source>
            <translation>Legenda</translation>
        </message>
        <message>
            <source>Click to show or hide it.</source>
            <translation>Kliknij, aby pokazać lub ukryć.</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/pictures/dialog</name>
        <message>
            <source>Preview</source>
            <translation>Podgląd</translation>
        </message>
        <message>
            <source>Save as a picture</source>
            <translation>Zapisz jako obraz</translation>
        </message>
        <message>
            <source>Labels</source>
            <translation>Etykiety</translation>
        </message>
        <message>
            <source>Symbols and values</source>
            <translation>Symbole i wartości</translation>
        </message>
        <message>
            <source>Symbols only</source>
            <translation>Tylko symbole</translation>
        </message>
        <message>
            <source>Values only</source>
            <translation>Tylko wartości</translation>
        </message>
        <message>
            <source>With results</source>
            <translation>Z wynikami</translation>
        </message>
        <message>
            <source>With a key to the classes</source>
            <translation>Z legendą klas stanów</translation>
        </message>
        <message>
            <source>Black and white</source>
            <translation>Czarno-biały</translation>
        </message>
        <message>
            <source>Text as outlines</source>
            <translation>Tekst zamieniony na krzywe</translation>
        </message>
        <message>
            <source>The file then needs no font, but its text cannot be edited or searched.</source>
            <translation>Plik nie wymaga wtedy czcionki, ale jego tekstu nie da się edytować ani przeszukiwać.</translation>
        </message>
        <message>
            <source>Width</source>
            <translation>Szerokość</translation>
        </message>
        <message>
            <source>Automatic</source>
            <comment>width</comment>
            <translation>Automatyczna</translation>
        </message>
        <message>
            <source>One column</source>
            <translation>Jedna kolumna</translation>
        </message>
        <message>
            <source>Two columns</source>
            <translation>Dwie kolumny</translation>
        </message>
        <message>
            <source>Other</source>
            <comment>width</comment>
            <translation>Inna</translation>
        </message>
        <message>
            <source>Width in millimetres</source>
            <translation>Szerokość w milimetrach</translation>
        </message>
        <message>
            <source>Save…</source>
            <translation>Zapisz…</translation>
        </message>
        <message>
            <source>For print</source>
            <translation>Do druku</translation>
        </message>
        <message>
            <source>{width} × {height} mm, with small type of about {points} pt.</source>
            <translation>{width} × {height} mm; drobny tekst ma około {points} pkt.</translation>
        </message>
        <message>
            <source>That is hard to read in print.</source>
            <translation>W druku będzie słabo czytelny.</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/pictures/menus</name>
        <message>
            <source>Copy as a pictu&amp;re</source>
            <translation>Kopiuj jako o&amp;braz</translation>
        </message>
        <message>
            <source>Save as a picture (S&amp;VG, PDF, PNG)…</source>
            <translation>Zapisz jako obraz (S&amp;VG, PDF, PNG)…</translation>
        </message>
        <message>
            <source>No drawing or plot is in view</source>
            <translation>Nie widać żadnego rysunku ani wykresu</translation>
        </message>
        <message>
            <source>SVG drawing</source>
            <translation>Rysunek SVG</translation>
        </message>
        <message>
            <source>PDF drawing</source>
            <translation>Rysunek PDF</translation>
        </message>
        <message>
            <source>PNG image, 600 dpi</source>
            <translation>Obraz PNG, 600 dpi</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/placing/curves</name>
        <message>
            <source>Pinned</source>
            <translation>Przypięte</translation>
        </message>
        <message>
            <source>{curve}, mean</source>
            <translation>{curve}, średnia</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/placing/spectra</name>
        <message>
            <source>Harmonic [Hz]</source>
            <translation>Harmoniczna [Hz]</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/plot_tables</name>
        <message>
            <source>lower edge</source>
            <translation>dolna krawędź</translation>
        </message>
        <message>
            <source>upper edge</source>
            <translation>górna krawędź</translation>
        </message>
        <message>
            <source>Series</source>
            <translation>Szeregowa</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/plots</name>
        <message>
            <source>Plot: {name}</source>
            <translation>Wykres: {name}</translation>
        </message>
    </context>
    <context>
        <name>ui/figures/spectrum_plot</name>
        <message>
            <source>log y</source>
            <translation>log y</translation>
        </message>
        <message>
            <source>Logarithmic scale</source>
            <translation>Skala logarytmiczna</translation>
        </message>
    </context>
    <context>
        <name>ui/files/chain_dialog</name>
        <message>
            <source>Open a Markov chain</source>
            <translation>Otwórz łańcuch Markowa</translation>
        </message>
        <message>
            <source>up; all others are failed</source>
            <translation>zdatne; pozostałe są niezdatne</translation>
        </message>
        <message>
            <source>failed; all others are up</source>
            <translation>niezdatne; pozostałe są zdatne</translation>
        </message>
        <message>
            <source>States with the label</source>
            <translation>Stany z etykietą</translation>
        </message>
        <message>
            <source>are</source>
            <translation>są</translation>
        </message>
        <message>
            <source>Label of degraded states</source>
            <translation>Etykieta stanów częściowej zdatności</translation>
        </message>
        <message>
            <source>Time unit of the rates</source>
            <translation>Jednostka czasu w intensywnościach</translation>
        </message>
        <message>
            <source>States: {all}. Failed: {failed}.</source>
            <translation>Stany: {all}. Niezdatne: {failed}.</translation>
        </message>
    </context>
    <context>
        <name>ui/files/life_tables</name>
        <message>
            <source>Units with no date of failure are counted as working until {date}.</source>
            <translation>Egzemplarze bez daty uszkodzenia uznano za sprawne do dnia {date}.</translation>
        </message>
        <message>
            <source>Click a meaning or a unit to correct it.</source>
            <translation>Kliknij znaczenie lub jednostkę, aby je poprawić.</translation>
        </message>
        <message>
            <source>Import life data</source>
            <translation>Importuj dane o trwałości</translation>
        </message>
        <message>
            <source>&amp;Import</source>
            <translation>&amp;Importuj</translation>
        </message>
    </context>
    <context>
        <name>ui/files/project_files</name>
        <message>
            <source>Projects, tables and models ({patterns})</source>
            <translation>Projekty, tabele i modele ({patterns})</translation>
        </message>
        <message>
            <source>All files (*)</source>
            <translation>Wszystkie pliki (*)</translation>
        </message>
        <message>
            <source>Open</source>
            <translation>Otwórz</translation>
        </message>
        <message>
            <source>Only the files of one Open-PSA model (.xml or .opsa) open together. Choose a single file.</source>
            <translation>Razem otwierają się tylko pliki jednego modelu Open-PSA (.xml lub .opsa). Wybierz jeden plik.</translation>
        </message>
        <message>
            <source>These files cannot be opened together.</source>
            <translation>Tych plików nie można otworzyć razem.</translation>
        </message>
        <message>
            <source>“{name}” cannot be opened.</source>
            <translation>Nie można otworzyć „{name}”.</translation>
        </message>
        <message>
            <source>“{name}” is open. Note how it was read.</source>
            <translation>Otwarto „{name}”. Zwróć uwagę na sposób odczytu.</translation>
        </message>
        <message>
            <source>The clipboard cannot be opened as a table.</source>
            <translation>Zawartości schowka nie można otworzyć jako tabeli.</translation>
        </message>
        <message>
            <source>Save the changes to “{name}”?</source>
            <translation>Zapisać zmiany w „{name}”?</translation>
        </message>
        <message>
            <source>If you do not save them, they will be lost.</source>
            <translation>Niezapisane zmiany zostaną utracone.</translation>
        </message>
        <message>
            <source>&amp;Discard</source>
            <translation>&amp;Odrzuć</translation>
        </message>
        <message>
            <source>Further problems: {count}</source>
            <translation>Dalsze problemy: {count}</translation>
        </message>
    </context>
    <context>
        <name>ui/files/reading</name>
        <message>
            <source>Opening…</source>
            <translation>Otwieranie…</translation>
        </message>
    </context>
    <context>
        <name>ui/files/saving</name>
        <message>
            <source>Save as</source>
            <translation>Zapisz jako</translation>
        </message>
        <message>
            <source>WDNE projects (*.wdne)</source>
            <translation>Projekty WDNE (*.wdne)</translation>
        </message>
        <message>
            <source>“{name}” was changed by something else while it was open here.</source>
            <translation>Plik „{name}” został zmieniony z zewnątrz, gdy był tu otwarty.</translation>
        </message>
        <message>
            <source>Saving over it would lose those changes.</source>
            <translation>Nadpisanie go spowoduje utratę tamtych zmian.</translation>
        </message>
        <message>
            <source>Save &amp;elsewhere…</source>
            <translation>Zapisz &amp;gdzie indziej…</translation>
        </message>
        <message>
            <source>&amp;Overwrite</source>
            <translation>&amp;Nadpisz</translation>
        </message>
        <message>
            <source>Your work is still open, and the old file is as it was.</source>
            <translation>Twoja praca jest nadal otwarta, a stary plik pozostał bez zmian.</translation>
        </message>
    </context>
    <context>
        <name>ui/files/table_dialog</name>
        <message>
            <source>detect</source>
            <translation>wykryj</translation>
        </message>
        <message>
            <source>point: 1,234.5</source>
            <translation>kropka: 1,234.5</translation>
        </message>
        <message>
            <source>comma: 1.234,5</source>
            <translation>przecinek: 1.234,5</translation>
        </message>
        <message>
            <source>a date</source>
            <translation>data</translation>
        </message>
        <message>
            <source>Columns</source>
            <translation>Kolumny</translation>
        </message>
        <message>
            <source>As it will open</source>
            <translation>Po otwarciu</translation>
        </message>
        <message>
            <source>What was assumed</source>
            <translation>Co przyjęto</translation>
        </message>
        <message>
            <source>Show only the rows &amp;left out or in doubt</source>
            <translation>Pokaż tylko wiersze pominięte i &amp;wątpliwe</translation>
        </message>
        <message>
            <source>Make each subsystem a &amp;sub-diagram</source>
            <translation>Utwórz &amp;podschemat dla każdego podsystemu</translation>
        </message>
        <message>
            <source>Header row</source>
            <translation>Wiersz nagłówka</translation>
        </message>
        <message>
            <source>Decimal mark</source>
            <translation>Separator dziesiętny</translation>
        </message>
        <message>
            <source>Reading was stopped.</source>
            <translation>Wczytywanie przerwano.</translation>
        </message>
        <message>
            <source>Column</source>
            <translation>Kolumna</translation>
        </message>
        <message>
            <source>Meaning</source>
            <translation>Znaczenie</translation>
        </message>
        <message>
            <source>First values</source>
            <translation>Pierwsze wartości</translation>
        </message>
    </context>
    <context>
        <name>ui/files/table_kinds</name>
        <message>
            <source>Click a meaning or a unit to correct it. Below, click what a row is read as, or its count.</source>
            <translation>Kliknij znaczenie lub jednostkę, aby je poprawić. Niżej możesz zmienić odczyt wiersza i liczbę sztuk.</translation>
        </message>
        <message>
            <source>Open a table</source>
            <translation>Otwórz tabelę</translation>
        </message>
        <message>
            <source>&amp;Open</source>
            <translation>&amp;Otwórz</translation>
        </message>
        <message>
            <source>Click a meaning, a unit or a frequency to correct it.</source>
            <translation>Kliknij znaczenie, jednostkę lub częstotliwość, aby je poprawić.</translation>
        </message>
        <message>
            <source>Unit or frequency</source>
            <translation>Jednostka lub częstotliwość</translation>
        </message>
        <message>
            <source>Import spectra</source>
            <translation>Importuj widma</translation>
        </message>
        <message>
            <source>A series diagram. Components: {n}. MTTF: {hours} h.</source>
            <translation>Schemat szeregowy. Elementy: {n}. MTTF: {hours} h.</translation>
        </message>
        <message>
            <source>A state graph that starts in “{name}”. States: {n}.</source>
            <translation>Graf stanów o stanie początkowym „{name}”. Stany: {n}.</translation>
        </message>
        <message>
            <source>Rate [1/h]</source>
            <translation>Intensywność [1/h]</translation>
        </message>
        <message>
            <source>Spectra: {spectra}. Frequencies: {frequencies}.</source>
            <translation>Widma: {spectra}. Częstotliwości: {frequencies}.</translation>
        </message>
    </context>
    <context>
        <name>ui/files/table_opening</name>
        <message>
            <source>Pasted table</source>
            <translation>Wklejona tabela</translation>
        </message>
    </context>
    <context>
        <name>ui/files/table_rows</name>
        <message>
            <source>Row</source>
            <translation>Wiersz</translation>
        </message>
        <message>
            <source>Read as</source>
            <translation>Odczytany jako</translation>
        </message>
        <message>
            <source>Failure rate [1/h]</source>
            <translation>Intensywność uszkodzeń [1/h]</translation>
        </message>
        <message>
            <source>Repair rate [1/h]</source>
            <translation>Intensywność napraw [1/h]</translation>
        </message>
    </context>
    <context>
        <name>ui/help/contents</name>
        <message>
            <source>Help topics</source>
            <translation>Tematy pomocy</translation>
        </message>
    </context>
    <context>
        <name>ui/help/entries</name>
        <message>
            <source>&amp;Help on this</source>
            <translation>&amp;Pomoc kontekstowa</translation>
        </message>
        <message>
            <source>&amp;Contents</source>
            <translation>&amp;Spis treści</translation>
        </message>
        <message>
            <source>&amp;Student guide</source>
            <translation>Przewodnik &amp;dla studenta</translation>
        </message>
        <message>
            <source>&amp;Keys</source>
            <translation>Skróty &amp;klawiszowe</translation>
        </message>
    </context>
    <context>
        <name>ui/help/page</name>
        <message>
            <source>Help text</source>
            <translation>Treść pomocy</translation>
        </message>
        <message>
            <source>See also: {topics}</source>
            <translation>Zobacz też: {topics}</translation>
        </message>
    </context>
    <context>
        <name>ui/help/topics</name>
        <message>
            <source>The help has no more about this yet.</source>
            <translation>Pomoc nie zawiera jeszcze nic więcej na ten temat.</translation>
        </message>
    </context>
    <context>
        <name>ui/help/window</name>
        <message>
            <source>WDNE help</source>
            <translation>Pomoc WDNE</translation>
        </message>
        <message>
            <source>Search the help</source>
            <translation>Szukaj w pomocy</translation>
        </message>
        <message>
            <source>No topic has all these words. Try a part of a word.</source>
            <translation>Żaden temat nie zawiera wszystkich tych słów. Spróbuj wpisać część słowa.</translation>
        </message>
        <message>
            <source>Previous page</source>
            <translation>Poprzednia strona</translation>
        </message>
        <message>
            <source>Next page</source>
            <translation>Następna strona</translation>
        </message>
        <message>
            <source>Close the help</source>
            <translation>Zamknij pomoc</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/deleting</name>
        <message>
            <source>&amp;Delete anyway</source>
            <translation>&amp;Usuń mimo to</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/cause_page</name>
        <message>
            <source>The share of a member's failures, from 0 to 1, that fail all the members at once.</source>
            <translation>Udział uszkodzeń elementu, od 0 do 1, które uszkadzają naraz wszystkie elementy grupy.</translation>
        </message>
        <message>
            <source>0 to 1</source>
            <translation>od 0 do 1</translation>
        </message>
        <message>
            <source>Rename common cause</source>
            <translation>Zmień nazwę wspólnej przyczyny</translation>
        </message>
        <message>
            <source>Change members</source>
            <translation>Zmień elementy grupy</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/diagram_pages</name>
        <message>
            <source>Same part as</source>
            <translation>Ten sam co</translation>
        </message>
        <message>
            <source>Choose a part that is drawn elsewhere, or a diagram, to make this block the same thing.</source>
            <translation>Wybierz element narysowany gdzie indziej lub schemat, aby ten blok oznaczał to samo.</translation>
        </message>
        <message>
            <source>{name} (diagram)</source>
            <translation>{name} (schemat)</translation>
        </message>
        <message>
            <source>Make this one a separate part</source>
            <translation>Zamień na osobny element</translation>
        </message>
        <message>
            <source>Block, drawn in {count} places</source>
            <translation>Blok, narysowany w {count} miejscach</translation>
        </message>
        <message>
            <source>Block</source>
            <translation>Blok</translation>
        </message>
        <message>
            <source>Another diagram of this project. Double-click the block to open it, or ungroup it to draw it here.</source>
            <translation>Inny schemat z tego projektu. Kliknij blok dwukrotnie, aby go otworzyć, lub rozgrupuj, aby narysować go tutaj.</translation>
        </message>
        <message>
            <source>Rename model</source>
            <translation>Zmień nazwę modelu</translation>
        </message>
        <message>
            <source>Both ways</source>
            <translation>W obie strony</translation>
        </message>
        <message>
            <source>Link</source>
            <translation>Połączenie</translation>
        </message>
        <message>
            <source>input</source>
            <translation>wejście</translation>
        </message>
        <message>
            <source>output</source>
            <translation>wyjście</translation>
        </message>
        <message>
            <source>Arrange the blocks</source>
            <translation>Rozmieść bloki</translation>
        </message>
        <message>
            <source>Parallel</source>
            <translation>Równoległa</translation>
        </message>
        <message>
            <source>all</source>
            <translation>wszystkie</translation>
        </message>
        <message>
            <source>Works while all its members work.</source>
            <translation>Jest zdatna, gdy zdatne są wszystkie jej składniki.</translation>
        </message>
        <message>
            <source>Works while any member works.</source>
            <translation>Jest zdatna, gdy zdatny jest dowolny jej składnik.</translation>
        </message>
        <message>
            <source>Works while at least k of its members work.</source>
            <translation>Jest zdatna, gdy co najmniej k jej składników jest zdatnych.</translation>
        </message>
        <message>
            <source>Independent copies of one block or group. Either number may be a parameter.</source>
            <translation>Niezależne kopie jednego bloku lub grupy. Każda z liczb może być parametrem.</translation>
        </message>
        <message>
            <source>Works while working blocks join its input to its output.

Drag from a blue dot to draw a link. Double-click inside the frame to add a block, and drag a block to move it.</source>
            <translation>Jest zdatna, gdy zdatne bloki łączą jej wejście z wyjściem.

Przeciągnij od niebieskiej kropki, aby narysować połączenie. Kliknij dwukrotnie w ramce, aby dodać blok; przeciągnij blok, aby go przenieść.</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/graph_pages</name>
        <message>
            <source>P at t = 0</source>
            <translation>P dla t = 0</translation>
        </message>
        <message>
            <source>Start here</source>
            <translation>Początkowy</translation>
        </message>
        <message>
            <source>For each unit of time that the system spends in this state</source>
            <translation>Za każdą jednostkę czasu, którą system spędza w tym stanie</translation>
        </message>
        <message>
            <source>More</source>
            <translation>Więcej</translation>
        </message>
        <message>
            <source>What else can be given</source>
            <translation>Co jeszcze można podać</translation>
        </message>
        <message>
            <source>Selected states: {count}</source>
            <translation>Zaznaczone stany: {count}</translation>
        </message>
        <message>
            <source>Life law</source>
            <translation>Rozkład</translation>
        </message>
        <message>
            <source>after one interval</source>
            <translation>po jednym okresie</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/inspector</name>
        <message>
            <source>They can be copied, moved or deleted together. The Draw menu has more.</source>
            <translation>Można je razem kopiować, przenosić i usuwać. Więcej poleceń jest w menu Rysuj.</translation>
        </message>
        <message>
            <source>Selected items: {count}</source>
            <translation>Zaznaczone obiekty: {count}</translation>
        </message>
        <message>
            <source>Rates and parameters typed now change “{name}” only. Other edits change every scenario.</source>
            <translation>Wpisywane teraz intensywności i parametry zmieniają tylko „{name}”. Inne zmiany dotyczą wszystkich scenariuszy.</translation>
        </message>
        <message>
            <source>Define {name}</source>
            <translation>Zdefiniuj {name}</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/law_form</name>
        <message>
            <source>Graph</source>
            <translation>Graf</translation>
        </message>
        <message>
            <source>Add a state graph to the project first.</source>
            <translation>Najpierw dodaj do projektu graf stanów.</translation>
        </message>
        <message>
            <source>Unit</source>
            <comment>of a standby group</comment>
            <translation>Egzemplarz</translation>
        </message>
        <message>
            <source>Add a unit</source>
            <translation>Dodaj egzemplarz</translation>
        </message>
        <message>
            <source>Remove this unit</source>
            <translation>Usuń ten egzemplarz</translation>
        </message>
        <message>
            <source>Repaired when it fails</source>
            <translation>Naprawiany po uszkodzeniu</translation>
        </message>
        <message>
            <source>Every unit is repaired</source>
            <translation>Egzemplarze są naprawiane</translation>
        </message>
        <message>
            <source>{n} of {count}</source>
            <translation>{n} z {count}</translation>
        </message>
        <message>
            <source>Remove repair</source>
            <translation>Usuń naprawę</translation>
        </message>
        <message>
            <source>Add unit</source>
            <translation>Dodaj egzemplarz</translation>
        </message>
        <message>
            <source>Remove unit</source>
            <translation>Usuń egzemplarz</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/law_preview</name>
        <message>
            <source>Preview of the life law</source>
            <translation>Podgląd rozkładu czasu zdatności</translation>
        </message>
        <message>
            <source>mean life {time} {unit}</source>
            <translation>średnio {time} {unit}</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/note_page</name>
        <message>
            <source>Text</source>
            <translation>Tekst</translation>
        </message>
        <message>
            <source>A note is printed with the drawing. It changes no result.</source>
            <translation>Notatka jest drukowana razem z rysunkiem. Nie wpływa na wyniki.</translation>
        </message>
        <message>
            <source>Note</source>
            <comment>on a drawing</comment>
            <translation>Notatka</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/project_page</name>
        <message>
            <source>Time unit</source>
            <translation>Jednostka czasu</translation>
        </message>
        <message>
            <source>The unit that all times and rates are in. Changing it converts nothing.</source>
            <translation>Jednostka wszystkich czasów i intensywności. Jej zmiana niczego nie przelicza.</translation>
        </message>
        <message>
            <source>For each unit of time that this diagram is down. As a sub-diagram it is not charged.</source>
            <translation>Za każdą jednostkę czasu przestoju tego schematu. Nie jest naliczany, gdy schemat jest podschematem.</translation>
        </message>
        <message>
            <source>Currency</source>
            <translation>Waluta</translation>
        </message>
        <message>
            <source>The currency is only a label. Changing it converts nothing.</source>
            <translation>Waluta jest tylko etykietą. Jej zmiana niczego nie przelicza.</translation>
        </message>
        <message>
            <source>Change project</source>
            <translation>Zmień projekt</translation>
        </message>
        <message>
            <source>Change mission time</source>
            <translation>Zmień czas misji</translation>
        </message>
        <message>
            <source>Change time unit</source>
            <translation>Zmień jednostkę czasu</translation>
        </message>
        <message>
            <source>The unit is only a label. No time or rate was converted.</source>
            <translation>Jednostka jest tylko opisem. Nie przeliczono żadnego czasu ani intensywności.</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/rate_field</name>
        <message>
            <source>Symbol</source>
            <translation>Symbol</translation>
        </message>
        <message>
            <source>Symbol of the repair time</source>
            <translation>Symbol czasu naprawy</translation>
        </message>
        <message>
            <source>Uncertain (Jeffreys' prior)</source>
            <translation>Niepewna (a priori Jeffreysa)</translation>
        </message>
        <message>
            <source>Show the bands and the intervals that these counts imply</source>
            <translation>Pokaż pasma i przedziały wynikające z tych liczb</translation>
        </message>
        <message>
            <source>Kept as the parameter {name}</source>
            <translation>Zapisane jako parametr {name}</translation>
        </message>
        <message>
            <source>Take as a repair time of {time} h</source>
            <translation>Przyjmij czas naprawy {time} h</translation>
        </message>
        <message>
            <source>Rate's symbol</source>
            <translation>Symbol intens.</translation>
        </message>
        <message>
            <source>The rate changes once every box is filled.</source>
            <translation>Intensywność zmieni się po wypełnieniu wszystkich pól.</translation>
        </message>
        <message>
            <source>Change symbol</source>
            <translation>Zmień symbol</translation>
        </message>
        <message>
            <source>Used elsewhere too: {names}</source>
            <translation>Używane też gdzie indziej: {names}</translation>
        </message>
        <message>
            <source>With the factor: {rate} /{unit}</source>
            <translation>Z mnożnikiem: {rate} /{unit}</translation>
        </message>
        <message>
            <source>{level} % Clopper–Pearson bounds: {low} to {high} /{unit}</source>
            <translation>Przedział Cloppera–Pearsona {level} %: od {low} do {high} /{unit}</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/inspector/upkeep_form</name>
        <message>
            <source>Maintenance and costs</source>
            <translation>Obsługa i koszty</translation>
        </message>
        <message>
            <source>Only an exponential part can have tests.</source>
            <translation>Testy może mieć tylko element o rozkładzie wykładniczym.</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/parameter_table</name>
        <message>
            <source>Add &amp;parameter</source>
            <translation>Dodaj &amp;parametr</translation>
        </message>
        <message>
            <source>Add a s&amp;lider for the parameter</source>
            <translation>Dodaj su&amp;wak parametru</translation>
        </message>
        <message>
            <source>Give the parameter a distri&amp;bution…</source>
            <translation>Nadaj parametrowi ro&amp;zkład…</translation>
        </message>
        <message>
            <source>&amp;Remove unused parameters</source>
            <translation>Usuń &amp;nieużywane parametry</translation>
        </message>
        <message>
            <source>Make parameters of &amp;numbers…</source>
            <translation>Zamień &amp;liczby na parametry…</translation>
        </message>
        <message>
            <source>Multiply &amp;failure rates…</source>
            <translation>Pomnóż &amp;intensywności uszkodzeń…</translation>
        </message>
        <message>
            <source>Definition</source>
            <translation>Definicja</translation>
        </message>
        <message>
            <source>In {scenario}</source>
            <translation>W: {scenario}</translation>
        </message>
        <message>
            <source>Reset parameter</source>
            <translation>Przywróć parametr</translation>
        </message>
        <message>
            <source>Delete parameter</source>
            <translation>Usuń parametr</translation>
        </message>
        <message>
            <source>The parameter “{name}” is used by:</source>
            <translation>Z parametru „{name}” korzystają:</translation>
        </message>
        <message>
            <source>The parameters {names} are used by:</source>
            <translation>Z parametrów {names} korzystają:</translation>
        </message>
        <message>
            <source>Whatever mentions a deleted parameter cannot be solved until it is mended.</source>
            <translation>Wszystko, co odwołuje się do usuniętego parametru, trzeba będzie poprawić przed obliczeniem.</translation>
        </message>
        <message>
            <source>The values that scenarios give it are deleted too.</source>
            <translation>Wartości nadane mu w scenariuszach również zostaną usunięte.</translation>
        </message>
        <message>
            <source>Add slider</source>
            <translation>Dodaj suwak</translation>
        </message>
        <message>
            <source>Click a parameter first.</source>
            <translation>Najpierw kliknij parametr.</translation>
        </message>
        <message>
            <source>Every parameter is in use.</source>
            <translation>Wszystkie parametry są używane.</translation>
        </message>
        <message>
            <source>No model or study uses {names}, but values are set in:</source>
            <translation>Żaden model ani analiza nie korzysta z {names}, ale wartości są podane tutaj:</translation>
        </message>
        <message>
            <source>Those values are deleted too.</source>
            <translation>Te wartości również zostaną usunięte.</translation>
        </message>
        <message>
            <source>Remove unused parameters</source>
            <translation>Usuń nieużywane parametry</translation>
        </message>
        <message>
            <source>Removed: {names}.</source>
            <translation>Usunięto: {names}.</translation>
        </message>
        <message>
            <source>Rename parameter</source>
            <translation>Zmień nazwę parametru</translation>
        </message>
        <message>
            <source>Change parameter</source>
            <translation>Zmień parametr</translation>
        </message>
        <message>
            <source>Add…</source>
            <translation>Dodaj…</translation>
        </message>
        <message>
            <source>Base value: {value}</source>
            <translation>Wartość bazowa: {value}</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/project_tree</name>
        <message>
            <source>Click to edit it; tick to compare it.</source>
            <translation>Kliknij, aby edytować; zaznacz, aby porównać.</translation>
        </message>
        <message>
            <source>Models and scenarios</source>
            <translation>Modele i scenariusze</translation>
        </message>
        <message>
            <source>Add &amp;scenario</source>
            <translation>Dodaj &amp;scenariusz</translation>
        </message>
        <message>
            <source>Add s&amp;tudy</source>
            <translation>Dodaj &amp;analizę</translation>
        </message>
        <message>
            <source>Move model &amp;up</source>
            <translation>Przesuń model w gó&amp;rę</translation>
        </message>
        <message>
            <source>Move model do&amp;wn</source>
            <translation>Przesuń model w &amp;dół</translation>
        </message>
        <message>
            <source>Delete this &amp;model</source>
            <translation>Usuń ten &amp;model</translation>
        </message>
        <message>
            <source>Delete this s&amp;cenario</source>
            <translation>Usuń ten s&amp;cenariusz</translation>
        </message>
        <message>
            <source>Delete this stud&amp;y</source>
            <translation>Usuń &amp;tę analizę</translation>
        </message>
        <message>
            <source>The scenario on the drawing is always shown. Click another one first.</source>
            <translation>Scenariusz widoczny na rysunku jest zawsze pokazywany. Najpierw kliknij inny.</translation>
        </message>
        <message>
            <source>Rename study</source>
            <translation>Zmień nazwę analizy</translation>
        </message>
        <message>
            <source>Rename scenario</source>
            <translation>Zmień nazwę scenariusza</translation>
        </message>
        <message>
            <source>Add model</source>
            <translation>Dodaj model</translation>
        </message>
        <message>
            <source>Add study</source>
            <translation>Dodaj analizę</translation>
        </message>
        <message>
            <source>Add scenario</source>
            <translation>Dodaj scenariusz</translation>
        </message>
        <message>
            <source>Move model</source>
            <translation>Przesuń model</translation>
        </message>
        <message>
            <source>The base values cannot be deleted. Choose a scenario first.</source>
            <translation>Wartości bazowych nie można usunąć. Najpierw wybierz scenariusz.</translation>
        </message>
        <message>
            <source>Delete study</source>
            <translation>Usuń analizę</translation>
        </message>
        <message>
            <source>The model “{name}” is used by:</source>
            <translation>Z modelu „{name}” korzystają:</translation>
        </message>
        <message>
            <source>Each of them will need another model in its place.</source>
            <translation>W każdym z tych miejsc trzeba będzie wskazać inny model.</translation>
        </message>
        <message>
            <source>Delete model</source>
            <translation>Usuń model</translation>
        </message>
        <message>
            <source>The scenario “{name}” is used by:</source>
            <translation>Ze scenariusza „{name}” korzystają:</translation>
        </message>
        <message>
            <source>Without it they cannot be solved until they are mended.</source>
            <translation>Bez niego nie da się ich obliczyć, dopóki nie zostaną poprawione.</translation>
        </message>
        <message>
            <source>Delete scenario</source>
            <translation>Usuń scenariusz</translation>
        </message>
        <message>
            <source>&amp;Rename</source>
            <translation>&amp;Zmień nazwę</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/sliders</name>
        <message>
            <source>Change the range</source>
            <translation>Zmień zakres</translation>
        </message>
        <message>
            <source>Remove the slider</source>
            <translation>Usuń suwak</translation>
        </message>
        <message>
            <source>The slider replaces the formula {name} = {formula} with a number. Undo brings it back.</source>
            <translation>Suwak zastępuje wzór {name} = {formula} liczbą. Polecenie Cofnij go przywraca.</translation>
        </message>
        <message>
            <source>Move slider</source>
            <translation>Przesuń suwak</translation>
        </message>
        <message>
            <source>From 1 to 5 in 41 steps is 1:5:41. Add :log for steps in equal ratios.
Whole numbers are 1..8.</source>
            <translation>Od 1 do 5 w 41 krokach to 1:5:41. Dopisz :log, aby kroki były logarytmiczne.
Liczby całkowite zapisz jako 1..8.</translation>
        </message>
        <message>
            <source>Range of the slider</source>
            <translation>Zakres suwaka</translation>
        </message>
        <message>
            <source>Change slider</source>
            <translation>Zmień suwak</translation>
        </message>
    </context>
    <context>
        <name>ui/panels/status</name>
        <message>
            <source>Stop solving</source>
            <translation>Zatrzymaj obliczenia</translation>
        </message>
    </context>
    <context>
        <name>ui/presentation/controls</name>
        <message>
            <source>Choose the parameters that have a slider</source>
            <translation>Wybierz parametry, które mają suwak</translation>
        </message>
        <message>
            <source>Time cursor</source>
            <translation>Kursor czasu</translation>
        </message>
        <message>
            <source>Pause</source>
            <translation>Wstrzymaj</translation>
        </message>
        <message>
            <source>Play</source>
            <translation>Odtwórz</translation>
        </message>
        <message>
            <source>Pause (Space)</source>
            <translation>Wstrzymaj (spacja)</translation>
        </message>
        <message>
            <source>Play (Space)</source>
            <translation>Odtwórz (spacja)</translation>
        </message>
    </context>
    <context>
        <name>ui/presentation/key</name>
        <message>
            <source>Fill: availability, with repair. The figures and curves ignore the blocks that you fail.</source>
            <translation>Wypełnienie: gotowość, z naprawami. Liczby i wykresy nie uwzględniają klikniętych bloków.</translation>
        </message>
        <message>
            <source>Fill: reliability. The figures and curves ignore the blocks that you fail.</source>
            <translation>Wypełnienie: nieuszkadzalność. Liczby i wykresy nie uwzględniają klikniętych bloków.</translation>
        </message>
        <message>
            <source>Fill: probability, on a log scale from {low} to 1.</source>
            <translation>Wypełnienie: prawdopodobieństwo, skala log. od {low} do 1.</translation>
        </message>
        <message>
            <source>Fill: probability, from 0 to 1.</source>
            <translation>Wypełnienie: prawdopodobieństwo, od 0 do 1.</translation>
        </message>
        <message>
            <source>Dots' speed: flow = probability × rate, on a log scale from {low} to {high} /{unit}.</source>
            <translation>Prędkość kropek: strumień = P × intensywność, skala log. od {low} do {high} /{unit}.</translation>
        </message>
        <message>
            <source>Dots' speed: flow = probability × rate, from 0 to {high} /{unit}.</source>
            <translation>Prędkość kropek: strumień = P × intensywność, od 0 do {high} /{unit}.</translation>
        </message>
    </context>
    <context>
        <name>ui/presentation/study</name>
        <message>
            <source>Presentation</source>
            <translation>Prezentacja</translation>
        </message>
        <message>
            <source>Back</source>
            <translation>Wstecz</translation>
        </message>
        <message>
            <source>Forward</source>
            <translation>Dalej</translation>
        </message>
        <message>
            <source>Leave (Esc)</source>
            <translation>Zakończ (Esc)</translation>
        </message>
        <message>
            <source>Solving…</source>
            <translation>Obliczanie…</translation>
        </message>
    </context>
    <context>
        <name>ui/presentation/window</name>
        <message>
            <source>Drawing</source>
            <translation>Rysunek</translation>
        </message>
    </context>
    <context>
        <name>ui/report/as_html</name>
        <message>
            <source>Contents</source>
            <translation>Spis treści</translation>
        </message>
    </context>
    <context>
        <name>ui/report/as_pdf</name>
        <message>
            <source>Page {number} of {count}</source>
            <translation>Strona {number} z {count}</translation>
        </message>
    </context>
    <context>
        <name>ui/report/as_xlsx</name>
        <message>
            <source>Table {number}. {caption}</source>
            <translation>Tabela {number}. {caption}</translation>
        </message>
        <message>
            <source>Report</source>
            <translation>Raport</translation>
        </message>
        <message>
            <source>This formula is too long for a cell.</source>
            <translation>Ten wzór nie mieści się w komórce.</translation>
        </message>
    </context>
    <context>
        <name>ui/report/background</name>
        <message>
            <source>Writing the report…</source>
            <translation>Tworzenie raportu…</translation>
        </message>
    </context>
    <context>
        <name>ui/report/commands</name>
        <message>
            <source>Save the report</source>
            <translation>Zapisz raport</translation>
        </message>
        <message>
            <source>Save the lab report</source>
            <translation>Zapisz sprawozdanie</translation>
        </message>
        <message>
            <source>The lab report was saved as “{name}”.</source>
            <translation>Sprawozdanie zapisano jako „{name}”.</translation>
        </message>
        <message>
            <source>The report was saved as “{name}”.</source>
            <translation>Raport zapisano jako „{name}”.</translation>
        </message>
    </context>
    <context>
        <name>ui/report/dialog</name>
        <message>
            <source>Sections</source>
            <translation>Części raportu</translation>
        </message>
        <message>
            <source>In more detail</source>
            <translation>Bardziej szczegółowo</translation>
        </message>
        <message>
            <source>It covers every model and scenario, at the time cursor: t = {time} {unit}.</source>
            <translation>Obejmuje wszystkie modele i scenariusze, w chwili wskazanej kursorem: t = {time} {unit}.</translation>
        </message>
        <message>
            <source>Sign the report</source>
            <translation>Podpisz raport</translation>
        </message>
        <message>
            <source>First page</source>
            <translation>Pierwsza strona</translation>
        </message>
    </context>
    <context>
        <name>ui/report/exercise_dialog</name>
        <message>
            <source>The names are kept in the project. Save it again if you hand it in too.</source>
            <translation>Nazwiska trafiają do projektu. Jeśli oddajesz także jego plik, zapisz go ponownie.</translation>
        </message>
    </context>
    <context>
        <name>ui/report/paper</name>
        <message>
            <source>Appendix {letter}.</source>
            <translation>Załącznik {letter}.</translation>
        </message>
        <message>
            <source>Figure {number}. {caption}</source>
            <translation>Rysunek {number}. {caption}</translation>
        </message>
    </context>
    <context>
        <name>ui/report/writing</name>
        <message>
            <source>PDF document</source>
            <translation>Dokument PDF</translation>
        </message>
        <message>
            <source>Web page</source>
            <translation>Strona WWW</translation>
        </message>
    </context>
    <context>
        <name>ui/session/autosave</name>
        <message>
            <source>Autosave failed. {cause}</source>
            <translation>Autozapis się nie powiódł. {cause}</translation>
        </message>
        <message>
            <source>Unsaved work on “{name}” was recovered.</source>
            <translation>Odzyskano niezapisaną pracę nad „{name}”.</translation>
        </message>
        <message>
            <source>Untitled</source>
            <translation>Bez tytułu</translation>
        </message>
        <message>
            <source>It is from {time}, when WDNE did not close properly.</source>
            <translation>Pochodzi z {time}, gdy program WDNE nie został poprawnie zamknięty.</translation>
        </message>
        <message>
            <source>&amp;Restore</source>
            <translation>&amp;Przywróć</translation>
        </message>
        <message>
            <source>&amp;Later</source>
            <translation>Późn&amp;iej</translation>
        </message>
    </context>
    <context>
        <name>ui/session/compute</name>
        <message>
            <source>Solving was stopped. Press F9 to solve again.</source>
            <translation>Obliczenia zatrzymano. Naciśnij F9, aby obliczyć ponownie.</translation>
        </message>
        <message>
            <source>The program failed while solving: {fault}</source>
            <translation>Błąd programu podczas obliczeń: {fault}</translation>
        </message>
    </context>
    <context>
        <name>ui/session/document</name>
        <message>
            <source>A parameter was removed, and with it its value in these scenarios: {names}. Undo brings it back.</source>
            <translation>Wraz z parametrem usunięto jego wartość w scenariuszach: {names}. Można to cofnąć.</translation>
        </message>
    </context>
    <context>
        <name>ui/session/faults</name>
        <message>
            <source>Your project is still open. The details are in {path}.</source>
            <translation>Projekt jest nadal otwarty. Szczegóły są w pliku {path}.</translation>
        </message>
        <message>
            <source>WDNE met a fault of its own: {fault}</source>
            <translation>Wystąpił wewnętrzny błąd programu WDNE: {fault}</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/compare</name>
        <message>
            <source>Models and scenarios to compare</source>
            <translation>Modele i scenariusze do porównania</translation>
        </message>
        <message>
            <source>Change comparison</source>
            <translation>Zmień porównanie</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/form</name>
        <message>
            <source>Change scenario</source>
            <translation>Zmień scenariusz</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/countermeasures</name>
        <message>
            <source>Change model</source>
            <translation>Zmień model</translation>
        </message>
        <message>
            <source>Add a countermeasure</source>
            <translation>Dodaj środek zaradczy</translation>
        </message>
        <message>
            <source>Add a scenario, and enter its rates</source>
            <translation>Dodaj scenariusz i wpisz jego intensywności</translation>
        </message>
        <message>
            <source>Rates</source>
            <translation>Intensywności</translation>
        </message>
        <message>
            <source>No rate follows from a field strength, so enter those that you expect.</source>
            <translation>Z natężenia pola nie wynika żadna intensywność, więc wpisz spodziewane wartości.</translation>
        </message>
        <message>
            <source>as the base</source>
            <translation>jak bazowy</translation>
        </message>
        <message>
            <source>The cells do not fit here.</source>
            <translation>Komórki się tu nie mieszczą.</translation>
        </message>
        <message>
            <source>Countermeasure</source>
            <translation>Środek zaradczy</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/loads</name>
        <message>
            <source>First load</source>
            <translation>Obciążenie 1</translation>
        </message>
        <message>
            <source>Second</source>
            <translation>Obciążenie 2</translation>
        </message>
        <message>
            <source>Relative to</source>
            <translation>Względem</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/matching</name>
        <message>
            <source>Enter…</source>
            <translation>Wpisz…</translation>
        </message>
        <message>
            <source>Change the new spectrum</source>
            <translation>Zmień nowe widmo</translation>
        </message>
        <message>
            <source>Paste one row or one column of amplitudes, without their frequencies.</source>
            <translation>Wklej jeden wiersz lub jedną kolumnę amplitud, bez częstotliwości.</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/measurements</name>
        <message>
            <source>To have another unit converted, paste whole rows.</source>
            <translation>Aby przeliczyć inną jednostkę, wklej całe wiersze.</translation>
        </message>
        <message>
            <source>Import…</source>
            <translation>Importuj…</translation>
        </message>
        <message>
            <source>Add the spectra of a CSV or XLSX file</source>
            <translation>Dodaj widma z pliku CSV lub XLSX</translation>
        </message>
        <message>
            <source>Add cells copied from a spreadsheet</source>
            <translation>Dodaj komórki skopiowane z arkusza</translation>
        </message>
        <message>
            <source>Add a frequency</source>
            <translation>Dodaj częstotliwość</translation>
        </message>
        <message>
            <source>Add a frequency [Hz]</source>
            <translation>Dodaj częstotl. [Hz]</translation>
        </message>
        <message>
            <source>Change source</source>
            <translation>Zmień źródło</translation>
        </message>
        <message>
            <source>Who measured them</source>
            <translation>Kto wykonał pomiary</translation>
        </message>
        <message>
            <source>Type a supply's name to add a spectrum, or import or paste a table with these columns.</source>
            <translation>Wpisz nazwę zasilacza, aby dodać widmo, albo zaimportuj lub wklej tabelę z takimi kolumnami.</translation>
        </message>
        <message>
            <source>Change spectra</source>
            <translation>Zmień widma</translation>
        </message>
        <message>
            <source>The cells do not fit here. Add the spectra and frequencies, or paste a header too.</source>
            <translation>Komórki się tu nie mieszczą. Dodaj widma i częstotliwości albo wklej też nagłówek.</translation>
        </message>
        <message>
            <source>Row {row}, {column}</source>
            <translation>Wiersz {row}, {column}</translation>
        </message>
        <message>
            <source>Add frequency</source>
            <translation>Dodaj częstotliwość</translation>
        </message>
        <message>
            <source>Delete spectra</source>
            <translation>Usuń widma</translation>
        </message>
        <message>
            <source>Delete frequency</source>
            <translation>Usuń częstotliwość</translation>
        </message>
        <message>
            <source>Tables ({patterns})</source>
            <translation>Tabele ({patterns})</translation>
        </message>
        <message>
            <source>Spectra added: {added}. Replaced: {old}.</source>
            <translation>Dodane widma: {added}. Zastąpione: {old}.</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/interference/reaction</name>
        <message>
            <source>Acting on the system</source>
            <translation>Oddziałuje na system</translation>
        </message>
        <message>
            <source>Enter your system's own levels, then try an attenuation. No level is built in.</source>
            <translation>Wpisz poziomy swojego systemu, a potem wypróbuj tłumienie. Program nie ma wbudowanych poziomów.</translation>
        </message>
        <message>
            <source>Reaction, and the margin to each level (negative above it)</source>
            <translation>Reakcja i zapas do każdego poziomu (ujemny po przekroczeniu)</translation>
        </message>
        <message>
            <source>States of the graph</source>
            <translation>Stany grafu</translation>
        </message>
        <message>
            <source>Change levels</source>
            <translation>Zmień poziomy</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/card</name>
        <message>
            <source>{structure}: block diagram</source>
            <translation>{structure}: schemat niezawodnościowy</translation>
        </message>
        <message>
            <source>{structure}: state graph</source>
            <translation>{structure}: graf stanów</translation>
        </message>
        <message>
            <source>See the transition rates, or type your own</source>
            <translation>Zobacz intensywności przejść lub wpisz własne</translation>
        </message>
        <message>
            <source>Open it in the editor, as an ordinary model</source>
            <translation>Otwórz w edytorze jako zwykły model</translation>
        </message>
        <message>
            <source>Reliability</source>
            <comment>of a structure</comment>
            <translation>Nieuszkadzalność</translation>
        </message>
        <message>
            <source>Full fitness, R_0</source>
            <translation>Pełna zdatność, R_0</translation>
        </message>
        <message>
            <source>Threat, Q_ZB</source>
            <translation>Zagrożenie, Q_ZB</translation>
        </message>
        <message>
            <source>Failure, Q_B</source>
            <translation>Zawodność, Q_B</translation>
        </message>
        <message>
            <source>Graph</source>
            <comment>in a narrow field</comment>
            <translation>Graf</translation>
        </message>
        <message>
            <source>Typed rates</source>
            <translation>Własne λ</translation>
        </message>
        <message>
            <source>Type a rate for the graph. Clear it to go back to the usual one.</source>
            <translation>Wpisz intensywność dla grafu. Wyczyść pole, aby wrócić do wyliczonej.</translation>
        </message>
        <message>
            <source>It follows from the inputs.</source>
            <translation>Wynika z danych wejściowych.</translation>
        </message>
        <message>
            <source>Type to replace</source>
            <translation>Wpisz własną</translation>
        </message>
        <message>
            <source>Transition rate</source>
            <translation>Intensywność przejścia</translation>
        </message>
        <message>
            <source>Type rate</source>
            <translation>Wpisz intensywność</translation>
        </message>
        <message>
            <source>Open structure</source>
            <translation>Otwórz strukturę</translation>
        </message>
        <message>
            <source>This is a copy to edit. To go back, click “{study}” at the left.</source>
            <translation>To kopia do edycji. Aby wrócić, kliknij „{study}” po lewej.</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/choice_step</name>
        <message>
            <source>type it</source>
            <translation>wpisz</translation>
        </message>
        <message>
            <source>Your choice</source>
            <translation>Twój wybór</translation>
        </message>
        <message>
            <source>Band from the counts</source>
            <translation>Pasmo niepewności</translation>
        </message>
        <message>
            <source>Change input</source>
            <translation>Zmień dane</translation>
        </message>
        <message>
            <source>Choose a structure that reaches the requirement by its block diagram, with no branch to spare.</source>
            <translation>Wybierz strukturę, która według schematu spełnia wymaganie i nie ma zbędnych gałęzi.</translation>
        </message>
        <message>
            <source>Choose structure</source>
            <translation>Wybierz strukturę</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/copy_banner</name>
        <message>
            <source>This copy no longer matches the lab exercise. Refresh it, or rename it to keep it as your own.</source>
            <translation>Ta kopia nie odpowiada już ćwiczeniu. Odśwież ją albo zmień jej nazwę, aby zachować ją jako własny model.</translation>
        </message>
        <message>
            <source>Refresh the copy</source>
            <translation>Odśwież kopię</translation>
        </message>
        <message>
            <source>Replace it by the exercise's structure. Undo brings it back.</source>
            <translation>Zastąp ją strukturą z ćwiczenia. Można to cofnąć.</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/inputs_step</name>
        <message>
            <source>Given</source>
            <translation>Dane</translation>
        </message>
        <message>
            <source>the test time</source>
            <translation>czas badań</translation>
        </message>
        <message>
            <source>Clear the typed rates</source>
            <translation>Wyczyść własne intensywności</translation>
        </message>
        <message>
            <source>Clear typed rates</source>
            <translation>Wyczyść własne intensywności</translation>
        </message>
        <message>
            <source>Given: counts from a test</source>
            <translation>Dane: wyniki badań</translation>
        </message>
        <message>
            <source>Given: reliabilities</source>
            <translation>Dane: nieuszkadzalności</translation>
        </message>
        <message>
            <source>These figures are made up: type yours over them.</source>
            <translation>Te liczby są fikcyjne: zastąp je swoimi.</translation>
        </message>
        <message>
            <source>These are the inputs of group {group}. Leave them as they are.</source>
            <translation>To dane grupy {group}. Nie zmieniaj ich.</translation>
        </message>
        <message>
            <source>The test gives the failure rates of a panel and a module.</source>
            <translation>Z badań wynikają intensywności uszkodzeń centrali i modułu.</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/page</name>
        <message>
            <source>Steps of the exercise</source>
            <translation>Kroki ćwiczenia</translation>
        </message>
        <message>
            <source>Next step</source>
            <translation>Dalej</translation>
        </message>
        <message>
            <source>Write the lab report…</source>
            <translation>Utwórz sprawozdanie…</translation>
        </message>
        <message>
            <source>Student guide</source>
            <translation>Przewodnik dla studenta</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/step</name>
        <message>
            <source>Your conclusion</source>
            <translation>Twój wniosek</translation>
        </message>
        <message>
            <source>Write conclusion</source>
            <translation>Wpisz wniosek</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/lab/study_step</name>
        <message>
            <source>Log scale</source>
            <translation>Skala log.</translation>
        </message>
        <message>
            <source>Plot unreliability, on a log scale</source>
            <translation>Zawodność w skali log.</translation>
        </message>
        <message>
            <source>Change plot</source>
            <translation>Zmień wykres</translation>
        </message>
        <message>
            <source>From</source>
            <comment>of a range</comment>
            <translation>Od</translation>
        </message>
        <message>
            <source>To</source>
            <comment>of a range</comment>
            <translation>Do</translation>
        </message>
        <message>
            <source>Change range</source>
            <translation>Zmień zakres</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/life_data/page</name>
        <message>
            <source>with its uncertainty</source>
            <translation>wraz z niepewnością</translation>
        </message>
        <message>
            <source>Give the law in view to the component. It will follow the records.</source>
            <translation>Nadaj elementowi pokazany rozkład. Będzie się zmieniał wraz z danymi.</translation>
        </message>
        <message>
            <source>Use this law</source>
            <translation>Użyj tego rozkładu</translation>
        </message>
        <message>
            <source>for</source>
            <comment>a component</comment>
            <translation>dla</translation>
        </message>
        <message>
            <source>parameters only</source>
            <translation>tylko parametry</translation>
        </message>
        <message>
            <source>“{name}” now has the fitted law “{law}”.</source>
            <translation>„{name}” ma teraz dopasowany rozkład „{law}”.</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/life_data/records</name>
        <message>
            <source>Add the records of a table in a file</source>
            <translation>Dodaj dane z tabeli w pliku</translation>
        </message>
        <message>
            <source>A new table replaces these records</source>
            <translation>Nowa tabela zastępuje te dane</translation>
        </message>
        <message>
            <source>Use this for a newer copy of the same log, so that no unit is counted twice.</source>
            <translation>Zaznacz dla nowszej kopii tego samego rejestru, aby żadnego egzemplarza nie policzyć dwukrotnie.</translation>
        </message>
        <message>
            <source>For a unit that worked at the first time, and was found failed at this one.</source>
            <translation>Dla egzemplarza, który w pierwszej chwili działał, a w tej zastano go uszkodzonym.</translation>
        </message>
        <message>
            <source>Change records</source>
            <translation>Zmień dane</translation>
        </message>
        <message>
            <source>Delete records</source>
            <translation>Usuń dane</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/maintenance</name>
        <message>
            <source>Shortest</source>
            <translation>Najkrótszy</translation>
        </message>
        <message>
            <source>from a tenth</source>
            <translation>od 1/10</translation>
        </message>
        <message>
            <source>Longest</source>
            <translation>Najdłuższy</translation>
        </message>
        <message>
            <source>to ten times</source>
            <translation>do 10 razy</translation>
        </message>
        <message>
            <source>Intervals</source>
            <comment>of maintenance</comment>
            <translation>Okresy</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/optimise</name>
        <message>
            <source>Apply this design</source>
            <translation>Zastosuj ten wariant</translation>
        </message>
        <message>
            <source>Give the parameters these values. You can undo it.</source>
            <translation>Nadaj parametrom te wartości. Można to cofnąć.</translation>
        </message>
        <message>
            <source>Cost against benefit</source>
            <translation>Koszt a korzyść</translation>
        </message>
        <message>
            <source>Double-click to apply this design.</source>
            <translation>Kliknij dwukrotnie, aby zastosować ten wariant.</translation>
        </message>
        <message>
            <source>Apply the selected design</source>
            <translation>Zastosuj zaznaczony wariant</translation>
        </message>
        <message>
            <source>Apply design</source>
            <translation>Zastosuj wariant</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/optimise_form</name>
        <message>
            <source>an expression of the parameters, or nothing</source>
            <translation>wyrażenie z parametrami albo nic</translation>
        </message>
        <message>
            <source>Note</source>
            <translation>Notatka</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/plotting</name>
        <message>
            <source>Plot the distance from 1</source>
            <translation>Wykreśl odległość od 1</translation>
        </message>
        <message>
            <source>log</source>
            <translation>log</translation>
        </message>
        <message>
            <source>Logarithmic values</source>
            <translation>Wartości w skali logarytmicznej</translation>
        </message>
        <message>
            <source>Copy table</source>
            <translation>Kopiuj tabelę</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/ranges</name>
        <message>
            <source>Kind of range</source>
            <translation>Rodzaj zakresu</translation>
        </message>
        <message>
            <source>from</source>
            <translation>od</translation>
        </message>
        <message>
            <source>to</source>
            <translation>do</translation>
        </message>
        <message>
            <source>steps</source>
            <translation>pkt.</translation>
        </message>
        <message>
            <source>Do not vary it</source>
            <translation>Nie zmieniaj go</translation>
        </message>
        <message>
            <source>1; 2; 5</source>
            <translation>1; 2; 5</translation>
        </message>
        <message>
            <source>Vary a parameter</source>
            <translation>Zmieniaj parametr</translation>
        </message>
        <message>
            <source>This model is all bare numbers. To vary one, make it a parameter.</source>
            <translation>W tym modelu są same liczby. Aby którąś zmieniać, zamień ją na parametr.</translation>
        </message>
        <message>
            <source>Vary</source>
            <translation>Zmieniane</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/seek</name>
        <message>
            <source>Find the B10 life</source>
            <translation>Wyznacz trwałość B10</translation>
        </message>
        <message>
            <source>The time by which 10 % have failed</source>
            <translation>Czas, do którego uszkadza się 10 % obiektów</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/sweep</name>
        <message>
            <source>Colours in place of curves</source>
            <translation>Barwy zamiast krzywych</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/teacher/marks_dialog</name>
        <message>
            <source>Folder</source>
            <translation>Folder</translation>
        </message>
        <message>
            <source>{name}; without it, the inputs are not compared</source>
            <translation>{name}; bez niego dane nie są porównywane</translation>
        </message>
        <message>
            <source>Check the files</source>
            <translation>Sprawdź pliki</translation>
        </message>
        <message>
            <source>Save the table…</source>
            <translation>Zapisz tabelę…</translation>
        </message>
        <message>
            <source>A choice is right if its block diagram reaches the required reliability with no branch to spare. The conclusions are only looked for, not read. Click a row to see all of its text.</source>
            <translation>Wybór jest poprawny, jeśli struktura według schematu osiąga wymaganą nieuszkadzalność i nie ma zbędnych gałęzi. Program sprawdza obecność wniosków, a nie ich treść. Kliknij wiersz, aby zobaczyć cały jego tekst.</translation>
        </message>
        <message>
            <source>Checking…</source>
            <translation>Sprawdzanie…</translation>
        </message>
        <message>
            <source>Choose a folder.</source>
            <translation>Wybierz folder.</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/teacher/path_field</name>
        <message>
            <source>Browse…</source>
            <translation>Przeglądaj…</translation>
        </message>
    </context>
    <context>
        <name>ui/studies/teacher/variants_dialog</name>
        <message>
            <source>Variants for the groups</source>
            <translation>Warianty dla grup</translation>
        </message>
        <message>
            <source>Groups, one on each line</source>
            <translation>Grupy, po jednej w wierszu</translation>
        </message>
        <message>
            <source>any word or number</source>
            <translation>dowolne słowo lub liczba</translation>
        </message>
        <message>
            <source>Seed</source>
            <translation>Ziarno losowania</translation>
        </message>
        <message>
            <source>Write the files</source>
            <translation>Zapisz pliki</translation>
        </message>
        <message>
            <source>Each group gets inputs drawn from these ranges. A range is a number, a list such as 50; 100; 200, or FROM..TO, which steps by one in its last digit. Those filled in are made-up examples. Times are in hours.</source>
            <translation>Każda grupa dostaje dane wylosowane z tych zakresów. Zakres to liczba, lista, np. 50; 100; 200, albo przedział OD..DO z krokiem równym jedności ostatniej cyfry. Wpisane zakresy są fikcyjnymi przykładami. Czasy podaje się w godzinach.</translation>
        </message>
        <message>
            <source>The same seed, ranges and groups give the same files again.</source>
            <translation>To samo ziarno, zakresy i grupy dają ponownie te same pliki.</translation>
        </message>
        <message>
            <source>such as {example}</source>
            <translation>np. {example}</translation>
        </message>
    </context>
    <context>
        <name>ui/views/costs</name>
        <message>
            <source>Span of time</source>
            <translation>Przedział czasu</translation>
        </message>
        <message>
            <source>From 0 to t</source>
            <translation>Od 0 do t</translation>
        </message>
        <message>
            <source>In the long run</source>
            <translation>W stanie ustalonym</translation>
        </message>
    </context>
    <context>
        <name>ui/views/curves</name>
        <message>
            <source>log t</source>
            <translation>log t</translation>
        </message>
        <message>
            <source>Logarithmic time</source>
            <translation>Czas w skali logarytmicznej</translation>
        </message>
        <message>
            <source>Pin</source>
            <translation>Przypnij</translation>
        </message>
        <message>
            <source>Keep these curves in grey, to compare with after an edit</source>
            <translation>Zachowaj te krzywe na szaro, aby porównać je po zmianie</translation>
        </message>
        <message>
            <source>Plot the difference from the pinned curves</source>
            <translation>Wykreśl różnicę względem przypiętych krzywych</translation>
        </message>
        <message>
            <source>Drawing the band…</source>
            <translation>Wyznaczanie pasma…</translation>
        </message>
    </context>
    <context>
        <name>ui/views/derivation/view</name>
        <message>
            <source>Working…</source>
            <translation>Obliczanie…</translation>
        </message>
        <message>
            <source>Step</source>
            <translation>Krok</translation>
        </message>
        <message>
            <source>Multiply out the abbreviations of step 3</source>
            <translation>Rozwiń oznaczenia skrótowe z kroku 3</translation>
        </message>
        <message>
            <source>All states</source>
            <translation>Wszystkie stany</translation>
        </message>
        <message>
            <source>Show a formula for every state</source>
            <translation>Pokaż wzór dla każdego stanu</translation>
        </message>
        <message>
            <source>Symbols</source>
            <translation>Symbole</translation>
        </message>
        <message>
            <source>The parameters that step 4 leaves as symbols</source>
            <translation>Parametry, które w kroku 4 pozostają symbolami</translation>
        </message>
        <message>
            <source>Numbers only</source>
            <translation>Tylko liczby</translation>
        </message>
    </context>
    <context>
        <name>ui/views/diagnosis/printing</name>
        <message>
            <source>Ranked by {criterion}</source>
            <translation>Kryterium: {criterion}</translation>
        </message>
    </context>
    <context>
        <name>ui/views/diagnosis/view</name>
        <message>
            <source>After a failure</source>
            <translation>Po uszkodzeniu</translation>
        </message>
        <message>
            <source>At design time</source>
            <translation>Przy projektowaniu</translation>
        </message>
        <message>
            <source>Criterion</source>
            <translation>Kryterium</translation>
        </message>
        <message>
            <source>Time of the failure</source>
            <translation>Chwila uszkodzenia</translation>
        </message>
        <message>
            <source>Print…</source>
            <translation>Drukuj…</translation>
        </message>
        <message>
            <source>Put a spare of the same make in parallel with it. Click a bar to choose another.</source>
            <translation>Dodaj równolegle taki sam element rezerwowy. Kliknij słupek, aby wybrać inny.</translation>
        </message>
        <message>
            <source>Diagnosis</source>
            <translation>Diagnoza</translation>
        </message>
        <message>
            <source>Duplicate {name}</source>
            <translation>Zdubluj {name}</translation>
        </message>
        <message>
            <source>failed at t</source>
            <translation>uszkodzenie w chwili t</translation>
        </message>
        <message>
            <source>failed by t</source>
            <translation>uszkodzenie do chwili t</translation>
        </message>
        <message>
            <source>Duplicate</source>
            <translation>Zdubluj</translation>
        </message>
    </context>
    <context>
        <name>ui/views/importance</name>
        <message>
            <source>Importance measure</source>
            <translation>Miara ważności</translation>
        </message>
        <message>
            <source>Divide by the sum over all components</source>
            <translation>Podziel przez sumę po wszystkich elementach</translation>
        </message>
    </context>
    <context>
        <name>ui/views/problems_list</name>
        <message>
            <source>Problems</source>
            <translation>Problemy</translation>
        </message>
        <message>
            <source>More problems, not listed: {count}</source>
            <translation>Dalsze problemy, poza listą: {count}</translation>
        </message>
        <message>
            <source>No problems.</source>
            <translation>Brak problemów.</translation>
        </message>
    </context>
    <context>
        <name>ui/views/requirements/form</name>
        <message>
            <source>At least</source>
            <translation>Co najmniej</translation>
        </message>
        <message>
            <source>At most</source>
            <translation>Co najwyżej</translation>
        </message>
        <message>
            <source>mission time</source>
            <translation>czas misji</translation>
        </message>
        <message>
            <source>Binds in</source>
            <translation>Obowiązuje w scenariuszu</translation>
        </message>
        <message>
            <source>Change requirement</source>
            <translation>Zmień wymaganie</translation>
        </message>
    </context>
    <context>
        <name>ui/views/requirements/view</name>
        <message>
            <source>Add</source>
            <translation>Dodaj</translation>
        </message>
        <message>
            <source>Add requirement</source>
            <translation>Dodaj wymaganie</translation>
        </message>
        <message>
            <source>Delete requirement</source>
            <translation>Usuń wymaganie</translation>
        </message>
        <message>
            <source>Chance</source>
            <translation>Szansa</translation>
        </message>
        <message>
            <source>Rename requirement</source>
            <translation>Zmień nazwę wymagania</translation>
        </message>
    </context>
    <context>
        <name>ui/views/results_panel</name>
        <message>
            <source>Table</source>
            <translation>Tabela</translation>
        </message>
        <message>
            <source>Add re&amp;quirement</source>
            <translation>Dodaj wymagani&amp;e</translation>
        </message>
        <message>
            <source>Problems ({count})</source>
            <translation>Problemy ({count})</translation>
        </message>
    </context>
    <context>
        <name>ui/views/results_table</name>
        <message>
            <source>Content of the table</source>
            <translation>Zawartość tabeli</translation>
        </message>
        <message>
            <source>Copy at full precision, to paste into a spreadsheet</source>
            <translation>Kopiuj z pełną dokładnością, do wklejenia w arkuszu</translation>
        </message>
        <message>
            <source>Over time: {measure}</source>
            <translation>W funkcji czasu: {measure}</translation>
        </message>
        <message>
            <source>All measures at the time cursor</source>
            <translation>Wszystkie miary w chwili kursora</translation>
        </message>
    </context>
    <context>
        <name>ui/views/sensitivity</name>
        <message>
            <source>Label the bars with derivatives. Their lengths stay the elasticities.</source>
            <translation>Opisz słupki pochodnymi. Ich długość nadal oznacza elastyczność.</translation>
        </message>
        <message>
            <source>Derivatives</source>
            <translation>Pochodne</translation>
        </message>
        <message>
            <source>% change for 1 % more of each parameter</source>
            <translation>zmiana w % przy wzroście parametru o 1 %</translation>
        </message>
    </context>
    <context>
        <name>ui/views/structure</name>
        <message>
            <source>Content</source>
            <translation>Zawartość</translation>
        </message>
        <message>
            <source>Minimal sets</source>
            <translation>Zbiory minimalne</translation>
        </message>
        <message>
            <source>Reliability of the system</source>
            <translation>Nieuszkadzalność systemu</translation>
        </message>
    </context>
    <context>
        <name>ui/views/subsystems</name>
        <message>
            <source>By subsystem</source>
            <translation>Według podsystemów</translation>
        </message>
        <message>
            <source>Rank each sub-diagram as a whole</source>
            <translation>Oceń każdy podschemat jako całość</translation>
        </message>
    </context>
    <context>
        <name>ui/views/time_control</name>
        <message>
            <source>The time at which figures are shown. Empty it to go back to the mission time.</source>
            <translation>Chwila, dla której pokazywane są wyniki. Wyczyść pole, aby wrócić do czasu misji.</translation>
        </message>
    </context>
    <context>
        <name>ui/views/uncertainty</name>
        <message>
            <source>Intervals</source>
            <translation>Przedziały</translation>
        </message>
        <message>
            <source>Where the true figures lie, 9 times in 10</source>
            <translation>Gdzie leżą prawdziwe wyniki w 9 przypadkach na 10</translation>
        </message>
        <message>
            <source>What to test next</source>
            <translation>Co zbadać</translation>
        </message>
        <message>
            <source>Drawing more…</source>
            <translation>Trwa losowanie…</translation>
        </message>
    </context>
    <context>
        <name>ui/views/view</name>
        <message>
            <source>The Problems tab lists the rest.</source>
            <translation>Pozostałe są w karcie Problemy.</translation>
        </message>
    </context>
    <context>
        <name>ui/widgets/messages</name>
        <message>
            <source>Look in:</source>
            <translation>Folder:</translation>
        </message>
        <message>
            <source>Files of type:</source>
            <translation>Typ plików:</translation>
        </message>
    </context>
    <context>
        <name>ui/widgets/progress</name>
        <message>
            <source>Cancel</source>
            <translation>Anuluj</translation>
        </message>
    </context>
    <context>
        <name>ui/widgets/sheet</name>
        <message>
            <source>Copy the &amp;whole table</source>
            <translation>Kopiuj &amp;całą tabelę</translation>
        </message>
    </context>
</TS>
