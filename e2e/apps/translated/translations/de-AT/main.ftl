hello = Servus, { $name }!
