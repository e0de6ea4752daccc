#include <fmt/format.h>

#include <complex>

#include "core/text/text.h"
#include "projection/warps/paper_warp.h"

namespace stereoatlas {
namespace {

using Complex = std::complex<double>;
// From the highest power down, and the first is not 0.
using Polynomial = std::vector<Complex>;

Polynomial polynomial_of(const std::vector<Vec2>& coefficients) {
  Polynomial all;
  for (const Vec2 one : coefficients) {
    if (!all.empty() || one != Vec2{}) all.emplace_back(one.x, one.y);
  }
  return all;
}

Complex value_at(const Polynomial& polynomial, Complex z) {
  Complex sum;
  for (const Complex coefficient : polynomial) sum = sum * z + coefficient;
  return sum;
}

// By the Durand-Kerner iteration, with rounds enough for its slow approach to a multiple root.
std::vector<Complex> roots_of(const Polynomial& polynomial) {
  std::vector<Complex> roots;
  while (roots.size() + 1 < polynomial.size())
    roots.push_back(std::pow(Complex(0.4, 0.9), static_cast<double>(roots.size())));
  for (int round = 0; round < 500; ++round) {
    for (Complex& root : roots) {
      Complex slope = polynomial.front();
      for (const Complex& other : roots) slope *= &other == &root ? 1 : root - other;
      if (slope != 0.0) root -= value_at(polynomial, root) / slope;
    }
  }
  return roots;
}

std::function<Complex(Complex)> function_of(const ComplexWarp& options) {
  // The branch cut points away from the frame's center, so that it crosses the frame only if it must.
  const Complex turn = std::polar(1.0, std::atan2(options.center.y, options.center.x));
  switch (options.function) {
    case ComplexFunction::exp:
      return [](Complex z) { return std::exp(z); };
    case ComplexFunction::log:
      return [turn](Complex z) { return std::log(z / turn); };
    case ComplexFunction::sqrt:
      return [turn](Complex z) { return std::sqrt(z / turn) * std::sqrt(turn); };
    case ComplexFunction::sin:
      return [](Complex z) { return std::sin(z); };
    default:
      return [above = polynomial_of(options.numerator), below = polynomial_of(options.denominator)](
                 Complex z) { return value_at(above, z) / value_at(below, z); };
  }
}

void refuse_poles(const ComplexWarp& options, const Rect& domain) {
  std::vector<Complex> poles;
  if (options.function == ComplexFunction::log) poles.emplace_back();
  if (options.function == ComplexFunction::ratio) poles = roots_of(polynomial_of(options.denominator));
  for (const Complex pole : poles) {
    if (!domain.grown(Millimeters(1e-3 * options.radius)).contains({pole.real(), pole.imag()})) continue;
    const auto text = [](double part) { return short_number(std::round(part * 1000) / 1000, 4); };
    throw Error(options.location,
                fmt::format("the function has a pole inside the frame, at z = [{}, {}], which would be "
                            "printed infinitely far away",
                            text(pole.real()), text(pole.imag())),
                fmt::format("The frame runs from [{}, {}] to [{}, {}]. Move 'center', or lessen 'radius'.",
                            text(domain.left), text(domain.bottom), text(domain.right), text(domain.top)));
  }
}

}  // namespace

PaperWarp complex_warp(const ComplexWarp& options, const Rect& frame, std::span<const Outline> outlines) {
  const double step = 2 * options.radius / frame.size().shorter();
  const Affine z_from_paper = Affine::translation(options.center) * Affine::scaling(step, step);
  refuse_poles(options,
               Rect::around(PaperPoint{} + options.center, {frame.width() * step, frame.height() * step}));
  const auto unfitted = [z_from_paper, function = function_of(options)](PaperPoint point) {
    const PaperPoint z = z_from_paper * point;
    const Complex w = function({z.x, z.y});
    return PaperPoint{w.real(), w.imag()};
  };

  // A function with no pole takes its extremes on the outline.
  constexpr double kSampleStep = 0.25;
  Rect room = Rect::nothing();
  Rect image = Rect::nothing();
  bool is_finite = true;
  for (const Outline& outline : outlines) {
    for (std::size_t i = 0; i < outline.size(); ++i) {
      room = room.united(outline[i]);
      const PaperPoint next = outline[(i + 1) % outline.size()];
      const double samples = std::ceil(length(next - outline[i]) / kSampleStep);
      for (int sample = 0; sample < samples; ++sample) {
        const PaperPoint point = unfitted(lerp(outline[i], next, sample / samples));
        is_finite = is_finite && std::abs(point.x) + std::abs(point.y) < 1e100;
        image = image.united(point);
      }
    }
  }
  if (!is_finite) {
    throw Error(options.location, "the function grows too large inside the frame",
                "Move 'center', or lessen 'radius'.");
  }
  if (!(image.size().shorter() > 1e-9 * length(image.center() - PaperPoint{}))) {
    throw Error(options.location, "the function takes the whole picture to one point",
                "Give coefficients from the highest power down: z² is 'numerator: [1, 0, 0]'.");
  }
  // The image may have another shape, so it takes all the frame but the narrowest margin that there was.
  room =
      frame.grown(Millimeters(-std::max(0.0, std::min({room.left - frame.left, frame.right - room.right,
                                                       room.bottom - frame.bottom, frame.top - room.top}))));
  const double scale = std::min(room.width() / image.width(), room.height() / image.height());
  const Affine fit = Affine::origin_at(room.center()) * Affine::scaling(scale, scale) *
                     inverse(Affine::origin_at(image.center()));
  return {[fit, unfitted](PaperPoint point) { return fit * unfitted(point); }};
}

}  // namespace stereoatlas
