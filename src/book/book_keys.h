#pragma once

// The keys that make a book of plates. Each function adds its keys to the map that is being declared.
namespace stereoatlas {

class Keys;
struct BookOptions;
struct PlateEntry;

// Comes before the entry's other rewrites, which must not see the fields that a series fills.
void declare_series(Keys& keys, PlateEntry& o);
// `section`, `index` and `tables`.
void declare_place_in_book(Keys& keys, PlateEntry& o);
// `front`, `back` and `max_pages`.
void declare_matter(Keys& keys, BookOptions& o);

}  // namespace stereoatlas
