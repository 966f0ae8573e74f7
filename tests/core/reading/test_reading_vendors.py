"""Real exports, and the layouts of many more makers filled with known fixes."""

import csv

import numpy as np
import pytest
from track_files import assert_fixes, projected, save, study, table

from trackbarriers.core.messages import InputError
from trackbarriers.core.reading import read_tracks

ISO = "{t:%Y-%m-%d %H:%M:%S}"
MOVEBANK = (
    "event-id,visible,timestamp,location-long,location-lat,eobs:start-timestamp,sensor-type,"
    "individual-taxon-canonical-name,tag-local-identifier,individual-local-identifier,study-name,"
    "study-timezone,study-local-timestamp"
)
MOVEBANK_ROW = (
    f'{{n}},true,{ISO}.000,{{lon}},{{lat}},{{t:%Y-%m-%d %H}}:00:00.000,"gps","Alces alces",'
    '"{collar}","{id}","Moose, east","Eastern European Time",{local}.000'
)
# The headings, a row, and what names the animal.
LAYOUTS = {
    "movebank site": (MOVEBANK, MOVEBANK_ROW, "id"),
    "movebank api": (MOVEBANK.replace("-", "_").replace(":", "_"), MOVEBANK_ROW, "id"),
    "movebank r": (MOVEBANK.replace("-", ".").replace(":", "."), MOVEBANK_ROW, "id"),
    "movebank api, numbers only": (
        "timestamp,location_lat,location_long,individual_id,tag_id",
        "{t},{lat},{lon},{id},{collar}",
        "id",
    ),
    "movebank shapefile": (
        "timestamp,long,lat,individual,tag_ident,ind_ident",
        "{t},{lon},{lat},Alces alces,{collar},{id}",
        "id",
    ),
    "movebank cut to ten letters": (
        "timestamp,x_lon,y_lat,individual,tag_local_,individu_1",
        "{t},{lon},{lat},Alces alces,{collar},{id}",
        "id",
    ),
    "r move": (
        '"","coords.x1","coords.x2","timestamps","trackId"',
        '"{n}",{lon},{lat},{t},"{id}"',
        "id",
    ),
    "r with row names": ('"id" "date" "long" "lat"', '"{n}" "{id}" "{t}" {lon} {lat}', "id"),
    "r sf": ("animal;time;geometry", "{id};{t};c({lon}, {lat})", "id"),
    "amt": ("x_,y_,t_,id,burst_", "{lon},{lat},{t},{id},1", "id"),
    "adehabitat": ("x,y,date,dx,dy,dist,dt,id,burst", "{lon},{lat},{t},1,2,3,7200,{id},1", "id"),
    "eurodeer": (
        "gps_data_animals_id,animals_id,gps_sensors_id,acquisition_time,longitude,latitude",
        "{n},{id},{collar},{t}+00,{lon},{lat}",
        "id",
    ),
    "darwin core": (
        "occurrenceID,organismID,eventDate,decimalLatitude,decimalLongitude",
        "{n},{id},{t:%Y-%m-%dT%H:%M:%SZ},{lat},{lon}",
        "id",
    ),
    "arcgis": ("OBJECTID,Moose_ID,DateTime,POINT_X,POINT_Y", "{n},{id},{t},{lon},{lat}", "id"),
    "wkt": ("WKT,name,time", '"POINT Z ({lon} {lat} 12)",{id},{t}', "id"),
    "vectronic gps plus": (
        "No;CollarID;AnimalID;LMT_Date;LMT_Time;UTC_Date;UTC_Time;SCTS_Date;SCTS_Time;"
        "ECEF_X [m];ECEF_Y [m];ECEF_Z [m];Latitude [°];Longitude [°];FixType",
        "{n};{collar};N/A;{local:%d.%m.%Y;%H:%M:%S};{t:%d.%m.%Y;%H:%M:%S};"
        "{sent:%d.%m.%Y;%H:%M:%S};3029000;561000;5566000;{lat};{lon};val. GPS-3D",
        "collar",
    ),
    "vectronic api": (
        "idPosition,idCollar,scts,acquisitionTime,latitude,longitude,idFixType",
        "{n},{collar},{sent},{t:%Y-%m-%dT%H:%M:%S},{lat},{lon},13",
        "collar",
    ),
    "lotek web": (
        "Device Name,Device ID,Date & Time [Local],Date & Time [GMT],Latitude,Longitude,Fix Status",
        "{id},{collar},{local:%m/%d/%Y %I:%M:%S %p},{t:%m/%d/%Y %I:%M:%S %p},{lat},{lon},3D-V Fix",
        "id",
    ),
    "lotek api": (
        "ChannelStatus,UploadTimeStamp,Latitude,Longitude,DeviceID,RecDateTime",
        "ok,{sent},{lat},{lon},{collar},{t}",
        "collar",
    ),
    "lotek pinpoint": (
        "Index  Status  Sats  RTC-date  RTC-time  FIX-date  FIX-time  Latitude  Longitude",
        "{n:5}  Valid   7/9  {t:%y/%m/%d  %H:%M}:01  {t:%y/%m/%d  %H:%M:%S}.000  {lat}  {lon}",
        None,
    ),
    "telonics": (
        "Telonics Data Report\nCTN,700001A\n\nMeasurement Units,,degrees,degrees,,degrees,degrees\n"
        "Acquisition Start Time,Receive Time,Iridium Latitude,Iridium Longitude,GPS Fix Time,"
        "GPS Latitude,GPS Longitude,GPS Fix Attempt",
        "{t:%Y.%m.%d %H}:00:00,{sent:%Y.%m.%d %H:%M:%S},60.1,10.1,{t:%Y.%m.%d %H:%M:%S},"
        "{lat},{lon},Resolved QFP",
        None,
    ),
    "ornitela": (
        "device_id,UTC_datetime,UTC_date,UTC_time,datatype,Latitude,Longitude,mag_x,mag_y,acc_x,"
        "acc_y,",
        "{collar},{t},{t:%Y-%m-%d,%H:%M:%S},GPS,{lat},{lon},1,2,3,4,",
        "collar",
    ),
    "i-gotu": (
        "Date, Time, Latitude, Longitude, Altitude, Speed, Course, Type",
        "{t:%Y/%m/%d, %H:%M:%S}, {lat}, {lon}, 21.3,  252.00, 69, -2",
        None,
    ),
    "catlog, with columns missing": (
        "Name:CatLog\n\n\n--------\nDate, Time, Latitude, Longitude, Altitude, TTF [s], Info",
        "{t:%m/%d/%Y, %H:%M:%S}, {lat}, {lon}, 14",
        None,
    ),
    "ats": (
        "CollarSerialNumber,Year,Julianday,Hour,Minute,Second,Latitude,Longitude,FixTime,2D/3D",
        "{collar},{t:%y,%j,%H,%M,%S},{lat},{lon},41,3",
        "collar",
    ),
    "followit": (
        "Date\tTime\tTTF\tLatitude\tLongitude\tSAT's\t2D/3D\tX\tY",
        "{t:%Y %m %d\t%H:%M:%S}\t40\t{lat}\t{lon}\t6\t3D\t12\t3",
        None,
    ),
    "druid": (
        "UUID,Transmitting time,Collecting time,Longitude,Latitude,GPS time consumption",
        "{id},{sent:%Y-%m-%dT%H:%M:%S}.25Z,{t:%Y-%m-%dT%H:%M:%S}Z,{lon},{lat},91",
        "id",
    ),
    "ecotone": (
        "GpsNumber;SMSTime;GPSTime;Latitude;Longtitude",
        "{collar};{sent};{t};{lat};{lon}",
        "collar",
    ),
    "pathtrack": (
        '"day";"month";"year";"hour";"minute";"second";"second_of_the_day";"latitude";"longitude"',
        "{t.day};{t.month};{t:%y};{t.hour};{t.minute};{t.second};6427.9;{lat};{lon}",
        None,
    ),
    "technosmart": (
        "TagID,Date,Time,X,Y,Z,location-lat,location-lon",
        "{id},{t:%d/%m/%Y,%H:%M:%S}.000,-0.07,0.32,0.96,{lat},{lon}",
        "id",
    ),
    "argos": (
        '"Platform ID No.";"Prg No.";"Latitude";"Longitude";"Msg Date";"Loc. date"',
        '"{collar}";"1234";"{lat}";"{lon}";"{sent}";"{t}"',
        "collar",
    ),
    "wildlife computers": (
        "DeployID,Ptt,Instr,Date,Type,Quality,Latitude,Longitude",
        "{id},{collar},Mk10,{t:%H:%M:%S %d}-Mar-2021,FastGPS,7,{lat},{lon}",
        "collar",
    ),
    "microwave telemetry": (
        "Date/Time\tLatitude(N)\tLongitude(E)\tSpeed",
        "{t}\t{lat}\t{lon}\t0",
        None,
    ),
    "uva-bits": (
        "device_info_serial,date_time,latitude,longitude,x_speed,y_speed",
        "{collar},{t},{lat},{lon},0.1,0.2",
        "collar",
    ),
    "african wildlife tracking": (
        "Tag,Type,Time Stamp (GMT+2),Latitude,Longitude",
        "{id},GPS,{local},{lat},{lon}",
        "id",
    ),
    "seabird tracking database": (
        "BirdId,Sex,TrackId,DateGMT,TimeGMT,Latitude,Longitude",
        "{id},female,1,{t:%d/%m/%Y,%H:%M:%S},{lat},{lon}",
        "id",
    ),
    "a date and time that lost its seconds": (
        "ID;Date;Time;DateTime;Latitude;Longitude",
        "{id};{t:%d.%m.%Y;%H:%M:%S;%d.%m.%y %H:%M};{lat};{lon}",
        "id",
    ),
    "a row number called id": ("id,collar,time,lon,lat", "{n},{collar},{t},{lon},{lat}", "collar"),
    "globalstar": (
        "ESN,Message Time,GPS Time,Latitude,Longitude",
        "{collar},{sent},{t},{lat},{lon}",
        "collar",
    ),
    "named after the species": ("Time,Lat,Lon,BearNo", "{t},{lat},{lon},{id}", "id"),
    "norwegian": (
        "Dyr;Dato;Klokkeslett;Breddegrad;Lengdegrad",
        "{id};{t:%d.%m.%Y;%H.%M.%S};{lat};{lon}",
        "id",
    ),
    "german": (
        "Tier-Nr;Datum;Uhrzeit;Länge;Breite",
        "{id};{t:%d.%m.%Y;%H:%M:%S};{lon};{lat}",
        "id",
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_makers_layout_gives_the_fixes(tmp_path, layout):
    header, row, animal = LAYOUTS[layout]
    rows = study() if animal else study(["alone"])
    assert_fixes(read_tracks(save(tmp_path, table(rows, header, row))), rows, animal)


@pytest.mark.parametrize("spelling", [str.upper, str.lower, lambda text: text.replace(",", " , ")])
def test_letter_case_and_stray_spaces_do_not_matter(tmp_path, spelling):
    rows = study()
    text = table(rows, spelling(MOVEBANK), MOVEBANK_ROW)
    assert_fixes(read_tracks(save(tmp_path, text)), rows)


@pytest.mark.parametrize(
    "header, row",
    [
        ("Lat,N/S,Long,E/W", "{south},S,{west},W"),
        ("Latitude (S),Longitude (W)", "{south},{west}"),
        ("Latitude,Longitude", "{south}S,W {west}°"),
        ("Latitude,Longitude", "{dms[1]}S,{dms[0]}W"),
        ("Latitude,Longitude", "−{south},−{west}"),
        ("Latitude,Longitude", "{lat},{east:.6f}"),
    ],
)
def test_the_south_and_west_in_every_notation(tmp_path, header, row):
    rows = study(centre=(-70.3, -45.2))
    for fix in rows:
        fix.update(west=-fix["lon"], south=-fix["lat"], east=fix["lon"] + 360)
        seconds = [fix["west"] * 3600, fix["south"] * 3600]
        fix["dms"] = [f"{s // 3600:.0f}°{s // 60 % 60:.0f}'{s % 60:.4f}″" for s in seconds]
    text = table(rows, f"id,time,{header}", "{id},{t}," + row)
    assert_fixes(read_tracks(save(tmp_path, text)), rows)


def test_utm_zones_may_differ_from_row_to_row(tmp_path):
    rows = study(centre=(12.0, 61.0))
    west, east = projected(rows, "EPSG:32632"), projected(rows, "EPSG:32633")
    mixed = [
        {**w, "zone": "32V"} if w["lon"] < 12 else {**e, "zone": "33V"} for w, e in zip(west, east)
    ]
    assert {fix["zone"] for fix in mixed} == {"32V", "33V"}
    text = table(mixed, "id,time,UTM Zone,Easting,Northing", "{id},{t},{zone},{x},{y}")
    assert_fixes(read_tracks(save(tmp_path, text)), rows)


def test_extended_wkt_carries_its_crs(tmp_path):
    rows = projected(study(), "EPSG:25832")
    text = table(rows, "id,time,geom", "{id},{t},SRID=25832;POINT({x} {y})")
    tracks = read_tracks(save(tmp_path, text))
    assert tracks.crs == "EPSG:25832"
    assert_fixes(tracks, rows)


def test_any_columns_can_be_named(tmp_path):
    rows = study()
    path = save(tmp_path, table(rows, "who,when,across,up"))
    with pytest.raises(InputError, match="X_FIELD"):
        read_tracks(path)
    named = {"id_field": "who", "time_field": "when", "x_field": "across", "y_field": "up"}
    assert_fixes(read_tracks(path, **named), rows)


def test_motion_sensors_do_not_stand_in_for_empty_coordinates(tmp_path):
    text = table(study(["A"]), "time,Latitude,Longitude,X,Y", "{t},,,0.0{n},0.1")
    with pytest.raises(InputError, match="no row has coordinates in Longitude, Latitude"):
        read_tracks(save(tmp_path, text))


def test_the_real_exports_give_their_expected_results(shared):
    with (shared / "formats" / "expected.csv").open(encoding="utf-8") as file:
        expected = [row for row in csv.DictReader(file) if row["fixes"]]
    assert len(expected) == 10
    for row in expected:
        tracks = read_tracks(shared / "formats" / row["file"])
        span = np.array([tracks.time.min(), tracks.time.max()]).round().astype("datetime64[s]")
        found = [row["file"], str(len(tracks)), str(len(tracks.names)), *map(str, span)]
        assert found == list(row.values())[:5]
        assert tracks.audit.rows == len(tracks) + sum(tracks.audit.left_out.values())


def test_the_real_export_with_ambiguous_dates_needs_date_order(shared):
    path = shared / "formats" / "lotek_ecef_dotted_dates.csv"
    with pytest.raises(InputError, match=r"09\.12\.2015.*DATE_ORDER"):
        read_tracks(path)
    days = read_tracks(path, date_order="day").time.astype("datetime64[s]").astype("datetime64[D]")
    assert list(map(str, days)) == ["2015-12-09"] * 11


def test_the_real_table_of_deployments_is_refused(shared):
    with pytest.raises(InputError, match="deployments"):
        read_tracks(shared / "formats" / "movebank_reference_data.csv")
