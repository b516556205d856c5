// What other Schemes have and Consbox does not, or has elsewhere.
#pragma once

#include <string_view>

namespace consbox {

/// The missing facility that `name` belongs to, as a noun phrase; or empty.
std::string_view facilityOf(std::string_view name);
/// A hint for a name that another library or language has; or empty.
std::string_view whereToFind(std::string_view name);

}  // namespace consbox
