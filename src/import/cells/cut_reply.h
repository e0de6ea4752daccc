#pragma once

#include "import/bytes/input.h"

// A server that stops at its limit of rows sends a well-formed file, and says so only in a remark.
namespace stereoatlas::reading {

Diagnostic cut_short_warning(const Input& input);

// Whether a remark is TAP's QUERY_STATUS=OVERFLOW, or says the same in the words of VizieR or DaCHS.
bool says_cut_short(std::string_view remark);

// Looks through the lines that start with "#". The warning is added only once.
void warn_if_cut_short(std::string_view text, const Input& input, Diagnostics& warnings);
void warn_of_cut_reply(const Input& input, Diagnostics& warnings);

}  // namespace stereoatlas::reading
