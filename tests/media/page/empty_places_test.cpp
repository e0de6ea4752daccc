#include "media/page/empty_places.h"

#include <gtest/gtest.h>

#include <random>

namespace stereoatlas {
namespace {

constexpr Size kEmptyFrame{180, 220};

TEST(EmptyPlaces, ALineDownTheFrameLeavesTwo) {
  Picture picture;
  picture.left.add(Line{{-30, -110}, {-30, 110}, {}});
  const std::vector<Rect> places = empty_places(picture, kEmptyFrame, 1000, 40);
  ASSERT_EQ(places.size(), 2);
  EXPECT_NEAR(places[0].left, -30, 2);
  EXPECT_NEAR(places[0].right, 90, 1e-9);
  EXPECT_NEAR(places[1].width(), 60, 4);
  EXPECT_EQ(empty_places(picture, kEmptyFrame, 1000, 70).size(), 1);
  EXPECT_TRUE(empty_places(picture, kEmptyFrame, 30'000, 40).empty());
}

TEST(EmptyPlaces, TheFirstIsAsLargeAsAnyBetweenTheStars) {
  // The frame has a cell of the search's grid for each square millimeter, and each star is amid one.
  constexpr int kSide = 96, kLeastWidth = 20;
  std::mt19937 random(18);
  for (int round = 0; round < 20; ++round) {
    Picture picture;
    std::vector<double> lefts{-kSide / 2.0}, rights{kSide / 2.0};
    std::vector<PaperPoint> stars(12);
    for (PaperPoint& star : stars) {
      star = {random() % kSide - 47.5, random() % kSide - 47.5};
      picture.stars.push_back({0, {star, star}});
      lefts.push_back(star.x + 0.5);
      rights.push_back(star.x - 0.5);
    }
    stars.push_back({0, kSide / 2.0 + 0.5});
    std::ranges::sort(stars, {}, &PaperPoint::y);
    double largest = 0;
    for (const double left : lefts) {
      for (const double right : rights) {
        double bottom = -kSide / 2.0;
        for (const PaperPoint& star : stars) {
          if (right - left < kLeastWidth || (&star != &stars.back() && (star.x < left || star.x > right)))
            continue;
          largest = std::max(largest, (right - left) * (star.y - 0.5 - bottom));
          bottom = star.y + 0.5;
        }
      }
    }
    const std::vector<Rect> places = empty_places(picture, {kSide, kSide}, 500, kLeastWidth);
    ASSERT_FALSE(places.empty());
    EXPECT_EQ(places[0].width() * places[0].height(), largest) << round;
  }
}

TEST(EmptyPlaces, HoldNoInkOfEitherEye) {
  std::mt19937 random(15);
  std::uniform_real_distribution<double> across(-90, 90);
  for (int round = 0; round < 50; ++round) {
    Picture picture;
    std::vector<PaperPoint> ink;
    for (Drawing* eye : {&picture.left, &picture.right}) {
      const PaperPoint from{across(random), across(random)}, to{across(random), across(random)};
      const PaperPoint center{across(random), across(random)};
      const Vec2 shift{across(random) / 10, 0};
      Drawing inner;
      inner.add(Line{from, to, {}});
      inner.add(Dot{center, 6_mm, {}});
      eye->place(std::move(inner), Affine::translation(shift));
      for (int step = 0; step <= 400; ++step) {
        ink.push_back(lerp(from, to, step / 400.0) + shift);
        ink.push_back(center + heading(degrees(step)) * 2.99 + shift);
      }
    }
    const std::vector<Rect> places = empty_places(picture, kEmptyFrame, 2000, 30);
    ASSERT_FALSE(places.empty());
    for (const Rect& place : places) {
      for (const PaperPoint point : ink) ASSERT_FALSE(place.grown(-0.001_mm).contains(point)) << round;
    }
  }
}

}  // namespace
}  // namespace stereoatlas
