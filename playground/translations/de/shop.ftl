language = Deutsch
    .label = Sprache
skip = Zum Inhalt springen
browse = Alle Bücher ansehen
feed = Neu im Regal
footer = Eine Demo von tidos. Die Bücher gibt es, den Laden nicht: Nichts wird verkauft oder verschickt.
failure = Das Laden ist fehlgeschlagen, die Seite ist vielleicht veraltet. Bitte versuchen Sie es noch einmal.

home = Alte Bücher, die noch immer wach halten
    .lead = Ein kleines Regal voller Klassiker, die man gern zweimal liest. Hier reservieren und im Laden abholen.
hours = Heute bis { $hour } Uhr geöffnet.
    .unknown = Die Öffnungszeiten erfahren Sie telefonisch.
search = Suchen
    .hint = Nach Titel oder Autor suchen
shelf = Regal
    .all = Alle
    .novels = Romane
    .adventure = Abenteuer
    .uncanny = Schauer
results = Bücher
    .count =
        { $count ->
            [one] Ein Buch
           *[other] { $count } Bücher
        }
    .more = Mehr anzeigen
    .none = Zu „{ $words }“ haben wir nichts gefunden.

price = { NUMBER($amount, style: "currency", currency: "EUR") }
written-in =
    .en = Auf Englisch
    .de = Auf Deutsch
stock =
    .plenty = Vorrätig
    .few =
        { $copies ->
            [one] Letztes Exemplar
           *[other] Nur noch { $copies }
        }
    .on-order =
        { $days ->
            [one] Morgen da
           *[other] In { $days } Tagen da
        }
    .sold-out = Vergriffen
branches = In unseren anderen Läden
    .copies =
        { $copies ->
            [one] Ein Exemplar
           *[other] { $copies } Exemplare
        }
    .loading = Wir fragen nach …
    .none = Keiner hat es vorrätig.
    .failed = Nicht alle haben geantwortet.
related = Zum Weiterlesen
    .loading = Wir sehen im Regal nach …
    .failed = Gerade haben wir keine Vorschläge.

reserve = Ein Exemplar reservieren
    .submit = Reservieren
    .sold-out = Dieses Buch können wir zurzeit nicht bestellen.
    .problems =
        { $count ->
            [one] Bitte prüfen Sie ein Feld.
           *[other] Bitte prüfen Sie { $count } Felder.
        }
name = Name
    .problem = Sagen Sie uns, wer es abholt.
email = E-Mail
    .problem = Geben Sie eine Adresse wie sie@example.com an.
copies = Anzahl
    .fewer = Eins weniger
    .more = Eins mehr
    .problem =
        { $most ->
            [one] Wir haben nur ein Exemplar.
           *[other] Wählen Sie 1 bis { $most } Exemplare.
        }
total = Summe
reserved = Für Sie zurückgelegt
    .summary =
        Danke, { $name }. Sie haben { $copies ->
            [one] ein Exemplar
           *[other] { $copies } Exemplare
        } von „{ $title }“ für { NUMBER($total, style: "currency", currency: "EUR") } reserviert.
    .next = Ein echter Laden würde jetzt an { $email } schreiben.

not-found = Diese Seite ist vergriffen
    .text = Wir haben in jedem Regal gesucht, sogar hinter der Heizung. Unter dieser Adresse gibt es nichts.
