"""Simulate tracks: animals that wander among known barriers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterField

from ..core.messages import tr
from .adapters.job import Job
from .adapters.parameters import LINE, POINT, POLYGON, layer_output, length, number, source
from .adapters.reading.geometry_input import load_barriers, load_shapes
from .base import Algorithm


class Simulate(Algorithm):
    ID = "simulate"
    MODULES = ("core.simulation.layers",)

    def displayName(self) -> str:
        return tr("Simulate tracks")

    def shortHelpString(self) -> str:
        return tr(
            "Makes GPS fixes of animals that wander at random inside a study area and turn back "
            "at barriers that you draw. Use it to try the other tools where the answer is known. "
            "Only the study area is required. To see how many collars a study needs, use Plan a "
            "study.\n"
            "The hours between fixes only set the clock, so 1 h and 8 h give the same steps. For "
            "the same animal on a slower collar, double the step scale for four times the hours.\n"
            "Each barrier has a permeability per km in each direction: 0 is a wall, and 2 resists "
            "as much as 500 m of open ground. Left and right are as seen along the line as it "
            "was drawn; the left of a polygon is its inside. Fields named perm_lr and perm_rl, "
            "or perm, are used without being chosen. A barrier with no permeability is a wall, "
            "unless you give one for such barriers.\n"
            "The same seed gives the same tracks. For data more like a real collar's, add GPS "
            "error, missed fixes and variation in activity under Advanced."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        text = tr("Animals start anywhere in these polygons, and never leave them or enter a hole.")
        self.add(source("DOMAIN", tr("Study area"), POLYGON, help=text))
        text = tr("Lines, which may be open, closed or crossing, or the outlines of polygons.")
        self.add(source("BARRIERS", tr("Barriers"), LINE, POLYGON, optional=True, help=text))
        for name, label in (
            ("RATE_LR_FIELD", tr("Field with the permeability from left to right")),
            ("RATE_RL_FIELD", tr("Field with the permeability from right to left")),
        ):
            field = QgsProcessingParameterField(name, label, None, "BARRIERS", optional=True)
            field.setHelp(tr("Per km. If only one field is chosen, it serves both directions."))
            self.add(field)
        label = tr("Permeability per km where no field gives one (0: a wall)")
        text = tr("The paper's λ. No animal crosses at 0; 2 resists like 500 m of open ground.")
        self.add(number("RATE", label, 0.0, help=text))
        self.add(number("ANIMALS", tr("Animals"), 20, minimum=1, integer=True))
        self.add(number("FIXES", tr("Fixes per animal"), 2000, minimum=2, integer=True))
        text = tr("The standard deviation of a step along one axis, the paper's √t.")
        label = tr("Step scale, from fix to fix (blank: to suit the area)")
        self.add(length("STEP_SCALE", label, help=text))
        self.add(number("SEED", tr("Random seed"), 1, integer=True))

        label = tr("Hours between fixes (sets the clock, not the steps)")
        text = tr("This only sets the clock. The step scale says how far animals move.")
        self.add(number("INTERVAL", label, 2.0, help=text), advanced=True)
        text = tr("The standard deviation of a fix along one axis.")
        self.add(length("GPS_ERROR", tr("GPS error"), 0.0, help=text), advanced=True)
        label, text = tr("Share of missed fixes"), tr("0.1 loses one fix in ten, at random.")
        self.add(number("MISSED", label, 0.0, maximum=1, help=text), advanced=True)
        text = tr(
            "0 gives steps of one scale. 0.5 to 1 gives many short steps and a few very long "
            "ones, as in real animals. It is the standard deviation of the scale's logarithm."
        )
        self.add(number("ACTIVITY", tr("Variation in activity"), 0.0, help=text), advanced=True)
        self.add(layer_output("OUTPUT", tr("Simulated tracks"), POINT))

    def compute(self, job: Job) -> None:
        from ..core.simulation import fix_points
        from ..core.simulation.layers import simulate_layers

        domain = load_shapes(job, "DOMAIN", "", job.progress.part(0, 0.02))
        barriers = None
        if job.given("BARRIERS"):
            phase = job.progress.part(0.02, 0.04)
            barriers = load_barriers(job, domain.crs, phase, overlaps="within rows")
        tracks = simulate_layers(
            domain,
            barriers,
            rate_lr_field=job.text("RATE_LR_FIELD"),
            rate_rl_field=job.text("RATE_RL_FIELD"),
            rate=job.number("RATE") or 0,
            animals=int(job.number("ANIMALS") or 0),
            fixes=int(job.number("FIXES") or 0),
            step_scale=job.number("STEP_SCALE") or None,
            interval=job.number("INTERVAL") or 0,
            gps_error=job.number("GPS_ERROR") or 0,
            missed=job.number("MISSED") or 0,
            activity=job.number("ACTIVITY") or 0,
            seed=int(job.number("SEED") or 0),
            progress=job.progress.part(0.04, 1),
        )
        job.write("OUTPUT", fix_points(tracks), tracks.crs, "fixes")
