package org.stageweb.formats.table;

import java.util.regex.Pattern;
import org.stageweb.formats.text.Words;

/** The words by which spreadsheets and people, in several languages, head a row or column of totals or means. */
public final class Totals {
    private static final Pattern WORD = Pattern.compile(
            "(grand|sub|row|col|column|overall)?(totals?|sums?|means?|averages?)(result|general|général|geral|complessivo|generale"
                    + "|diet|prey|predators|biomass)?|1sum|avg|median|overall|all(species|groups|taxa)?|count"
                    + "|(gesamt|zwischen)?summe|gesamt(ergebnis)?|insgesamt|mittel(wert)?|durchschnitt"
                    + "|somme|totaux|moyenne|suma|sumatotal|totales|promedio|m[eé]dia|soma|somma|totale"
                    + "|(eind)?totaal|som|gemiddelde?|(total)?summa|totalt|ialt|medel(värde)?|gjennomsnitt|gennemsnit"
                    + "|yhteensä|keskiarvo|razem|sumakońcowa|średnia|celkem|celkovýsoučet|součet|(vég)?összeg|összesen"
                    + "|(genel)?toplam|(общий)?итого?|всего|сумма|среднее|合計|総計|合计|总计|平均|합계|총합계");

    private Totals() {}

    public static boolean isWord(String name) {
        // In capitals, SOM is soil organic matter.
        return name.length() < 40
                && !"SOM".equals(name)
                && WORD.matcher(Words.key(name.replaceFirst("(?<=\\w)\\s*\\(.*\\)$", "")))
                        .matches();
    }
}
