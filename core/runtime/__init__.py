"""What the work needs of the computer: its packages, and its threads."""
