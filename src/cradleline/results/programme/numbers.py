"""The thresholds of EPD programmes, from config/programmes.yaml."""

from cradleline.model.catalog.cited import Cited, Document
from cradleline.model.resources import config


class Thresholds(Document):
    """The limits on the data behind an EPD, each with the clause that gives it."""

    highest_proxy_share: Cited[float]
    plant_data_age_years: Cited[int]
    dataset_age_years: Cited[int]
    listed_process_share: Cited[float]


THRESHOLDS = Thresholds.model_validate(config("programmes.yaml"))
