// The dialects that run as `scheme`, and what each needs. Each is recognised by its forms.
#pragma once

#include "languages/language.hpp"

namespace consbox::scheme {

int claimScheme(const Evidence& evidence);

bool foldsCase(const Outline& outline);
/// Whether its `#lang` line or its `#%require` says that it was written for Racket.
bool isForDrRacket(const Outline& outline);
/// Whether it may change a string, so that equal literals must stay apart.
bool changesStrings(const Outline& outline);
/// Gives `top` Racket's own spellings of `#%require` and `#%provide`, if the source uses them.
void bindRacketsForms(Runtime& runtime, Namespace& top, const Outline& outline);
/// Readies the program's top level for a source that is about to run.
void prepareFor(Runtime& runtime, const Outline& outline);
/// Warns if Consbox lacks the library at `path`.
void reportMissingLibrary(Runtime& runtime, const Form& path);

}  // namespace consbox::scheme
