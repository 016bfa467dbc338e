photos = { $count ->
    [one] jedno zdjęcie
    [few] { $count } zdjęcia
   *[many] { $count } zdjęć
}
