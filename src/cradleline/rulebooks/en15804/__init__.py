"""What EPD rulebooks share: the modules of EN 15804+A2 and its end-of-life attribution."""
