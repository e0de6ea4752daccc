#pragma once

#include <array>

#include "book/matter/viewing_way.h"
#include "typeset/typography.h"

namespace stereoatlas {

inline constexpr Size kLessonFigure{54, 34};

// The drawings over a lesson's three steps, each about its center.
std::array<Drawing, 3> lesson_figures(ViewingWay way, const PlateEntry& entry, const Typography& type);

}  // namespace stereoatlas
