-brand = Album
# This comment is for translators.
hello = Hello, { $name }!
welcome = Welcome to { -brand }
photos = { $count ->
    [one] one photo
   *[other] { $count } photos
}
login = Log in
    .title = Your "account"
