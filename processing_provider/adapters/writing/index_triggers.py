"""The triggers that keep a layer's spatial index up to date as the layer is edited.

Version 1.4 of the GeoPackage standard replaced two of them. GDAL writes those of its own default
version, which need not be the version of the file that the layer goes into.
"""

from __future__ import annotations

import re
import sqlite3

from .sql import quoted, select

_VERSION_1_4 = 10400
_MOVED = "UPDATE OF {shape} ON {table} WHEN OLD.{key} = NEW.{key} AND {is_drawn}"
_RENUMBERED = (
    "UPDATE ON {table} WHEN OLD.{key} != NEW.{key} AND {is_drawn} BEGIN "
    "DELETE FROM {index} WHERE id = OLD.{key}; INSERT OR REPLACE INTO {index} VALUES {row}; END"
)
_OLDER = {
    "update1": _MOVED + " BEGIN INSERT OR REPLACE INTO {index} VALUES {row}; END",
    "update3": _RENUMBERED,
}
_NEWER = {
    "update5": _RENUMBERED,
    "update6": _MOVED  # nosec B608
    + " AND (OLD.{shape} NOTNULL AND NOT ST_IsEmpty(OLD.{shape})) BEGIN UPDATE {index} SET "
    "minx = ST_MinX(NEW.{shape}), maxx = ST_MaxX(NEW.{shape}), "
    "miny = ST_MinY(NEW.{shape}), maxy = ST_MaxY(NEW.{shape}) WHERE id = NEW.{key}; END",
    "update7": _MOVED  # nosec B608
    + " AND (OLD.{shape} ISNULL OR ST_IsEmpty(OLD.{shape})) BEGIN "
    "INSERT INTO {index} VALUES {row}; END",
}


def copy_triggers(template: sqlite3.Connection, database: sqlite3.Connection, name: str) -> None:
    """Give the layer `name` the triggers that it has in `template`, in the file's own version."""
    for trigger in select(template, "sqlite_master", type="trigger", tbl_name=name):
        if not re.fullmatch(r"rtree_.*_update[13567]", trigger["name"], re.DOTALL):
            database.execute(trigger["sql"])
    (version,) = database.execute("PRAGMA user_version").fetchone()
    for entry in select(template, "gpkg_extensions", extension_name="gpkg_rtree_index"):
        index, shape = f"rtree_{name}_{entry['column_name']}", quoted(entry["column_name"])
        columns = template.execute(f"PRAGMA table_info({quoted(name)})").fetchall()
        key = quoted(next(column["name"] for column in columns if column["pk"]))
        box = ", ".join(f"ST_{side}(NEW.{shape})" for side in ("MinX", "MaxX", "MinY", "MaxY"))
        for ending, action in (_NEWER if version >= _VERSION_1_4 else _OLDER).items():
            filled = action.format(
                table=quoted(name),
                index=quoted(index),
                shape=shape,
                key=key,
                is_drawn=f"(NEW.{shape} NOTNULL AND NOT ST_IsEmpty(NEW.{shape}))",
                row=f"(NEW.{key}, {box})",
            )
            database.execute(f"CREATE TRIGGER {quoted(f'{index}_{ending}')} AFTER {filled}")
