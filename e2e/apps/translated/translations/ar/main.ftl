hello = مرحبا { $name }
photos = { $count ->
    [zero] لا صور
    [one] صورة واحدة
    [two] صورتان
    [few] بضع صور
    [many] صور كثيرة
   *[other] صور
}
