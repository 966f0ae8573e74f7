"""Find crossing places: the holes, gates, fords and underpasses where animals get through."""

from __future__ import annotations

from typing import Any

from ..core.messages import tr
from .adapters import barrier_settings as settings
from .adapters.job import Job
from .adapters.parameters import LINE, POINT, POLYGON, layer_output, length, number, source
from .adapters.reading.geometry_input import load_barriers, load_shapes
from .adapters.reading.track_input import TRACK_MODULES, add_track_parameters, load_tracks
from .base import Algorithm


class CrossingPlaces(Algorithm):
    ID = "crossingplaces"
    MODULES = (*TRACK_MODULES, "core.planning.places.finding")

    def displayName(self) -> str:
        return tr("Find crossing places")

    def shortHelpString(self) -> str:
        return tr(
            "Finds where animals get through a fence, road or river more often than the traffic "
            "there explains: a hole, a gate, a ford or an underpass. Choose the GPS fixes and the "
            "barriers. Finding none is a result too.\n"
            "Each point gives the crossings seen there, 'n_obs', and those that an evenly leaky "
            "line would give, 'n_exp'. A step only shows roughly where it crossed, so search the "
            "ground within 'error_m' of the point.\n"
            "To learn whether culverts, bridges or gates are used, give them as structures. Each "
            "gets a point with its 'status', and the places that are on no list are drawn in pink."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_track_parameters(self)
        text = tr("Lines, or the outlines of polygons, in any CRS.")
        self.add(source("BARRIERS", tr("Barriers"), LINE, POLYGON, help=text))
        label, text = tr("Known culverts, bridges or gates"), tr("Points. Their fields are kept.")
        self.add(source("STRUCTURES", label, POINT, optional=True, help=text))
        label, text = tr("Name column (blank: 'name')"), tr("The field that names each structure.")
        self.add(settings.field_of("STRUCTURES", "NAME_FIELD", label, text), advanced=True)
        label = tr("Chance of a false place")
        text = tr("The largest chance that evenly leaky lines give any place.")
        self.add(number("FALSE_ALARM", label, 0.05, minimum=0.005, maximum=0.5, help=text), True)
        text = tr("The standard deviation of a fix along one axis. Raise it for a rough map.")
        self.add(length("GPS_ERROR", tr("GPS error (blank: from the data)"), help=text), True)
        self.add(settings.barrier_width(), advanced=True)
        self.add(layer_output("OUTPUT", tr("Crossing places"), POINT))

    def compute(self, job: Job) -> None:
        from ..core.planning.places.finding import FALSE_ALARM, crossing_places
        from ..core.steps import make_steps

        tracks, still = load_tracks(job, job.progress.part(0, 0.2)), job.progress.part(0.2, 0.2)
        barriers = load_barriers(job, tracks.crs, job.progress.part(0.2, 0.25), tracks=tracks)
        listed = None
        if job.given("STRUCTURES"):
            listed = load_shapes(job, "STRUCTURES", tracks.crs, still)
        result = crossing_places(
            make_steps(tracks, still),
            barriers,
            listed,
            name_field=job.text("NAME_FIELD"),
            false_alarm=job.number("FALSE_ALARM") or FALSE_ALARM,
            gps_error=job.number("GPS_ERROR"),
            barrier_width=job.number("BARRIER_WIDTH") or 0.0,
            progress=job.progress.part(0.25, 1),
        )
        kept = None if listed is None else listed.copied(result.structure)
        job.write("OUTPUT", result.points, tracks.crs, "places", copied=kept)
