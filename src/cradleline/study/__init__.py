"""study.yaml."""
