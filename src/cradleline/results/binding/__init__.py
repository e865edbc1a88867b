"""Binding each activity to a dataset, which gives its impacts per unit."""
