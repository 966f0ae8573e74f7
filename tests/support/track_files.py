"""A small study with known fixes, to write in any layout and to check a reader against."""

import io
import zipfile
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest

from trackbarriers.core.geometry.projection import WGS84, Pyproj

PLAIN = "id,timestamp,lon,lat", "{id},{t:%Y-%m-%d %H:%M:%S},{lon},{lat}"
GPX_POINT = '<trkpt lat="{lat}" lon="{lon}"><time>{t:%Y-%m-%dT%H:%M:%S}Z</time></trkpt>'
START = datetime(2021, 3, 11, 20, 15, 7)


def study(names=("A1", "B2"), fixes=30, centre=(10.5, 61.2), start=START, hours=2, seed=0):
    """One dictionary for each fix, sorted by animal and time, with what a row might show."""
    random, rows = np.random.default_rng(seed), []
    for collar, name in enumerate(names, 4100):
        walk = np.round(centre + np.cumsum(random.normal(0, 0.003, (fixes, 2)), axis=0), 6)
        for step, (lon, lat) in enumerate(walk.tolist()):
            t = start + timedelta(hours=hours * step)
            epoch = int(t.replace(tzinfo=timezone.utc).timestamp())
            rows.append(
                {
                    "n": len(rows) + 1,
                    "id": name,
                    "collar": collar,
                    "lon": (lon + 180) % 360 - 180 if abs(lon) > 180 else lon,
                    "lat": lat,
                    "t": t,
                    "local": t + timedelta(hours=2),
                    "sent": t + timedelta(days=1, minutes=11),
                    "epoch": epoch,
                    "serial": epoch / 86400 + 25569,
                }
            )
    return rows


def projected(rows, crs):
    """The rows with `x` and `y` in `crs`."""
    xy = Pyproj().transform(degrees(rows), WGS84, crs).tolist()
    return [{**row, "x": x, "y": y} for row, (x, y) in zip(rows, xy)]


def degrees(rows):
    return np.array([(row["lon"], row["lat"]) for row in rows])


def table(rows, header=PLAIN[0], row=PLAIN[1]):
    return "\n".join([header, *(row.format(**values) for values in rows)]) + "\n"


def save(folder, text, name="fixes.csv", encoding="utf-8"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return path


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def gpx(rows):
    tracks = (
        f"<trk><name>{name}</name>"
        + table([row for row in rows if row["id"] == name], "<trkseg>", GPX_POINT)
        + "</trkseg></trk>"
        for name in dict.fromkeys(row["id"] for row in rows)
    )
    return f'<?xml version="1.0"?><gpx><wpt lat="1" lon="2"/>{"".join(tracks)}</gpx>'


def workbook(sheets):
    openpyxl = pytest.importorskip("openpyxl")
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(data)
    return data.getvalue()


def cells(rows, keys=("id", "t", "lon", "lat")):
    return [list(keys), *([row[key] for key in keys] for row in rows)]


def assert_fixes(tracks, rows, animal="id"):
    """The tracks are exactly these rows. `animal` is the key of their names, or None for one."""
    rows = sorted(rows, key=lambda row: (str(row.get(animal)), row["epoch"]))
    assert tracks.time.tolist() == [row["epoch"] for row in rows]
    if animal:
        assert [tracks.names[code] for code in tracks.animal] == [str(row[animal]) for row in rows]
    else:
        assert len(tracks.names) == 1
    expected = Pyproj().transform(degrees(rows), WGS84, tracks.crs)
    np.testing.assert_allclose(tracks.xy, expected, rtol=0, atol=0.05)
