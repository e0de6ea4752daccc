"""How default plates use their pages, measured on the rendered page."""

import statistics
import subprocess
import unittest

from PIL import Image, ImageFilter

from support.program import Folder, FolderTest, render

PIXELS_PER_MM = 2
# As a share of the inked area of an A4 page.
TENTH_OF_PAGE = 0.125
PAPERS = {"a4": (210, 297), "letter": (215.9, 279.4), "a5": (148, 210), "a1": (594, 841)}
# A few stars along one line leave the corners of any frame empty, so only the blanks beside its frame count.
THIN = {"stars": {"where": 'con == "Ori" and mag < 4.5'}}
SCENES = [
    {"stars": {"within": "5pc"}, "links": "2pc"},
    {"stars": {"around": "Sirius", "nearest": 25}, "links": {"tree": True}},
    {"stars": {"within": "100pc", "where": "absmag < -0.9"}, "frame": "galactic"},
    THIN,
]


def ink_of(pdf, page):
    """White where the page has any ink."""
    picture = render(pdf, page, 25.4 * PIXELS_PER_MM)
    darkest = [channel.point(lambda level: 255 * (level < 248)) for channel in picture.split()]
    return Image.merge("RGB", darkest).convert("L").point(lambda level: 255 * (level > 0))


def word_height(line):
    """Of the word on a line of `pdftotext -bbox`."""
    return float(line.split('"')[7]) - float(line.split('"')[3])


def largest_blank(ink):
    """The area of the largest rectangle with no ink, as a fraction of the box around all ink."""
    ink = ink.crop(ink.getbbox())
    step = 1 + ink.width // 200
    ink = ink.filter(ImageFilter.MaxFilter(2 * (step // 2) + 1)).resize(
        (ink.width // step, ink.height // step), Image.NEAREST)
    cells = ink.tobytes()
    heights, largest = [0] * (ink.width + 1), 0
    for row in range(ink.height):
        open_columns = []
        for column in range(ink.width + 1):
            is_blank = column < ink.width and not cells[row * ink.width + column]
            heights[column] = heights[column] + 1 if is_blank else 0
            start = column
            while open_columns and open_columns[-1][1] >= heights[column]:
                start, height = open_columns.pop()
                largest = max(largest, height * (column - start))
            open_columns.append((start, heights[column]))
    return largest / (ink.width * ink.height)


def measured(paper, layouts, scenes=SCENES):
    """For each plate: its layout, its scene's fill of a frame, the frames' share, and the largest blank."""
    width, height = PAPERS[paper]
    plates = [scene | {"layout": layout} for layout in layouts for scene in scenes]
    with Folder() as folder:
        folder.write("job.yaml", {"paper": paper, "plates": plates})
        reports = folder.report("build", "job.yaml", "--strict")["plates"]
        for plate, report in zip(plates, reports):
            ink = ink_of(folder.path / "job.pdf", report["page"])
            frame = report["frames"][0]
            x, y, across, up = (frame[field] for field in ("x", "y", "width", "height"))
            edges = (x - across / 2 + 1, height - y - up / 2 + 1, x + across / 2 - 1, height - y + up / 2 - 1)
            left, top, right, bottom = ink.crop([round(PIXELS_PER_MM * edge) for edge in edges]).getbbox()
            with_frame_inked = ink.copy()
            with_frame_inked.paste(255, [round(PIXELS_PER_MM * edge) for edge in edges])
            yield {"layout": plate["layout"],
                   "fill": (right - left) * (bottom - top) / (across * up * PIXELS_PER_MM ** 2),
                   "share": len(report["frames"]) * across * up / (width * height),
                   "blank": largest_blank(ink if plate["stars"] != THIN["stars"] else with_frame_inked)}


class DefaultPages(unittest.TestCase):
    def test_on_a4_the_picture_is_large_and_full_and_little_is_blank(self):
        plates = list(measured("a4", ["parallel", "cross", "anaglyph"]))
        self.assertGreaterEqual(statistics.median(plate["fill"] for plate in plates), 0.72)
        self.assertGreaterEqual(min(plate["fill"] for plate in plates), 0.60)
        self.assertLessEqual(max(plate["blank"] for plate in plates), 0.10)
        for layout, share in {"parallel": 0.14, "cross": 0.30, "anaglyph": 0.58}.items():
            shares = [plate["share"] for plate in plates if plate["layout"] == layout]
            self.assertGreaterEqual(statistics.median(shares), share, layout)

    def test_a_plate_with_little_to_say_fills_its_page_too(self):
        side = {"stars": {"within": "80pc", "where": 'con == "Boo" and mag < 4.6 or dist == 0'},
                "camera": "side", "furniture": {"facts": False}}
        for plate in measured("a4", ["cross"], [side]):
            self.assertLessEqual(plate["blank"], 0.10, plate)

    def test_on_other_paper_little_is_blank(self):
        for paper in ("letter", "a5", "a1"):
            for plate in measured(paper, ["parallel", "cross", "anaglyph"], SCENES[:1]):
                self.assertLessEqual(plate["blank"], 0.10, (paper, plate))


class Pages(FolderTest):
    def build(self, **job):
        self.folder.write("job.yaml", job)
        return self.folder.report("build", "job.yaml", "--force", "--strict")

    def text(self, page, *options):
        return subprocess.run(["pdftotext", *options, "-f", str(page), "-l", str(page),
                               self.folder.path / "job.pdf", "-"], encoding="utf-8", check=True,
                              capture_output=True).stdout

    def test_a_spread_has_its_key_on_an_even_page_and_its_picture_opposite(self):
        spread = {"title": "Near", "stars": {"within": "4pc"},
                  "layout": {"preset": "anaglyph", "spread": True}}
        report = self.build(plates=[spread, spread | {"layout": "flat"}, spread])
        self.assertEqual([plate["page"] for plate in report["plates"]], [3, 4, 7])
        self.assertEqual([self.text(page).strip() for page in (1, 5)], ["", ""])
        for words in ("Near", "Sirius"):
            self.assertIn(words, self.text(2))
        self.assertEqual(["red over the left eye" in self.text(page) for page in (2, 3)], [False, True])

    def test_no_room_is_kept_for_a_list_of_stars_that_have_no_names(self):
        rows = (f"{n * 7 % 23},{n * 5 % 19},{n % 3}\n" for n in range(400))
        self.folder.write("own.csv", "x,y,z\n" + "".join(rows))
        self.folder.write("job.yaml", {"catalogs": {"own": "own.csv"}, "plates": [{"title": "A grid"}]})
        self.folder.output_of("build", "job.yaml")
        self.assertLessEqual(largest_blank(ink_of(self.folder.path / "job.pdf", 1)), 0.10)

    def test_the_facts_come_from_the_data(self):
        self.folder.write("own.csv", "name,x,y,z,absmag,spect,planets\nAsh,3,0,0,2,K2V,4\nElm,0,7,0,3,G2V,\n"
                                     "Oak,0,0,-5,4,M1V,\n")
        self.build(catalogs={"own": "own.csv"}, plates=[{"layout": "cross"}])
        text = self.text(1, "-layout")
        for pattern in (r"Ash +K2V +4 +3\.0", r"Oak +M1V +5\.0", "Nearest the Sun: Ash, 3 pc",
                        "Farthest: Elm, 7 pc"):
            self.assertRegex(text, pattern)

    def test_a_title_takes_the_unit_of_the_volume(self):
        plates = [{"stars": {"within": "20ly"}}, {"stars": {"within": "20ly"}, "unit": "pc"}]
        self.assertEqual([plate["title"] for plate in self.build(plates=plates)["plates"]],
                         ["Within 20 ly", "Within 6.13 pc"])

    def test_a_far_star_does_not_shrink_the_rest_and_is_not_left_out_in_silence(self):
        rows = "".join(f"S{n},{n % 3},{n // 3 % 3},{n // 9}\n" for n in range(27))
        self.folder.write("own.csv", f"name,x,y,z\n{rows}Far,500,0,0\n")
        plates = [{}, {"camera": {"fit": "tight"}}, {"style": {"highlight": "Far"}}]
        report = self.build(catalogs={"own": "own.csv"}, defaults={"layout": "flat"}, plates=plates)
        self.assertEqual([plate["stars"] for plate in report["plates"]], [27, 28, 28])
        self.assertIn("Too far from the rest to be shown: 1 star", self.text(1))

    def test_type_grows_on_a_poster(self):
        heights = []
        for paper in ("a4", "a1"):
            self.build(paper=paper, plates=[{"stars": {"within": "4pc"}, "layout": "anaglyph"}])
            boxes = self.text(1, "-bbox").splitlines()
            heights.append([word_height(line)
                            for word in ("glasses", "Sirius", "ESA")
                            for line in [next(line for line in boxes if f">{word}<" in line)]])
        for small, large in zip(*heights):
            self.assertGreater(large, 1.9 * small)

    def test_on_a_poster_type_gives_way_to_a_stated_frame_only_as_far_as_it_must(self):
        heights = []
        for frame in ("600mm", "760mm", "790mm"):
            self.build(paper="a1", plates=[{"title": "Big", "stars": {"within": "3pc"},
                                            "layout": {"preset": "anaglyph", "height": frame}}])
            heights += [word_height(line) for line in self.text(1, "-bbox").splitlines() if ">Big<" in line]
        large, middling, small = heights
        self.assertGreater(large, middling)
        self.assertGreater(middling, small)

    def test_contents_and_tables_grow_on_a_poster(self):
        heights = []
        for paper in ("a4", "a1"):
            self.build(paper=paper, front=["contents"],
                       plates=[{"title": "Nearby", "stars": {"within": "4pc"}, "tables": ["stars"]}])
            heights.append([word_height(line)
                            for page, word in ((1, "Nearby"), (3, "Sirius"))
                            for line in self.text(page, "-bbox").splitlines() if f">{word}<" in line])
        self.assertGreater(heights[1][0], 1.9 * heights[0][0])
        self.assertGreater(heights[1][-1], 1.9 * heights[0][-1])

    def test_on_a_poster_the_viewing_lesson_fills_the_page_and_its_pairs_can_be_fused(self):
        for paper in ("a3", "a1"):
            for layout, most_apart in (("parallel", 63), ("cross", 135)):
                self.build(paper=paper, front=["how_to_view"],
                           plates=[{"stars": {"within": "4pc"}, "layout": layout}])
                self.assertLessEqual(largest_blank(ink_of(self.folder.path / "job.pdf", 1)), 0.10)
                boxes = self.text(1, "-bbox").splitlines()
                left, right = sorted(float(line.split('"')[1]) for line in boxes if ">MIDDLE<" in line)
                self.assertLess((right - left) * 25.4 / 72, most_apart)
                self.assertGreater((right - left) * 25.4 / 72, 50)

    def test_pairs_that_share_a_large_page_fill_it_with_their_key_charts(self):
        plate = {"stars": {"within": "5pc"}, "layout": {"preset": "parallel", "per_page": 3}}
        for paper in ("a3", "a1"):
            self.build(paper=paper, plates=3 * [plate])
            self.assertLessEqual(largest_blank(ink_of(self.folder.path / "job.pdf", 1)), 0.10)

    def test_on_large_paper_a_tall_key_chart_stands_beside_the_pair_and_its_notes(self):
        stars = {"where": 'con == "Cyg" and mag < 4.5 or dist == 0', "within": "600pc"}
        for paper in ("a3", "a1"):
            plate = {"stars": stars, "camera": "side", "layout": "parallel"}
            report = self.build(paper=paper, plates=[plate])
            right = report["plates"][0]["frames"][1]
            ink = ink_of(self.folder.path / "job.pdf", 1)
            # The chart's two sides run down most of the page, to the right of the pair.
            inked = ink.resize((ink.width, 1), Image.BOX).tobytes()
            sides = [x / PIXELS_PER_MM for x, level in enumerate(inked) if level > 0.8 * 255]
            self.assertGreater(max(sides, default=0), 0.9 * ink.width / PIXELS_PER_MM, paper)
            self.assertGreater(min(sides), right["x"] + right["width"] / 2, paper)

    def test_a_thin_scene_fills_its_page(self):
        for paper in ("a4", "letter"):
            # Canis Major has only twelve such stars to list.
            for name, most_blank in (("CMa", 0.11), ("Gem", 0.10), ("Sgr", 0.10)):
                stars = {"where": f'con == "{name}" and mag < 4.3 or dist == 0', "within": "600pc"}
                self.build(paper=paper, plates=[{"stars": stars, "camera": "side", "layout": "parallel"}])
                self.assertLessEqual(largest_blank(ink_of(self.folder.path / "job.pdf", 1)), most_blank, name)

    def side_view(self, name, **more):
        stars = {"where": f'con == "{name}" and mag < 4.8 or dist == 0', "within": "160pc"}
        plate = {"stars": stars, "camera": "side", "layout": "anaglyph"}
        return self.build(plates=[plate | more])["plates"][0]

    def test_the_list_stands_in_the_corners_that_a_cone_leaves(self):
        inside = []
        for name in ("Tau", "Boo", "UMa"):
            frame = self.side_view(name)["frames"][0]
            self.assertLessEqual(largest_blank(ink_of(self.folder.path / "job.pdf", 1)), TENTH_OF_PAGE, name)
            self.assertIn("at the center", self.text(1), name)
            heading = next(line for line in self.text(1, "-bbox").splitlines() if ">CHIEF<" in line)
            if float(heading.split('"')[3]) * 25.4 / 72 < 297 - frame["y"] + frame["height"] / 2:
                inside.append(name)
        self.assertIn("UMa", inside)

    def test_a_thin_scene_reaches_the_foot_of_a_small_page(self):
        for name, layout in (("Gem", "anaglyph"), ("Cas", "anaglyph"), ("Cru", "cross")):
            stars = {"where": f'con == "{name}" and mag < 5 or dist == 0', "within": "300pc"}
            self.build(paper="a5", plates=[{"stars": stars, "camera": "side", "layout": layout}])
            self.assertLessEqual(largest_blank(ink_of(self.folder.path / "job.pdf", 1)), TENTH_OF_PAGE, name)

    def test_an_anaglyph_of_a_thin_scene_has_a_key_chart_unless_the_job_says_otherwise(self):
        slim = self.side_view("Cru")["frames"][0]
        self.assertLessEqual(largest_blank(ink_of(self.folder.path / "job.pdf", 1)), TENTH_OF_PAGE)
        self.assertIn("needs no glasses", " ".join(self.text(1).split()))
        for refusal in ({"layout": {"preset": "anaglyph", "key_chart": False}},
                        {"furniture": {"key_chart": False}}):
            alone = self.side_view("Cru", **refusal)["frames"][0]
            self.assertGreater(alone["width"], 1.8 * slim["width"])
            self.assertAlmostEqual(alone["height"], slim["height"], delta=0.2 * slim["height"])

    def test_a_small_page_gives_its_room_to_a_thin_anaglyph_and_not_to_a_key_chart(self):
        stars = {"where": 'con == "Cru" and mag < 4.8 or dist == 0', "within": "160pc"}
        report = self.build(paper="a5", plates=[{"stars": stars, "camera": "side", "layout": "anaglyph"}])
        self.assertGreater(report["plates"][0]["frames"][0]["height"], 150)
        self.assertNotIn("needs no glasses", " ".join(self.text(1).split()))

    def test_the_pages_around_the_plates_are_full_too(self):
        near = {"stars": {"within": "5pc"}}
        opened = [near | {"section": "Near", "opening": "A few words.", "layout": "flat"}]
        jobs = {"lesson": {"front": ["how_to_view"],
                           "plates": [near | {"layout": "cross"}, near | {"layout": "anaglyph"}]},
                "opening": {"plates": opened + 24 * [near | {"layout": "flat"}]},
                "key map": {"plates": [{"series": {"sectors": "6pc"}, "stars": {"within": "8pc"}}]}}
        for name, job in jobs.items():
            self.folder.write("job.yaml", job)
            self.folder.output_of("build", "job.yaml", "--force", "--pages", "1")
            self.assertLessEqual(largest_blank(ink_of(self.folder.path / "job.pdf", 1)), TENTH_OF_PAGE, name)
        self.assertRegex(self.text(1, "-layout"), r"Sector 12: Sun and Sirius +13")

    def test_a_lesson_with_no_pictures_does_not_speak_of_rings(self):
        self.build(front=["how_to_view"], plates=[{"stars": {"within": "4pc"}, "layout": "holmes"}])
        self.assertIn("Holmes", self.text(1))
        self.assertNotIn("NEAR", self.text(1))

    def test_a_chart_of_a_fixed_shape_leaves_no_large_blank_at_the_foot(self):
        whole_sky = {"sky": {"projection": "hammer"}, "stars": {"where": "mag < 5"}, "layout": "anaglyph"}
        for paper in ("a4", "a1"):
            self.build(paper=paper, plates=[whole_sky])
            self.assertLessEqual(largest_blank(ink_of(self.folder.path / "job.pdf", 1)), 0.10, paper)

    def test_the_title_of_a_key_map_grows_on_a_poster(self):
        heights = []
        for paper in ("a4", "a1"):
            self.build(paper=paper, plates=[{"series": {"sectors": "6pc"}, "stars": {"within": "5pc"}}])
            heights.append(word_height(next(line for line in self.text(1, "-bbox").splitlines()
                                            if "<word" in line)))
        self.assertGreater(heights[1], 1.9 * heights[0])

    def test_a_column_with_nothing_in_it_has_no_heading(self):
        self.folder.write("own.csv", "name,x,y,z\nAsh,3,0,0\nElm,0,7,0\nOak,0,0,-5\n")
        self.build(catalogs={"own": "own.csv"}, plates=[{"layout": "cross"}], back=["index"])
        self.assertNotIn("TYPE", self.text(1).replace(" ", ""))
        self.assertIn("Elm", self.text(2))
        self.assertNotIn("Also known as", self.text(2))


if __name__ == "__main__":
    unittest.main()
