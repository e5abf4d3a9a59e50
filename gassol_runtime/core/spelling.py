"""Text as people type it, made plain."""

import re
import unicodedata

_SUPERSCRIPT = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def plain_text(text: str) -> str:
    """Return text with typographic minus signs, degree signs, superscripts and spaces made plain."""
    text = _SUPERSCRIPT.sub(lambda power: "^" + power[0], text.replace("º", "°").replace("˚", "°"))
    text = unicodedata.normalize("NFKC", text)
    return text.translate(str.maketrans("−–⁄⋅", "--/·")).strip()
