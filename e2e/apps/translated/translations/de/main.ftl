hello = Hallo, { $name }!
welcome = Willkommen bei { -brand }
login = Anmelden
