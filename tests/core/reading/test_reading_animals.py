"""Who the animal is: the grouping that makes possible tracks wins over a column's name."""

from datetime import timedelta

import pytest
from track_files import START, assert_fixes, save, study, table

from trackbarriers.core.reading import read_tracks

FIX = "{t},{lon},{lat}"


def herd(names, minutes_apart=0.1, degrees_apart=0.05, fixes=60, start=START):
    rows = []
    for n, name in enumerate(names):
        own_start = start + timedelta(seconds=round(60 * minutes_apart * n))
        rows += study([name], fixes, (10.5, 61 + degrees_apart * n), own_start, seed=n)
    return rows


def read(folder, rows, headings, form, **settings):
    return read_tracks(
        save(folder, table(rows, f"{headings},time,lon,lat", f"{form},{FIX}")), **settings
    )


@pytest.mark.parametrize(
    "heading", ["Paddock ID", "Koppel_ID", "name", "SV ID", "Trip ID", "sheep"]
)
@pytest.mark.parametrize("every", [1, 4, 40])
def test_a_column_that_cuts_an_unbroken_track_is_not_the_animal(tmp_path, heading, every):
    rows = [{**row, "part": row["n"] // every % 7} for row in study(["A"], 120)]
    assert_fixes(read(tmp_path, rows, heading, "{part}"), rows, None)


@pytest.mark.parametrize("heading", ["id", "Serial No", "name"])
@pytest.mark.parametrize("restart", [50, 1000])
def test_row_numbers_are_not_animals(tmp_path, heading, restart):
    rows = [{**row, "n": row["n"] % restart} for row in study(["A"], 120)]
    assert_fixes(read(tmp_path, rows, heading, "{n}"), rows, None)


@pytest.mark.parametrize("minutes_apart", [0, 0.1, 17, 40])
@pytest.mark.parametrize("other", ["Koppel_ID", "id"])
def test_the_animals_beside_a_pasture_or_a_row_id(tmp_path, minutes_apart, other):
    rows = herd("abc", minutes_apart)
    for n, row in enumerate(rows):
        row["other"] = f"{n * 7919:x}-f" if other == "id" else n % 60 // 30
    assert_fixes(read(tmp_path, rows, f"{other},Kvige", "{other},{id}"), rows)


@pytest.mark.parametrize("heading", ["Wombat_ID", "name"])
@pytest.mark.parametrize("days_apart", [0, 30])
def test_a_guessed_column_serves_if_its_animals_are_apart(tmp_path, heading, days_apart):
    rows = herd("abc", days_apart * 1440 + 0.1, degrees_apart=0.0001)
    assert_fixes(read(tmp_path, rows, heading, "{id}"), rows)


@pytest.mark.parametrize("heading", ["ElkID", "Wombat_ID", "Name", "MuleDeerNo", "Ewe tag"])
def test_a_collar_that_was_moved_to_another_animal(tmp_path, heading):
    rows = herd("ab") + study("c", start=START + timedelta(days=20), seed=9)
    rows = [{**row, "collar": 7 + (row["id"] == "b")} for row in rows]
    assert_fixes(read(tmp_path, rows, f"Collar,{heading}", "{collar},{id}"), rows)


def test_a_collar_wins_over_the_enclosures_that_it_passes_through(tmp_path):
    rows = [{**row, "part": row["n"] % 60 // 30} for row in study(fixes=60)]
    assert_fixes(read(tmp_path, rows, "Koppel_ID,Collar", "{part},{collar}"), rows, "collar")


def test_numbers_that_start_again_in_each_herd(tmp_path):
    rows = herd(["1 (east)", "1 (west)", "2 (east)", "2 (west)"])
    assert_fixes(read(tmp_path, rows, "animal,herd", "{id[0]},{id[3]}{id[4]}st"), rows)


@pytest.mark.parametrize("settings", [{}, {"id_field": "id"}])
@pytest.mark.parametrize("minutes_apart", [0, 0.2, 40])
def test_files_with_a_loggers_default_id_are_different_animals(tmp_path, minutes_apart, settings):
    rows = herd(["0 (a)", "0 (b)", "0 (c)"], minutes_apart)
    for n, name in enumerate("abc"):
        save(tmp_path, table(rows[60 * n : 60 * n + 60], row=f"0,{FIX}"), f"{name}.csv")
    tracks = read_tracks(tmp_path, **settings)
    assert_fixes(tracks, rows)
    assert "Each file was taken for another animal" in tracks.audit.warnings[0]


@pytest.mark.parametrize(
    "first, second",
    [
        (slice(0, 50), slice(50, 99)),
        (slice(99), slice(0, 99, 3)),
        (slice(0, 99, 2), slice(1, 99, 2)),
    ],
)
def test_downloads_of_one_collar_stay_one_animal(tmp_path, first, second):
    rows = study(["A"], 99)
    save(tmp_path, table(rows[first]), "first.csv")
    save(tmp_path, table(rows[second], row="{id},{t},{lon:.5f},{lat:.5f}"), "second.csv")
    tracks = read_tracks(tmp_path)
    assert (tracks.names, len(tracks)) == (("A",), 99)


@pytest.mark.parametrize("heading", ["study.name", "individual-taxon-canonical-name"])
@pytest.mark.parametrize("files", [1, 2])
def test_one_name_in_two_studies(tmp_path, heading, files):
    first = study(["Bo (north)", "Ida"])
    second = study(["Bo (south)"], start=START + timedelta(days=400), seed=9)
    rows = [
        {**r, "name": r["id"].split()[0], "study": "south" if r in second else "north"}
        for r in first + second
    ]
    for n, part in enumerate([rows] if files == 1 else [rows[:60], rows[60:]]):
        text = table(part, f"animal,{heading},time,lon,lat", "{name},{study}," + FIX)
        save(tmp_path, text, f"{n}.csv")
    assert_fixes(read_tracks(tmp_path), rows)


def test_a_study_that_was_renamed_keeps_its_animals(tmp_path):
    rows = [{**row, "study": row["n"] > 15} for row in study(["A"])]
    assert_fixes(read(tmp_path, rows, "animal,study", "{id},{study}"), rows)


@pytest.mark.parametrize("heading", ["individual-local-identifier", "individual_id"])
def test_movebanks_tags_that_were_never_deployed(tmp_path, heading):
    rows, headings = study(["A", ""]), f"tag_local_identifier,{heading}"
    tracks = read(tmp_path, rows, headings, "{collar},{id}")
    assert_fixes(tracks, rows[:30])
    assert "not deployed" in tracks.audit.warnings[0]
    kept = read(tmp_path, rows, headings, "{collar},{id}", keep_doubtful=True)
    assert (kept.names, len(kept)) == (("4101", "A"), 60)


def test_a_makers_collar_stands_for_an_animal_that_nobody_named(tmp_path):
    tracks = read(tmp_path, study(["A", "N/A"]), "CollarID,AnimalID", "{collar},{id}")
    assert (tracks.names, len(tracks)) == (("4101", "A"), 60)


@pytest.mark.parametrize(
    "heading, gps, other",
    [
        ("sensor-type", "gps", "radio-transmitter"),
        ("sensor_type_id", 653, 82798),
        ("Type", "FastGPS", "Argos"),
    ],
)
def test_other_sensors_serve_only_where_there_is_no_gps(tmp_path, heading, gps, other):
    rows = [{**row, "sensor": gps if row["n"] % 4 else other} for row in study()]
    tracks = read(tmp_path, rows, f"id,{heading}", "{id},{sensor}")
    assert_fixes(tracks, [row for row in rows if row["sensor"] == gps])
    assert tracks.audit.left_out == {"other sensors than GPS": 15}
    tracks = read(tmp_path, rows, f"id,{heading}", f"{{id}},{other}")
    assert len(tracks) == 60 and "too coarse" in tracks.audit.warnings[0]


def test_ids_that_pandas_wrote_as_decimals(tmp_path):
    rows = study(["7", "12"])
    assert_fixes(read(tmp_path, rows, "id", "{id}.0"), rows)


def test_times_of_day_are_not_names_on_an_uneven_schedule(tmp_path):
    rows = [row for row in study(["A"], 200) if row["t"].hour in (0, 2, 6, 14)]
    assert_fixes(read(tmp_path, rows, "name", "{t:%H:%M}"), rows, None)


@pytest.mark.parametrize("heading", ["animal", "remark"])
def test_a_herd_that_no_column_tells_apart_is_warned_of(tmp_path, heading):
    tracks = read(tmp_path, herd("abc", degrees_apart=0.2), heading, "elk")
    assert "to and fro" in tracks.audit.warnings[0]
