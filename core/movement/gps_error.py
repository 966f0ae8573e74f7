from ..permeability.gps_error import guess_gps_error  # noqa: F401
