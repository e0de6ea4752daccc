#include "sky/deep_sky/object_codes.h"

#include <array>
#include <string>
#include <unordered_map>

#include "core/text/text.h"

namespace stereoatlas {
namespace {

// In small letters, without spaces or hyphens.
struct ObjectSpellings {
  ObjectType type;
  std::string_view certain, ambiguous;
};
constexpr auto kObjectSpellings = std::to_array<ObjectSpellings>({
    {ObjectType::open_cluster,
     "opencluster openstarcluster galacticcluster starcluster open ocl opc opncl cl* cluster* cl+n c+n cl+nb "
     "clusterwithnebulosity clusterassociatedwithnebulosity starcluster+nebula",
     "oc cl cluster"},
    {ObjectType::globular_cluster, "globularcluster globularstarcluster globular globcluster gcl glc glocl",
     "gc gb"},
    {ObjectType::association,
     "stargroup stellarassociation associationofstars starcloud asterism aster *ass as* assoc* mgr mouvgroup",
     "association movinggroup sa sc ast"},
    {ObjectType::nebula,
     "nebula brightnebula diffusenebula emissionnebula reflectionnebula hiiregion supernovaremnant neb emn "
     "rfn "
     "hii hiireg snr snrem snremnant gne rne galneb refneb brtnb",
     "n nb bn en rn ha sfr ism"},
    {ObjectType::planetary_nebula, "planetarynebula planetaryneb pn plnnb", "planetary pl"},
    {ObjectType::dark_nebula, "darknebula darkcloud molecularcloud darkneb molcld drkn drknb dne moc", "dn"},
    {ObjectType::galaxy,
     "galaxy galaxypair galaxytriplet gx gxy galxy gpair gtrpl ggroup agx agn gig gic gip bic sy1 sy2 syg "
     "seyfert seyfert1 seyfert2 lin liner sbg emg h2g lsb radiog emissiong starburstg lowsurfbrghtg "
     "interactingg ginpair gtowardsgroup gtowardscl brightestcg",
     "g gal ig rg spiral barredspiral elliptical lenticular irregular"},
});

const std::unordered_map<std::string_view, ObjectCode>& object_codes() {
  static const auto kCodes = [] {
    std::unordered_map<std::string_view, ObjectCode> codes;
    for (const ObjectSpellings& row : kObjectSpellings) {
      for (const std::string_view word : split(row.certain, ' ')) codes[word] = {row.type, false};
      for (const std::string_view word : split(row.ambiguous, ' ')) codes[word] = {row.type, true};
    }
    return codes;
  }();
  return kCodes;
}

}  // namespace

std::optional<ObjectCode> read_object_code(std::string_view cell) {
  std::string word = to_lower(trim(cell));
  // "Spiral galaxy", but not "star in galaxy".
  if ((word.ends_with(" galaxy") || word.ends_with("_galaxy")) && word.find("star ") == std::string::npos)
    return ObjectCode{ObjectType::galaxy};
  std::erase_if(word, [](char c) { return c == ' ' || c == '-' || c == '_'; });
  const auto found = object_codes().find(word);
  return found != object_codes().end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace stereoatlas
