"""The Processing provider: one file per algorithm, and the adapters they share."""
