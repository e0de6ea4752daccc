"""`build --watch` as a live preview."""

import subprocess
import unittest

from support.program import PROGRAM, FolderTest


class Watch(FolderTest):
    def until(self, words):
        """Reads the program's messages up to these words. The test's own time limit ends a wait in vain."""
        for line in self.program.stderr:
            if words in line:
                return
        self.fail(f"the program ended before '{words}'")

    def page(self):
        return (self.folder.path / "job.svg").read_text()

    def test_it_follows_the_job_its_includes_and_its_catalogs_and_outlives_a_mistake(self):
        self.folder.write("a.csv", "name,x,y,z\nAsh,1,0,0\nElm,0,1,0\n")
        self.folder.write("part.yaml", "plates: [{title: First, layout: flat}]")
        self.folder.write("job.yaml", "{output: job.svg, catalogs: {own: '*.csv'}, include: part.yaml}")
        self.program = self.enterContext(subprocess.Popen(
            [PROGRAM, "build", "job.yaml", "--watch"], cwd=self.folder.path, stderr=subprocess.PIPE,
            text=True))
        self.addCleanup(self.program.terminate)
        self.until("Watching")
        self.assertIn("First", self.page())

        self.folder.write("part.yaml", "plates: [{title: Second")
        self.until("failed")
        self.assertIn("First", self.page())
        self.folder.write("part.yaml", "plates: [{title: Second, layout: flat}]")
        self.until("built")
        self.assertIn("Second", self.page())

        self.folder.write("b.csv", "name,x,y,z\nOak,0,0,1\n")
        self.until("built")
        self.assertIn("Oak", self.page())
        self.folder.write("new.tmp", "name,x,y,z\nYew,0,0,1\n")
        (self.folder.path / "new.tmp").replace(self.folder.path / "b.csv")
        self.until("built")
        self.assertIn("Yew", self.page())


if __name__ == "__main__":
    unittest.main()
