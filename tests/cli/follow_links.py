"""Opens FOLDER/index.html, follows every link, image and anchor, and prints the files reached."""

import sys
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree


class Page(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.ids: list[str] = []
        self.links: list[str] = []
        self.feed(path.read_text(encoding="utf-8"))
        assert len(self.ids) == len(set(self.ids)), f"{path} has an id twice"

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        assert tag != "script", "a page needs a script"
        named = {key: value or "" for key, value in attrs}
        assert tag != "img" or named.get("alt"), "an image has no text"
        self.ids += [named["id"]] if "id" in named else []
        self.links += [named[key] for key in ("href", "src") if key in named]


folder = Path(sys.argv[1])
pages = {"index.html": Page(folder / "index.html")}
waiting, reached = ["index.html"], {"index.html"}
while waiting:
    here = waiting.pop()
    for link in pages[here].links:
        name, _, anchor = link.partition("#")
        name = name or here
        assert (folder / name).is_file(), f"{here} links to {link}, which is not there"
        if name not in reached and name.endswith(".html"):
            pages[name] = Page(folder / name)
            waiting.append(name)
        if name not in reached and name.endswith(".svg"):
            ElementTree.parse(folder / name)
        assert not anchor or anchor in pages[name].ids, f"{here} links to {link}: no such anchor"
        reached.add(name)
print(*sorted(reached), sep="\n")
