hello = Hallo, { $name }!
