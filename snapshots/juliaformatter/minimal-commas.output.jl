# options: {"juliaStyle":"minimal","trailingComma":"all","juliaFormatterVersion":"2"}
stops = [
    depot,
    market,
]
