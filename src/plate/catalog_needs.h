#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "filter/star_query.h"
#include "keys/job_files.h"

namespace stereoatlas {

// What plates ask of their catalogs, so that no more than that is read.
struct CatalogNeeds {
  std::vector<StarQuery> queries;
  std::set<std::string> expressions;  // and templates; they name columns, and stars in quotes
  std::set<std::string> stars;
  std::set<std::uint32_t> hip_numbers;  // of the stars that figures join

  // A star may be named in the job's language.
  void add(const Mentions& mentions, const Language& language) {
    expressions.insert(mentions.expressions.begin(), mentions.expressions.end());
    for (const std::string& name : mentions.stars) {
      if (!name.empty()) stars.insert({name, language.english_name(NameOf::star, name)});
    }
  }
};

}  // namespace stereoatlas
