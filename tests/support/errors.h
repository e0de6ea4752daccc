#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string>
#include <vector>

namespace stereoatlas::test {

// For EXPECT_TRUE: the text has each of the phrases.
testing::AssertionResult mentions(const std::string& text, const std::vector<std::string>& phrases);
// For EXPECT_TRUE: the step throws an Error whose message has each of the phrases.
testing::AssertionResult fails_with(const std::function<void()>& step,
                                    const std::vector<std::string>& phrases);

}  // namespace stereoatlas::test
