language = English
    .label = Language
skip = Skip to the content
browse = See all books
feed = New arrivals
footer = A demo of tidos. The books are real, but the shop is not: nothing is sold or sent.
failure = That did not load, so the page may be out of date. Please try again.

home = Old books that still keep you up at night
    .lead = A short shelf of classics, each one worth a second reading. Reserve a copy here and collect it at the counter.
hours = Open today until { $hour }:00.
    .unknown = Call us for the opening hours.
search = Search
    .hint = Search by title or author
shelf = Shelf
    .all = All
    .novels = Novels
    .adventure = Adventure
    .uncanny = Uncanny
results = Books
    .count =
        { $count ->
            [one] One book
           *[other] { $count } books
        }
    .more = Show more
    .none = We found nothing for “{ $words }”.

price = { NUMBER($amount, style: "currency", currency: "EUR") }
written-in =
    .en = In English
    .de = In German
stock =
    .plenty = In stock
    .few =
        { $copies ->
            [one] Last copy
           *[other] Only { $copies } left
        }
    .on-order =
        { $days ->
            [one] Due tomorrow
           *[other] Due in { $days } days
        }
    .sold-out = Sold out
branches = In our other shops
    .copies =
        { $copies ->
            [one] One copy
           *[other] { $copies } copies
        }
    .loading = Asking around…
    .none = None of them has it.
    .failed = Not all of them answered.
related = What to read next
    .loading = Looking along the shelves…
    .failed = We have no suggestions just now.

reserve = Reserve a copy
    .submit = Reserve
    .sold-out = We cannot order this one at the moment.
    .problems =
        { $count ->
            [one] One field needs another look.
           *[other] { $count } fields need another look.
        }
name = Name
    .problem = Tell us who will collect it.
email = Email
    .problem = Use the form you@example.com.
copies = Copies
    .fewer = One fewer
    .more = One more
    .problem =
        { $most ->
            [one] We have just one copy.
           *[other] Choose from 1 to { $most } copies.
        }
total = Total
reserved = It has your name on it
    .summary =
        Thank you, { $name }. You have reserved { $copies ->
            [one] one copy
           *[other] { $copies } copies
        } of “{ $title }” for { NUMBER($total, style: "currency", currency: "EUR") }.
    .next = A real shop would now write to { $email }.

not-found = This page is out of print
    .text = We looked on every shelf, and behind the radiator too. There is nothing at this address.
