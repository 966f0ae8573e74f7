"""Kinds of file that cannot be read here, known by their first bytes, so as to name them."""

from __future__ import annotations

import re

from ...messages import tr
from ..table import NotTracks

_FORMATS = {
    rb"%PDF-": "PDF",
    rb"RD[XAB][23]\n|X\n\0\0\0[\x02\x03]": "R (.rds or .RData)",
    rb"ARROW1|FEA1": "Arrow (Feather)",
    rb"\x89HDF|CDF[\x01\x02\x05]": "NetCDF or HDF",
    rb"MATLAB \d": "MATLAB",
    rb"\0\x01\0\0Standard (Jet|ACE)": "Microsoft Access",
}
_ARCHIVES = {
    rb"7z\xbc\xaf": "7z",
    rb"Rar!\x1a": "RAR",
    rb"BZh\d1AY": "bzip2",
    rb"\xfd7zXZ": "xz",
    rb"(?s).{257}ustar": "tar",
}


def refuse_other_formats(head: bytes) -> None:
    export = tr(
        "This file is in the format {name}, which cannot be read here. Export the fixes as CSV "
        "from the program that made it."
    )
    unpack = tr(
        "This is a {name} archive, which cannot be read here. Unpack it yourself and choose the "
        "files."
    )
    for start, name in {**_FORMATS, **_ARCHIVES}.items():
        if re.match(start, head):
            raise NotTracks((unpack if start in _ARCHIVES else export).format(name=name))
