#include "media/reel/reel_options.h"

namespace stereoatlas {

void declare(Keys& keys, ReelOptions& o) {
  keys.add("title", o.title, "The reel's title. A new one starts a new reel.").default_text("the job's");
  keys.add("scenes", o.scenes, "How many pairs a reel holds: an odd number.").range(3, 99);
  keys.add("diameter", o.diameter, "Of the disc.").range(20, 1000);
  keys.add("hub", o.hub, "The diameter of the center hole.").range(0.5, 500);
  keys.add("slot_width", o.slot_width, "Of a drive slot, along the rim.").range(0.1, 100);
  keys.add("slot_length", o.slot_length, "Of a drive slot, along the radius.").range(0.1, 100);
  keys.add("slot_radius", o.slot_radius, "From the center to the middle of a drive slot.").range(1, 500);
  keys.add("slot_angle", o.slot_angle, "Of one slot with scene 1 in view, counter-clockwise from the right.");
  keys.add("captions", o.captions, "The inner and outer radius of the ring of captions.").range(1, 500);
  keys.add("bleed", o.bleed, "How far a picture runs on under the mask.").range(0, 10);
  keys.add("color", o.color, "Of the masks.").word("none").default_text("unprinted");
  keys.add("mirrored", o.mirrored, "Mirrors the film, so that its printed side faces the light.");
  keys.add("masks", o.masks, "Follows each sheet of film with its front and back masks.");
  keys.add("solid_inks", o.solid_inks, "Prints in black and clear only, as halftones show under a lens.");
  keys.add("mark_frames", o.mark_frames, "Prints the scene's number and L or R in each frame.");
}

}  // namespace stereoatlas
