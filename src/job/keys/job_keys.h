#pragma once

#include <vector>

// The parts of a job's top level that are declared in files of their own.
namespace stereoatlas {

class Keys;
struct CatalogOptions;
struct Layout;
struct PlateEntry;

void declare(Keys& keys, PlateEntry& o);
// Adds the key `catalogs`.
void declare_catalogs(Keys& keys, std::vector<CatalogOptions>& catalogs);

void declare(Keys& keys, Layout& o);

}  // namespace stereoatlas
