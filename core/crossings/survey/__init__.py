"""The steps that met the lines, each with its odds of crossing. Start at `meetings`."""
