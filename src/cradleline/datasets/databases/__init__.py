"""The workbooks in which ecoinvent and BAFU publish the results of all their datasets."""
