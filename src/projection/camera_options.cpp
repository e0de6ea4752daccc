#include "projection/camera_options.h"

#include "keys/keys.h"

namespace stereoatlas {

static void declare(Keys& keys, Orbit& o) {
  keys.add("azimuth", o.azimuth, "The eye's direction from `at`, from +x toward +y.");
  keys.add("elevation", o.elevation, "The eye's angle above the x-y plane.").range(-90, 90);
  keys.add("distance", o.distance, "The eye's distance from `at`.")
      .above(0)
      .default_text("far enough to frame the stars");
}

static void declare(Keys& keys, EulerAngles& o) {
  keys.add("direction", o.direction, "The turn about z, clockwise from +y.");
  keys.add("pitch", o.pitch, "The turn about x; positive looks down.");
  keys.add("roll", o.roll, "The turn about the line of sight.");
}

static void declare(Keys& keys, SceneTurn& o) {
  keys.add("x", o.x, "The turn about x, made second.");
  keys.add("y", o.y, "The turn about y, made last.");
  keys.add("z", o.z, "The turn about z, made first.");
}

void declare(Keys& keys, CameraOptions& o) {
  keys.add("from", o.from, "Where the eye is.");
  keys.add("at", o.at, "What it looks at.").default_text("the selection's center");
  keys.add("up", o.up, "The direction that is up on the page.")
      .default_text("+z, or +y when looking along z");
  keys.add("fov", o.fov, "The field of view across the frame's shorter side.")
      .above(0)
      .below(180)
      .default_text("32°, or with `from` what frames the stars");
  keys.add("orbit", o.orbit, "Places the eye on a sphere around `at`.")
      .default_text("the direction that shows the stars best");
  keys.add("euler", o.euler, "Aims the camera by angles.");
  keys.add("rotate", o.rotate, "Turns the scene about `at`. Alone, it starts from a view down the z axis.");
  keys.add("projection", o.projection, "Perspective, or one of the parallel projections.");
  keys.add("angle", o.oblique_angle,
           "For `cavalier` and `cabinet`: the direction on paper in which depth recedes.");
  keys.add("near", o.near_plane, "Nothing nearer the eye than this is drawn.").at_least(0);
  keys.add("far", o.far_plane, "Nothing farther than this is drawn.").above(0);
  keys.add("zoom", o.zoom, "Enlarges the picture about its center.").range(1e-6, 1e6);
  keys.add("fit", o.fit,
           "What an automatic camera frames: all but a few far stars, all of them, or a sphere that looks "
           "alike from every side.");
  keys.one_of({"from", "orbit"});
  keys.one_of({"orbit", "euler"});
  keys.one_of({"up", "euler"});
  keys.word("auto", [&] { o = {}; });
  keys.word("side", [&] { o = {.from_side = true}; });
  keys.locate(o.location);
  keys.check([&](const YamlNode& map) {
    if (o.near_plane && o.far_plane && *o.far_plane <= *o.near_plane) {
      throw Error(map.find("far")->location(), "'far' is not beyond 'near'",
                  "Give a larger 'far' or a smaller 'near'.");
    }
  });
}

}  // namespace stereoatlas
