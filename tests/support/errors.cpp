#include "support/errors.h"

#include "core/error.h"

namespace stereoatlas::test {

testing::AssertionResult mentions(const std::string& text, const std::vector<std::string>& phrases) {
  for (const std::string& phrase : phrases) {
    if (text.find(phrase) == std::string::npos) {
      return testing::AssertionFailure() << "\"" << phrase << "\" is not in:\n" << text;
    }
  }
  return testing::AssertionSuccess();
}

testing::AssertionResult fails_with(const std::function<void()>& step,
                                    const std::vector<std::string>& phrases) {
  try {
    step();
  } catch (const Error& error) {
    return mentions(error.what(), phrases);
  }
  return testing::AssertionFailure() << "no Error was thrown";
}

}  // namespace stereoatlas::test
