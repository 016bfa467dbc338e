hello = こんにちは、{ $name }
