"""Tell a misspelt substance from another substance, which is often spelt almost alike."""

import re
from collections.abc import Mapping

from .choices import did_you_mean

# The parts that systematic names are made of.
_PARTS = (
    "mono|mon|di|bi|tri|tetra|tetr|penta|pent|hexa|hex|per|sub|iso|neo|cyclo|hypo|thio|oxy|hydro|heavy|water|sea|"
    "meth|menth|eth|prop|but|hept|oct|an|ane|ene|yne|ol|al|one|yl|er|ium|ide|ite|ate|ine|amine|ic|ous|acid|"
    "ox|sulf|sulph|selen|tellur|fluor|chlor|brom|iod|cyan|nitr|carb|hydr|deuter|trit|(?<=or|om|od|tr)o|"
    "carbon|hydrogen|nitrogen|oxygen|sulfur|sulphur|hydron"
)
_SYSTEMATIC = rf"(?:{_PARTS})*(?:ane|ene|yne|ol|al|one|yl|er|ium|ide|ite|ate|ine|acid|hydron)"


def misspelling_hint(text: str, known: Mapping[str, str]) -> str:
    """A sentence that suggests what was meant, or nothing. Spellings are in lower case, without spaces."""
    for mended in (text.replace("0", "o"), text.replace("-", "")):  # C02, CO-2
        if mended in known:
            return f" Did you mean {known[mended]!r}?"
    text = re.sub("0(?=[a-z])", "o", text)
    # One letter or digit more or less makes another formula, isotope or CAS number: only words are guessed at.
    if not re.fullmatch(r"[^\W\d]{4,40}", word := text.replace("-", "")) or re.fullmatch(_SYSTEMATIC, word):
        return ""
    words = {spelling: meant for spelling, meant in known.items() if spelling != meant.lower()}
    return did_you_mean(word, words, likeness=0.8)
