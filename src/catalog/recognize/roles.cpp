#include "catalog/recognize/roles.h"

#include <array>

namespace stereoatlas::reading {
namespace {

using enum Measure;

constexpr std::array<RoleSpec, kRoleCount> kRoleSpecs{{
    {Role::new_name, "new_name", none, "", "newname rename renamed", ""},
    {Role::proper, "proper", none, "", "proper propername commonname iauname", ""},
    {Role::name, "name", none, "",
     "name starname displayname star objname objectname object mainid identifier ident hostname system "
     "systemname starsystem target title label nom nombre stern",
     ""},
    {Role::bayer, "bayer", none, "", "bayer bayerdesignation", ""},
    {Role::flamsteed, "flamsteed", none, "", "flamsteed flam fl", ""},
    {Role::gliese, "gliese", none, "", "gliese gl gj", ""},
    {Role::hip, "hip", none, "", "hip hipparcos hipid hipnumber hipno hipname hic", ""},
    {Role::hd, "hd", none, "", "hd henrydraper hdid hdnumber hdname", ""},
    {Role::hr, "hr", none, "", "hr harvardrevised hrnumber bsc", ""},
    {Role::source_id, "source_id", none, "",
     "sourceid gaiadr3 gaiaedr3 gaiadr2 gaiasourceid gaiaid gaia source", ""},
    {Role::id, "id", none, "", "id starid", "meta.id;meta.main"},
    {Role::component, "component", none, "", "comp component", ""},
    {Role::con, "con", none, "", "con constellation cst const", ""},
    {Role::aliases, "aliases", none, "", "aliases alias othernames ids", ""},
    {Role::remarks, "remarks", none, "", "remarks remark", ""},
    {Role::spect, "spect", none, "",
     "spect sptype spectype spectraltype spectralclass spectrum sp spt spectral stspectype stellarclass",
     "src.sptype"},
    {Role::ra, "ra", angle, "deg", "ramdeg ra rightascension radecimal alpha", "pos.eq.ra"},
    {Role::dec, "dec", angle, "deg", "demdeg dec de decl declination decdecimal delta", "pos.eq.dec"},
    {Role::ra_hours, "ra_hours", angle, "h", "rah rahour rahours rahr rahh", ""},
    {Role::ra_minutes, "ra_minutes", angle, "min", "ram ramin raminutes ramm radm", ""},
    {Role::ra_seconds, "ra_seconds", angle, "s", "ras rasec raseconds rass rads", ""},
    {Role::dec_sign, "dec_sign", none, "", "design decsign sign", ""},
    {Role::dec_degrees, "dec_degrees", angle, "deg", "ded decd decdeg decdegrees dedeg decdd", ""},
    {Role::dec_minutes, "dec_minutes", angle, "arcmin", "dem decm decmin decminutes demin decmm decarcmin",
     ""},
    {Role::dec_seconds, "dec_seconds", angle, "arcsec", "des decs decsec decseconds desec decss decarcsec",
     ""},
    {Role::coordinates, "coordinates", none, "", "coordinates coord1 coord coords radec position", "pos.eq"},
    {Role::l, "l", angle, "deg", "glon galacticlongitude gallon gall lii l", "pos.galactic.lon"},
    {Role::b, "b", angle, "deg", "glat galacticlatitude gallat galb bii b", "pos.galactic.lat"},
    {Role::lon, "lon", angle, "deg", "elon ecllon eclipticlongitude lon long longitude", "pos.ecliptic.lon"},
    {Role::lat, "lat", angle, "deg", "elat ecllat eclipticlatitude lat latitude", "pos.ecliptic.lat"},
    {Role::x, "x", length, "pc",
     "x x0 xg xgal galx xgalactic galacticx xeq xecl posx xpos xcoord xcoordinate coordx", "pos.cartesian.x"},
    {Role::y, "y", length, "pc",
     "y y0 yg ygal galy ygalactic galacticy yeq yecl posy ypos ycoord ycoordinate coordy", "pos.cartesian.y"},
    {Role::z, "z", length, "pc",
     "z z0 zg zgal galz zgalactic galacticz zeq zecl posz zpos zcoord zcoordinate coordz", "pos.cartesian.z"},
    {Role::r, "r", length, "pc", "r rho radius", ""},
    {Role::theta, "theta", angle, "deg", "theta phi azimuth", ""},
    {Role::frame, "frame", none, "", "frame", ""},
    {Role::epoch, "epoch", year, "yr", "refepoch epoch", ""},
    {Role::dist, "dist", length, "pc",
     "dist distance distancefromsun distancefromsol distancefromearth sydist stdist rmedgeo rgeo rest "
     "rmedphotogeo rpgeo distancegspphot d",
     "pos.distance"},
    {Role::parallax, "parallax", angle, "mas", "parallax plx plxvalue syplx trigparallax trplx",
     "pos.parallax pos.parallax.trig"},
    {Role::parallax_error, "parallax_error", angle, "mas",
     "parallaxerror eplx plxerr plxerror parallaxerr eparallax errplx sigplx etrplx",
     "stat.error;pos.parallax stat.error;pos.parallax.trig"},
    {Role::distance_modulus, "distance_modulus", magnitude, "mag",
     "distancemodulus distmod dmod mm mm0 dm mu mu0", "phot.mag.distmod"},
    {Role::mag, "mag", magnitude, "mag",
     "mag vmag magv magnitude apparentmagnitude appmag apparentmag visualmagnitude vismag v fluxv syvmag mv "
     "hpmag vtmag photgmeanmag gmag magg fluxg g",
     "phot.mag;em.opt.v phot.mag;em.opt phot.mag"},
    {Role::other_mag, "other_mag", magnitude, "mag", "photgmeanmag gmag magg fluxg g hpmag", ""},
    {Role::absmag, "absmag", magnitude, "mag",
     "absmag absolutemagnitude absolutemag absmagnitude absvmag absv mv absg",
     "phys.magabs phys.magabs;em.opt.v"},
    {Role::color_index, "color_index", magnitude, "mag", "colorindex colourindex bv ci bminusv bvcolor",
     "phot.color;em.opt.b;em.opt.v"},
    {Role::blue_mag, "blue_mag", magnitude, "mag", "bmag magb fluxb b", ""},
    {Role::bp_rp, "bp_rp", magnitude, "mag", "bprp", ""},
    {Role::pmra, "pmra", angular_speed, "mas/yr", "pmra pmracosdec pmalpha mura propermotionra",
     "pos.pm;pos.eq.ra"},
    {Role::pmdec, "pmdec", angular_speed, "mas/yr", "pmdec pmde pmdelta mudec propermotiondec",
     "pos.pm;pos.eq.dec"},
    {Role::pm, "pm", angular_speed, "mas/yr", "pm propermotion pmtotal mu", ""},
    {Role::pm_angle, "pm_angle", angle, "deg", "pmpa pmangle pmposangle", ""},
    {Role::rv, "rv", speed, "km/s",
     "rv radialvelocity radvel hrv rvel vrad rvzradvel rvvalue dr2radialvelocity rvdr2",
     "spect.dopplerveloc.opt spect.dopplerveloc"},
}};

constexpr bool in_role_order() {
  for (std::size_t at = 0; at < kRoleSpecs.size(); ++at) {
    if (static_cast<std::size_t>(kRoleSpecs.at(at).role) != at) return false;
  }
  return true;
}
static_assert(in_role_order());

}  // namespace

std::span<const RoleSpec> role_specs() { return kRoleSpecs; }

}  // namespace stereoatlas::reading
