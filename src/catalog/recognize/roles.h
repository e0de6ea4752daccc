#pragma once

#include <span>
#include <string_view>

#include "catalog/recognize/column_units.h"

namespace stereoatlas::reading {

// What a column of a file can stand for.
enum class Role {
  new_name,
  proper,
  name,
  bayer,
  flamsteed,
  gliese,
  hip,
  hd,
  hr,
  source_id,
  id,
  component,
  con,
  aliases,
  remarks,
  spect,
  ra,
  dec,
  ra_hours,
  ra_minutes,
  ra_seconds,
  dec_sign,
  dec_degrees,
  dec_minutes,
  dec_seconds,
  coordinates,
  l,
  b,
  lon,
  lat,
  x,
  y,
  z,
  r,
  theta,
  frame,
  epoch,
  dist,
  parallax,
  parallax_error,
  distance_modulus,
  mag,
  other_mag,
  absmag,
  color_index,
  blue_mag,
  bp_rp,
  pmra,
  pmdec,
  pm,
  pm_angle,
  rv,
};
inline constexpr std::size_t kRoleCount = static_cast<std::size_t>(Role::rv) + 1;

struct RoleSpec {
  Role role;
  std::string_view name;  // as a job's `columns` has it
  Measure measure;        // none for text
  std::string_view usual_unit;
  // Column names in small letters and digits only, the likeliest first. Units and equinoxes are taken off
  // first.
  std::string_view keys;
  std::string_view ucds;
};

// In the order of Role.
std::span<const RoleSpec> role_specs();
inline const RoleSpec& spec_of(Role role) { return role_specs()[static_cast<std::size_t>(role)]; }

}  // namespace stereoatlas::reading
