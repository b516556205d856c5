// Which programs are Racket's, and what is special to the files of a course or of an older
// DrRacket.
#pragma once

#include "languages/language.hpp"

namespace consbox::classes {

int claimRacket(const Evidence& evidence);

/// The library that a module's language adds to `racket`, or null if it adds none. Throws unless a
/// module may be written in that language.
const Library* libraryOfLanguage(Runtime& runtime, const Form& language);
/// What a file that names no language sees besides `racket`, as under DrRacket's Pretty Big.
constexpr std::string_view librariesWithoutLanguage = "lang/plt-pretty-big racket/gui/base";
/// Whether a file with no `#lang` was written for DrScheme's EOPL language level.
bool isInEoplWithoutSaying(const Outline& forms);
/// Throws if DrRacket has saved the file in its own format.
void refuseEditorFormat(const Source& source);
/// A file from before modules, whose names are not known until the files that it loads have run.
bool isLoader(const Source& source);

/// The library that stands in for a course's file, if the string `path` names one; or null.
const Library* libraryInPlaceOf(Runtime& runtime, const Form& path);
std::string adviceOnMissingLibrary(std::string_view name);

}  // namespace consbox::classes
