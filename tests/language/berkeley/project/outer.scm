(load "inner")
(show "outer")
