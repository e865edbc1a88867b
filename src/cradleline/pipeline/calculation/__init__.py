"""The parts of the step `calculate`: batches, jobs, and the results of each company."""
