#pragma once

#include "keys/keys.h"
#include "media/plate_entry.h"

// The parts of a plate's entry that are declared in files of their own.
namespace stereoatlas {

struct CameraOptions;
struct SkyOptions;

void declare(Keys& keys, SelectionOptions& o);
void declare(Keys& keys, LinkOptions& o);
void declare_own_links(Keys& keys, std::vector<OwnLink>& o);
void declare(Keys& keys, RouteOptions& o);
void declare(Keys& keys, RegionOptions& o);
void declare(Keys& keys, CameraOptions& o);
void declare(Keys& keys, SkyOptions& o);
void declare(Keys& keys, StereoOptions& o);
void declare_warps(Keys& keys, std::vector<WarpOptions>& o);

void declare(Keys& keys, LabelOptions& o);
void declare(Keys& keys, StyleOptions& o);
void declare(Keys& keys, Guide& o);
void declare(Keys& keys, Layout& o);

}  // namespace stereoatlas
