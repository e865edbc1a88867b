"""An EPD and its confidential project report, of one product or of an average."""
