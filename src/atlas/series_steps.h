#pragma once

#include "atlas/book.h"
#include "atlas/series_options.h"
#include "scene/scene.h"

namespace stereoatlas {

// One plate of a series: its fields, and what the series then changes in it.
struct SeriesStep {
  SeriesFields fields;
  std::function<void(PlateEntry&)> apply;
};

// Counted ahead, so that too long a series is refused before its steps are made.
struct SeriesSteps {
  std::size_t count = 0;
  std::function<SeriesStep(std::size_t index)> at;
};

// The entry must have a series, and outlive the steps.
SeriesSteps steps_of(const PlateEntry& entry, const BookSources& sources);

SeriesSteps steps_of(const SectorSeries& series, const PlateEntry& entry, const BookSources& sources);
SeriesSteps steps_of(const TileSeries& series, const PlateEntry& entry, const BookSources& sources);

// A selection as the plate would see it: in its frame, at its epoch and from its observer.
Scene selected_scene(const SelectionOptions& stars, const PlateOptions& plate, const BookSources& sources);

}  // namespace stereoatlas
