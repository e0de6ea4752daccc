#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "cli/command.h"
#include "core/data_folder.h"
#include "core/text/text.h"
#include "pipeline/staging.h"
#include "yaml/parse.h"

namespace stereoatlas {
namespace {

struct InitArguments {
  std::string name = "starter";
  std::string output;
  bool list = false, force = false;
};

std::vector<std::string> template_names() {
  std::vector<std::string> names;
  std::error_code missing;
  Mistakes reported_on_use;
  reported_on_use.attempt([&] {
    for (const auto& entry : std::filesystem::directory_iterator(data_path("layouts/templates"), missing)) {
      if (entry.path().extension() == ".yaml") names.push_back(entry.path().stem());
    }
  });
  std::ranges::sort(names);
  return names;
}

std::string template_text(const std::string& name) {
  return load_yaml(data_path("layouts/templates/" + name + ".yaml")).location().file->text;
}

// A template's first line is a comment that says what it makes.
void list_templates() {
  for (const std::string& name : template_names()) {
    const std::string text = template_text(name);
    print_data(fmt::format("{:<16}{}\n", name, trim(std::string_view(text).substr(1, text.find('\n')))));
  }
}

void write_template(const InitArguments& given, Log& log) {
  const std::string usual = given.name == InitArguments{}.name ? "job.yaml" : given.name + ".yaml";
  const std::string path = given.output.empty() ? usual : given.output;
  std::error_code unknown;
  if (!given.force && std::filesystem::is_regular_file(path, unknown)) {
    throw Error({}, fmt::format("'{}' already exists", path),
                "Name another file with -o, or replace it with --force.");
  }
  write_whole_file(path, template_text(given.name));
  if (path != "-") log.note(fmt::format("Wrote {0}. Make its pages with: stereoatlas build {0}", path));
}

}  // namespace

Command init_command() {
  const auto given = std::make_shared<InitArguments>();
  return {.name = "init",
          .summary = "Write a commented job to start from.",
          .arguments = {{"TEMPLATE", "", &given->name, "The kind of job; starter by default.", false,
                         template_names()},
                        {"-o,--output", "FILE", &given->output,
                         "Write here, not to job.yaml or TEMPLATE.yaml; - for standard output."},
                        {"--list", "", &given->list, "List the templates, and what each makes."},
                        {"--force", "", &given->force, "Replace the file if it exists."}},
          .examples = {{"stereoatlas init", "Write job.yaml."},
                       {"stereoatlas init --list", "See the other templates."}},
          .run = [given](Log& log) {
            if (given->list) list_templates();
            if (!given->list) write_template(*given, log);
            return kExitDone;
          }};
}

}  // namespace stereoatlas
