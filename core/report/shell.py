"""The frame of any report: one HTML page that needs no other file and no network."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ..terms import first_uses
from .markup import Markup, join, tag
from .stylesheet import CSS


def page_html(
    title: str, opening: Iterable[Markup], sections: Mapping[str, Markup], css: str = ""
) -> str:
    """The title, the `opening`, then each section that is not empty under its heading.

    A term of art gets a plain sentence before the part that first uses it.
    `css` adds rules to the stylesheet, and must hold no text of the user's. Save it as UTF-8.
    """
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width">'),
        tag("title", title),
        tag("style", Markup(CSS + css)),
    )
    filled = {heading: part for heading, part in sections.items() if part}
    blocks = [join(opening), *filled.values()]
    first, *rest = (
        join([note(plain) if plain else Markup(), block])
        for plain, block in zip(first_uses(blocks), blocks)
    )
    parts = (tag("section", tag("h2", heading), part) for heading, part in zip(filled, rest))
    return f"<!DOCTYPE html>\n{tag('html', head, tag('body', tag('h1', title), first, *parts))}\n"


def headline_figures(figures: Iterable[tuple[str, str]]) -> Markup:
    """A row of large numbers, from pairs of a value and its label."""
    items = (tag("li", tag("strong", value), label) for value, label in figures)
    return tag("ul", *items, class_="figures")


def note(*sentences: str) -> Markup:
    """Small print, such as how to read a table."""
    return tag("p", " ".join(filter(None, sentences)), class_="note")


def box(verdict: str, *paragraphs: str, warning: bool = False) -> Markup:
    """A finding that must not be missed, with what it rests on."""
    kind = "box warning" if warning else "box"
    details = (tag("p", text) for text in paragraphs if text)
    return tag("div", tag("strong", verdict), *details, class_=kind)
