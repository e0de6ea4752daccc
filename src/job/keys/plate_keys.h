#pragma once

#include "keys/keys.h"
#include "page/plate_entry.h"

// The parts of a plate's entry that are declared in files of their own.
namespace stereoatlas {

struct AutostereogramOptions;
struct CameraOptions;
struct CardOptions;
struct GlobeOptions;
struct PlanisphereOptions;
struct ReelOptions;
struct ScreenOptions;
struct SkyOptions;
struct TableEyes;

void declare(Keys& keys, SelectionOptions& o);
void declare(Keys& keys, LinkOptions& o);
void declare_own_links(Keys& keys, std::vector<OwnLink>& o);
void declare(Keys& keys, RouteOptions& o);
void declare(Keys& keys, RegionOptions& o);
void declare(Keys& keys, CameraOptions& o);
void declare(Keys& keys, SkyOptions& o);
void declare(Keys& keys, StereoOptions& o);
void declare_warps(Keys& keys, std::vector<WarpOptions>& o);
void declare(Keys& keys, GlobeOptions& o);

void declare(Keys& keys, LabelOptions& o);
void declare(Keys& keys, StyleOptions& o);
void declare(Keys& keys, Guide& o);
void declare(Keys& keys, Layout& o);
void declare(Keys& keys, CardOptions& o);
void declare(Keys& keys, ReelOptions& o);
void declare(Keys& keys, PlanisphereOptions& o);
void declare(Keys& keys, TableEyes& o);
void declare(Keys& keys, ScreenOptions& o);
void declare(Keys& keys, AutostereogramOptions& o);

}  // namespace stereoatlas
