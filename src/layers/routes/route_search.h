#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "layers/routes/route_options.h"
#include "render/primitives/link.h"

// The best way between two points of a list. Points with no place are never stops.
namespace stereoatlas {

// In the order of travel, and each pointing that way.
using Legs = std::vector<Link>;

// By jumps of at most `max_jump`. Nothing if there is no way.
std::optional<Legs> find_route(std::span<const SpacePoint> points, std::uint32_t from, std::uint32_t to,
                               Parsecs max_jump, RouteCost cost);
// Along the links of a network, in either direction.
std::optional<Legs> find_route(std::span<const SpacePoint> points, std::uint32_t from, std::uint32_t to,
                               std::span<const Link> network, RouteCost cost);

// The gap that every way between two different points must cross: no shorter `max_jump` gives a route.
Link widest_gap(std::span<const SpacePoint> points, std::uint32_t from, std::uint32_t to);

Parsecs length_of(std::span<const Link> legs);

}  // namespace stereoatlas
