"""Seeded random files: a valid one gives its fixes, and a damaged one no traceback or misread."""

import csv
import gzip
import io
import random
from contextlib import suppress
from datetime import datetime, timedelta

import numpy as np
import pytest
from track_files import assert_fixes, degrees, save, study, table

from trackbarriers.core.geometry.projection import WGS84, Pyproj
from trackbarriers.core.messages import InputError
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.reading.cleaning import ordering
from trackbarriers.core.reading.formats import delimited
from trackbarriers.core.reading.formats.regular_lines import regular_columns

TIMES = [
    "{t}",
    "{local:%Y-%m-%dT%H:%M:%S}.000+02:00",
    "{t:%d/%m/%Y %H:%M:%S}",
    "{t.month}/{t.day}/{t.year} {t:%I:%M:%S %p}",
    "{t:%d.%m.%Y %H:%M:%S}",
    "{epoch}",
    "{serial:.7f}",
]


def random_file(seed):
    """A study, and the bytes of a file that holds it in a random dialect."""
    draw = random.Random(seed)
    rows = study(
        draw.sample(["007", "Åse", "a, b", 'the "old" one', "12", "x;y"], draw.randint(1, 3)),
        fixes=draw.randint(3, 25),
        centre=(draw.uniform(-180, 180), draw.uniform(-85, 85)),
        start=datetime(1995, 1, 1) + timedelta(seconds=draw.randrange(10**9)),
        hours=draw.choice([0.25, 3, 24]),
        seed=seed,
    )
    point, time = draw.choice(".,"), draw.choice(TIMES)
    columns = {
        draw.choice(["id", "Animal ID", "individual.local.identifier"]): lambda row: row["id"],
        draw.choice(["time", "Date & Time", "TIMESTAMP"]): lambda row: time.format(**row),
        draw.choice(["lon", " Longitude"]): lambda row: f"{row['lon']:.7f}".replace(".", point),
        draw.choice(["lat", "LATITUDE "]): lambda row: f"{row['lat']:.7f}".replace(".", point),
        "remark": lambda _: draw.choice(["", "", "seen", "wet, cold", "two\nlines", "5'"]),
    }
    header = draw.sample(list(columns), len(columns))
    body = [[columns[heading](row) for heading in header] for row in rows + rows[:1]]
    body += draw.choices([[], header, [""] * len(header)], k=draw.randint(0, 3))
    draw.shuffle(body)
    text = io.StringIO()
    csv.writer(
        text,
        delimiter=draw.choice(",;\t"),
        lineterminator=draw.choice(["\n", "\r\n"]),
        quoting=draw.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    ).writerows([*[["Collar report"], []] * draw.randint(0, 1), header, *body])
    return rows, text.getvalue().encode(draw.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))


@pytest.mark.parametrize("seeds", [range(start, start + 40) for start in (0, 40, 80)], ids=str)
def test_any_dialect_gives_the_fixes_or_asks_for_the_date_order(tmp_path, seeds):
    for seed in seeds:
        rows, content = random_file(seed)
        try:
            assert_fixes(read_tracks(save(tmp_path, content)), rows)
        except InputError as error:
            assert "DATE_ORDER" in str(error), seed
            assert all(row["t"].day <= 12 for row in rows), seed


def test_damage_gives_a_message_or_accounts_for_every_row(tmp_path):
    for seed in range(150):
        draw, content = random.Random(seed), bytearray(random_file(seed)[1])
        if seed % 10 == 0:
            content = bytearray(gzip.compress(content))
        for _ in range(draw.randint(1, 8)):
            place = draw.randrange(len(content))
            noise = draw.choice([b"", b'"', b"\n", b",", b"-", b"9" * 30, draw.randbytes(3)])
            content[place : place + draw.randint(0, 20)] = noise
        with suppress(InputError):
            tracks = read_tracks(save(tmp_path, bytes(content)))
            assert np.isfinite(tracks.xy).all() and np.isfinite(tracks.time).all(), seed
            assert tracks.audit.rows == len(tracks) + sum(tracks.audit.left_out.values()), seed


@pytest.mark.parametrize("form", ["{id},{t},{lon:.6f},{lat:.6f}", "{lon:.6f},{lat:.6f},{id},{t}"])
def test_a_file_cut_anywhere_is_refused_or_gives_only_true_fixes(tmp_path, form):
    rows = study(["Anna"], 8)
    header = ",".join(cell.strip("{}").partition(":")[0] for cell in form.split(","))
    text = table(rows, header, form)
    for end in range(len(text) - 55, len(text)):
        with suppress(InputError):
            tracks = read_tracks(save(tmp_path, text[:end]))
            true = rows[: len(tracks)]
            assert tracks.time.tolist() == [row["epoch"] for row in true], text[end - 50 : end]
            found = Pyproj().transform(tracks.xy, tracks.crs, WGS84)
            np.testing.assert_allclose(found, degrees(true), rtol=0, atol=1e-4)


def test_neither_row_order_nor_block_size_changes_the_result(tmp_path, monkeypatch):
    rows = study(["a", "b", "c"], 400)
    rows += [{**row, "lat": row["lat"] + 1e-4} for row in rows[::50]]
    rows[77] = {**rows[77], "lon": 30.0}
    first = read_tracks(save(tmp_path, table(rows)))
    assert first.audit.left_out == {"duplicates": 24, "impossible spikes": 1}
    monkeypatch.setattr(delimited, "BLOCK", 5000)
    monkeypatch.setattr(ordering, "PIECE", 200)
    for seed in range(3):
        random.Random(seed).shuffle(rows)
        again = read_tracks(save(tmp_path, table(rows)))
        assert (again.crs, again.names, again.audit) == (first.crs, first.names, first.audit)
        for name in ("xy", "time", "animal"):
            assert np.array_equal(getattr(again, name), getattr(first, name))


def test_the_quick_splitter_agrees_with_the_csv_module_or_declines():
    draw, agreed = random.Random(0), 0
    pieces = [
        "",
        "",
        "a",
        "1.5",
        "Å",
        "b c",
        '"a,b"',
        '"é"',
        '""',
        '"a""b"',
        '"',
        'a"',
        '"\n"',
        ",",
    ]
    for _ in range(3000):
        rows = (",".join(draw.choices(pieces, k=3)) for _ in range(draw.randint(1, 3)))
        text = "\n".join(rows) + "\n"
        columns = regular_columns(text, ",", 3, range(3))
        if columns is not None:
            assert list(map(list, zip(*columns.values()))) == list(csv.reader(io.StringIO(text)))
            agreed += 1
    assert agreed > 300
