"""The parts of the step `compare`: what has changed since another run, and why."""
