(load "~cs61a/lib/fares.scm")
(load "~cs61a/lib/tables.scm")
