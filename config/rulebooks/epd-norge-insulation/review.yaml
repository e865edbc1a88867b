document: PCR 2006:4, Insulation materials (EPD-Norge)
sections: {mandatory_data: "5.2", proxies: 5.5.4, data_gaps: "5.3", expired_datasets: 5.5.3,
           rulebook_valid: "1.1", comparative_claim: "5.1", mandatory_indicators: "8.2"}
