#include "filter/selection.h"
#include "keys/keys.h"

namespace stereoatlas {

void declare(Keys& keys, SelectionOptions& o) {
  keys.add("from", o.from, "The catalogs to take stars from. Several are merged, and the first wins.")
      .default_text("the job's catalogs, else `standard`");
  keys.add("where", o.where, "A condition that stars must meet, such as `mag < 6`.").expression();
  keys.add("around", o.around, "The center for `within` and `nearest`.").default_text("the Sun");
  keys.add("within", o.within, "Keep stars this close to the center.").above(0);
  keys.add("brightest", o.brightest, "Keep this many of the brightest.").at_least(1);
  keys.add("nearest", o.nearest, "Keep this many of the nearest to the center.").at_least(1);
  keys.shorthand("from");
  keys.locate(o.location);
}

}  // namespace stereoatlas
