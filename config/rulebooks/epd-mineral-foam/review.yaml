document: Bau EPD PCR part B 2.22, Mineral foams (2022)
sections: {mandatory_data: 3.2 and 4, proxies: "3.4", data_gaps: "3.5", expired_datasets: "3.7",
           rulebook_valid: title page, comparative_claim: "3.10", mandatory_indicators: tables 16 to 20}
