#pragma once

#include "languages/eopl/lexer.hpp"
#include "languages/language.hpp"

namespace consbox::eopl {

/// See LanguageEntry::claim.
int claimFor(Edition edition, const Evidence& evidence);

}  // namespace consbox::eopl
