(show "inner")
