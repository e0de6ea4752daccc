#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/enum_table.h"
#include "core/error.h"
#include "core/text/language.h"

namespace stereoatlas {

enum class RenderingIntent { relative, perceptual };

inline constexpr auto kRenderingIntents = std::to_array<Named<RenderingIntent>>(
    {{RenderingIntent::relative, "relative"}, {RenderingIntent::perceptual, "perceptual"}});
constexpr const auto& table_of(RenderingIntent /*any*/) { return kRenderingIntents; }

// In percent: what print on demand allows, as IngramSpark states it.
inline constexpr int kUsualInkLimit = 240;

// PDF/X-4, for one printing condition.
struct PdfxOptions {
  Located<std::string> profile;  // the path of an ICC file
  std::string condition;         // its registered name, such as FOGRA51
  RenderingIntent intent = RenderingIntent::relative;
  // For the finished page. Without it, only the colors that go through the profile keep the usual limit.
  std::optional<int> ink_limit;
};

// What a document says about itself, and how it is stored. Empty fields are left out of the file.
struct DocumentOptions {
  std::string title, author, subject, keywords;
  Language language;
  std::optional<std::int64_t> date;  // seconds since 1970 in UTC; the clock is never read
  bool pdfa = false;                 // PDF/A-2b
  bool cut_lines = false;            // also write the sheets' cuts as SVG
  double dpi = 300;                  // of a PNG, unless its sheet gives its own pixels
  std::optional<PdfxOptions> pdfx;
  Location dpi_at;  // where the job states its dpi, or else its paper
};

}  // namespace stereoatlas
