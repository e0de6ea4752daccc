#pragma once

#include "media/card/card.h"
#include "media/plate_entry.h"
#include "plate/draw_picture.h"

// A card's two sides, each drawn about the card's center.
namespace stereoatlas {

// What a card says of its place in a set.
struct CardImprint {
  std::string set_title;
  int number = 1;
};

// A plate with its picture, on its card.
struct MountedPlate {
  const PlateEntry& entry;
  const CardOptions& card;
  const PlateScene& plate;
  const Picture& picture;
  CardPlan plan;
  CardImprint imprint;
};

struct CardSide {
  Drawing drawing;
  Diagnostics warnings;
};

Color mount_color(const PlateEntry& entry, const CardOptions& card);

// The frames and the lettering, to be laid over the mount's color.
CardSide card_front(const MountedPlate& mounted, const FontSet& fonts);
// The caption, a key chart, a table of stars and the notes, as far as they fit, on white.
CardSide card_back(const MountedPlate& mounted, const FontSet& fonts);

}  // namespace stereoatlas
