NAME = "points"
