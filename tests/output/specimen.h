#pragma once

#include <fmt/core.h>

#include <filesystem>

#include "drawing/shapes.h"
#include "drawing/typeset.h"
#include "output/writer.h"
#include "support/command.h"

namespace stereoatlas::test {

inline constexpr Color kCyan = rgb(0x00FFFF), kRed = rgb(0xFF0000);

// Writes sheets into a folder of its own.
struct Press {
  TempFolder folder;
  FontSet fonts;
  int temporaries = 0;

  Pen pen(Face face = Face::sans, Millimeters size = 4_mm) const { return {&fonts, {face, size}, kBlack}; }

  std::unique_ptr<Writer> writer(const std::string& name, const DocumentOptions& options = {}) {
    return make_writer(folder.path(name), options,
                       [this] { return folder.path(fmt::format("{}.tmp", ++temporaries)); });
  }

  // Returns the path of the last file.
  static std::string publish(Writer& writer) {
    const std::vector<WrittenFile> files = writer.finish();
    for (const WrittenFile& file : files) std::filesystem::rename(file.temporary, file.path);
    return files.back().path;
  }

  std::string write(const std::string& name, const std::vector<Sheet>& sheets,
                    const DocumentOptions& options = {}) {
    const auto output = writer(name, options);
    int number = 0;
    for (const Sheet& sheet : sheets) output->add(output->encode(sheet), ++number);
    return publish(*output);
  }

  // All that a command prints, and its status unless that is 0.
  std::string said_by(const std::string& command) const {
    const Outcome outcome = run(folder, command);
    return outcome.out + outcome.err + (outcome.status == 0 ? "" : fmt::format("status {}", outcome.status));
  }

  // Empty if qpdf and three renderers read the file without a word.
  std::string complaints_about(const std::string& name) const {
    return said_by(
        fmt::format("set -e; qpdf --check {0} >/dev/null; pdftoppm -r 30 {0} >/dev/null;"
                    "gs -q -dBATCH -dNOPAUSE -dPDFSTOPONWARNING -sDEVICE=ppmraw -r30 -o /dev/null {0};"
                    "mutool draw -q -N -r 30 -F ppm -o /dev/null {0}",
                    name));
  }

  // Every kind of mark, on 127 by 101.6 mm, which is whole pixels at round resolutions.
  Sheet specimen() const {
    Sheet sheet{{127, 101.6}};
    Drawing& page = sheet.drawing;
    for (int i = 0; i < 8; ++i)
      page.add(Dot{{10.0 + 6 * i, 92}, 0.6_mm * (i + 1), mix(kBlack, kRed, i / 7.0)});
    page.add(Line{{65, 88}, {120, 96}, {kBlack, 0.8_mm, 3_mm, 2_mm}});
    page.add(Line{{65, 84}, {120, 86}, {kBlack, 0.8_mm, 0_mm, 2_mm}});
    page.add(Path{{circle({20, 70}, 10_mm), circle({20, 70}, 5_mm)}, Stroke{kBlack, 0.5_mm}, rgb(0xFFCC00)});
    page.add(Image{
        {36, 60, 60, 80},
        3,
        2,
        1,
        std::make_shared<std::vector<std::uint8_t>>(std::vector<std::uint8_t>{0, 90, 180, 220, 40, 130})});
    page.add(
        Image{{64, 60, 74, 80},
              1,
              2,
              3,
              std::make_shared<std::vector<std::uint8_t>>(std::vector<std::uint8_t>{200, 0, 0, 0, 0, 200})});

    Drawing turned;
    turned.add(filled(rectangle({-20, -2, 20, 20}), rgb(0x99CC99)));
    turned.add(pen().line("Up", {0, 0}, Align::center));
    page.place(turned, Affine::origin_at({100, 68}) * Affine::rotation(degrees(30)) * Affine::scaling(-2, 2),
               {circle({}, 6_mm)});

    page.add(Line{{5, 51}, {122, 53}, {rgb(0x3366CC), 1.5_mm}});
    Text haloed = pen(Face::sans, 6_mm).line("α¹ Cen · Сириус −16° ♃", {8, 50});
    haloed.halo = Halo{kWhite, 0.5_mm};
    haloed.rotation = degrees(2);
    page.add(haloed);
    page.add(pen(Face::serif, 6_mm).line("The fifty nearest stars", {8, 40}));
    page.add(pen(Face::serif_italic, 5_mm).line("Barnard’s <Star> & Q\u0301", {70, 40}));

    page.add(filled(rectangle({64, 5, 122, 33}), kBlack));
    for (const auto& [left, blend] : {std::pair{5.0, Blend::multiply}, {64.0, Blend::screen}}) {
      Drawing both;
      for (const auto& [shift, ink] : {std::pair{0.0, kCyan}, {8.0, kRed}}) {
        Drawing eye;
        eye.add(Dot{{20, 14}, 20_mm, ink});
        eye.add(Dot{{14, 14}, 4_mm, blend == Blend::multiply ? kWhite : kBlack});
        both.place(eye, Affine::translation({shift, 0}), {}, blend);
      }
      page.place(both, Affine::origin_at({left, 5}), {rectangle({0, 0, 58, 22})});
    }
    return sheet;
  }
};

}  // namespace stereoatlas::test
