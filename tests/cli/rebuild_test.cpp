#include "cli/workspace.h"

namespace stereoatlas::test {
namespace {

using Rebuild = Workspace;

TEST_F(Rebuild, TheBytesDoNotDependOnThreadsClockLocaleOrFolder) {
  EXPECT_TRUE(works(R"(stereoatlas init -o atlas.yaml
mkdir 'other place'; cp atlas.yaml job.yaml stars.csv 'other place'
for job in job atlas; do stereoatlas build $job.yaml -o $job.pdf --threads 1; done
sleep 1; cd /
for job in job atlas; do
  TZ=Asia/Tokyo LC_ALL=de_DE.UTF-8 stereoatlas build "$OLDPWD/other place/$job.yaml" -o "$OLDPWD/b.pdf" --threads 5
  cmp "$OLDPWD/$job.pdf" "$OLDPWD/b.pdf"
done)"));
}

TEST_F(Rebuild, TheDateComesFromTheJobOrTheEnvironment) {
  const auto date = [&](const std::string& command) {
    return shell(command + "; TZ=UTC pdfinfo -isodates job.pdf | grep CreationDate | grep -Eo '[0-9-]{10}'")
        .out;
  };
  EXPECT_EQ(date("stereoatlas build job.yaml"), "");
  EXPECT_EQ(date("SOURCE_DATE_EPOCH=1000000000 stereoatlas build job.yaml"), "2001-09-09\n");
  EXPECT_EQ(date("SOURCE_DATE_EPOCH=1000000000 stereoatlas build job.yaml --set date=2030-12-31"),
            "2030-12-31\n");
  EXPECT_TRUE(ends_with(1, "SOURCE_DATE_EPOCH=soon stereoatlas build job.yaml", {"SOURCE_DATE_EPOCH"}));
}

TEST_F(Rebuild, ATouchedJobIsUnchangedAndKeepsItsReport) {
  const nlohmann::json first = build();
  ASSERT_TRUE(works("touch job.yaml stars.csv; touch -d 2001-01-01 job.pdf"));
  const nlohmann::json second = build();
  EXPECT_EQ(second["status"], "unchanged");
  EXPECT_EQ(second["plates"][0]["frames"], first["plates"][0]["frames"]);
  EXPECT_TRUE(second["changed_pages"].empty());
  EXPECT_TRUE(works("test job.pdf -ot job.yaml"));
  EXPECT_EQ(build("job.yaml --force")["status"], "built");
}

TEST_F(Rebuild, AChangeInAnyInputOrInTheOutputIsNoticed) {
  ASSERT_TRUE(works("cp " + source_path("layouts/presets/parallel.yaml") + " viewer.yaml\ncp " +
                    build_path("share/stereoatlas/fonts/Lato-Regular.ttf") + R"( font.ttf
mkdir shards; mv stars.csv shards/1.csv
echo 'font: font.ttf' >house.yaml
sed -i 's/parallel/viewer.yaml/; s|stars.csv|shards/*.csv|; 1i include: house.yaml' job.yaml
stereoatlas build job.yaml)"));
  for (const char* change :
       {"echo 'title: New' >>job.yaml", "echo 'author: Me' >>house.yaml", "echo '# new' >>viewer.yaml",
        "echo >>font.ttf",
        "cp -p shards/1.csv old; sed s/Ash/Elm/ old >shards/1.csv; touch -r old shards/1.csv",
        "printf 'name,x,y,z,mag\\nOak,2,2,2,2\\n' >shards/2.csv", "rm job.pdf",
        "printf x | dd of=job.pdf bs=1 seek=999 conv=notrunc", "rm -r .cache",
        "sed -i s/Inner/Innor/ .cache/stereoatlas/*", "truncate -s 90 .cache/stereoatlas/*"}) {
    EXPECT_EQ(build()["status"], "unchanged") << change;
    ASSERT_TRUE(works(change));
    EXPECT_EQ(build()["status"], "built") << change;
  }
  EXPECT_EQ(build("job.yaml --set paper.size=letter")["status"], "built");
  EXPECT_EQ(build("job.yaml --set paper.size=letter --pages 1")["status"], "built");
}

TEST_F(Rebuild, AnOldCatalogIsTrustedByItsStampOnlyUntilItIsWritten) {
  ASSERT_TRUE(works("sleep 3.1; stereoatlas build job.yaml"));
  EXPECT_EQ(build()["status"], "unchanged");
  ASSERT_TRUE(works("cp -p stars.csv old; sed s/Ash/Elm/ old >stars.csv; touch -r old stars.csv"));
  EXPECT_EQ(build()["status"], "built");
}

TEST_F(Rebuild, AnotherProgramRebuildsAndACopyDoesNot) {
  ASSERT_TRUE(works("cp " + build_path("stereoatlas") + " .; ln -s " + build_path("share") +
                    " .; stereoatlas build job.yaml"));
  EXPECT_TRUE(ends_with(0, "./stereoatlas build job.yaml", {"unchanged"}));
  EXPECT_TRUE(ends_with(0, "echo >>stereoatlas; ./stereoatlas build job.yaml", {"built"}));
}

TEST_F(Rebuild, ACatalogFromAPipeIsAlwaysRead) {
  const std::string piped = "cat stars.csv | stereoatlas build job.yaml --set catalogs.own=-";
  ASSERT_TRUE(works(piped));
  EXPECT_TRUE(ends_with(0, piped, {"built"}));
}

TEST_F(Rebuild, ACacheThatCannotBeWrittenCostsOnlyARebuild) {
  EXPECT_TRUE(ends_with(0, "XDG_CACHE_HOME=$PWD/stars.csv stereoatlas build job.yaml", {"built", "again"}));
}

TEST_F(Rebuild, OnlyThePlatesThatDifferAreNamed) {
  ASSERT_TRUE(works("stereoatlas build job.yaml; sed -i s/Far,6/Far,5/ stars.csv"));
  const nlohmann::json job = build("job.yaml --log log");
  EXPECT_EQ(job["changed_pages"], nlohmann::json::array({2}));
  EXPECT_EQ(job["plates"][0]["changed"], false);
  EXPECT_EQ(job["plates"][1]["changed"], true);
  EXPECT_TRUE(mentions(content("log"), {"stars.csv has changed", "--pages 2", "changed: Outer"}));
  EXPECT_EQ(content("log").find("Inner"), std::string::npos);
}

TEST_F(Rebuild, JobsOfOneRunReadASharedCatalogOnce) {
  // Standard input could not be read a second time.
  EXPECT_TRUE(
      works("sed -i \"s/stars.csv/'-'/\" job.yaml; cp job.yaml twin.yaml\n"
            "cat stars.csv | stereoatlas build job.yaml twin.yaml; cmp job.pdf twin.pdf"));
}

}  // namespace
}  // namespace stereoatlas::test
