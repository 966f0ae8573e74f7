"""Writes a run's outputs, all of them or none. `outputs.Outputs` is the way in."""
