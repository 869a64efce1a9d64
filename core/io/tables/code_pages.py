"""Which code page a text is in, told from its words. Excel's plain “CSV” does not say, nor does many a shapefile."""

from __future__ import annotations

import re
from dataclasses import dataclass

_WESTERN = ("äöüß", "àâçéèêëîïôùûüœ", "àèéìíòóù", "áéíñóúü", "áâãàçéêíóôõú", "åäöé", "æøåé")
_CENTRAL = ("äöüß", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ")
# The likeliest first, each with the letters of its languages: Windows, then the Mac, MS-DOS and ISO
_PAGES = {
    "cp1252": _WESTERN,
    "cp1250": _CENTRAL,
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
    "cp852": _CENTRAL,
    "iso8859_2": _CENTRAL,
    "mac_latin2": _CENTRAL,
    "cp1257": ("äöõüšž", "āčēģīķļņšūž", "ąčęėįšųūž"),
    "cp1254": ("çğıöşüİ",),
}
_RARITY = {"iso8859_2": 1, "mac_roman": 1.5, "cp850": 1.5, "cp852": 1.5, "mac_latin2": 1.5}  # beside Windows' pages
_VOWELS = frozenset("aeiouyäöüàâéèêëîïôùûœáíìòóúãõåæøěůýąęőűăāēīūėįųı")
_NEVER_BEFORE_VOWELS = frozenset("èìòùøæ")  # where Central Europe has č, ě, ň, ů, ř and ć
_BETWEEN_LETTERS = "’–—\u00a0"
_BESIDE_WORDS = _BETWEEN_LETTERS + "°²³µ§±×½¼¾€«»„“”‘≤≥ºª"
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_MOST_WORDS = 500
_IMPOSSIBLE = 10  # what a word costs that no language of the page could have; an odd spelling costs 1 to 3


@dataclass(frozen=True)
class Guess:
    encoding: str
    doubtful: frozenset[str]  # words, as read, that are no words at all or could as well be others
    fits: bool  # most words are possible


def guess_code_page(data: bytes) -> Guess:
    words = [word for word in dict.fromkeys(_WORD.findall(data)) if not word.isascii()]
    readings = {page: [word.decode(page, "replace") for word in words] for page in _PAGES}
    costs = {page: [_cost(word, _PAGES[page]) for word in readings[page][:_MOST_WORDS]] for page in _PAGES}
    totals = {page: sum(own) + _RARITY.get(page, 0) for page, own in costs.items()}
    best = min(_PAGES, key=totals.__getitem__)
    rivals = [page for page in _PAGES if totals[page] <= totals[best] + 1]
    doubtful = {word for page in rivals for word, other in zip(readings[best], readings[page]) if word != other}
    doubtful |= {word for word in readings[best] if re.fullmatch(r"[^\W\da-zA-Z]{2,}", word)}  # perhaps Cyrillic
    impossible = [word for word, cost in zip(readings[best], costs[best]) if cost >= _IMPOSSIBLE]
    return Guess(best, frozenset(doubtful.union(impossible)), 2 * len(impossible) <= len(costs[best]))


def _cost(text: str, alphabets: tuple[str, ...]) -> int:
    words = re.split(f"[{_BETWEEN_LETTERS}]", text.strip(_BESIDE_WORDS))
    return max(_word_cost(word, alphabets) for word in words)


def _word_cost(word: str, alphabets: tuple[str, ...]) -> int:
    small = word.replace("İ", "i").lower()
    accented = [at for at, letter in enumerate(small) if not letter.isascii()]
    if not any(all(small[at] in alphabet for at in accented) for alphabet in alphabets):
        return _IMPOSSIBLE
    cost = 0
    for at in accented:
        cost += 3 * (at > 0 and word[at].isupper() and not word.replace("ß", "").isupper())
        cost += 2 * (at > 0 and _VOWELS.isdisjoint(small[at - 1 : at + 2]))
        cost += small[at] in _NEVER_BEFORE_VOWELS and small[at + 1 : at + 2] in _VOWELS
    return cost
