"""The parts of the step `validate`."""
