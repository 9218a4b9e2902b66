"""The pages in headless Chromium, with a real mouse and keyboard."""

import os
import shutil
import unittest
import xml.etree.ElementTree

from harness import EVEN_ZEROS, RIGHT, SLIPPED, SOURCE, InFolder, skip_all

if not (shutil.which("chromium") and shutil.which("chromedriver")):
    skip_all("The pages are tested in Chromium, with ChromeDriver and Selenium.")

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

MARKUP = "<img src=x onerror=document.title='ran'>"


class Pages(InFolder):
    @classmethod
    def setUpClass(cls):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in (
            "headless",
            "disable-gpu",
            "disable-quic",
            "no-first-run",
            "disable-background-networking",
            "disable-component-update",
            "disable-sync",
            "disable-dev-shm-usage",
        ):
            options.add_argument("--" + flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        cls.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        cls.addClassCleanup(cls.browser.quit)

    def setUp(self):
        super().setUp()
        self.write("assignment.yaml", EVEN_ZEROS)
        self.write("class/right.yaml", RIGHT)
        self.write("class/slip.yaml", SLIPPED)
        self.write("class/typo.yaml", SLIPPED.replace("0: o", "2: o"))

    def open(self, page, width=1200):
        self.browser.execute_cdp_cmd(
            "Emulation.setDeviceMetricsOverride",
            {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False},
        )
        self.browser.get((self.folder / "out" / page).as_uri())
        # The page's own policy logs any attempt to fetch something, so this shows it self-contained.
        self.assertEqual(self.browser.get_log("browser"), [])

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return self.browser.execute_script(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent.trim())", selector
        )

    def test_a_counterexample_is_lit_and_stepped_through(self):
        self.nerode("grade", ".", "class", "--out", "out")
        self.open("feedback/slip.html")
        self.assertEqual(self.texts("svg .edge.lit"), ["0", "0, 1"])
        self.assertEqual(self.texts("svg .node.now"), ["e"])
        self.find("button[data-move='1']").click()
        self.assertEqual((self.texts("svg .node.now"), self.texts(".tape .read")), (["o"], ["0"]))
        self.find("figure").send_keys(Keys.ARROW_RIGHT)
        self.assertEqual(self.find("output").text, "Ends in e: accepted.")
        self.find("figure").send_keys(Keys.HOME)
        self.assertEqual(self.find("output").text, "Starts in e.")

    def test_a_diagnostic_is_shown_in_its_source(self):
        self.nerode("grade", ".", "class", "--out", "out")
        self.open("feedback/typo.html")
        self.assertEqual(self.texts(".diagnostic mark"), ["2"])

    def test_two_thousand_students_are_sorted_and_searched(self):
        for number in range(1997):
            self.write(f"class/s{number}.yaml", "")
        self.nerode("grade", ".", "class", "--out", "out")
        self.open("index.html")
        for first in ("s0", "right"):
            self.find("table.students th:nth-child(2) button").click()
            self.assertEqual(self.find("table.students tbody th").text, first)
        self.assertEqual(len(self.texts("table.students tbody tr")), 2000)
        self.find("input[type=search]").send_keys("SLI")
        self.assertEqual(self.texts("table.students tbody tr:not([hidden]) th"), ["slip"])
        self.find("table.students tbody tr:not([hidden]) a").click()
        self.assertEqual(self.find("h1").text, "slip")

    def test_a_students_markup_stays_text(self):
        self.write(f"class/{MARKUP}#?%.yaml", SLIPPED.replace(" o", f' "{MARKUP}</text></svg>"'))
        self.nerode("grade", ".", "class", "--out", "out")
        self.open("index.html")
        self.assertEqual(self.texts("img"), [])
        self.find("table.students tbody a").click()
        self.assertEqual(self.find("h1").text, MARKUP + "#?%")
        self.assertIn(MARKUP + "</text></svg>", self.texts("svg .node"))
        self.assertEqual(self.texts("img"), [])

    def test_every_kind_of_page_fits_a_phone(self):
        for course in (SOURCE / "tests/saved/format-1", SOURCE / "assignments/hw1-dfas"):
            self.nerode("grade", course, course / "submissions", "--out", "out")
            for page in sorted((self.folder / "out").rglob("*.html")):
                self.open(page, width=360)
                self.assertLessEqual(
                    self.browser.execute_script("return document.documentElement.scrollWidth"), 360, page
                )

    def test_convert_draws_a_picture_that_stands_alone(self):
        picture = xml.etree.ElementTree.fromstring(self.nerode("convert", "class/right.yaml", "--to=svg").stdout)
        self.assertEqual(sorted(text.text for text in picture.iter("{http://www.w3.org/2000/svg}text")), list("0011eo"))


if __name__ == "__main__":
    unittest.main()
