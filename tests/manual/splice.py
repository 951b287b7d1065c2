"""Copies the programs of this folder into another, with the manual's text at each marker.

A marker is a comment `manual: PAGE HEADING`, and stands for the next block under that heading in
the program's language. A block that no marker takes is an error.
"""

import re
import sys
from collections import defaultdict
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
LANGUAGES = {".f90": "fortran", ".f": "fortran", ".c": "c", ".cpp": "cpp", ".rs": "rust"}
# What else a block may be. A misspelt language would otherwise go untested.
OTHERS = {"sh", "cmake", "meson", "toml"}

blocks: dict[tuple[str, str], list[str]] = defaultdict(list)
for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
    text, heading = page.read_text(encoding="utf-8"), ""
    found = re.findall(r"^#+ ([^\n]*)|^ *```(\w*)\n(.*?)^ *```", text, re.MULTILINE | re.DOTALL)
    for title, language, code in [] if text.startswith("<!-- Generated") else found:
        heading = title or heading
        if not title and language not in OTHERS:
            blocks[language, f"{page.stem} {heading}"].append(code)

for program in sorted(path for path in HERE.iterdir() if path.suffix in LANGUAGES):
    lines = program.read_text(encoding="utf-8").splitlines(keepends=True)
    for i, line in enumerate(lines):
        if marker := re.fullmatch(r" *(?:!|//) manual: (.*)\n", line):
            waiting = blocks[LANGUAGES[program.suffix], marker[1]]
            lines[i] = waiting.pop(0) if waiting else sys.exit(f"{program.name}: no {marker[1]}")
    (Path(sys.argv[1]) / program.name).write_text("".join(lines), encoding="utf-8")

if untested := [key for key, left in blocks.items() if left]:
    sys.exit(f"These blocks of the manual have no test: {untested}")
