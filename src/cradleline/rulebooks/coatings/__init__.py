"""EPDs of paints and other coatings, on the EN 15804+A2 core."""
