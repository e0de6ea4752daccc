#include "output/press/press_profile.h"

#include <fmt/core.h>
#include <lcms2.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <limits>
#include <span>

#include "core/text/utf8.h"

namespace stereoatlas {
namespace {

constexpr std::uintmax_t kLargestProfile = 64 << 20;
constexpr const char* kAskForProfile =
    "Ask the print shop for the ICC profile of its press and paper, which is a CMYK output profile.";

Error damaged_profile(const Located<std::string>& path, std::string_view why) {
  return {path.location, fmt::format("the color profile '{}' is damaged: {}", path.value, why),
          "Fetch it from the print shop again."};
}

std::string read_profile(const Located<std::string>& path) {
  std::error_code failure;
  const std::uintmax_t size = std::filesystem::file_size(path.value, failure);
  std::ifstream file;
  if (!failure) file.open(path.value, std::ios::binary);
  if (!file.is_open()) {
    throw Error(path.location,
                fmt::format("cannot read the color profile '{}': {}", path.value,
                            failure ? failure.message() : "it may not be opened"),
                kAskForProfile);
  }
  std::string bytes(size <= kLargestProfile ? size : 0, '\0');
  file.read(bytes.data(), std::ssize(bytes));
  // The header starts with the profile's length, and has its signature at byte 36.
  if (!file || bytes.size() < 40 || bytes.compare(36, 4, "acsp") != 0) {
    throw Error(
        path.location, fmt::format("'{}' is not an ICC color profile", path.value),
        bytes.starts_with("PK") ? "It is a zip archive: unpack it, and name the .icc file." : kAskForProfile);
  }
  std::size_t length = 0;
  for (int i = 0; i < 4; ++i) length = length << 8 | static_cast<unsigned char>(bytes[i]);
  if (length > bytes.size())
    throw damaged_profile(path, fmt::format("it has only {} of its {} bytes", bytes.size(), length));
  return bytes;
}

void require_press(cmsHPROFILE profile, const Located<std::string>& path) {
  const cmsProfileClassSignature kind = cmsGetDeviceClass(profile);
  const char* fault = nullptr;
  if (kind != cmsSigOutputClass) {
    fault = kind == cmsSigDisplayClass ? "is for a screen, not a press"
            : kind == cmsSigInputClass ? "is for a camera or a scanner, not a press"
                                       : "does not describe a press";
  } else if (cmsGetColorSpace(profile) != cmsSigCmykData) {
    fault = "is for a printer that does not take CMYK";
  } else if (cmsGetProfileVersion(profile) >= 5) {
    fault = "is of a version later than 4, which a PDF cannot hold";
  }
  if (fault != nullptr)
    throw Error(path.location, fmt::format("the color profile '{}' {}", path.value, fault), kAskForProfile);
}

std::string description_of(cmsHPROFILE profile) {
  std::array<wchar_t, 256> letters{};
  cmsGetProfileInfo(profile, cmsInfoDescription, "en", "US", letters.data(),
                    sizeof letters - sizeof(wchar_t));
  std::string text;
  for (const wchar_t letter : std::wstring_view(letters.data())) {
    if (letter >= ' ' && letter < 0xD800) append_character(text, static_cast<char32_t>(letter));
  }
  return text;
}

cmsCIELab look_of(const InkRecipe& recipe, cmsHTRANSFORM lab_from_inks) {
  std::array<double, 4> inks{};
  std::ranges::copy(recipe, inks.begin());
  cmsCIELab color{};
  cmsDoTransform(lab_from_inks, inks.data(), &color, 1);
  return color;
}

}  // namespace

PressProfile::PressProfile(const PdfxOptions& options)
    : bytes_(read_profile(options.profile)),
      ink_limit_(options.ink_limit.value_or(kUsualInkLimit)),
      inks_from_rgb_(nullptr, cmsDeleteTransform),
      lab_from_inks_(nullptr, cmsDeleteTransform) {
  const auto close = [](void* profile) { cmsCloseProfile(profile); };
  const Handle press(cmsOpenProfileFromMem(bytes_.data(), static_cast<cmsUInt32Number>(bytes_.size())),
                     close);
  if (!press) throw damaged_profile(options.profile, "its tables cannot be read");
  require_press(press.get(), options.profile);
  description_ = description_of(press.get());

  const Handle screen(cmsCreate_sRGBProfile(), close);
  const Handle lab(cmsCreateLab4Profile(nullptr), close);
  // Without its cache a transform can be shared. A page has so few colors that a table of them all would cost
  // more than it saves.
  constexpr cmsUInt32Number kFlags = cmsFLAGS_NOCACHE | cmsFLAGS_NOOPTIMIZE;
  inks_from_rgb_.reset(cmsCreateTransform(
      screen.get(), TYPE_RGB_8, press.get(), TYPE_CMYK_16,
      options.intent == RenderingIntent::relative ? INTENT_RELATIVE_COLORIMETRIC : INTENT_PERCEPTUAL,
      kFlags | cmsFLAGS_BLACKPOINTCOMPENSATION));
  lab_from_inks_.reset(cmsCreateTransform(press.get(), TYPE_CMYK_DBL, lab.get(), TYPE_Lab_DBL,
                                          INTENT_RELATIVE_COLORIMETRIC, kFlags));
  if (!inks_from_rgb_ || !lab_from_inks_)
    throw damaged_profile(options.profile, "it lacks a table between colors and inks");

  for (std::size_t tint = 0; tint < black_lightness_.size(); ++tint)
    black_lightness_[tint] = look_of({0, 0, 0, static_cast<std::uint8_t>(tint)}, lab_from_inks_.get()).L;
  const double paper = black_lightness_.front(), solid = black_lightness_.back();
  if (!(paper - solid > 10))
    throw damaged_profile(options.profile, "its black ink is no darker than its paper");
  for (double& value : black_lightness_) value = (value - solid) / (paper - solid);
}

InkRecipe PressProfile::recipe_for(const Color& color) const {
  const std::array<std::uint8_t, 3> light{color.r, color.g, color.b};
  std::array<std::uint16_t, 4> inks{};
  cmsDoTransform(inks_from_rgb_.get(), light.data(), inks.data(), 1);
  InkRecipe recipe{};
  std::ranges::transform(inks, recipe.begin(),
                         [](int ink) { return static_cast<std::uint8_t>((ink * 100 + 32767) / 65535); });
  return with_less_ink(recipe, ink_limit_ - 1);
}

InkRecipe PressProfile::with_less_ink(const InkRecipe& recipe, int most) const {
  if (total_ink(recipe) <= most) return recipe;
  const cmsCIELab wanted = look_of(recipe, lab_from_inks_.get());
  InkRecipe trial = recipe, best{};
  double least_difference = std::numeric_limits<double>::infinity();
  for (; trial[3] <= 100; ++trial[3]) {
    while (total_ink(trial) > most) {
      for (std::uint8_t& ink : std::span(trial).first(3)) ink -= ink > 0 ? 1 : 0;
    }
    const cmsCIELab look = look_of(trial, lab_from_inks_.get());
    if (const double difference = cmsDeltaE(&wanted, &look); difference < least_difference) {
      least_difference = difference;
      best = trial;
    }
  }
  return best;
}

InkRecipe PressProfile::gray_for(const Color& color) const {
  const double wanted = lightness(color);
  if (color == kWhite || color == kBlack)
    return {0, 0, 0, static_cast<std::uint8_t>(color == kBlack ? 100 : 0)};
  const auto nearest =
      std::ranges::min_element(black_lightness_, {}, [&](double value) { return std::abs(value - wanted); }) -
      black_lightness_.begin();
  return {0, 0, 0, static_cast<std::uint8_t>(nearest)};
}

}  // namespace stereoatlas
