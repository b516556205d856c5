(error "Words.scm already loaded!!")
