"""An algorithm that writes what a test hands it."""

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingParameterFileDestination

from trackbarriers.core.results import Lines, Points, Raster
from trackbarriers.processing_provider.adapters import parameters
from trackbarriers.processing_provider.base import Algorithm

CRS = "EPSG:32633"
ORIGIN = np.array([500_000.0, 6_600_000.0])


def some_points(count=3, **fields):
    return Points(ORIGIN + np.arange(2 * count).reshape(count, 2), fields)


def everything(job, count=3):
    job.write("POINTS", some_points(count, rank=np.arange(count)), CRS, "points")
    job.write("LINES", Lines([ORIGIN + np.eye(2)], {"sides": np.array([2])}), CRS, "lines")
    job.write("RASTER", Raster(10.0, np.array([[5, 7]]), np.array([0.5])), CRS, "coverage")
    job.write_file("PAGE", lambda path: np.savetxt(path, [1]))


class Writer(Algorithm):
    ID = "writer"

    def __init__(self, work=everything):
        super().__init__()
        self.work = work

    def createInstance(self):
        return Writer(self.work)

    def displayName(self):
        return "Writer"

    def initAlgorithm(self, config=None):
        self.add(parameters.source("INPUT", "Input", parameters.POINT, optional=True))
        for output in parameters.barrier_outputs():
            self.add(output)
        self.add(parameters.raster_output("RASTER", "Raster"))
        self.add(QgsProcessingParameterFileDestination("PAGE", "Page", "(*.html)", None, True))

    def compute(self, job):
        self.work(job)


def write(work=everything, feedback=None, context=None, **settings):
    import processing

    settings = {k: str(v) if hasattr(v, "suffix") else v for k, v in settings.items()}
    return processing.run(Writer(work).create(), settings, feedback=feedback, context=context)


def feature_counts(path):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
    return {one.GetName(): len(list(one)) for one in layers if one.GetName() != "layer_styles"}
